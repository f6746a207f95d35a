import { expect, type Page, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { BLACK, type Canvas } from '../src/testing/canvas';
import { COLUMN_STYLES, type ColumnStyle, fill, stipple } from '../src/testing/columnStyles';
import { type Diagram as Drawn, drawDiagram } from '../src/testing/drawDiagram';
import type { Diagram } from './helpers/diagram';
import { openDrawn } from './helpers/drawn';
import { downloaded, exportNumbers, tableIsRead } from './helpers/workspace';

const { silhouette, line } = COLUMN_STYLES;
const BLANK: ColumnStyle = { kind: 'area', draw: () => {} };

async function openToFind(page: Page, drawn: Drawn, way: string) {
  const diagram = await openDrawn(page, drawn);
  await diagram.step('Clean').click();
  await diagram.panel.getByLabel('Find by').selectOption(way);
  return diagram;
}

const selection = ({ panel }: Diagram) => panel.getByRole('status', { name: 'Selected pixels' });

async function apply(diagram: Diagram, button: string) {
  await diagram.pressButton(button);
  await expect(diagram.panel.getByRole('list', { name: 'Removed and marked' })).toBeVisible();
}

/** How many samples of a column are missing from the exported table, or further than `tolerance` from `wanted`. */
async function wrongCells(page: Page, { depths }: Drawn, column: number, wanted: number[], tolerance: number) {
  await tableIsRead(page);
  const rows = await exportNumbers(page);
  const read = depths.map((depth) => rows.find(([y]) => Math.abs(y - depth) <= 2)?.[column + 1] ?? NaN);
  return read.filter((value, k) => !(Math.abs(value - wanted[k]) <= tolerance)).length;
}

/** Five specks that pass for presence dots in the second column, which is empty. */
function specked() {
  return drawDiagram([silhouette, BLANK, silhouette], {
    decorate(canvas, { depths }) {
      for (const k of [1, 4, 8, 11, 17]) canvas.disc({ x: 184, y: depths[k] }, 3.5, BLACK);
    },
  });
}

test('specks are removed as islands, and their masks and ellipses are downloaded', async ({ page }) => {
  const drawn = specked();
  const diagram = await openToFind(page, drawn, 'regions');
  const wrong = () =>
    wrongCells(
      page,
      drawn,
      1,
      drawn.depths.map(() => 0),
      0,
    );
  expect(await wrong()).toBe(5);

  await diagram.pressButton('Find islands');
  await expect(diagram.panel.getByText('None were found')).toBeVisible();
  await diagram.panel.getByLabel('Greatest area').fill('80');
  await page.keyboard.press('Enter');
  await expect(selection(diagram)).toContainText('Islands');
  const files = unzipSync(await downloaded(page, 'Download masks and ellipses'));
  expect(Object.keys(files)).toEqual(expect.arrayContaining(['holes.png', 'islands.png', 'overlay.png']));
  const rows = strFromU8(files['ellipses.csv'])
    .split('\n')
    .map((row) => row.split(',').map(Number));
  const islands = rows.filter(([, , , , , type]) => type === 2);
  expect(islands.map(([x]) => Math.round(2 * x) / 2)).toEqual(Array(5).fill(183.5));
  await apply(diagram, 'Remove');
  expect(await wrong()).toBe(0);
});

test('one speck as an example selects the others, but not a larger dot', async ({ page }) => {
  const drawn = drawDiagram([silhouette, BLANK, silhouette], {
    decorate(canvas) {
      for (const y of [50, 90, 200]) canvas.rectangle(200, y, 204, y + 4, BLACK);
      canvas.rectangle(230, 50, 238, 58, BLACK);
    },
  });
  const diagram = await openToFind(page, drawn, 'similar');
  await diagram.click({ x: 202, y: 52 });
  await expect(selection(diagram)).toContainText(': 48 pixels');
  await diagram.click({ x: 234, y: 54 });
  await expect(selection(diagram)).toContainText(': 112 pixels');
  await diagram.click({ x: 202, y: 52 });
  await expect(selection(diagram)).toContainText(': 64 pixels');
});

function letters(canvas: Canvas, left: number, middle: number) {
  const strokes = { Z: [0, 0, 1, 0, 0, 1, 1, 1], N: [0, 1, 0, 0, 1, 1, 1, 0] };
  Object.values(strokes).forEach((corners, place) => {
    const points = [0, 2, 4, 6].map((i) => ({
      x: left + 18 * place + 12 * corners[i],
      y: middle - 22 + 44 * corners[i + 1],
    }));
    canvas.stroke(points, 2, BLACK);
  });
}

test('lettering is removed by dragging the range of the shape filter', async ({ page }) => {
  const drawn = drawDiagram([line, silhouette], {
    decorate: (canvas) => [70, 210, 370].forEach((y) => letters(canvas, 126, y)),
  });
  const diagram = await openToFind(page, drawn, 'shapes');
  const wrong = () => wrongCells(page, drawn, 0, drawn.values[0], 1.5);
  expect(await wrong()).toBeGreaterThan(0);

  const end = diagram.panel.getByRole('slider', { name: 'End of the range' });
  await expect(diagram.panel.locator('[aria-busy=false]')).toBeVisible();
  await end.press('Home');
  await expect(diagram.panel.getByText('No shape lies in this range.')).toBeVisible();
  const { x, y } = (await end.boundingBox())!;
  await page.mouse.move(x + 8, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 250, y + 20, { steps: 6 });
  await page.mouse.up();
  await expect(selection(diagram)).toContainText('Shapes');
  expect((await downloaded(page, 'Download the selection as a mask')).subarray(1, 4).toString()).toBe('PNG');
  await apply(diagram, 'Remove');
  expect(await wrong()).toBe(0);
});

test('stipple with no outline is read once its gaps are filled', async ({ page }) => {
  const drawn = drawDiagram([{ kind: 'area', draw: (plot) => fill(plot, stipple) }, ...Array(4).fill(silhouette)]);
  const diagram = await openToFind(page, drawn, 'regions');
  const wrong = () => wrongCells(page, drawn, 0, drawn.values[0], 5);
  const before = await wrong();

  await diagram.pressButton('Find gaps in a fill');
  await expect(selection(diagram)).toContainText('Gaps in a fill');
  await apply(diagram, 'Fill');
  await page.reload();
  expect(await wrong()).toBeLessThan(before / 3);
});

test('a threshold that drops a pale fill shows it in the mask, warns, and is one undo step', async ({ page }) => {
  const drawn = drawDiagram([silhouette, { kind: 'area', draw: (plot) => fill(plot, [190, 190, 190]) }, silhouette]);
  const { depths, document } = drawn;
  const diagram = await openToFind(page, drawn, 'finders');
  const inFill = { x: document.columns[1].start + 10, y: depths[1] };
  const isInk = async () => (await diagram.colourAt(inFill))[0] < 100;
  await diagram.panel.getByRole('radio', { name: 'Ink' }).click();
  await expect.poll(isInk).toBe(true);

  const { x, y } = (await diagram.panel.getByRole('slider', { name: 'Palest ink' }).boundingBox())!;
  for (const cancelled of [true, false]) {
    await page.mouse.move(x, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 90, y + 20, { steps: 4 });
    await expect.poll(isInk).toBe(false);
    if (cancelled) await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect.poll(isInk).toBe(cancelled);
  }
  await expect(diagram.panel.getByText('is not read')).toBeVisible();
  expect(
    await wrongCells(
      page,
      drawn,
      1,
      depths.map(() => 0),
      0.5,
    ),
  ).toBe(0);
  await diagram.undo();
  await expect(diagram.panel.getByRole('combobox', { name: 'Method' })).toHaveValue('automatic');
  await expect.poll(isInk).toBe(true);
});

test('a tree too large for memory is refused, and then built in the frame', async ({ page }) => {
  const drawn = specked();
  const { width, height, data } = drawn.picture;
  const sheet = { width: 3800, height: 3800, data: new Uint8Array(4 * 3800 ** 2).fill(255) };
  for (let y = 0; y < height; y++)
    sheet.data.set(data.subarray(4 * y * width, 4 * (y + 1) * width), 4 * y * sheet.width);
  const diagram = await openToFind(page, { ...drawn, picture: sheet }, 'shapes');
  await diagram.panel.getByLabel('Tree').selectOption('watershed');
  await diagram.panel.getByLabel('Where to look').selectOption('picture');
  await expect(diagram.panel.getByText(/needs about \d+ MB of memory/)).toBeVisible();
  await diagram.pressButton('Look in the frame');
  await diagram.pressButton('Select these shapes');
  await expect(selection(diagram)).toContainText('Shapes');
});

test('the profile stack of a dragged box is shown and downloaded, and so is its spectrum', async ({ page }) => {
  const diagram = await openToFind(page, specked(), 'shapes');
  await diagram.panel.getByLabel('Where to look').selectOption('box');
  await diagram.drag({ x: 150.5, y: 30.5 }, { x: 249.5, y: 109.5 });
  await diagram.pressButton('Profiles and spectrum');
  await page.getByLabel('Thresholds').fill('80');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('img', { name: 'Without dark shapes under 80' })).toBeVisible();
  const file = await downloaded(page, 'Download the stack');
  expect(file.toString('latin1')).toContain('(3, 80, 100');
  const speck = (Math.floor(specked().depths[1]) - 30) * 100 + 184 - 150;
  expect([0, 1].map((image) => file.subarray(-24_000)[8000 * image + speck])).toEqual([255, 0]);

  await page.getByRole('radio', { name: 'Pattern spectrum' }).click();
  await expect(page.getByRole('img', { name: 'Spectrum of Area and Compactness' })).toBeVisible();
  expect(String(await downloaded(page, 'Download the spectrum'))).toMatch(/^area_from,/);
});
