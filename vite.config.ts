import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vitest/config';
import directives from './src/cli/contentPolicy.json' with { type: 'json' };

/** Only in the build: the development server works by inline scripts and styles. */
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${directives.join('; ')}" />`,
    ),
};

export default defineConfig({
  // Relative addresses let the built site work under any path of any static host.
  base: './',
  plugins: [react(), contentPolicy],
  resolve: {
    alias: { 'react-style-singleton': fileURLToPath(new URL('src/app/ui/styleSingleton.ts', import.meta.url)) },
  },
  worker: { format: 'es' },
  // The policy allows no fonts or code in data addresses.
  build: { outDir: 'dist/app', target: 'es2023', assetsInlineLimit: 0 },
  test: { include: ['{src,workers,scripts}/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
});
