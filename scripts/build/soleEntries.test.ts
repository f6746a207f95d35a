import { build } from 'vite';
import { expect, it } from 'vitest';
import { soleEntries } from './soleEntries';

function bundle(plugin: object, files: Record<string, string>) {
  const inMemory = {
    name: 'in-memory',
    resolveId: (id: string) => (id in files ? id : null),
    load: (id: string) => files[id],
  };
  return build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      { ...inMemory, enforce: 'pre' },
      { ...soleEntries(), ...plugin },
    ],
    build: { write: false, modulePreload: false, rolldownOptions: { input: 'entry' } },
  });
}

const SHARING = {
  entry: `import { state } from 'shared'; onmessage = () => import('lazy').then(({ read }) => read(state));`,
  lazy: `import { state } from 'shared'; export const read = (other) => postMessage(state === other);`,
  shared: 'export const state = new Map();',
};

it('keeps a lazy chunk from importing the entry', async () => {
  await expect(bundle({}, SHARING)).resolves.toHaveProperty('output');
});

it('fails the build if one does', async () => {
  await expect(bundle({ options: undefined }, SHARING)).rejects.toThrow('which Safari would run a second time');
});
