import { defineConfig } from '@playwright/test';
import { byHand } from './e2e/helpers/byHand';
import { findBrowser } from './scripts/findBrowser';

// Several runs can share a checkout if each has its own E2E_PORT and, for its own build, E2E_APP_DIR.
const port = Number(process.env.E2E_PORT ?? 4517);
const appFolder = process.env.E2E_APP_DIR ?? 'dist/app';
const baseURL = `http://127.0.0.1:${port}/`;

/** The flows that `npm test` runs. Every other file, a new one included, is left to `npm run test:long`. */
const MAIN_FLOWS = ['detect', 'digitize', 'exports'].map((name) => `${name}.spec.ts`);

// Playwright's workers load this file again, and inherit the answer.
process.env.CHROME_PATH = await findBrowser();

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'main', testMatch: MAIN_FLOWS },
    { name: 'long', testIgnore: MAIN_FLOWS },
  ],
  outputDir: `test-results/${port}`,
  workers: process.env.CI ? 2 : 1,
  fullyParallel: true,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  // Only a failure waits this long, and a busy machine must not cause one.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: {
    baseURL,
    serviceWorkers: 'block',
    // Detection takes seconds, so only the tests of it start as a new user does.
    storageState: byHand(baseURL),
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.CHROME_PATH },
  },
  webServer: { command: `node --import tsx scripts/serveFolder.ts "${appFolder}" ${port}`, url: baseURL },
});
