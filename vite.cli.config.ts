import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

/** Vite follows `new URL(path, import.meta.url)` only in builds for the browser. This does the same for Node. */
function copyAssets(): Plugin {
  return {
    name: 'copy-assets',
    transform: {
      filter: { id: /src\/formats\/assets\.ts$/ },
      handler(code, id): string {
        return code.replace(/new URL\(\s*["'](.+?)["'],\s*import\.meta\.url,?\s*\)/g, (_, path: string) => {
          const fileName = basename(path);
          this.emitFile({ type: 'asset', fileName, source: readFileSync(resolve(dirname(id), path)) });
          return `new URL(${JSON.stringify(fileName)}, import.meta.url)`;
        });
      },
    },
  };
}

export default defineConfig({
  plugins: [copyAssets()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/stratitrace.ts',
    ssrEmitAssets: true,
    outDir: 'dist/cli',
    target: 'node20',
    // One flat folder, so that every chunk finds the assets beside it.
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
