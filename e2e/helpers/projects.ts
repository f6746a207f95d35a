import { expect, type Page } from '@playwright/test';
import { type Project, readProject } from '../../src/formats/project';
import { version1 } from '../../src/formats/project/fixtures/version1';
import { Diagram } from './diagram';
import { chooseFile, downloaded, tableIsRead } from './workspace';

/** A small drawn diagram with all its work done. */
export const SAVED = version1('project.stratitrace');
export const SAVED_NAME = 'Lac d’Isoëtes';

export const nameField = (page: Page) => page.getByLabel('Project name');
export const cards = (page: Page) => page.getByRole('list', { name: 'Recent projects' }).getByRole('listitem');

export async function rename(page: Page, name: string) {
  await nameField(page).fill(name);
  await nameField(page).press('Enter');
}

export async function give(page: Page, how: 'drop' | 'paste', name: string, bytes: Uint8Array) {
  await page.evaluate(
    ([how, name, base64]) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], name));
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(how === 'drop' ? new DragEvent(how, init) : new ClipboardEvent(how, init));
    },
    [how, name, Buffer.from(bytes).toString('base64')],
  );
}

export async function showsSavedTable(page: Page) {
  await tableIsRead(page);
  await expect(page.getByRole('heading', { name: '9 samples' })).toBeVisible();
  await expect(page.getByRole('gridcell', { name: /12\.25/ })).toBeVisible();
}

export async function openSaved(page: Page) {
  await page.goto('./');
  await chooseFile(page, 'Open a project file…', { name: 'no extension', mimeType: 'text/plain', buffer: SAVED });
  await showsSavedTable(page);
  return new Diagram(page);
}

/** The offered file is the saved project, whole, under the name that it has now. */
export async function offersProject(page: Page, name: string, buttonName = 'Download project file') {
  const edits = ({ document: { kept: _kept, readAnew: _told, ...document }, original }: Project) => ({
    document,
    original,
  });
  const { document, original } = edits(readProject(SAVED));
  expect(edits(readProject(await downloaded(page, buttonName)))).toEqual({
    document: { ...document, name },
    original,
  });
}
