import { readFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import {
  chooseFromFileMenu,
  EXAMPLE_PICTURE,
  EXAMPLE_SETUP,
  exportNumbers,
  openExample,
  tableIsRead,
} from './helpers/workspace';

const picture = readFileSync(EXAMPLE_PICTURE);
const nameField = (page: Page) => page.getByLabel('Project name');

async function rename(page: Page, name: string) {
  await nameField(page).fill(name);
  await nameField(page).press('Enter');
}

async function give(page: Page, how: 'drop' | 'paste', name: string, bytes: Buffer) {
  await page.evaluate(
    ([how, name, base64]) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], name));
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(how === 'drop' ? new DragEvent(how, init) : new ClipboardEvent(how, init));
    },
    [how, name, bytes.toString('base64')],
  );
}

test('pictures open by picker, drop and paste, and their projects can be renamed and deleted', async ({ page }) => {
  await page.goto('./');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a picture' }).click();
  await (await chooser).setFiles(EXAMPLE_PICTURE);
  await expect(nameField(page)).toHaveValue('simulated-lake');
  await give(page, 'drop', 'dropped.png', picture);
  await expect(nameField(page)).toHaveValue('dropped');
  await give(page, 'paste', 'pasted.png', picture);
  await expect(nameField(page)).toHaveValue('pasted');
  await page.goBack();
  await expect(nameField(page)).toHaveValue('dropped');

  await page.getByRole('button', { name: 'Projects' }).click();
  const cards = page.getByRole('list', { name: 'Recent projects' }).getByRole('listitem');
  await expect(cards).toContainText(['pasted', 'dropped', 'simulated-lake']);
  await expect(cards.first().locator('img')).toHaveJSProperty('naturalWidth', 480);
  await page.getByRole('button', { name: 'Rename dropped' }).click();
  await rename(page, '<b>Bog</b>');
  await page.getByRole('button', { name: 'Delete pasted' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'Delete simulated-lake' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(cards).toHaveCount(2);
  await page.reload();
  await expect(cards).toContainText(['<b>Bog</b>', 'pasted']);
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
  await chooseFromFileMenu(page, 'Load set-up file', EXAMPLE_SETUP);
  await tableIsRead(page);
  await page.getByRole('button', { name: 'Projects' }).click();
  await expect(page.getByRole('listitem')).toHaveCount(1);
});

test('a reload returns to the same step, with an edit whose save had not finished', async ({ page }) => {
  await openExample(page);
  await page.getByRole('button', { name: 'Axes', exact: true }).click();
  // A transaction that never ends keeps the save waiting until the page is gone.
  await page.evaluate(async () => {
    const request = indexedDB.open('stratitrace');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const store = request.result.transaction('documents', 'readwrite').objectStore('documents');
    const keepBusy = () => store.count().addEventListener('success', keepBusy);
    keepBusy();
  });
  await rename(page, 'Last words');
  await expect(page.getByText('Saving…')).toBeVisible();
  await page.reload();
  await expect(nameField(page)).toHaveValue('Last words');
  await expect(page.getByRole('button', { name: 'Axes', exact: true })).toHaveAttribute('aria-current', 'step');
});

test('the address of a project that is gone leads to the start screen', async ({ page }) => {
  await page.goto('./#/0123456789abcdef/axes');
  await expect(page.getByRole('alert')).toContainText('not in this browser');
  await expect(page.getByRole('heading', { name: 'Drop a diagram here' })).toBeVisible();
});

test('export says what is missing, and a saved set-up gives the same table again', async ({ page }) => {
  await openExample(page);
  await page.getByRole('button', { name: 'Export CSV' }).click();
  await expect(page.getByRole('dialog')).toContainText('The data frame is not set.');
  await page.keyboard.press('Escape');
  await chooseFromFileMenu(page, 'Load set-up file', EXAMPLE_SETUP);
  await tableIsRead(page);
  const numbers = await exportNumbers(page);

  await page.getByRole('button', { name: 'File menu' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Save set-up file' }).click();
  const saved = await (await download).path();
  await openExample(page);
  await chooseFromFileMenu(page, 'Load set-up file', saved);
  await tableIsRead(page);
  expect(await exportNumbers(page)).toEqual(numbers);
});
