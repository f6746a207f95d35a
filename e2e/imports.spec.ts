import { writeFile } from 'node:fs/promises';
import { expect, type Page, test } from '@playwright/test';
import { writeStraditize } from '../src/formats/straditize';
import { contentOf } from '../src/formats/straditize/testProjects';
import { COLUMN_STYLES } from '../src/testing/columnStyles';
import { drawDiagram } from '../src/testing/drawDiagram';
import { Diagram } from './helpers/diagram';
import { openDrawn } from './helpers/drawn';
import { chooseFile, exportNumbers, tableIsRead } from './helpers/workspace';

async function choose(page: Page, button: string, name: string, content: Uint8Array) {
  const path = test.info().outputPath(name);
  await writeFile(path, content);
  await chooseFile(page, button, path);
}

test('depths, names and ages come from files and the clipboard, and outlast a reload', async ({ page }) => {
  const diagram = await openDrawn(page, drawDiagram([COLUMN_STYLES.silhouette]));
  const dialog = page.getByRole('dialog');
  await diagram.step('Samples').click();
  await diagram.pressButton('Import depths…');
  const saved = '\uFEFFKern 2\r\n\r\nOben;Mitte\r\n59;60,5\r\n99;100\r\n149;150\r\n';
  await choose(page, 'Choose a CSV', 'depths.txt', Buffer.from(saved, 'utf16le'));
  await expect(dialog.getByRole('alert')).toHaveText('The depths may be in column 1 “Oben”, 2 “Mitte”.');
  await dialog.getByLabel('Column of depths').selectOption('2: Mitte');
  await expect(dialog.getByRole('region', { name: 'Preview' }).getByRole('cell')).toHaveText(['60.5', '100', '150']);
  await dialog.getByRole('button', { name: 'Use these depths' }).click();

  await diagram.step('Columns').click();
  await diagram.pressButton('Paste or import all…');
  await choose(page, 'Choose a CSV', 'names.csv', Buffer.from('Taxon\r\nIsoëtes\r\nB\r\nC\r\nD\r\nE\r\n', 'latin1'));
  await dialog.getByRole('button', { name: 'Use these names' }).click();

  await diagram.step('Axes').click();
  await diagram.pressButton('Import ages…');
  await dialog.getByLabel('Table of depths and ages').fill('Depth\tAge (cal BP)\n0\t-50\n120\t1150');
  await expect(dialog).toContainText('1 of 3 samples lies beyond the depth-to-age table');
  await dialog.getByRole('button', { name: 'Use these ages' }).click();
  await expect(diagram.cell(1, 0)).toHaveText('100 950');
  await diagram.undo();
  await expect(diagram.cell(1, 0)).toHaveText('100');
  await diagram.redo();

  await page.reload();
  await expect(page.getByRole('columnheader')).toHaveText([/Age \(cal BP\)$/, 'Isoëtes', 'B', 'C', 'D', 'E']);
  await expect(page.getByRole('rowheader')).toHaveText(['60.5 555', '100 950', '150 –']);
  expect((await exportNumbers(page))[1].slice(0, 2)).toEqual([100, 950]);
});

test('a straditize project keeps its values until a new reading, which can be undone', async ({ page }) => {
  const { picture, document } = drawDiagram([COLUMN_STYLES.silhouette]);
  const content = contentOf(picture, document);
  const drawn = content.table.rows[2].cells[0].value!;
  content.table.rows[2].cells[0].value = -0.47619;
  const value = async () => (await exportNumbers(page))[2][1];
  await page.goto('./');
  await choose(page, 'Open a picture', 'lake.nc', await writeStraditize(content));
  await tableIsRead(page);
  await page.reload();
  expect(await value()).toBeCloseTo(-0.47619, 9);

  const diagram = new Diagram(page);
  await diagram.step('Samples').click();
  await diagram.pressButton('Read anew at the same depths');
  expect(await value()).toBeCloseTo(drawn, 0);
  await diagram.undo();
  expect(await value()).toBeCloseTo(-0.47619, 9);
});
