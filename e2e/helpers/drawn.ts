import { writeFile } from 'node:fs/promises';
import { type Page, test } from '@playwright/test';
import { encodePng } from '../../src/formats/image/encodePng';
import { writeSetup } from '../../src/formats/setup/setup';
import type { Diagram as Drawn } from '../../src/testing/drawDiagram';
import { Diagram } from './diagram';
import { chooseFromFileMenu, tableIsRead } from './workspace';

/** Opens a picture drawn for the test, and loads its set-up. */
export async function openDrawn(page: Page, { picture, document }: Pick<Drawn, 'picture' | 'document'>) {
  const [png, setup] = ['drawn.png', 'setup.json'].map((name) => test.info().outputPath(name));
  await writeFile(png, encodePng(picture));
  await writeFile(setup, writeSetup(document));
  await page.goto('./');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a picture' }).click();
  await (await chooser).setFiles(png);
  await chooseFromFileMenu(page, 'Load set-up file', setup);
  await tableIsRead(page);
  return new Diagram(page);
}
