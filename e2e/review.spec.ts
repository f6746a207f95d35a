import { readFile, writeFile } from 'node:fs/promises';
import { expect, type Page, test } from '@playwright/test';
import { TAXA } from '../src/example/counts';
import { COLUMNS, FRAME } from '../src/example/layout';
import { downloaded, EXAMPLE_SETUP, exportNumbers, openExample, openLaidOut, tableIsRead } from './helpers/workspace';

async function review(page: Page, setup = EXAMPLE_SETUP) {
  const diagram = await openLaidOut(page, setup);
  await diagram.step('Review').click();
  return diagram;
}

test('flagged values are accepted or corrected by keyboard, and stay so', async ({ page }) => {
  // Columns that end too early cut their curves off, which is flagged.
  const setup = JSON.parse(await readFile(EXAMPLE_SETUP, 'utf8'));
  for (const column of setup.columns.slice(0, 3)) column.end = column.start + 90;
  const narrow = test.info().outputPath('narrow.json');
  await writeFile(narrow, JSON.stringify(setup));
  const diagram = await review(page, narrow);
  const before = await exportNumbers(page);
  const count = Number(/\d+/.exec(await diagram.panel.getByText(/^\d+ left$/).innerText())![0]);
  const { zoom } = await diagram.viewport();

  await page.keyboard.press('n');
  await expect(diagram.panel.getByText(`1 of ${count}`, { exact: true })).toBeVisible();
  expect((await diagram.viewport()).zoom).toBeGreaterThan(3 * zoom);
  await page.keyboard.press('y');
  await expect(diagram.panel.getByText(`1 of ${count - 1}`, { exact: true })).toBeVisible();
  await page.keyboard.press('c');
  await page.keyboard.type('12.34');
  await page.keyboard.press('Enter');
  await expect(diagram.panel.getByText(`1 of ${count - 2}`, { exact: true })).toBeVisible();
  await expect(diagram.panel.getByRole('textbox')).not.toBeFocused();

  await diagram.pressButton('Accept many…');
  const all = page.getByRole('menuitem', { name: /in this column/ });
  const inColumn = Number(/\d+/.exec(await all.innerText())![0]);
  await all.click();
  await page.reload();
  await tableIsRead(page);
  await expect(diagram.panel.getByText(`${count - 2 - inColumn} left`, { exact: true })).toBeVisible();
  const after = (await exportNumbers(page)).flat();
  expect(after.filter((value, index) => value !== before.flat()[index])).toEqual([12.34]);
});

test('the row sum finds a wrong value', async ({ page }) => {
  const diagram = await review(page);
  await diagram.pressButton('Guess columns');
  await expect(diagram.panel.getByText(`${TAXA.length} of ${TAXA.length} columns in the sum`)).toBeVisible();
  const off = diagram.panel.getByRole('list', { name: 'Samples furthest from 100%' }).getByRole('listitem');
  const [depth, value] = (await exportNumbers(page))[1];
  await diagram.cell(1, 1).click();
  await diagram.panel.getByRole('textbox').fill(String(value + 60));
  await page.keyboard.press('Enter');
  await expect(off.first()).toContainText(new RegExp(`At ${Math.floor(depth)}.* 1(59|60)\\.\\d%`));
});

test('the redrawn diagram is shown beside the original and saved, and layers fade', async ({ page }) => {
  const diagram = await review(page);
  const inFill = { x: COLUMNS[0].ticks[0].px + 8, y: (FRAME.top + FRAME.bottom) / 2 };
  const [red] = await diagram.colourAt(inFill);
  await page.getByRole('button', { name: 'Layers' }).click();
  await page.getByLabel('Opacity of picture').fill('50');
  await expect.poll(async () => Math.abs((await diagram.colourAt(inFill))[0] - (red + 255) / 2)).toBeLessThan(8);
  await page.getByLabel('Picture', { exact: true }).uncheck();
  await expect.poll(() => diagram.colourAt(inFill)).toEqual([255, 255, 255]);
  expect(red).toBeLessThan(200);
  await page.keyboard.press('Escape');

  await page.getByRole('radio', { name: 'Beside' }).click();
  await expect(page.getByRole('img', { name: 'Redrawn diagram' })).toBeVisible();
  await diagram.pressButton('Save…');
  const svg = String(await downloaded(page, 'Save as SVG'));
  for (const name of TAXA) expect(svg).toContain(`>${name}`);
  const png = await downloaded(page, 'Save as PNG');
  expect(png.readUInt32BE(16)).toBe(3 * Number(/width="(\d+)"/.exec(svg)![1]));
});

test('metadata and the theme survive a reload', async ({ page }) => {
  await openExample(page);
  await page.getByRole('button', { name: 'Theme' }).click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await page.getByRole('button', { name: 'Project metadata' }).click();
  await page.getByLabel('Longitude').fill('-3.5');
  await page.getByRole('button', { name: 'Add a field' }).click();
  await page.keyboard.type('Core');
  await page.keyboard.press('Enter');
  await page.keyboard.type('B, lower');
  await page.getByRole('button', { name: 'Done' }).click();
  await page.reload();
  await page.getByRole('button', { name: 'Project metadata' }).click();
  expect(String(await downloaded(page, 'Export as CSV'))).toBe('key,value\nLon,-3.5\nCore,"B, lower"\n');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(22, 24, 27)');
});

test('the tour walks through the steps, and the sheet lists the keys of the last', async ({ page }) => {
  const tour = page.getByRole('region', { name: 'Tour' });
  await page.goto('./');
  await page.getByRole('button', { name: 'Take the tour' }).click();
  for (const title of ['Columns', 'Axes', 'Clean', 'Samples', 'Review']) {
    await tour.getByRole('button', { name: 'Next' }).click();
    await expect(page.getByRole('complementary', { name: `${title} settings` })).toBeVisible();
  }
  await tableIsRead(page);
  await tour.getByRole('button', { name: 'Skip the tour' }).click();
  await expect(tour).toBeHidden();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Next flagged valueN');
});
