import { expect, type Page, test } from '@playwright/test';
import { readProject, writeProject } from '../src/formats/project';
import { version1 } from '../src/formats/project/fixtures/version1';
import { Diagram } from './helpers/diagram';
import {
  cards,
  nameField,
  offersProject,
  openSaved,
  rename,
  SAVED,
  SAVED_NAME,
  showsSavedTable,
} from './helpers/projects';
import { button, downloaded, isSaved } from './helpers/workspace';

const PICTURE_WORKER = /\/picture-[^/]*\.js$/;
const bar = (page: Page) => page.getByRole('region', { name: 'Saving' });
const table = (page: Page) => page.getByRole('region', { name: 'Sample table' });
const pictureWorker = (page: Page) => page.workers().findLast((worker) => PICTURE_WORKER.test(worker.url()))!;

/** A transaction that never ends keeps every save waiting until the page is gone. */
async function holdUpSaves(page: Page) {
  await page.evaluate(async () => {
    const request = indexedDB.open('stratitrace');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const store = request.result.transaction('documents', 'readwrite').objectStore('documents');
    const keepBusy = () => store.count().addEventListener('success', keepBusy);
    keepBusy();
  });
}

/** An edit that needs a new reading. */
async function setFrameTop(page: Page, top: string) {
  await new Diagram(page).step('Image').click();
  await page.getByLabel('Top', { exact: true }).fill(top);
  await page.keyboard.press('Enter');
}

test('a tab closed while typing, with its saves unfinished, loses nothing', async ({ page, context }) => {
  await openSaved(page);
  await holdUpSaves(page);
  await setFrameTop(page, '21');
  await expect(page.getByText('Saving…')).toBeVisible();
  await nameField(page).fill('Last words');
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);

  const next = await context.newPage();
  await next.goto('./');
  await expect(cards(next)).toHaveCount(1);
  await button(next, 'Open Last words').click();
  await expect(next.getByLabel('Top', { exact: true })).toHaveValue('21');
  await showsSavedTable(next);
});

test('a reload in the middle of a job returns to the step, keeps the edit and reads again', async ({ page }) => {
  const diagram = await openSaved(page);
  await pictureWorker(page).evaluate(() => void (self.postMessage = () => {}));
  await holdUpSaves(page);
  await setFrameTop(page, '21');
  await diagram.step('Axes').click();
  await expect(table(page)).toHaveAttribute('aria-busy', 'true');
  await page.reload();
  await showsSavedTable(page);
  await expect(diagram.step('Axes')).toHaveAttribute('aria-current', 'step');
  await diagram.step('Image').click();
  await expect(page.getByLabel('Top', { exact: true })).toHaveValue('21');
});

test('a worker that crashes is replaced, and if none will run the page says so', async ({ page }) => {
  const crashOnAnswer = () =>
    pictureWorker(page).evaluate(() => {
      self.postMessage = () => reportError(new Error('Out of memory'));
    });
  await openSaved(page);
  const first = pictureWorker(page);
  await crashOnAnswer();
  await setFrameTop(page, '21');
  await showsSavedTable(page);
  expect(pictureWorker(page)).not.toBe(first);
  await expect(page.getByRole('alert')).toHaveCount(0);

  await page.route(PICTURE_WORKER, (route) => route.abort());
  await crashOnAnswer();
  await setFrameTop(page, '22');
  await expect(table(page).getByRole('alert')).toContainText('The background worker stopped');
  await isSaved(page);
  await page.unrouteAll();
  await button(page, 'Update the table').click();
  await showsSavedTable(page);
});

test('an error in rendering keeps the project, its history and its file', async ({ page }) => {
  const diagram = await openSaved(page);
  await rename(page, 'Mine');
  // The Axes step has fields, and the screen that reports the error has none.
  await page.evaluate(() => {
    const create = document.createElement.bind(document);
    document.createElement = (tag: string) => create(tag === 'input' ? 'no such element' : tag);
  });
  await diagram.step('Axes').click();
  await expect(page.getByRole('alert')).toContainText('Your work on “Mine” is kept');
  await offersProject(page, 'Mine');
  await page.evaluate(() => Reflect.deleteProperty(document, 'createElement'));
  await button(page, 'Try again').click();
  await showsSavedTable(page);
  await button(page, 'Undo: Rename project').click();
  await expect(nameField(page)).toHaveValue(SAVED_NAME);
});

test('with storage full, work goes on, the file is offered, and saving resumes once there is room', async ({
  page,
  context,
  baseURL,
}) => {
  const browser = await context.newCDPSession(page);
  const { origin } = new URL(baseURL!);
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 10_000 });
  await openSaved(page);
  await rename(page, 'Mine');
  await expect(bar(page)).toContainText('storage is full');
  await offersProject(page, 'Mine');
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await button(page, 'Projects').click();
  await asked;

  await browser.send('Storage.overrideQuotaForOrigin', { origin });
  await button(page, 'Try again').click();
  await isSaved(page);
  await page.reload();
  await expect(nameField(page)).toHaveValue('Mine');
  await showsSavedTable(page);
});

test('with storage blocked, work goes on, the file is offered, and closing asks first', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get });
  });
  await page.goto('./');
  await expect(page.getByText('storage is not available')).toBeVisible();
  await openSaved(page);
  await rename(page, 'Mine');
  await expect(bar(page)).toContainText('storage is not available');
  await offersProject(page, 'Mine');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).accept();
});

test('the browser is asked to keep the storage, once there is a project in it', async ({ page }) => {
  let asked = 0;
  await page.exposeFunction('ask', () => ++asked);
  await page.addInitScript('navigator.storage.persist = () => ask()');
  await openSaved(page);
  await expect.poll(() => asked).toBe(1);
});

test('of two tabs on one project, neither overwrites the other', async ({ page, context }) => {
  await openSaved(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await showsSavedTable(other);
  await rename(page, 'First');
  await expect(bar(other)).toContainText('Another tab has changed');
  await button(other, 'Open the latest version').click();
  await expect(nameField(other)).toHaveValue('First');
  await expect(bar(other)).toBeHidden();

  await rename(other, 'Second');
  await isSaved(other);
  await rename(page, 'Third');
  await expect(bar(page)).toContainText('working in a copy');
  await isSaved(page);
  await page.reload();
  await expect(nameField(page)).toHaveValue('Third (copy)');
  await button(other, 'Projects').click();
  await expect(cards(other)).toContainText(['Third (copy)', 'Second']);

  await button(other, 'Delete Third (copy)').click();
  await button(other, 'Delete').click();
  await expect(cards(other)).toHaveCount(1);
  await rename(page, 'Still wanted');
  await button(other, 'Open Still wanted (copy)').click();
  await showsSavedTable(other);
});

test('storage of version 1 opens, and damaged or newer projects in it are refused and left alone', async ({ page }) => {
  const contents = JSON.parse(version1('browser.json').toString());
  const { records } = contents.stores.find(({ name }) => name === 'documents');
  const [depths, rows] = ['depths', 'rows'].map((id) => records.find(({ key }) => key === id).value);
  Object.assign(depths, { savedAt: 'never', document: { ...depths.document, columns: 7 } });
  rows.document.version = 99;
  await page.goto('./favicon.svg');
  await page.evaluate(
    async ([text, picture]) => {
      const blob = new Blob([Uint8Array.from(atob(picture), (char) => char.charCodeAt(0))]);
      const contents = JSON.parse(text, (_, value) => (value?.blob ? blob : value));
      Object.assign(localStorage, contents.localStorage);
      const request = indexedDB.open(contents.name, contents.version);
      request.addEventListener('upgradeneeded', () => {
        for (const { name, keyPath, records } of contents.stores) {
          const store = request.result.createObjectStore(name, { keyPath });
          for (const { key, value } of records) store.put(value, keyPath ? undefined : key);
        }
      });
      await new Promise((resolve) => request.addEventListener('success', resolve));
      request.result.close();
    },
    [JSON.stringify(contents), version1('picture.png').toString('base64')],
  );
  await page.goto('./');
  await expect(cards(page)).toContainText([
    'Renamed while closing',
    SAVED_NAME,
    'From a newer version',
    'Imported',
    'Damaged',
  ]);
  await button(page, 'Open Depths').click();
  await expect(page.getByText('“Depths” cannot be opened. It is damaged: columns')).toBeVisible();
  await button(page, 'Open Rows').click();
  await expect(page.getByText('“Rows” cannot be opened. It was saved by a newer version')).toBeVisible();
  await button(page, `Open ${SAVED_NAME}`).click();
  await showsSavedTable(page);

  await button(page, 'Projects').click();
  await offersProject(page, SAVED_NAME, `Download ${SAVED_NAME} as a project file`);
  const { original } = readProject(SAVED);
  for (const { document } of [depths, rows]) {
    const file = await downloaded(page, `Download ${document.name} as a project file`);
    expect(file.equals(writeProject({ document, original }))).toBe(true);
  }
});
