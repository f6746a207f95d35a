import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';

export const EXAMPLE_PICTURE = 'public/example/simulated-lake.png';
export const EXAMPLE_SETUP = 'public/example/simulated-lake-setup.json';

export async function openExample(page: Page) {
  await page.goto('./');
  await page.getByRole('button', { name: 'Open the example' }).click();
  await expect(page.getByLabel('Project name')).toHaveValue('Simulated lake');
}

export async function chooseFromFileMenu(page: Page, item: string, file: string) {
  await page.getByRole('button', { name: 'File menu' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: item }).click();
  await (await chooser).setFiles(file);
}

export async function tableIsRead(page: Page) {
  await expect(page.getByRole('grid', { name: 'Samples' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Sample table' })).toHaveAttribute('data-stale', 'false');
}

export async function openExport(page: Page, format?: string) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Export' });
  if (format) await dialog.getByRole('radio', { name: format, exact: true }).click();
  return dialog;
}

/** From the open export dialog. It waits for any detection. */
export async function downloadExport(page: Page) {
  const dialog = page.getByRole('dialog', { name: 'Export' });
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 0 }),
    dialog.getByRole('button', { name: 'Download' }).click(),
  ]);
  await expect(dialog).toBeHidden();
  const path = await download.path();
  return { name: download.suggestedFilename(), path, bytes: await readFile(path) };
}

export async function exportFile(page: Page, format = 'Table (CSV, TSV)') {
  await openExport(page, format);
  return downloadExport(page);
}

/** The rows of the exported file, without its header. */
export async function exportNumbers(page: Page) {
  const lines = String((await exportFile(page)).bytes)
    .trim()
    .split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(',').map(Number));
}

export async function downloaded(page: Page, button: string) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: button }).click();
  return readFile(await (await download).path());
}
