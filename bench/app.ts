import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Browser, chromium, expect } from '@playwright/test';
import { give } from '../e2e/helpers/projects';
import { findBrowser } from '../scripts/findBrowser';
import { commandIn } from './command';
import type { Row } from './harness';

export const PATIENCE_MS = 180_000;
export const WINDOW = { width: 1440, height: 900 };

/** Has each checkout serve its app during `work`, which is given their addresses. */
export async function* withApps(
  checkouts: readonly string[],
  work: (browser: Browser, urls: string[]) => AsyncIterable<Row>,
): AsyncIterable<Row> {
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  const servers = checkouts.map((checkout) => spawn(process.execPath, [commandIn(checkout), '--port', '0']));
  try {
    const greetings = await Promise.all(servers.map(({ stdout }) => once(stdout, 'data')));
    yield* work(
      browser,
      greetings.flatMap((greeting) => /http\S+/.exec(String(greeting))?.[0] ?? []),
    );
  } finally {
    for (const server of servers) server.kill();
    await browser.close();
  }
}

/** Notes in the page when each condition first holds, since polling from outside would blur that. */
function stopwatch(conditions: Record<string, string>): string {
  const notes = Object.entries(conditions).map(([name, holds]) => `if (${holds}) times.${name} ??= now;`);
  return `window.times = {};
    let given;
    addEventListener('drop', () => (given ??= performance.now()), true);
    new MutationObserver(() => {
      const [now, has] = [performance.now() - given, (selector) => document.querySelector(selector)];
      ${notes.join('\n')}
    }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-stale'] });`;
}

/**
 * Drops a file on a first visit, with nothing cached, and gives the milliseconds until each condition. A condition is
 * script, which can use `has(selector)` and the `times` so far.
 */
export async function timesAfterDrop<Name extends string>(
  browser: Browser,
  url: string,
  path: string,
  conditions: Record<Name, string>,
): Promise<Record<Name, number>> {
  const page = await browser.newPage({ viewport: WINDOW, serviceWorkers: 'block' });
  await page.addInitScript(stopwatch(conditions));
  await page.goto(url);
  await page.getByText('Drop a diagram here').waitFor();
  await give(page, 'drop', basename(path), readFileSync(path));
  const patience = { timeout: PATIENCE_MS, intervals: [500] };
  await expect.poll(() => page.evaluate('Object.keys(times).length'), patience).toBe(Object.keys(conditions).length);
  const times = await page.evaluate<Record<Name, number>>('times');
  await page.close();
  return times;
}
