import { expect, type Page, test } from '@playwright/test';
import { exportNumbers, openLaidOut } from './helpers/workspace';

/** Row 0 is the first sample, column 0 its depth. */
function cell(page: Page, row: number, column: number) {
  return page.locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 1}"]`);
}

async function type(page: Page, text: string) {
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

async function exportDepths(page: Page) {
  return (await exportNumbers(page)).map(([depth]) => depth);
}

test.beforeEach(async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openLaidOut(page);
});

test('a typed value is marked, undone, kept over a reload, exported and restored', async ({ page }) => {
  const before = await exportNumbers(page);
  const read = await cell(page, 1, 2).innerText();
  await cell(page, 1, 2).click();
  await type(page, '12,25');
  await expect(cell(page, 1, 2)).toHaveText('12.25');
  await expect(cell(page, 1, 2)).toHaveAttribute('data-mark', 'edited');
  await expect(cell(page, 2, 2)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, 1, 2)).toHaveText(read);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await page.reload();
  expect((await exportNumbers(page))[1][2]).toBe(12.25);

  await cell(page, 1, 2).click();
  await page.getByRole('button', { name: 'Restore the value' }).click();
  expect(await exportNumbers(page)).toEqual(before);
});

test('bad input, Escape and merely opening a cell change nothing', async ({ page }) => {
  await cell(page, 1, 1).dblclick();
  await page.keyboard.press('Enter');
  await type(page, '5x');
  await expect(page.getByText('Not changed. Type a number')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Home');
  await type(page, '99999');
  await expect(page.getByText('99999 lies outside the data frame')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Undo: Load set-up' })).toBeVisible();
});

test('samples are inserted, moved by their depth and deleted', async ({ page }) => {
  const before = await exportDepths(page);
  await cell(page, 1, 0).click();
  await page.getByRole('button', { name: 'Insert a row' }).click();
  await expect(cell(page, 2, 0)).toHaveAttribute('aria-selected', 'true');
  const typed = Number((0.6 * before[1] + 0.4 * before[2]).toFixed(1));
  await cell(page, 2, 0).click();
  await type(page, String(typed));
  expect(await exportDepths(page)).toEqual(before.toSpliced(2, 0, typed));

  await cell(page, 0, 0).click();
  await page.getByRole('button', { name: 'Delete this row' }).click();
  expect(await exportDepths(page)).toEqual(before.toSpliced(2, 0, typed).slice(1));
});

test('only the cells in view are rendered, under a header and beside depths that stay', async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 720 });
  const [first, ...others] = await exportNumbers(page);
  const last = cell(page, others.length, first.length - 1);
  await expect(cell(page, others.length, 0)).toHaveCount(0);
  await expect(cell(page, 0, first.length - 1)).toHaveCount(0);
  await cell(page, 0, 1).click();
  await page.keyboard.press('End');
  for (let row = 0; row < others.length; row += 10) await page.keyboard.press('PageDown');
  await expect(last).toBeInViewport();
  await expect(cell(page, others.length, 0)).toBeInViewport();
  await expect(page.getByRole('columnheader').last()).toBeInViewport();
  await expect(cell(page, 0, 0)).toHaveCount(0);

  const rows = await page.getByRole('row').count();
  await page.getByRole('separator', { name: 'Height of the table' }).hover();
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  await expect.poll(() => page.getByRole('row').count()).toBeGreaterThan(rows + 5);
});

test('a stuck reading can be cancelled, is shown as out of date, and runs again in a new worker', async ({ page }) => {
  const before = await exportDepths(page);
  const [worker] = page.workers();
  await worker.evaluate(() => {
    setTimeout(() => {
      for (;;);
    });
  });
  await cell(page, 0, 0).click();
  await page.getByRole('button', { name: 'Delete this row' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('alert')).toContainText('The table is out of date. Reading was cancelled.');
  await page.getByRole('button', { name: 'Update the table' }).click();
  expect(await exportDepths(page)).toEqual(before.slice(1));
  await expect.poll(() => page.workers().includes(worker)).toBe(false);
});

test('a range goes to a spreadsheet and back in one undo step, and text is refused', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  async function paste(text: string) {
    await page.evaluate((one) => navigator.clipboard.writeText(one), text);
    await page.keyboard.press('ControlOrMeta+v');
  }
  const before = await exportNumbers(page);
  await cell(page, 0, 1).hover();
  await page.mouse.down();
  await cell(page, 1, 2).hover();
  await page.mouse.up();
  await page.keyboard.press('Shift+ArrowDown');
  await expect(page.getByRole('gridcell', { selected: true })).toHaveCount(6);
  await page.keyboard.press('ControlOrMeta+c');
  expect(await copied()).toBe(
    before
      .slice(0, 3)
      .map((row) => row.slice(1, 3).join('\t'))
      .join('\n'),
  );

  await paste('1\t2\r\n3\tsome\r\n');
  await expect(page.getByRole('alert')).toContainText('Nothing was pasted. “some”, for row 2');
  await expect(page.getByRole('button', { name: 'Undo: Load set-up' })).toBeVisible();
  await page.getByRole('alert').getByRole('button', { name: 'Dismiss' }).click();
  await cell(page, 0, 1).click();
  await paste('1,25\t2\r\n3\t4,5\r\n');
  expect((await exportNumbers(page)).slice(0, 2).map((row) => row.slice(1, 3))).toEqual([
    [1.25, 2],
    [3, 4.5],
  ]);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await exportNumbers(page)).toEqual(before);

  await cell(page, 0, 0).click();
  await page.getByRole('button', { name: 'Copy with headings' }).click();
  await expect.poll(async () => (await copied()).split('\n').length).toBe(before.length + 1);
  await cell(page, 2, 0).click();
  await page.keyboard.press('ControlOrMeta+Shift+ArrowDown');
  await page.keyboard.press('Delete');
  expect(await exportDepths(page)).toEqual(before.slice(0, 2).map(([depth]) => depth));
});
