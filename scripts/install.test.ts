import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';

/** Whether the script calls npm, which is replaced by a command that only leaves a mark. */
function installs(installedVersion: string | null) {
  const cwd = mkdtempSync(join(tmpdir(), 'stratitrace-'));
  const lock = (path: string, packages: object) => writeFileSync(join(cwd, path), JSON.stringify({ packages }));
  writeFileSync(join(cwd, 'npm'), '#!/bin/sh\necho > called', { mode: 0o755 });
  writeFileSync(join(cwd, 'npm.cmd'), 'echo x > called');
  lock('package-lock.json', { '': {}, 'node_modules/a': { version: '2' }, 'node_modules/b': { optional: true } });
  if (installedVersion) {
    mkdirSync(join(cwd, 'node_modules/a'), { recursive: true });
    lock('node_modules/.package-lock.json', { 'node_modules/a': { version: installedVersion } });
  }
  expect(spawnSync(process.execPath, [resolve('scripts/install.js')], { cwd, env: { PATH: cwd } }).status).toBe(0);
  const called = existsSync(join(cwd, 'called'));
  rmSync(cwd, { recursive: true });
  return called;
}

it('installs in a fresh clone and after the lock file changed, but not otherwise', () => {
  expect([null, '1', '2'].map(installs)).toEqual([true, true, false]);
});
