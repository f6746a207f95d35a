import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { SAMPLES, TAXA } from '../src/example/counts';
import { makePdf } from '../src/formats/fixtures/makePdf';
import { exportFile, exportNumbers, loadSetup } from './helpers/workspace';

const FOLDER = process.env.E2E_APP_DIR ?? 'dist/app';
const PATH = '/some%20lab/tools/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

function builtSite() {
  const paths = readdirSync(FOLDER, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return new Map(paths.map((path) => [relative(FOLDER, path).replaceAll('\\', '/'), readFileSync(path)]));
}

/** As another build would be: every script has a new name, and the old names are gone. */
function nextVersion(site: Map<string, Buffer>) {
  const scripts = [...site.keys()].flatMap((path) => /^assets\/(.*\.js)$/.exec(path)?.[1] ?? []);
  const rename = (text: string) => text.replace(new RegExp(scripts.join('|'), 'g'), 'next-$&');
  const next = new Map<string, Buffer>();
  for (const [path, bytes] of site) {
    let text = /\.(js|html)$/.test(path) && rename(String(bytes));
    if (text && path === 'service-worker.js') text = text.replace(/[0-9a-f]{64}/, 'next');
    next.set(rename(path), text ? Buffer.from(text) : bytes);
  }
  return next;
}

/** A plain static host, with no special headers, that has the app in a sub-folder and redirects index.html to it. */
async function startHost() {
  const server = createServer(({ url = '' }, response) => {
    const file = url.slice(PATH.length) || 'index.html';
    const body = url.startsWith(PATH) && host.site.get(file);
    const type = TYPES[extname(file) as keyof typeof TYPES] ?? 'application/octet-stream';
    if (url.endsWith('index.html')) response.writeHead(308, { Location: PATH }).end();
    else if (body) response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = {
    site: builtSite(),
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`,
    stop: () => server.close().closeAllConnections(),
  };
  return host;
}

const test = base.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
  host: async ({ page }, provide) => {
    const host = await startHost();
    const large: string[] = [];
    page.on('request', (request) => /\.(wasm|bin)$|hdf5/.test(request.url()) && large.push(request.url()));
    await page.goto(host.url);
    await expect(page.getByText('now works offline')).toBeVisible({ timeout: 60_000 });
    expect(large).toEqual([]);
    await provide(host);
    host.stop();
  },
});
test.use({ serviceWorkers: 'allow' });

const entryScript = (page: Page) => page.locator('script[src]');

test('installs from a sub-path, then reads text, PDF and NetCDF without its server', async ({ page, host }) => {
  const devtools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  // Every test runs in a private window.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  host.stop();
  await page.reload();
  await page.getByRole('button', { name: 'Open the example' }).click();
  const lines = String((await exportFile(page)).bytes)
    .trim()
    .split('\n');
  expect(lines[0].split(',').slice(1)).toEqual(TAXA);
  expect(lines).toHaveLength(SAMPLES.length + 1);
  expect((await exportFile(page, 'straditize project')).bytes.toString('latin1', 1, 4)).toBe('HDF');

  const chooser = page.waitForEvent('filechooser');
  await page.goto(host.url);
  await page.getByRole('button', { name: 'Open a picture…' }).click();
  const sheet = { size: [200, 220] as [number, number], content: '20 20 100 40 re f' };
  const buffer = Buffer.from(makePdf([sheet, sheet]));
  await (await chooser).setFiles({ name: 'paper.pdf', mimeType: 'application/pdf', buffer });
  await expect(page.getByRole('button', { name: 'Page 2' }).locator('img')).toHaveAttribute('src', /^blob:/);
});

// The labeller does without a helper that fails, so no table would show it.
test('a second worker helps to label the page, without the server and without isolation', async ({ page, host }) => {
  test.skip(await page.evaluate(() => navigator.hardwareConcurrency < 2), 'There is one core.');
  host.stop();
  await page.reload();
  await page.getByRole('checkbox', { name: /on opening/ }).uncheck();
  const started = page.waitForEvent('worker', (worker) => /helper/.test(worker.url()));
  await page.getByRole('button', { name: 'Open the example' }).click();
  const helper = await started;
  await helper.evaluate(`self.strips = 0;
    const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (message, moved) {
      if (message?.planes) strips++;
      post.call(this, message, moved);
    }; 0`);
  await page.getByRole('button', { name: 'Detect everything' }).click();
  await expect.poll(() => helper.evaluate('strips')).toBeGreaterThan(0);
  expect(await helper.evaluate('crossOriginIsolated')).toBe(false);
});

test('an update leaves an open tab working, keeps its project, and then clears the old copy', async ({
  context,
  page,
  host,
}) => {
  await page.getByRole('checkbox', { name: /on opening/ }).uncheck();
  await page.getByRole('button', { name: 'Open the example' }).click();
  await loadSetup(page);
  await page.evaluate(() => caches.open('another site'));

  host.site = nextVersion(host.site);
  const second = await context.newPage();
  await second.goto(host.url);
  await expect(entryScript(second)).toHaveAttribute('src', /next-/);
  const isWaiting = () => second.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null);
  await expect.poll(isWaiting, { timeout: 60_000 }).toBe(true);
  host.stop();

  // The old tab has not loaded its export code yet.
  await page.bringToFront();
  const numbers = await exportNumbers(page);
  expect(numbers).toHaveLength(SAMPLES.length);

  const address = page.url();
  const updated = context.serviceWorkers().at(-1)!;
  await Promise.all([page.close(), second.close()]);
  await expect
    .poll(() => updated.evaluate(() => caches.keys()))
    .toEqual(['another site', `stratitrace ${host.url} next`]);
  const later = await context.newPage();
  await later.goto(address);
  await expect(entryScript(later)).toHaveAttribute('src', /next-/);
  expect(await exportNumbers(later)).toEqual(numbers);
});
