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

/** The rows of the exported file, without its header. */
export async function exportNumbers(page: Page) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export CSV' }).click();
  const lines = (await readFile(await (await download).path(), 'utf8')).trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(',').map(Number));
}
