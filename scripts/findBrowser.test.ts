import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findBrowser } from './findBrowser';

it('takes the browser that CHROME_PATH names, and says when it is not there', async () => {
  expect(await findBrowser({ CHROME_PATH: process.execPath })).toBe(process.execPath);
  await expect(findBrowser({ CHROME_PATH: 'no-such-browser' })).rejects.toThrow('does not exist');
});

it.skipIf(process.platform === 'win32')('passes over a command on the PATH that does not start', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'stratitrace-'));
  writeFileSync(join(folder, 'chromium-browser'), '#!/bin/sh\nexit 1', { mode: 0o755 });
  writeFileSync(join(folder, 'google-chrome'), '#!/bin/sh\nexit 0', { mode: 0o755 });
  expect(await findBrowser({ PATH: folder })).toBe(join(folder, 'google-chrome'));
  rmSync(folder, { recursive: true });
});
