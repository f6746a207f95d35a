import { expect, type Page, test } from '@playwright/test';
import { newColumn, newDocument } from '../src/core/document/document';
import { shareScale } from '../src/core/document/edits/scales';
import type { RgbaImage } from '../src/core/raster/image';
import { BLACK, Canvas } from '../src/testing/canvas';
import { COLUMN_STYLES } from '../src/testing/columnStyles';
import { drawDiagram } from '../src/testing/drawDiagram';
import type { Diagram } from './helpers/diagram';
import { expectCell, openAsProject } from './helpers/drawn';
import { button, exportNumbers, offer, question, reloadSaved } from './helpers/workspace';

const LEVELS = Array.from({ length: 13 }, (_, k) => 40 + 30 * k);

function blank(width: number) {
  const document = newDocument('drawn.png');
  document.frame = { left: 30, top: 20, right: width - 30, bottom: 420 };
  document.depthAxis.marks = [0, 100].map((px) => ({ px, value: px }));
  return { canvas: new Canvas(width, 450), document };
}

/** Its values are lengths in pixels. */
const columnAt = (start: number) => ({
  ...newColumn(start),
  scale: { type: 'own' as const, log: false, marks: [0, 20].map((value) => ({ px: start + value, value })) },
});

const pointsOf = (origin: number, lengths: number[], levels = LEVELS) =>
  lengths.map((length, k) => ({ x: origin + length, y: levels[k] }));

async function expectColumns(diagram: Diagram, count: number) {
  await expect(diagram.page.getByRole('grid', { name: 'Samples' })).toHaveAttribute('aria-colcount', String(count + 1));
}

/** The exported row that lies nearest to a level. */
const rowNear = (rows: number[][], level: number) =>
  rows.reduce((best, row) => (Math.abs(row[0] - level) < Math.abs(best[0] - level) ? row : best));

test('one stroke adds the missed baselines, and a curve passes below a short one', async ({ page }) => {
  const { canvas, document } = blank(330);
  const host = [20, 30, 15, 35, 20, 30, 25, 40, 110, 130, 95, 120, 60];
  const inset = [25, 10, 35, 15, 30];
  const last = [30, 10, 40, 20, 50, 15, 35, 10, 45, 20, 40, 15, 30];
  for (const [origin, lengths] of [
    [30, host],
    [100, inset],
    [200, last],
  ] as const) {
    COLUMN_STYLES.silhouette.draw({ canvas, origin, end: 300, points: pointsOf(origin, lengths), pen: 2 });
    canvas.rectangle(origin - 1, 20, origin + 1, lengths === inset ? 165 : 420, BLACK);
  }
  document.columns = [columnAt(30)];
  const diagram = await openAsProject(page, { picture: canvas.toImage(), document });
  await diagram.step('Columns').click();
  await diagram.chooseTool('Add column');
  await diagram.drag({ x: 85, y: 85 }, { x: 270, y: 85 });
  await expect(offer(page)).toContainText(/2 baselines added.*1 short one/);
  await diagram.undo();
  await expectColumns(diagram, 1);
  await diagram.redo();
  await expectColumns(diagram, 3);
  await reloadSaved(page);
  const rows = await exportNumbers(page);
  for (const k of [2, 9]) {
    const errors = [host[k], inset[k] ?? 0, last[k]].map((value, c) =>
      Math.abs(rowNear(rows, LEVELS[k])[c + 1] - value),
    );
    expect(Math.max(...errors)).toBeLessThan(1.5);
  }
});

/** Writes upwards in the app's own font, which is the same on every machine. */
async function writeUpright(page: Page, picture: RgbaImage, words: { text: string; x: number; y: number }[]) {
  await page.goto('./');
  const { width, height } = picture;
  const cover = await page.evaluate(
    async (given) => {
      await document.fonts.load('14px Inter');
      const canvas = Object.assign(document.createElement('canvas'), { width: given.width, height: given.height });
      const context = canvas.getContext('2d')!;
      context.font = '14px Inter';
      for (const { text, x, y } of given.words) {
        context.setTransform(0, -1, 1, 0, x, y);
        context.fillText(text, 0, 0);
      }
      return Array.from(context.getImageData(0, 0, given.width, given.height).data.filter((_, at) => at % 4 === 3));
    },
    { width, height, words },
  );
  return {
    ...picture,
    data: picture.data.map((value, at) => (at % 4 === 3 ? value : value * (1 - cover[at >> 2] / 255))),
  };
}

test('names that stand among the curves are read in one go, and are no longer data', async ({ page }) => {
  const { canvas, document } = blank(390);
  const names = ['Betula', 'Quercus', 'Artemisia'];
  document.columns = [30, 140, 250].map((start) => ({ ...columnAt(start), kind: 'line' }));
  for (const { start } of document.columns) {
    canvas.rectangle(start - 1, 20, start + 1, 420, BLACK);
    const points = pointsOf(start, [30, 60, 25, 70, 40, 55, 0]);
    COLUMN_STYLES.hollow.draw({ canvas, origin: start, end: start + 100, points, pen: 2 });
  }
  const words = names.map((text, index) => ({ text, x: 80 + 110 * index, y: 380 }));
  const diagram = await openAsProject(page, { picture: await writeUpright(page, canvas.toImage(), words), document });
  await diagram.step('Columns').click();
  await diagram.pressButton('Read names inside the panels');
  await expect(page.getByRole('columnheader', { name: 'Quercus' })).toBeVisible();
  await diagram.undo();
  await expect(page.getByRole('columnheader', { name: 'Column 2' })).toBeVisible();
  await diagram.redo();
  await reloadSaved(page);
  for (const name of names) await expect(page.getByRole('columnheader', { name })).toBeVisible();
  await expect(diagram.step('Clean')).toContainText('1 edit applied');
  const beside = (await exportNumbers(page)).filter(([level]) => level > 240).flatMap((row) => row.slice(1));
  expect(beside.filter((value) => value > 1)).toEqual([]);
});

test('a drag along each axis parts two curves that were one column, though one reaches into the other', async ({
  page,
}) => {
  const { canvas, document } = blank(360);
  const blue = [30, 60, 25, 70, 40, 155, 50, 30, 65, 35, 70, 45, 60];
  const red = [60, 90, 50, 100, 70, 95, 55, 85, 60, 100, 65, 90, 70];
  canvas.stroke(pointsOf(30, blue), 2, [20, 60, 230]);
  canvas.stroke(pointsOf(180, red), 2, [220, 30, 20]);
  for (const start of [30, 180]) canvas.rectangle(start, 425, start + 140, 427, BLACK);
  document.columns = [{ ...columnAt(30), kind: 'line' }];
  document.detection.proposed = (['layout', 'scale'] as const).map((topic) => ({
    topic,
    columnId: document.columns[0].id,
  }));
  const diagram = await openAsProject(page, { picture: canvas.toImage(), document });
  await diagram.step('Axes').click();
  await diagram.chooseTool('Whole axis');
  const setAxis = async (start: number, first: string, last: string) => {
    await diagram.drag({ x: start, y: 426 }, { x: start + 140, y: 426 });
    await page.getByLabel('First tick').fill(first);
    await page.getByLabel('Last tick').fill(last);
    await page.keyboard.press('Enter');
  };
  await setAxis(30, '5', '5');
  await expect(page.getByRole('alert')).toContainText('different numbers');
  await page.keyboard.press('Escape');
  await setAxis(30, '0', '14');
  await expectCell(diagram, 1, 1, 6, 0.2);
  await setAxis(180, '-70', '70');
  await expectColumns(diagram, 2);
  await diagram.undo();
  await expectColumns(diagram, 1);
  await diagram.redo();
  await reloadSaved(page);
  const [, first, second] = rowNear(await exportNumbers(page), LEVELS[5]);
  expect(Math.abs(first - 15.5)).toBeLessThan(0.3);
  expect(Math.abs(second - 25)).toBeLessThan(2);
});

test('a black curve is read by its colour, past a bolder red line', async ({ page }) => {
  const { canvas, document } = blank(260);
  const lengths = [30, 60, 25, 70, 40, 55, 20, 50, 35, 65, 30, 60, 40];
  canvas.stroke(pointsOf(30, lengths), 2, BLACK);
  canvas.stroke(pointsOf(30, [150, 170], [130, 280]), 3, [230, 0, 90]);
  document.columns = [{ ...columnAt(30), kind: 'line' }];
  const diagram = await openAsProject(page, { picture: canvas.toImage(), document });
  await diagram.step('Columns').click();
  await diagram.pressButton('Select all');
  const box = diagram.panel.getByLabel('Read only the curve’s colour');
  await box.click();
  await expect(box).toBeChecked();
  await diagram.undo();
  await expect(box).not.toBeChecked();
  await diagram.redo();
  await reloadSaved(page);
  const rows = await exportNumbers(page);
  expect(Math.max(...lengths.map((length, k) => Math.abs(rowNear(rows, LEVELS[k])[1] - length)))).toBeLessThan(1.5);
});

test('a panel that is taller than the others is fitted to their samples', async ({ page }) => {
  const { canvas, document } = blank(390);
  const levels = [40, 62, 110, 135, 190, 240, 262, 320, 370];
  const lengths = [30, 60, 25, 70, 40, 55, 20, 50, 35];
  document.columns = [30, 140, 250].map((start) => ({ ...columnAt(start), kind: 'points' }));
  for (const { start } of document.columns) {
    const drawn = levels.map((y) => (start === 250 ? 40 + 1.1 * (y - 40) : y));
    for (const point of pointsOf(start, lengths, drawn)) canvas.disc(point, 4, BLACK);
  }
  const diagram = await openAsProject(page, { picture: canvas.toImage(), document });
  expect((await exportNumbers(page)).length).toBeGreaterThan(levels.length);
  await diagram.step('Columns').click();
  await diagram.pressButton('Select column 3');
  const box = diagram.panel.getByLabel('Drawn to another height');
  await box.click();
  await diagram.undo();
  await expect(box).not.toBeChecked();
  await diagram.redo();
  await reloadSaved(page);
  const rows = await exportNumbers(page);
  expect(rows.map((row) => Math.round(row[3] / 5) * 5)).toEqual(lengths);
});

test('a borrowed scale is exchanged for another in one click', async ({ page }) => {
  const drawn = drawDiagram([COLUMN_STYLES.silhouette], { seed: 3 });
  const [a, , c, d] = drawn.document.columns;
  shareScale(drawn.document, a.id, [c.id, d.id]);
  drawn.document.detection.doubts = [
    {
      topic: 'scale',
      columnId: c.id,
      alsoColumnIds: [d.id],
      message: 'No labels give the scale here, so it was taken from the column labelled up to 20. Check the values.',
      answers: [{ label: 'As the one up to 100', remedy: { type: 'rescale', factor: 5 } }],
    },
  ];
  const diagram = await openAsProject(page, drawn);
  const expectTimes = async (factors: number[]) => {
    for (const [index, times] of factors.entries())
      await expectCell(diagram, 1, index + 1, times * drawn.values[index][1], times);
  };
  await button(page, 'As the one up to 100').click();
  await expectTimes([1, 1, 5, 5, 1]);
  await diagram.undo();
  await expectTimes([1, 1, 1, 1, 1]);
  await button(page, 'As the one up to 100').click();
  await reloadSaved(page);
  await expectTimes([1, 1, 5, 5, 1]);
  await expect(question(page)).toBeHidden();
});
