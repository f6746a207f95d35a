import { expect, type Page, test } from '@playwright/test';
import { BLACK, type Canvas, type Colour } from '../src/testing/canvas';
import { COLUMN_STYLES, type ColumnStyle, fill } from '../src/testing/columnStyles';
import { type Diagram as Drawn, drawDiagram } from '../src/testing/drawDiagram';
import type { Diagram } from './helpers/diagram';
import { openDrawn } from './helpers/drawn';
import { exportNumbers, tableIsRead } from './helpers/workspace';

const RED: Colour = [210, 40, 40];
const BLANK: ColumnStyle = { kind: 'area', draw: () => {} };

async function openToClean(page: Page, drawn: Drawn) {
  const diagram = await openDrawn(page, drawn);
  await diagram.step('Clean').click();
  return diagram;
}

async function selected({ panel }: Diagram, pixels: number) {
  await expect(panel.getByRole('status', { name: 'Selected pixels' })).toContainText(
    pixels ? `: ${pixels.toLocaleString('en')} pixel` : 'Use a tool',
  );
}

async function markAs(diagram: Diagram, what: string) {
  await diagram.pressButton('Mark as');
  await diagram.page.getByRole('menuitem', { name: `Mark as ${what}` }).click();
}

const editsOf = ({ panel }: Diagram) => panel.getByRole('list', { name: 'Removed and marked' }).getByRole('listitem');

/** 20 pixels. */
function cross(canvas: Canvas, x: number, y: number) {
  canvas.rectangle(x - 3, y - 1, x + 3, y + 1, BLACK);
  canvas.rectangle(x - 1, y - 3, x + 1, y + 3, BLACK);
}

test('marked exaggeration and occurrences give the drawn values', async ({ page }) => {
  // A rare taxon: too small to read but for its tenfold curve, which is darker than an exaggeration usually is.
  const rare: ColumnStyle = {
    kind: 'area',
    draw(plot) {
      fill(plot, RED);
      fill({ ...plot, points: plot.points.map(({ x, y }) => ({ x: plot.origin + (x - plot.origin) / 10, y })) }, BLACK);
    },
  };
  const present = [2, 9, 17];
  const { silhouette } = COLUMN_STYLES;
  const drawn = drawDiagram([silhouette, rare, silhouette, silhouette, BLANK], {
    decorate: (canvas, { depths }) => present.forEach((k) => cross(canvas, 428, Math.round(depths[k]))),
  });
  const { depths, values, document } = drawn;
  const diagram = await openToClean(page, drawn);
  const column = async (index: number) => {
    const rows = await exportNumbers(page);
    return depths.map((depth) => rows.find(([y]) => Math.abs(y - depth) <= 2)?.[index + 1] ?? NaN);
  };
  const shareRight = async () =>
    (await column(1)).filter((value, k) => Math.abs(value - values[1][k] / 10) < 0.3).length / depths.length;
  expect(await shareRight()).toBeLessThan(0.5);

  const widest = values[1].indexOf(Math.max(...values[1]));
  await diagram.chooseTool('Colour wand');
  await diagram.click({ x: document.columns[1].start + values[1][widest] / 2, y: depths[widest] });
  await diagram.panel.getByLabel('Whole plot').check();
  await diagram.panel.getByLabel('Tolerance').fill('90');
  await markAs(diagram, 'exaggeration');
  await page.getByLabel('Exaggeration factor').fill('10');
  await page.keyboard.press('Enter');
  await expect(editsOf(diagram)).toHaveCount(1);

  await diagram.chooseTool('Match a template');
  await diagram.drag({ x: 422, y: depths[2] - 6 }, { x: 434, y: depths[2] + 6 });
  await diagram.panel.getByLabel('Least correlation').fill('95');
  await selected(diagram, 60);
  await markAs(diagram, 'occurrences');
  await expect(editsOf(diagram)).toHaveCount(2);

  await page.reload();
  await tableIsRead(page);
  expect(await shareRight()).toBeGreaterThan(0.9);
  expect(await column(4)).toEqual(depths.map((_, k) => (present.includes(k) ? 0.1 : 0)));
});

test('tools, modes, commands and finders build a selection, and edits can be taken back', async ({ page }) => {
  const drawn = drawDiagram([BLANK, BLANK, COLUMN_STYLES.silhouette], {
    decorate(canvas) {
      canvas.rectangle(60, 50, 70, 60, BLACK);
      canvas.rectangle(100, 50, 120, 60, RED);
      canvas.rectangle(100, 90, 105, 96, RED);
      canvas.rectangle(210, 70, 212, 72, BLACK);
    },
  });
  const diagram = await openToClean(page, drawn);
  const key = (keys: string) => page.keyboard.press(keys);
  const mode = (name: string) => diagram.panel.getByLabel('Mode').selectOption(name);

  await test.step('tools and modes', async () => {
    await diagram.click({ x: 65, y: 55 });
    await selected(diagram, 100);
    await diagram.click({ x: 110, y: 55 }, 'Shift');
    await selected(diagram, 300);
    await key('y');
    await mode('intersect');
    await diagram.click({ x: 80, y: 55.5 });
    await selected(diagram, 30);
    await diagram.chooseTool('Pixel columns');
    await mode('subtract');
    await diagram.drag({ x: 50, y: 200 }, { x: 80, y: 200 });
    await selected(diagram, 20);
    await key('g');
    await selected(diagram, 200);
    await mode('replace');
    await diagram.chooseTool('Lasso');
    await diagram.startDrag({ x: 80, y: 80 }, { x: 140, y: 80 });
    await diagram.hover({ x: 100, y: 120 });
    await page.mouse.up();
    await selected(diagram, 30);
    await key('b');
    await diagram.drag({ x: 200, y: 71 }, { x: 220, y: 71 });
    await selected(diagram, 4);
    await key('w');
    await diagram.drag({ x: 65, y: 55 }, { x: 102, y: 55 });
    await selected(diagram, 300);
    await key('c');
    await diagram.click({ x: 110, y: 55 });
    await selected(diagram, 200);
    await diagram.panel.getByLabel('Whole plot').check();
    await selected(diagram, 230);
    await key('r');
    await diagram.drag({ x: 50, y: 40 }, { x: 80, y: 70 });
    await selected(diagram, 100);
    await diagram.pressButton('Select everything rightwards');
    await selected(diagram, 300);
    await diagram.pressButton('Select all');
    await expect(diagram.panel.getByRole('status', { name: 'Selected pixels' })).toContainText(/\d,\d{3}/);
    await key('i');
    await selected(diagram, 0);
  });

  await test.step('a slider keeps what was taken out of the preview', async () => {
    await diagram.pressButton('Find small parts');
    await diagram.panel.getByLabel('Area under').fill('10');
    await selected(diagram, 4);
    await diagram.panel.getByLabel('Area under').fill('40');
    await selected(diagram, 34);
    await key('v');
    await diagram.click({ x: 211, y: 71 }, 'Alt');
    await diagram.panel.getByLabel('Area under').fill('35');
    await diagram.pressButton('Remove');
    await expect(editsOf(diagram)).toHaveText([/Small parts30 px removed/]);
  });

  await test.step('switch off, restore, delete', async () => {
    const isInk = async () => (await diagram.colourAt({ x: 102.5, y: 93 }))[0] < 100;
    await expect.poll(isInk).toBe(false);
    await diagram.panel.getByLabel('Apply small parts').uncheck();
    await expect.poll(isInk).toBe(true);
    await diagram.undo();
    await expect.poll(isInk).toBe(false);
    await diagram.panel.getByLabel('Select from').selectOption('removed');
    await diagram.click({ x: 102, y: 93 });
    await diagram.pressButton('Restore');
    await expect.poll(isInk).toBe(true);
    await diagram.pressButton('Delete the edit: picked features');
    await expect.poll(isInk).toBe(false);
  });

  await test.step('a stored edit is selected again and made a layer', async () => {
    await diagram.pressButton(/^Small parts/);
    await selected(diagram, 30);
    await markAs(diagram, 'a stacked layer');
    await page.getByRole('dialog').getByRole('button', { name: 'Mark' }).click();
    await expect(editsOf(diagram).last()).toHaveText(/Layer 130 px marked/);
  });
});
