// Takes the pictures in docs/images from the built app. Run `npm run build` first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { chooseFromFileMenu, EXAMPLE_SETUP, openExample, tableIsRead } from '../e2e/helpers/workspace';
import { Diagram } from '../e2e/helpers/diagram';
import { findBrowser } from './findBrowser';

const PORT = 4518;
/** Long enough for tiles and proposals to arrive. */
const SETTLE_MS = 2000;

const server = spawn(process.execPath, ['dist/cli/stratitrace.js', '--port', String(PORT)]);
await once(server.stdout, 'data');
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({ baseURL: `http://127.0.0.1:${PORT}`, viewport: { width: 1440, height: 900 } });
  const diagram = new Diagram(page);
  await openExample(page);
  await chooseFromFileMenu(page, 'Load set-up', EXAMPLE_SETUP);
  await diagram.step('Samples').click();
  await tableIsRead(page);
  await diagram.cell(3, 1).click();
  await page.waitForTimeout(6000);
  await page.screenshot({ path: 'docs/images/workspace.png' });

  for (const title of ['Columns', 'Axes', 'Review']) {
    await diagram.step(title).click();
    if (title === 'Review') {
      await diagram.pressButton('Guess columns');
      await page.getByRole('button', { name: 'Dismiss' }).click();
      await page.getByRole('radio', { name: 'Beside' }).click();
    }
    await page.waitForTimeout(SETTLE_MS);
    await page.screenshot({ path: `docs/images/${title.toLowerCase()}.png` });
  }
} finally {
  await browser.close();
  server.kill();
}
