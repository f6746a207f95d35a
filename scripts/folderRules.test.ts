import { expect, it } from 'vitest';
import { folderProblems, importsOf } from './folderRules';

const problems = (files) => folderProblems(Object.entries(files).flatMap(([path, code]) => importsOf(path, code)));

it('allows imports from lower floors', () => {
  expect(problems({ 'src/core/detect/a.ts': "import { b } from '../raster/b'; import { j } from '../job';" })).toEqual(
    [],
  );
});

it.each([
  ['a higher floor, even for a type', 'src/core/raster/a.ts', "import type { B } from '../document/b';"],
  ['the same floor', 'src/core/clean/a.ts', "import { b } from '../read/pixel/b';"],
  ["any floor by one of the core's own files", 'src/core/a.ts', "import { b } from './raster/b';"],
])('refuses an import from %s', (_, path, code) => {
  expect(problems({ [path]: code })).toEqual([expect.stringContaining('not on a lower floor')]);
});

it('refuses a folder of the core that has no floor', () => {
  expect(problems({ 'src/core/attic/a.ts': "import { b } from '../raster/b';" })[0]).toContain('has no floor');
});

it('finds folders that depend on each other by way of a third', () => {
  const circle = {
    'src/core/read/a/x.ts': "import { y } from '../b/y';",
    'src/core/read/b/y.ts': "import { z } from '../c/z';",
    'src/core/read/c/z.ts': "import type { X } from '../a/other';",
  };
  expect(problems(circle)).toHaveLength(3);
});
