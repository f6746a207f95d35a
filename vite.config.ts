import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vitest/config';
import { thirdPartyNotices } from './scripts/build/notices.js';
import { offline } from './scripts/build/offline.js';
import { emitSharedHdf5, hdf5Library, importSharedHdf5 } from './scripts/build/sharedHdf5.js';
import { soleEntries } from './scripts/build/soleEntries.js';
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

/** These mock nothing and keep no state, so they can share their modules, models and compiled code. */
const PURE_TESTS = '{src/core,src/formats,src/generator,src/example,scripts}/**/*.test.ts';

const notices = thirdPartyNotices();
const hdf5Beside = (): Plugin => importSharedHdf5(() => `./${hdf5Library().name}`);

export default defineConfig({
  // Relative addresses let the built site work under any path of any static host.
  base: './',
  plugins: [react(), contentPolicy, hdf5Beside(), emitSharedHdf5(), notices.emit, offline()],
  resolve: {
    alias: { 'react-style-singleton': fileURLToPath(new URL('src/app/ui/styleSingleton.ts', import.meta.url)) },
  },
  worker: { format: 'es', plugins: () => [hdf5Beside(), notices.collect(), soleEntries()] },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    // The policy allows no fonts or code in data addresses.
    assetsInlineLimit: 0,
    // `npm run check:size` holds the limit that matters.
    chunkSizeWarningLimit: Infinity,
  },
  test: {
    testTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'pure', include: [PURE_TESTS], isolate: false } },
      {
        extends: true,
        test: { name: 'isolated', include: ['{src,workers}/**/*.test.{ts,tsx}'], exclude: [PURE_TESTS] },
      },
    ],
  },
});
