import { type Browser, chromium } from '@playwright/test';
import { build } from 'vite';
import { findBrowser } from '../scripts/findBrowser';
import { startServer } from '../src/cli/server';
import { scratchFolder } from './command';
import type { Row } from './harness';

/** Serves the built app to Chromium during `work`. `E2E_APP_DIR` names a build to use instead of a new one. */
export async function* withApp(work: (browser: Browser, url: string) => AsyncIterable<Row>): AsyncIterable<Row> {
  const folder = process.env.E2E_APP_DIR ?? scratchFolder();
  if (!process.env.E2E_APP_DIR) await build({ logLevel: 'error', build: { outDir: folder } });
  const server = await startServer(folder, 0);
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    yield* work(browser, server.url);
  } finally {
    await browser.close();
    await server.close();
  }
}
