import { readFile } from 'node:fs/promises';
import { expect, type FileChooser, type Page } from '@playwright/test';
import { cellsOfCsv } from '../../src/testing/csvCells';
import { Diagram } from './diagram';

export const EXAMPLE_PICTURE = 'public/example/simulated-lake.png';
export const EXAMPLE_SETUP = 'public/example/simulated-lake-setup.json';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const question = (page: Page) => page.getByRole('region', { name: 'Question' });
export const offer = (page: Page) => page.getByRole('region', { name: 'Offer' });
export const isSaved = (page: Page) => expect(page.getByText('Saved', { exact: true })).toBeVisible();

export async function openExample(page: Page) {
  await page.goto('./');
  await page.getByRole('button', { name: 'Open the example' }).click();
  await expect(page.getByLabel('Project name')).toHaveValue('Simulated lake');
}

/** The example, laid out by a set-up file and read. */
export async function openLaidOut(page: Page, setup = EXAMPLE_SETUP) {
  await openExample(page);
  await loadSetup(page, setup);
  return new Diagram(page);
}

export async function loadSetup(page: Page, setup = EXAMPLE_SETUP) {
  await chooseFromFileMenu(page, 'Load set-up file', setup);
  await tableIsRead(page);
}

/** Presses a button that asks for a file. */
export async function chooseFile(page: Page, name: string, file: Parameters<FileChooser['setFiles']>[0]) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name }).click();
  await (await chooser).setFiles(file);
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

export async function reloadSaved(page: Page) {
  await isSaved(page);
  await page.reload();
  await tableIsRead(page);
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

export async function exportCells(page: Page) {
  return cellsOfCsv((await exportFile(page)).bytes);
}

/** The rows of the exported file, without its header. */
export async function exportNumbers(page: Page) {
  return (await exportCells(page)).slice(1).map((row) => row.map(Number));
}

export async function downloaded(page: Page, name: string) {
  const download = page.waitForEvent('download');
  await button(page, name).click();
  return readFile(await (await download).path());
}
