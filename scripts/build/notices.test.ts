import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { writeNotices } from './notices';

const root = mkdtempSync(join(tmpdir(), 'stratitrace-'));
afterAll(() => rmSync(root, { recursive: true }));

function made(name: string, license: string | undefined) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, version: '1.0.0', license }));
  writeFileSync(join(folder, 'LICENSE'), 'The same terms.');
  return folder;
}

it('gives a shared text once, under the names of all its packages', () => {
  const notices = writeNotices([made('b', 'ISC'), made('a', 'MIT')]);
  expect(notices).toContain('a 1.0.0 (MIT)\nb 1.0.0 (ISC)');
  expect(notices.match(/(.*\n.*)\n=+\n\nThe same terms/g)).toEqual([expect.stringMatching(/^a\nb\n/)]);
});

it.each(['GPL-3.0-only', undefined])('refuses a package whose licence is %s', (license) => {
  expect(() => writeNotices([made(String(license), license)])).toThrow('not known to be permissive');
});
