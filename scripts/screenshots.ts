// Takes the pictures in docs/images from the built app, after `npm run build`: screenshots.ts [FOLDER]
// A palette makes them a third of the size. With ImageMagick: mogrify +dither -colors 255 -strip docs/images/*.png
import { chromium, expect } from '@playwright/test';
import { Diagram } from '../e2e/helpers/diagram';
import { openExample, tableIsRead } from '../e2e/helpers/workspace';
import { startServer } from '../src/cli/server';
import { findBrowser } from './findBrowser';

/** Long enough for tiles and proposals to arrive. */
const SETTLE_MS = 2000;
const PATIENCE = { timeout: 90_000 };

const server = await startServer(process.argv[2] ?? 'dist/app', 0);
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({ baseURL: server.url, viewport: { width: 1440, height: 900 } });
  const diagram = new Diagram(page);
  async function settle(): Promise<void> {
    await page.waitForTimeout(SETTLE_MS);
    await expect(page.getByRole('progressbar')).toHaveCount(0, PATIENCE);
  }
  async function take(name: string): Promise<void> {
    await settle();
    await page.screenshot({ path: `docs/images/${name}.png` });
  }

  await openExample(page);
  await settle();
  await page.getByRole('button', { name: 'Fit the picture' }).click();
  await diagram.step('Samples').click();
  await tableIsRead(page);
  await diagram.cell(3, 1).click();
  await take('workspace');

  await diagram.step('Columns').click();
  await take('columns');
  await diagram.step('Axes').click();
  await take('axes');

  await diagram.step('Review').click();
  await diagram.pressButton('Guess columns');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.getByRole('radio', { name: 'Beside' }).click();
  await take('review');

  await page.getByRole('button', { name: 'Projects' }).click();
  await page.getByRole('button', { name: 'Open an old scan' }).click();
  await settle();
  await page.getByRole('radio', { name: 'Beside' }).click();
  for (const button of await page.getByRole('button', { name: 'Put the questions away' }).all()) await button.click();
  await diagram.cell(2, 1).click();
  await take('scan');
} finally {
  await browser.close();
  await server.close();
}
