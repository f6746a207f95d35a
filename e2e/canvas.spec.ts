import { expect, test } from '@playwright/test';
import { toScreen } from '../src/app/canvas/viewport';
import { SAMPLES } from '../src/example/counts';
import { COLUMNS, DEPTH_AXIS_X, depthToY, FRAME, PX_PER_PERCENT, SPECKS } from '../src/example/layout';
import type { Diagram } from './helpers/diagram';
import { exportNumbers, openLaidOut } from './helpers/workspace';

let diagram: Diagram;

test.beforeEach(async ({ page }) => {
  diagram = await openLaidOut(page);
});

test('the wheel, keys, Space and the middle button move the view and edit nothing', async ({ page }) => {
  await diagram.step('Image').click();
  await page.keyboard.press('0');
  const fitted = await diagram.viewport();
  const [speck] = SPECKS;
  await diagram.scrollAt(speck, -900);
  const zoomed = await diagram.viewport();
  expect(zoomed.zoom).toBeCloseTo(8 * fitted.zoom);
  // Wheel events give whole screen pixels, so the anchor is off by up to one, magnified eight times.
  expect(Math.abs(toScreen(zoomed, speck).x - toScreen(fitted, speck).x)).toBeLessThan(8);
  await expect.poll(async () => (await diagram.colourAt(speck))[0]).toBeLessThan(40);
  expect(await diagram.colourAt({ x: speck.x + 6, y: speck.y })).toEqual([255, 255, 255]);

  const { x, y } = await diagram.onPage(speck);
  await page.mouse.move(x, y);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(x + 30, y);
  await page.mouse.up({ button: 'middle' });
  await page.keyboard.down('Space');
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 20);
  await page.mouse.up();
  await page.keyboard.up('Space');
  await page.keyboard.press('ArrowLeft');
  await expect
    .poll(async () => (await diagram.viewport()).origin)
    .toEqual({ x: expect.closeTo(zoomed.origin.x + 90), y: expect.closeTo(zoomed.origin.y + 20) });
  await page.keyboard.press('0');
  expect(await diagram.viewport()).toEqual(fitted);
  await expect(page.getByRole('button', { name: 'Undo: Load set-up' })).toBeVisible();
});

test('two fingers zoom, and drop the gesture that the first began', async ({ page }) => {
  await diagram.step('Image').click();
  const { zoom } = await diagram.viewport();
  const { x, y } = await diagram.onPage({ x: 1000, y: 700 });
  const session = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...offsets: number[]) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: offsets.map((d, id) => ({ id, x: x + d, y: y + d })),
    });
  await touch('touchStart', 0);
  await touch('touchMove', -30);
  await touch('touchStart', -30, 30);
  await touch('touchMove', -60, 60);
  await touch('touchEnd');
  await expect.poll(async () => (await diagram.viewport()).zoom).toBeCloseTo(2 * zoom);
  await expect(diagram.panel.getByLabel('Left', { exact: true })).toHaveValue(String(FRAME.left));
});

test('a drag is one undo step, and Escape cancels it', async ({ page }) => {
  await diagram.step('Image').click();
  const top = diagram.panel.getByLabel('Top', { exact: true });
  await diagram.startDrag({ x: 900, y: FRAME.top }, { x: 900, y: 500 });
  await expect(top).toHaveValue('500');
  await page.keyboard.press('Escape');
  await diagram.hover({ x: 900, y: 600 });
  await page.mouse.up();
  await expect(top).toHaveValue(String(FRAME.top));

  await diagram.drag({ x: 900, y: FRAME.top }, { x: 900, y: 400 });
  await diagram.undo();
  await expect(top).toHaveValue(String(FRAME.top));
  await diagram.redo();
  await expect(top).toHaveValue('400');
});

test('columns are added, moved, selected together, given a kind and deleted', async ({ page }) => {
  await diagram.step('Columns').click();
  const items = diagram.panel.getByRole('list', { name: 'Columns' }).getByRole('listitem');
  const inside = (index: number) => ({ x: COLUMNS[index].start + 40, y: 700 });
  await diagram.doubleClick({ x: 300, y: 700 });
  await expect(items).toHaveCount(COLUMNS.length + 1);
  await diagram.drag({ x: 300, y: 700 }, { x: 330, y: 700 });
  await expect(diagram.panel.getByLabel('Baseline', { exact: true })).toHaveValue('330');
  await page.keyboard.press('Delete');
  await expect(items).toHaveCount(COLUMNS.length);

  await diagram.click(inside(1));
  await diagram.click(inside(4), 'Shift');
  await diagram.click(inside(2), 'ControlOrMeta');
  await diagram.panel.getByLabel('Drawn as').selectOption('Line');
  await expect(items.filter({ hasText: 'Line' })).toHaveText(['2Line', '4Line', '5Line']);
});

test('a mark needs a number, and dragging it rescales the table', async ({ page }) => {
  await diagram.step('Axes').click();
  const before = await exportNumbers(page);
  await diagram.click({ x: DEPTH_AXIS_X, y: 700 });
  await page.keyboard.type('deep');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Type a number')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Undo: Load set-up' })).toBeVisible();

  // Whether there are ticks to snap to yet depends on the worker's speed.
  await page.keyboard.down('Alt');
  await diagram.drag({ x: DEPTH_AXIS_X, y: FRAME.bottom }, { x: DEPTH_AXIS_X, y: (FRAME.top + FRAME.bottom) / 2 });
  await page.keyboard.up('Alt');
  expect((await exportNumbers(page))[5][0]).toBeCloseTo(2 * before[5][0], 1);
});

test('values and samples are dragged, placed, added and deleted on the picture, and undone', async ({ page }) => {
  await diagram.step('Samples').click();
  const before = await exportNumbers(page);
  const at = (depth: number, percent: number) => ({
    x: COLUMNS[0].start + percent * PX_PER_PERCENT,
    y: depthToY(depth),
  });
  const [depth, value] = before[2];

  await diagram.drag(at(depth, value), at(depth, 30));
  await expect(diagram.cell(2, 1)).toHaveAttribute('aria-selected', 'true');
  expect((await exportNumbers(page))[2][1]).toBeCloseTo(30, 1);
  await diagram.click(at(depth, 30));
  await page.keyboard.press('Delete');
  expect((await exportNumbers(page))[2][1]).toBe(0);
  await diagram.chooseTool('Place value');
  await diagram.click(at(depth, 20));
  expect((await exportNumbers(page))[2][1]).toBeCloseTo(20, 1);

  await diagram.chooseTool('Select and move');
  await diagram.drag(at(depth, 40), at(depth + 6, 40));
  expect((await exportNumbers(page))[2][0]).toBeCloseTo(depth + 6, 0);
  await diagram.click(at(depth + 6, 40));
  await page.keyboard.press('Delete');
  expect(await exportNumbers(page)).toHaveLength(before.length - 1);
  await diagram.chooseTool('Add sample');
  await diagram.click(at(10, 40));
  const [added, read] = (await exportNumbers(page))[1];
  expect(added).toBeCloseTo(10, 0);
  expect(read).toBeCloseTo((SAMPLES[0].percentages[0] + SAMPLES[1].percentages[0]) / 2, 0);

  for (let edits = 0; edits < 6; edits++) await diagram.undo();
  expect(await exportNumbers(page)).toEqual(before);
});

test('choosing a cell in the table brings its point into view', async () => {
  await diagram.step('Samples').click();
  await diagram.scrollAt({ x: FRAME.right, y: FRAME.bottom }, -900);
  await diagram.cell(1, 1).click();
  const { depth, percentages } = SAMPLES[1];
  await diagram.click({ x: COLUMNS[0].start + percentages[0] * PX_PER_PERCENT, y: depthToY(depth) });
  await expect(diagram.panel.getByRole('heading', { name: COLUMNS[0].name })).toBeVisible();
});
