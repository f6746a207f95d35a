import type { Plugin } from 'vite';

/**
 * WebKit does not count a worker's entry file among its modules, so a chunk that imports it runs it a second time, with
 * none of the first one's state. With strict signatures the bundler moves what is shared to a chunk of its own.
 */
export function soleEntries(): Plugin {
  return {
    name: 'sole-entries',
    options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
    generateBundle(_, bundle): void {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const entries = new Set(chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName));
      for (const { fileName, imports, dynamicImports } of chunks) {
        const entry = [...imports, ...dynamicImports].find((name) => entries.has(name));
        if (entry) this.error(`${fileName} imports the worker's entry ${entry}, which Safari would run a second time.`);
      }
    },
  };
}
