import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';

const FORBIDDEN = {
  'src/core/a/formats.ts': "export * from '../../formats/image/png/chunks';",
  'src/core/a/workers.ts': "export * from '../../../workers/tasks';",
  'src/core/react.ts': "export * from 'react';",
  'src/core/node.ts': "export * from 'node:fs/promises';",
  'src/core/page.ts': 'export const title = document.title;',
  'src/formats/app.ts': "export * from '../app/store/project';",
  'src/cli/workers.ts': "export * from '../../workers/tasks';",
  'src/app/cli.ts': "export * from '../cli/server';",
  'workers/app.ts': "export * from '../src/app/store/project';",
};
const ALLOWED = {
  'src/formats/core.ts': "export * from '../core/job';",
  'src/cli/node.ts': "export * from 'node:fs';",
  'src/app/workers.ts': "export * from '../../workers/tasks';",
};

it('the linter refuses imports that point the wrong way, and only those', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'stratitrace-'));
  cpSync('.oxlintrc.json', join(cwd, '.oxlintrc.json'));
  for (const [path, code] of Object.entries({ ...FORBIDDEN, ...ALLOWED })) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), code);
  }
  const linter = resolve('node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [linter, '--format=json'], { cwd, encoding: 'utf8' });
  rmSync(cwd, { recursive: true });
  const refused = JSON.parse(stdout).diagnostics.map(({ filename }: { filename: string }) => filename);
  expect(new Set(refused)).toEqual(new Set(Object.keys(FORBIDDEN)));
});
