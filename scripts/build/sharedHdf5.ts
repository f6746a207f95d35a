import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** A module that imports nothing and holds the library's WebAssembly as a string. */
const LIBRARY = join(import.meta.dirname, '../../node_modules/h5wasm/dist/esm/hdf5_util.js');
const HASH_LENGTH = 8;

export function hdf5Library(): { name: string; source: Buffer } {
  const source = readFileSync(LIBRARY);
  return { name: `hdf5-${createHash('sha256').update(source).digest('hex').slice(0, HASH_LENGTH)}.js`, source };
}

/**
 * The page, two workers and the command line are bundled apart, and each would get its own 4 MB of HDF5. With this they
 * import one file, from the address that `locate` gives. Without an address the library is bundled as usual.
 */
export function importSharedHdf5(locate: (outDir: string) => string | undefined): Plugin {
  return {
    name: 'import-shared-hdf5',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\.\/hdf5_util\.js$/ },
      handler(): { id: string; external: true } | undefined {
        const id = locate(this.environment.config.build.outDir);
        return id ? { id, external: true } : undefined;
      },
    },
  };
}

export function emitSharedHdf5(): Plugin {
  return {
    name: 'emit-shared-hdf5',
    generateBundle(): void {
      const { name, source } = hdf5Library();
      this.emitFile({ type: 'asset', fileName: `assets/${name}`, source });
    },
  };
}
