import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { startServer } from './server';

const folder = mkdtempSync(join(tmpdir(), 'stratitrace-'));
const app = join(folder, 'app');
mkdirSync(join(app, 'assets'), { recursive: true });
mkdirSync(join(folder, 'app-notes'));
writeFileSync(join(app, 'index.html'), 'page');
writeFileSync(join(app, 'assets/a b.wasm'), 'code');
writeFileSync(join(folder, 'app-notes/notes.txt'), 'not part of the app');
symlinkSync(join(folder, 'app-notes'), join(app, 'link'), 'junction');
const server = await startServer(app, 0);

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

describe('the server', () => {
  it('serves the app on loopback, with types', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(`${server.url}?a=1`)).text()).toBe('page');
    expect((await fetch(`${server.url}assets/a b.wasm`)).headers.get('content-type')).toBe('application/wasm');
  });

  it.each(['missing.js', 'assets', '..%2fapp-notes/notes.txt', 'link/notes.txt', '%00', '%zz'])(
    'has no %s',
    async (path) => {
      expect((await fetch(server.url + path)).status).toBe(404);
    },
  );

  it.each(['', 'assets/a b.wasm', 'missing.js'])('sends a strict policy with /%s', async (path) => {
    const policy = (await fetch(server.url + path)).headers.get('content-security-policy');
    expect(policy).toMatch(/^default-src 'none';.*frame-ancestors 'none'$/);
    expect(policy).not.toMatch(/'unsafe-|\*|https?:/);
  });

  it('takes no uploads', async () => {
    expect((await fetch(server.url, { method: 'PUT' })).status).toBe(405);
  });

  it('says when the port is taken or the app is not built', async () => {
    await expect(startServer(app, Number(new URL(server.url).port))).rejects.toThrow('is in use');
    await expect(startServer(folder, 0)).rejects.toThrow('npm run build');
  });
});
