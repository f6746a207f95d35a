import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { coveredByNotices } from './scripts/build/notices.js';
import { hdf5Library, importSharedHdf5 } from './scripts/build/sharedHdf5.js';

/** Where the app lies, seen from the command line's folder. */
const APP = '../app';
const APP_ASSETS = `${APP}/assets`;

/** The app is built first and holds the same files, 30 MB of them, which the package should carry only once. */
function copyInApp(outDir: string, source: Buffer): string | undefined {
  const folder = resolve(outDir, APP_ASSETS);
  if (!existsSync(folder)) return undefined;
  const name = readdirSync(folder).find((file) => source.equals(readFileSync(resolve(folder, file))));
  return name && `${APP_ASSETS}/${name}`;
}

/** Vite follows `new URL(path, import.meta.url)` only in builds for the browser. This does the same for Node. */
function copyAssets(): Plugin {
  return {
    name: 'copy-assets',
    transform: {
      filter: { id: /src\/formats\/bytes\/assets\.ts$/ },
      handler(code, id): string {
        return code.replace(/new URL\(\s*["'](.+?)["'],\s*import\.meta\.url,?\s*\)/g, (_, path: string) => {
          const fileName = basename(path);
          const source = readFileSync(resolve(dirname(id), path));
          const shared = copyInApp(this.environment.config.build.outDir, source);
          if (!shared) this.emitFile({ type: 'asset', fileName, source });
          return `new URL(${JSON.stringify(shared ?? fileName)}, import.meta.url)`;
        });
      },
    },
  };
}

export default defineConfig({
  plugins: [copyAssets(), importSharedHdf5((outDir) => copyInApp(outDir, hdf5Library().source)), coveredByNotices(APP)],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: ['src/cli/stratitrace.ts', 'src/cli/helperThread.ts'],
      // One flat folder, so that every chunk finds the assets beside it.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
