import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { writeProject } from '../src/formats/project';
import { makeTiff } from '../src/formats/fixtures/makeTiff';
import { cards, give, nameField, openSaved, rename, SAVED, SAVED_NAME, showsSavedTable } from './helpers/projects';
import {
  button,
  chooseFile,
  downloaded,
  EXAMPLE_PICTURE,
  exportFile,
  exportNumbers,
  loadSetup,
  openExample,
} from './helpers/workspace';

const picture = readFileSync(EXAMPLE_PICTURE);

test('pictures open by picker, drop and paste, and their projects can be renamed and deleted', async ({ page }) => {
  await page.goto('./');
  await chooseFile(page, 'Open a picture', EXAMPLE_PICTURE);
  await expect(nameField(page)).toHaveValue('simulated-lake');
  await give(page, 'drop', 'dropped.png', picture);
  await expect(nameField(page)).toHaveValue('dropped');
  await give(page, 'paste', 'pasted.png', picture);
  await expect(nameField(page)).toHaveValue('pasted');
  await page.goBack();
  await expect(nameField(page)).toHaveValue('dropped');

  await page.getByRole('button', { name: 'Projects' }).click();
  await expect(cards(page)).toContainText(['pasted', 'dropped', 'simulated-lake']);
  await expect(cards(page).first().locator('img')).toHaveJSProperty('naturalWidth', 480);
  await page.getByRole('button', { name: 'Rename dropped' }).click();
  await rename(page, '<b>Bog</b>');
  await page.getByRole('button', { name: 'Delete pasted' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'Delete simulated-lake' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(cards(page)).toHaveCount(2);
  await page.reload();
  await expect(cards(page)).toContainText(['<b>Bog</b>', 'pasted']);
  await page.getByRole('button', { name: 'Open <b>Bog</b>' }).click();
  await expect(nameField(page)).toHaveValue('<b>Bog</b>');
});

test('a file that cannot be read says why, and leaves the open project untouched', async ({ page }) => {
  await openExample(page);
  await rename(page, 'Mine');
  await give(page, 'drop', 'notes.png', Buffer.from('depth,Pinus\n1,2\n'));
  await expect(page.getByRole('alert').filter({ hasText: 'notes.png' })).toContainText(/PNG/);
  await give(page, 'drop', 'half.png', picture.subarray(0, picture.length / 2));
  await expect(page.getByRole('alert').filter({ hasText: 'half.png' })).toContainText(/cut|truncated|ends/);
  await give(page, 'drop', 'broken.json', Buffer.from('{'));
  await expect(page.getByRole('alert').filter({ hasText: 'broken.json' })).toContainText('JSON');

  await page.getByRole('button', { name: 'Undo: Rename project' }).click();
  await expect(nameField(page)).toHaveValue('Simulated lake');
  await loadSetup(page);
  await page.getByRole('button', { name: 'Projects' }).click();
  await expect(page.getByRole('listitem')).toHaveCount(1);
});

test('a project file opens by its content as a new project, and a bad one is refused by name', async ({ page }) => {
  await openSaved(page);
  await rename(page, 'First');
  for (const how of ['drop', 'paste'] as const) {
    await give(page, how, 'picture.png', SAVED);
    await expect(nameField(page)).toHaveValue(SAVED_NAME);
    await showsSavedTable(page);
    // It was saved with detection unfinished, which stays the user's to go on with.
    await expect(button(page, 'Continue detection')).toBeVisible();
    await rename(page, how);
  }
  await give(page, 'drop', 'half.stratitrace', SAVED.subarray(0, 9000));
  await expect(page.getByRole('alert').filter({ hasText: 'half.stratitrace' })).toContainText('cut short');
  await give(page, 'drop', 'next.stratitrace', writeProject({ document: { version: 99 }, original: picture }));
  await expect(page.getByRole('alert').filter({ hasText: 'next.stratitrace' })).toContainText('newer version');
  await button(page, 'Projects').click();
  await expect(cards(page)).toContainText(['paste', 'drop', 'First']);
});

test('a card shows the page that its project is on, and so does its file', async ({ page }) => {
  const sheet = (width: number) => ({ width, height: 50, data: new Uint8Array(width * 50).fill(200) });
  await page.goto('./');
  await button(page, 'Open a picture…').waitFor();
  await give(page, 'drop', 'scan.tif', makeTiff([sheet(60), sheet(90)]));
  await button(page, 'Page 1').click();
  await button(page, 'Choose another page…').click();
  await button(page, 'Page 2').click();
  const start = await page.context().newPage();
  await start.goto('./');
  await expect(cards(start).locator('img')).toHaveJSProperty('naturalWidth', 90);
  await give(start, 'drop', 'scan', await downloaded(start, 'Download scan as a project file'));
  await expect(start.getByText('page 2 of 2, 90 × 50 pixels')).toBeVisible();
});

test('the address of a project that is gone leads to the start screen', async ({ page }) => {
  await page.goto('./#/0123456789abcdef/axes');
  await expect(page.getByRole('alert')).toContainText('not in this browser');
  await expect(page.getByRole('heading', { name: 'Drop a diagram here' })).toBeVisible();
});

test('export says what is missing, and a saved set-up gives the same table again', async ({ page }) => {
  await openExample(page);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText('The data frame is not set.');
  await page.keyboard.press('Escape');
  await loadSetup(page);
  const numbers = await exportNumbers(page);

  const saved = (await exportFile(page, 'Set-up file')).path;
  await openExample(page);
  await loadSetup(page, saved);
  expect(await exportNumbers(page)).toEqual(numbers);
});
