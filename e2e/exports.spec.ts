import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { runToEnd } from '../src/core/job';
import { Pipeline } from '../src/core/pipeline/pipeline';
import { deriveTable } from '../src/core/table/table';
import { writeCsv } from '../src/formats/export/csv';
import { decodePng } from '../src/formats/image/png/decodePng';
import { readProject } from '../src/formats/project';
import { downloadExport, exportFile, openExport, openLaidOut } from './helpers/workspace';

test.use({ viewport: { width: 1280, height: 720 }, permissions: ['clipboard-read', 'clipboard-write'] });

test.beforeEach(async ({ page }) => {
  await openLaidOut(page);
});

test('the preview shows what is written and copied, and the options outlast a reload', async ({ page }) => {
  const dialog = await openExport(page);
  const preview = dialog.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText('Depth (cm),');
  await dialog.getByLabel('Decimal mark').selectOption('comma');
  await expect(preview).toContainText('Depth (cm);');
  const shown = await preview.textContent();
  const { name, bytes } = await downloadExport(page);
  expect([name, String(bytes)]).toEqual(['Simulated lake.csv', shown]);

  await page.reload();
  await openExport(page);
  await dialog.getByRole('button', { name: 'Copy' }).click();
  await expect(dialog).toBeHidden();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(String(bytes).replaceAll(';', '\t'));

  await openExport(page);
  await dialog.getByLabel('Levels').selectOption('pixels');
  const lineCount = (text: Buffer) => String(text).split('\n').length;
  expect(lineCount((await downloadExport(page)).bytes)).toBeGreaterThan(10 * lineCount(bytes));
  expect((await exportFile(page)).bytes).toEqual(bytes);
});

test('LiPD asks for the position, and the project file keeps it and gives the same table', async ({ page }) => {
  const dialog = await openExport(page, 'LiPD');
  await expect(dialog).toContainText('needs the site’s latitude and longitude');
  await expect(dialog.getByRole('button', { name: 'Download' })).toBeDisabled();
  await dialog.getByLabel('Latitude').fill('41.25');
  await dialog.getByLabel('Longitude').fill('-3.5');
  await page.keyboard.press('Enter');
  const bag = unzipSync((await downloadExport(page)).bytes);
  expect(JSON.parse(strFromU8(bag['bag/data/metadata.jsonld'])).geo.geometry.coordinates).toEqual([-3.5, 41.25]);

  const { document, original } = readProject((await exportFile(page, 'Project file')).bytes);
  expect(document.metadata).toContainEqual({ key: 'Lon', value: '-3.5' });
  const reading = runToEnd(new Pipeline(decodePng(original)).reading(document));
  expect(writeCsv(deriveTable(document, reading))).toBe(String((await exportFile(page)).bytes));
});

test('Tilia says what it lacks, and takes the element, which outlasts a reload and can be undone', async ({ page }) => {
  const dialog = await openExport(page, 'Tilia file');
  const lack = dialog.getByText('Neotoma needs to know what was counted');
  await expect(lack).toBeVisible();
  await dialog.getByLabel('Element').fill('valve');
  await page.keyboard.press('Enter');
  await expect(lack).toBeHidden();
  await dialog.getByRole('button', { name: 'Close' }).last().click();
  await page.keyboard.press('ControlOrMeta+z');
  expect(String((await exportFile(page, 'Tilia file')).bytes)).not.toContain('valve');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await page.reload();
  expect(String((await exportFile(page, 'Tilia file')).bytes)).toContain('<text>valve</text>');
});

test('the other formats download under their endings', async ({ page }) => {
  for (const [format, ending, start] of [
    ['Excel workbook', 'xlsx', 'PK'],
    ['Tilia sheet', 'tilia.csv', 'Code,Name'],
    ['Tilia file', 'tlx', '<?xml'],
    ['straditize project', 'nc', '\x89HDF'],
    ['Zone boundaries', 'zones.csv', 'boundary,depth\n1,'],
    ['Cleaned image', 'cleaned.png', '\x89PNG'],
  ]) {
    const { name, bytes } = await exportFile(page, format);
    expect([name, bytes.toString('latin1', 0, start.length)]).toEqual([`Simulated lake.${ending}`, start]);
  }
});
