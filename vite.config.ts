import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the built site work under any path of any static host.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', target: 'es2023' },
  test: { include: ['{src,workers,scripts}/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
});
