// Draws the bundled example again, and writes its counts and set-up file beside it.
import { writeFile } from 'node:fs/promises';
import { chromium } from '@playwright/test';
import { countsCsv } from '../src/example/counts';
import { exampleDocument } from '../src/example/document';
import { drawExample } from '../src/example/drawing';
import { PICTURE } from '../src/example/layout';
import { writeSetup } from '../src/formats/setup/setup';
import { findBrowser } from './findBrowser';

const folder = new URL('../public/example/', import.meta.url);
// Text smoothed for a screen's subpixels would have coloured fringes.
const browser = await chromium.launch({ executablePath: await findBrowser(), args: ['--disable-lcd-text'] });
try {
  const page = await browser.newPage({ viewport: PICTURE });
  await page.setContent(`<body style="margin: 0; overflow: hidden">${drawExample()}</body>`);
  await writeFile(new URL('simulated-lake.png', folder), await page.screenshot());
  await writeFile(new URL('simulated-lake-counts.csv', folder), countsCsv());
  await writeFile(new URL('simulated-lake-setup.json', folder), writeSetup(exampleDocument()));
} finally {
  await browser.close();
}
