import { expect, type Page, test } from '@playwright/test';
import { BLACK } from '../src/testing/canvas';
import { COLUMN_STYLES } from '../src/testing/columnStyles';
import { type Diagram as Drawn, drawDiagram } from '../src/testing/drawDiagram';
import { drawStacked } from '../src/testing/drawStacked';
import type { Diagram } from './helpers/diagram';
import { openDrawn } from './helpers/drawn';
import { exportNumbers } from './helpers/workspace';

/** Every column starts as a plain area, so that how it is drawn has to be said in the app. */
async function open(page: Page, { picture, document }: Drawn) {
  const columns = document.columns.map((one) => ({ ...one, kind: 'area' as const, exaggeration: null, layers: [] }));
  return openDrawn(page, { picture, document: { ...document, columns } });
}

/** The share of the drawn values that the export has to within a pixel. */
async function shareRight(page: Page, { depths, values }: Pick<Drawn, 'depths' | 'values'>) {
  const rows = await exportNumbers(page);
  const matches = depths.map((depth) => rows.find(([y]) => Math.abs(y - depth) <= 2));
  const cells = values.flatMap((series, c) =>
    series.map((value, k) => Math.abs((matches[k]?.[c + 1] ?? NaN) - value) <= 1),
  );
  return cells.filter(Boolean).length / cells.length;
}

async function enter(diagram: Diagram, label: string, text: string) {
  await diagram.panel.getByLabel(label).fill(text);
  await diagram.page.keyboard.press('Enter');
}

test('one exaggeration factor serves all selected columns', async ({ page }) => {
  const drawn = drawDiagram([COLUMN_STYLES['hatched with outline exaggeration']]);
  const diagram = await open(page, drawn);
  expect(await shareRight(page, drawn)).toBeLessThan(0.9);
  await diagram.step('Columns').click();
  await diagram.pressButton('Select all');
  await enter(diagram, 'Exaggeration', '5');
  expect(await shareRight(page, drawn)).toBeGreaterThan(0.9);
});

test('stacked layers are found, picked, named, reordered and corrected', async ({ page }) => {
  const drawn = drawStacked(
    [
      [40, 130, 60],
      [230, 160, 40],
      [90, 120, 220],
    ],
    true,
  );
  const { depths, values } = drawn;
  const { start } = drawn.document.columns[0];
  const diagram = await open(page, drawn);
  await diagram.step('Columns').click();
  await diagram.pressButton('Select column 1');
  await diagram.panel.getByLabel('Drawn as').selectOption('stacked');
  await expect(diagram.step('Columns')).toHaveAccessibleDescription(/Find the layers/);
  await diagram.pressButton('Find layers');
  await enter(diagram, 'Name of layer 1', 'Trees');
  await expect(page.getByRole('columnheader').nth(1)).toHaveText('Trees');
  expect(await shareRight(page, { depths, values: values.slice(0, 3) })).toBeGreaterThan(0.9);

  await diagram.pressButton('Delete layer 1');
  await diagram.pressButton('Pick by hand');
  await diagram.click({ x: start + values[0][3] / 2, y: depths[3] });
  await diagram.pressButton('Move layer 3 inwards');
  await diagram.pressButton('Move layer 2 inwards');
  expect(await shareRight(page, { depths, values: values.slice(0, 3) })).toBeGreaterThan(0.9);
  await diagram.step('Samples').click();
  const [y, inner, middle, outer] = (await exportNumbers(page))[3];
  await diagram.drag({ x: start + inner, y }, { x: start + inner + 8, y });
  await page.reload();
  const moved = [y, inner + 8, middle - 8, outer].map((value) => expect.closeTo(value, -0.3));
  expect((await exportNumbers(page))[3].slice(0, 4)).toEqual(moved);

  await diagram.step('Samples').click();
  await diagram.cell(3, 1).click();
  await diagram.cell(3, 3).click({ modifiers: ['Shift'] });
  await diagram.chooseTool('Fit to a row');
  await diagram.click({ x: start + 5, y: (depths[1] + depths[2]) / 2 });
  const halfway = values.slice(0, 3).map((layer) => expect.closeTo((layer[1] + layer[2]) / 2, -0.3));
  expect((await exportNumbers(page))[3].slice(1, 4)).toEqual(halfway);
});

test('curves that grow from the right need their baselines and one tick', async ({ page }) => {
  const drawn = drawDiagram([COLUMN_STYLES.silhouette], { mirrored: true });
  const baselines = drawn.document.columns.map(({ end }) => end!);
  drawn.document.frame!.right += 10;
  for (const [index, column] of drawn.document.columns.entries()) {
    const marks = [0, 5].map((value) => ({ px: baselines[index] + value, value }));
    Object.assign(column, { start: baselines[index], end: null, scale: { type: 'own', log: false, marks } });
  }
  const diagram = await open(page, drawn);
  await diagram.step('Columns').click();
  await diagram.pressButton('Select all');
  await diagram.panel.getByLabel('Grows from the right').check();
  await diagram.step('Axes').click();
  await diagram.chooseTool('Scale marks');
  await diagram.mark({ x: baselines[0] - 100, y: 200 }, 100);
  expect(await shareRight(page, drawn)).toBeGreaterThan(0.9);
});

test('the table is read at given depths, at a step and at every pixel row', async ({ page }) => {
  const drawn = drawDiagram([COLUMN_STYLES.silhouette]);
  const diagram = await open(page, drawn);
  const readAt = diagram.panel.getByLabel('Read at');
  await diagram.step('Samples').click();
  await expect(diagram.panel).toContainText('Zone boundaries');
  const depths = drawn.depths.map((depth) => Number(depth.toFixed(1)));
  await readAt.selectOption('depths');
  await diagram.panel.getByLabel('Depths, one to a line').fill(depths.join('\n'));
  await diagram.pressButton('Read at these depths');
  expect((await exportNumbers(page)).map(([depth]) => depth)).toEqual(depths);
  expect(await shareRight(page, drawn)).toBeGreaterThan(0.9);

  await readAt.selectOption('step');
  await enter(diagram, 'Step, in', '0.2');
  const stepped = (await exportNumbers(page)).map(([depth]) => depth);
  expect(stepped.length).toBeGreaterThan(1500);
  expect(stepped).toEqual(stepped.map((_, k) => (Math.round(10 * stepped[0]) + 2 * k) / 10));
  await expect(diagram.cell(3, 0)).toHaveText(String(stepped[3]));

  await readAt.selectOption('rows');
  const rows = (await exportNumbers(page)).map(([depth]) => depth);
  expect(rows.length).toBeGreaterThan(300);
  expect(rows).toEqual(rows.map((_, k) => rows[0] + k));
  await diagram.undo();
  await expect(readAt).toHaveValue('step');
});

test('a presence mark is shown as one, and exported as the chosen number', async ({ page }) => {
  const drawn = drawDiagram([COLUMN_STYLES.bars], {
    decorate(canvas, { document, depths, values }) {
      for (const [c, { start }] of document.columns.entries()) {
        for (const y of depths.filter((_, k) => values[c][k] === 0)) canvas.disc({ x: start + 9, y }, 3, BLACK);
      }
    },
  });
  const diagram = await open(page, drawn);
  await diagram.step('Columns').click();
  await diagram.pressButton('Select all');
  await diagram.panel.getByLabel('Drawn as').selectOption('bars');
  await diagram.step('Samples').click();
  const absent = drawn.values[1].indexOf(0);
  await expect(diagram.cell(absent, 2)).toHaveAttribute('data-presence', 'true');
  await diagram.cell(0, 1).click();
  await expect(diagram.panel).toContainText('±');
  await page.keyboard.press('+');
  await enter(diagram, 'Value of a presence mark', '0.25');
  const rows = await exportNumbers(page);
  expect([rows[0][1], rows[absent][2]]).toEqual([0.25, 0.25]);
});
