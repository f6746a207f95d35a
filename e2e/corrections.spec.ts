import { expect, test } from '@playwright/test';
import { NO_TRANSFORM, newColumn } from '../src/core/document/document';
import { shareScale } from '../src/core/document/edits/scales';
import { workingPicture, workingPoint } from '../src/core/document/transform';
import { runToEnd } from '../src/core/job';
import { mapPoint, IDENTITY } from '../src/core/raster/planeMap';
import { warpImage } from '../src/core/raster/warp';
import { BLACK } from '../src/testing/canvas';
import { COLUMN_STYLES } from '../src/testing/columnStyles';
import { drawDiagram, readDiagram } from '../src/testing/drawDiagram';
import { drawStacked } from '../src/testing/drawStacked';
import { expectCell, openAsProject } from './helpers/drawn';
import { button, exportFile, exportNumbers, isSaved, offer, question, tableIsRead } from './helpers/workspace';

const ROW = 1;

/** Its five columns are named A to E, and share the scale of A. */
function drawShared() {
  const drawn = drawDiagram([COLUMN_STYLES.silhouette], { seed: 3 });
  const { columns } = drawn.document;
  columns.forEach((column, index) => (column.name = 'ABCDE'[index]));
  shareScale(
    drawn.document,
    columns[0].id,
    columns.map(({ id }) => id),
  );
  return { ...drawn, columns, row: drawn.values.map((values) => values[ROW]) };
}

test('questions come weightiest first, and one click settles all the columns of each', async ({ page }) => {
  const drawn = drawShared();
  const [a, b, c] = drawn.columns;
  a.otherName = 'Alnus';
  drawn.document.detection.doubts = [
    { topic: 'frame', columnId: null, message: 'Is the frame whole?', weight: 0.1 },
    {
      topic: 'scale',
      columnId: b.id,
      alsoColumnIds: [c.id],
      message: '20 or 200?',
      weight: 0.4,
      answers: [{ label: '200', remedy: { type: 'rescale', factor: 10 } }],
    },
  ];
  const diagram = await openAsProject(page, drawn);
  await expect(diagram.step('Axes')).toContainText('1 thing to check');
  await expect(question(page)).toContainText(/B and C.*20 or 200\?/);
  await button(page, '200').click();
  for (const [index, times] of [1, 10, 10, 1].entries())
    await expectCell(diagram, ROW, index + 1, times * drawn.row[index], times);
  await expect(question(page)).toContainText('Is the frame whole?');
  await diagram.undo();
  await expectCell(diagram, ROW, 2, drawn.row[1]);
  await button(page, 'Right as it is').click();
  await expect(diagram.step('Axes')).toContainText('Every axis is calibrated');

  await diagram.step('Columns').click();
  await diagram.pressButton('Use “Alnus”');
  await expect(page.getByRole('columnheader', { name: 'Alnus' })).toBeVisible();
  await diagram.pressButton('Your own taxa…');
  await page.getByLabel('Names, in any order').fill('Ephedra\nOlea');
  await button(page, 'Add to my taxa').click();
  await page.reload();
  await expect(button(page, 'Your own taxa (2)…')).toBeVisible();
});

test('a scale bar is marked under any column, and a mark in a shared scale says whom it changes', async ({ page }) => {
  const drawn = drawShared();
  const [a, b] = drawn.columns;
  const diagram = await openAsProject(page, drawn);
  await diagram.step('Axes').click();
  await diagram.chooseTool('Scale bar');
  await diagram.click({ x: b.start - 40, y: 432 });
  await diagram.click({ x: b.start + 60, y: 432 });
  await expect(page.getByRole('form', { name: 'Scale bar' })).toContainText(
    'Changes 5 shaded columns: A, B and 3 more',
  );
  await page.keyboard.type('50');
  await page.keyboard.press('Enter');
  for (const index of [0, 4]) await expectCell(diagram, ROW, index + 1, drawn.row[index] / 2);

  await diagram.chooseTool('Scale marks');
  await diagram.click({ x: a.start + 100, y: 300 });
  await expect(page.getByText('Changes 5 shaded columns.')).toBeVisible();
  await page.getByLabel('Only this column').check();
  await expect(page.getByText('Changes 1 shaded column.')).toBeVisible();
  await page.keyboard.type('200');
  await page.keyboard.press('Enter');
  await expectCell(diagram, ROW, 1, 2 * drawn.row[0], 3);
  await expectCell(diagram, ROW, 2, drawn.row[1] / 2);

  // B now holds the marks of the others.
  await diagram.mark({ x: b.start + 40, y: 300 }, 40);
  await diagram.mark({ x: b.start, y: 300 }, 0);
  await expectCell(diagram, ROW, 2, drawn.row[1], 2);
  await expectCell(diagram, ROW, 3, drawn.row[2] / 2);
  await offer(page).getByRole('button', { name: 'Give it to the 3 columns that had the same' }).click();
  await expectCell(diagram, ROW, 3, drawn.row[2], 2);
});

test('deleting a false baseline mends its neighbour, and is offered for the other like it', async ({ page }) => {
  const drawn = drawShared();
  const whole = readDiagram(drawn).rows.map(({ depth, cells }) => [depth, ...cells.map(({ value }) => value)]);
  for (const index of [1, 0]) {
    const column = drawn.columns[index];
    drawn.columns.splice(index + 1, 0, { ...newColumn(column.start + 20), end: column.end });
    column.end = column.start + 20;
  }
  const diagram = await openAsProject(page, drawn);
  await diagram.step('Columns').click();
  await diagram.click({ x: drawn.columns[1].start, y: 200 });
  await page.keyboard.press('Delete');
  await offer(page).getByRole('button', { name: 'Delete 1 more unnamed line that cuts a curve' }).click();
  expect(await exportNumbers(page)).toEqual(whole.map((row) => row.map((value) => expect.closeTo(value!, 0))));

  await diagram.pressButton('Select column 1');
  await diagram.panel.getByLabel('Exaggeration factor').fill('5');
  await page.keyboard.press('Enter');
  await offer(page).getByRole('button', { name: 'Change them too' }).click();
  await expect(diagram.panel.getByText('Area ×5')).toHaveCount(5);
});

test('a boundary in a stack is drawn in one stroke, and a layer of no thickness can be grabbed', async ({ page }) => {
  const drawn = drawStacked([BLACK, [120, 120, 120], [200, 200, 200]], false);
  const { depths, values, document } = drawn;
  const [{ start, layers }] = document.columns;
  const corrections = { [layers[1].id]: { type: 'value', value: 0 } } as const;
  document.samples.pinned = [{ id: 'flat', y: depths[8], corrections, accepted: [] }];
  const diagram = await openAsProject(page, drawn);
  await diagram.chooseTool('Draw an edge');
  await diagram.startDrag({ x: start + values[0][1], y: depths[1] }, { x: start + 20, y: depths[2] - 3 });
  await diagram.hover({ x: start + 20, y: depths[5] + 3 }, 4);
  await page.mouse.up();
  for (const row of [2, 3, 4]) {
    await expectCell(diagram, row, 1, 20, 1.5);
    await expectCell(diagram, row, 2, values[0][row] + values[1][row] - 20, 2);
  }
  await diagram.undo();
  await expectCell(diagram, 3, 1, values[0][3]);

  await diagram.chooseTool('Select and move');
  const point = { x: start + values[0][8], y: depths[8] };
  await diagram.click(point);
  await expect(diagram.panel.getByLabel('Layer to drag or draw')).toHaveValue(layers[0].id);
  await diagram.click(point);
  await expect(diagram.panel.getByLabel('Layer to drag or draw')).toHaveValue(layers[1].id);
  await diagram.drag(point, { ...point, x: point.x + 15 });
  expect((await exportNumbers(page))[8].slice(1, 3)).toEqual(
    [values[0][8], 15].map((value) => expect.closeTo(value, -0.5)),
  );
});

test('a negative photographed at a slant is inverted, and put flat by its four corners', async ({ page }) => {
  const drawn = drawShared();
  const { left, top, right, bottom } = drawn.document.frame!;
  const slant = { ...IDENTITY, depth: { x: 0.0002, y: 0.0003, w: 1 } };
  const slanted = runToEnd(warpImage(drawn.picture, slant, drawn.picture));
  const picture = runToEnd(workingPicture(slanted, { ...NO_TRANSFORM, inverted: true }));
  const diagram = await openAsProject(page, { picture, document: drawn.document });
  await diagram.step('Image').click();
  await diagram.panel.getByLabel('Invert: light ink on a dark ground').check();
  await expect.poll(() => diagram.colourAt({ x: 8, y: 8 })).toEqual([255, 255, 255]);
  await page.keyboard.press('0');
  await diagram.chooseTool('Perspective');
  const corners = [
    [right, bottom],
    [left, top],
    [left, bottom],
    [right, top],
  ].map(([x, y]) => mapPoint(slant, { x, y }));
  for (const corner of corners) await diagram.click(corner);

  // The last baseline leaned by 25 pixels, and now stands plumb.
  const setup = JSON.parse(String((await exportFile(page, 'Set-up file')).bytes));
  expect(setup.inverted).toBe(true);
  const [upper, lower] = [top + 4, bottom - 4].map((y) =>
    workingPoint(
      mapPoint(slant, { x: drawn.columns[4].start, y }),
      { ...NO_TRANSFORM, corners: setup.corners },
      picture,
    ),
  );
  expect(Math.abs(upper.x - lower.x)).toBeLessThan(2);
  for (const point of [upper, lower])
    await expect.poll(async () => (await diagram.colourAt(point))[0]).toBeLessThan(128);
  await diagram.undo();
  await expect.poll(async () => (await diagram.colourAt(lower))[0]).toBeGreaterThan(200);
});

test('columns come back after a turn, and a horizontal diagram is shown and listed as it is printed', async ({
  page,
}) => {
  const drawn = drawShared();
  const picture = runToEnd(workingPicture(drawn.picture, { ...NO_TRANSFORM, quarterTurns: 1 }));
  const document = { ...drawn.document, horizontal: true, transform: { ...NO_TRANSFORM, quarterTurns: 3 } };
  const diagram = await openAsProject(page, { picture, document });
  await expect(page.getByRole('columnheader')).toContainText(['Depth', 'E', 'D', 'C', 'B', 'A']);
  const point = { x: drawn.columns[0].start + drawn.row[0], y: drawn.depths[ROW] };
  const higher = { ...point, x: point.x + 12 };
  expect((await diagram.onPage(higher)).y).toBeLessThan((await diagram.onPage(point)).y);
  await diagram.drag(point, higher);
  await expectCell(diagram, ROW, 5, drawn.row[0] + 12, 1.5);
  await page.keyboard.press('Shift+ArrowUp');
  await expectCell(diagram, ROW, 5, drawn.row[0] + 17, 1.5);

  const before = await exportNumbers(page);
  await diagram.step('Image').click();
  await diagram.pressButton('Turn clockwise');
  await expect(diagram.step('Columns')).toContainText('Give each column a baseline');
  await isSaved(page);
  await page.reload();
  await diagram.pressButton('Turn counter-clockwise');
  await tableIsRead(page);
  expect(await exportNumbers(page)).toEqual(before);
});

test('a box is zoomed to, arrow keys nudge a mark and a point, and a lost selection comes back', async ({ page }) => {
  const drawn = drawShared();
  const diagram = await openAsProject(page, drawn);
  const { zoom } = await diagram.viewport();
  await page.keyboard.press('z');
  await diagram.drag({ x: 20, y: 20 }, { x: 170, y: 120 });
  expect((await diagram.viewport()).zoom).toBeGreaterThan(3 * zoom);
  await diagram.click({ x: drawn.columns[0].start + drawn.row[0], y: drawn.depths[ROW] });
  for (let times = 0; times < 8; times++) await page.keyboard.press('ArrowRight');
  await expectCell(diagram, ROW, 1, drawn.row[0] + 4);

  await page.keyboard.press('f');
  await diagram.step('Axes').click();
  await diagram.mark({ x: 100, y: 100 }, 100);
  await page.keyboard.press('ArrowDown');
  await expect(diagram.panel.getByLabel('Position of depth mark 2')).toHaveValue('100.5');

  await diagram.step('Columns').click();
  await diagram.drag({ x: 200, y: 200 }, { x: 370, y: 220 });
  await expect(diagram.panel.getByText('3 columns selected')).toBeVisible();
  await diagram.click({ x: 100, y: 200 });
  await button(page, 'Bring back the last selection').click();
  await expect(diagram.panel.getByText('3 columns selected')).toBeVisible();

  await diagram.step('Clean').click();
  await diagram.click({ x: drawn.columns[0].start + 3, y: drawn.depths[ROW] });
  const remove = diagram.panel.getByRole('button', { name: 'Remove', exact: true });
  await expect(remove).toBeEnabled();
  await diagram.click({ x: 10, y: 10 });
  await expect(remove.and(page.locator(':enabled'))).toHaveCount(0);
  await page.keyboard.press('Shift+S');
  await expect(remove).toBeEnabled();
});

test('a second printed axis becomes the ages, and samples with no axis get numbers and labels', async ({ page }) => {
  const drawn = drawShared();
  const ages = { name: 'Age (BP)', log: false, marks: [100, 300].map((px) => ({ px, value: 10 * px })) };
  drawn.document.detection.depthAxes = [drawn.document.depthAxis, ages].map((axis) => ({ axis, doubt: null }));
  const diagram = await openAsProject(page, drawn);
  await diagram.step('Axes').click();
  await diagram.pressButton('Add “Age (BP)” as an age column');
  expect((await exportNumbers(page)).map(([depth, age]) => age / depth)).toEqual(
    drawn.depths.map(() => expect.closeTo(10, 1)),
  );

  await diagram.undo();
  await diagram.pressButton('Delete depth mark 1');
  await diagram.pressButton('Use sample labels');
  await diagram.panel.getByLabel('Label of sample 2', { exact: true }).fill('=Moss, north');
  await page.keyboard.press('Enter');
  const lines = String((await exportFile(page)).bytes).split('\n');
  expect([lines[0], lines[2]]).toEqual(['Sample,Label,A,B,C,D,E', expect.stringMatching(/^2,"'=Moss, north",\d/)]);
});
