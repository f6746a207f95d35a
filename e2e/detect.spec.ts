import { readFile } from 'node:fs/promises';
import { expect, type Page, test } from '@playwright/test';
import { SAMPLES, TAXA } from '../src/example/counts';
import { COLUMNS, DEPTH_NAME, FRAME } from '../src/example/layout';
import { encodePng } from '../src/formats/image/encodePng';
import { NEW_USER } from './helpers/byHand';
import { Diagram } from './helpers/diagram';
import { give, nameField } from './helpers/projects';
import { button, downloadExport, EXAMPLE_PICTURE, openExport, tableIsRead } from './helpers/workspace';

test.use({ storageState: NEW_USER });

const DETECTED = { timeout: 90_000 };
const bar = (page: Page) => page.getByRole('region', { name: 'Detection' });

async function drop(page: Page, png: Uint8Array) {
  await page.goto('./');
  await button(page, 'Open a picture…').waitFor();
  await give(page, 'drop', 'lake.png', png);
  // Not the detection's bar, which may have come and gone between two looks.
  await expect(nameField(page)).toHaveValue('lake');
}

test('a dropped picture gives its table in two clicks, and one undo takes all of the detection back', async ({
  page,
}) => {
  const diagram = new Diagram(page);
  await drop(page, await readFile(EXAMPLE_PICTURE));
  await openExport(page);
  const [header, ...rows] = String((await downloadExport(page)).bytes)
    .trim()
    .split('\n');
  expect(header.split(',')).toEqual([DEPTH_NAME, ...TAXA]);
  expect(rows).toHaveLength(SAMPLES.length);
  SAMPLES.forEach(({ depth, percentages }, row) => {
    const [readDepth, ...values] = rows[row].split(',').map(Number);
    expect(Math.abs(readDepth - depth)).toBeLessThan(1);
    percentages.forEach((truth, taxon) => expect(Math.abs(values[taxon] - truth)).toBeLessThan(0.5));
  });
  await expect(diagram.step('Review')).toHaveAttribute('aria-current', 'step');

  await page.keyboard.press('Control+z');
  await expect(diagram.panel.getByText('No frame yet')).toBeVisible();
  await page.keyboard.press('Control+Shift+z');
  await tableIsRead(page);
  await expect(bar(page)).toBeHidden();
});

test('detection goes on when its second worker cannot be loaded', async ({ page }) => {
  await page.context().route('**/helper*.js', (route) => route.abort());
  await drop(page, await readFile(EXAMPLE_PICTURE));
  await expect(new Diagram(page).step('Review')).toHaveAttribute('aria-current', 'step', DETECTED);
  await expect(bar(page)).toBeHidden(DETECTED);
  expect(page.workers().filter((worker) => /picture/.test(worker.url()))).toHaveLength(1);
});

test('detection is cancelled, goes on after a reload, and never overwrites a name that the user gave', async ({
  page,
}) => {
  const diagram = new Diagram(page);
  const name = (number: number) => diagram.panel.getByLabel(`Name of column ${number}`, { exact: true });
  // Without the model, detection waits for as long as the test needs.
  await page.context().route('**/labeller*.bin', () => {});
  await drop(page, await readFile(EXAMPLE_PICTURE));
  await page.getByRole('button', { name: 'Cancel detection' }).click();
  await expect(bar(page)).toContainText('yet to find');

  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
  await page.reload();
  await page.getByRole('button', { name: 'Continue detection' }).click();
  await expect(bar(page)).toBeHidden(DETECTED);
  await diagram.step('Columns').click();
  await name(2).fill('Pine');
  await name(2).press('Enter');
  await name(1).fill('');
  await name(1).press('Enter');
  await diagram.pressButton('Read the names');
  await expect(name(1)).toHaveValue(TAXA[0]);
  await expect(name(2)).toHaveValue('Pine');
  await expect(diagram.panel.getByRole('img', { name: /as it is printed/ })).toHaveCount(TAXA.length);

  await diagram.pressButton('Paste or import all…');
  await page.getByLabel('Names from left to right').fill(TAXA.map((_, i) => `Taxon ${i + 1}`).join('\n'));
  await page.getByRole('button', { name: 'Use these names' }).click();
  await name(3).fill('');
  await name(3).press('Enter');
  await diagram.pressButton('Read the names');
  await expect(name(3)).toHaveValue(TAXA[2], DETECTED);
  await expect(name(1)).toHaveValue('Taxon 1');

  await diagram.pressButton('Select column 1');
  await diagram.chooseTool('Read a name');
  const left = COLUMNS[0].ticks[0].px;
  await diagram.drag({ x: left - 20, y: FRAME.top - 110 }, { x: left + 110, y: FRAME.top - 4 });
  await expect(name(1)).toHaveValue(TAXA[0]);
});

test('a picture with no diagram says so, and can be done by hand', async ({ page }) => {
  const diagram = new Diagram(page);
  await drop(page, encodePng({ width: 400, height: 300, data: new Uint8Array(4 * 400 * 300).fill(255) }));
  await expect(bar(page)).toContainText('No diagram was found');
  await page.getByRole('button', { name: 'Go on by hand' }).click();
  await expect(bar(page)).toBeHidden();
  await diagram.drag({ x: 50, y: 50 }, { x: 350, y: 250 });
  await expect(diagram.step('Image')).toContainText('The frame is set');

  await diagram.panel.getByLabel('Detect on opening').uncheck();
  await page.reload();
  await expect(diagram.panel.getByLabel('Detect on opening')).not.toBeChecked();
});
