import { expect, test } from '@playwright/test';
import { COLUMN_STYLES } from '../src/testing/columnStyles';
import { drawDiagram } from '../src/testing/drawDiagram';
import { drawFusedBars } from '../src/testing/drawFusedBars';
import { openDrawn } from './helpers/drawn';
import { exportNumbers, tableIsRead } from './helpers/workspace';

/** To within a pixel. */
const about = (values: number[]) => values.map((value) => expect.closeTo(value, -0.3));

test('bars that touch are listed, split, kept over a reload and merged', async ({ page }) => {
  const { fused, ...drawn } = drawFusedBars();
  const inside = async () => (await exportNumbers(page)).filter(([y]) => y > fused.start && y < fused.end);
  const diagram = await openDrawn(page, drawn);
  await diagram.step('Samples').click();
  expect(await inside()).toHaveLength(2);
  await diagram.pressButton(/140 to 158/);
  await expect(diagram.panel.getByRole('button', { name: 'Cut at 146' })).toBeVisible();
  await diagram.click({ x: 80, y: 146.4 });
  expect(await inside()).toEqual(fused.rows.map(about));
  await expect(diagram.panel.getByRole('button', { name: /140 to 158/ })).toHaveCount(0);

  await page.reload();
  expect(await inside()).toEqual(fused.rows.map(about));
  await diagram.step('Samples').click();
  await diagram.chooseTool('Select and move');
  await page.keyboard.down('Shift');
  await diagram.drag({ x: 120, y: 146 }, { x: 130, y: 160 });
  await page.keyboard.up('Shift');
  await diagram.pressButton('Merge');
  expect(await inside()).toEqual([fused.rows[0], [152, 70, 0]].map(about));
});

test('samples are deleted together, and come back as candidates and as pasted depths', async ({ page }) => {
  const drawn = drawDiagram([COLUMN_STYLES.silhouette]);
  const diagram = await openDrawn(page, drawn);
  await diagram.step('Samples').click();
  const before = await exportNumbers(page);
  await diagram.click({ x: 165, y: before[2][0] });
  await diagram.click({ x: 165, y: before[3][0] }, 'Shift');
  await diagram.click({ x: 165, y: before[8][0] }, 'ControlOrMeta');
  await page.keyboard.press('Delete');
  const depths = async () => (await exportNumbers(page)).map(([y]) => y);
  expect(await depths()).toEqual(about(before.filter((_, k) => ![2, 3, 8].includes(k)).map(([y]) => y)));

  await diagram.panel.getByLabel('Show candidates').check();
  await expect(diagram.panel).toContainText('click a dotted line');
  await diagram.click({ x: 165, y: before[2][0] + 2 });
  await expect(diagram.panel).toContainText('Sample at');
  await tableIsRead(page);
  await diagram.panel.getByLabel('Extra depths').fill([3, 8, 9].map((k) => before[k][0]).join('\n'));
  await diagram.pressButton('Add these samples');
  await expect(page.getByText('Added 2 samples. 1 depth already had one.')).toBeVisible();
  expect(await depths()).toEqual(about(before.map(([y]) => y)));
  expect((await exportNumbers(page))[8]).toEqual(about(before[8]));
});

test('cells are fitted to the curve, and presence marks are added, moved and deleted', async ({ page }) => {
  const drawn = drawDiagram([COLUMN_STYLES.bars]);
  const { depths, values, document } = drawn;
  const diagram = await openDrawn(page, drawn);
  await diagram.step('Samples').click();
  const row = async (k: number) => (await exportNumbers(page))[k].slice(1, 3);
  await diagram.cell(1, 1).click();
  await page.keyboard.press('Shift+ArrowRight');
  await diagram.chooseTool('Fit to a row');
  await diagram.click({ x: 150, y: depths[3] });
  expect(await row(1)).toEqual(about([values[0][3], values[1][3]]));
  await diagram.pressButton('Fit to curve');
  expect(await row(1)).toEqual(about([values[0][1], values[1][1]]));
  await expect(diagram.cell(1, 2)).toHaveAttribute('data-mark', 'edited');

  const before = await exportNumbers(page);
  const at = (k: number) => ({ x: document.columns[1].start + 20, y: depths[k] });
  await diagram.chooseTool('Presence');
  await diagram.click(at(4));
  expect((await row(4))[1]).toBe(0.1);
  await diagram.drag(at(4), at(6));
  expect([(await row(4))[1], (await row(6))[1]]).toEqual([before[4][2], 0.1]);
  await diagram.click(at(6));
  expect(await exportNumbers(page)).toEqual(before);
});

test('the points of a shifted column are grabbed where they are drawn', async ({ page }) => {
  const drawn = drawFusedBars();
  drawn.document.columns[1].shift = 20;
  const diagram = await openDrawn(page, drawn);
  await diagram.step('Samples').click();
  const [y, first, second] = (await exportNumbers(page))[2];
  const at = { x: drawn.document.columns[1].start + second, y: y + 20 };
  await diagram.drag(at, { ...at, x: at.x + 15 });
  expect((await exportNumbers(page))[2]).toEqual(about([y, first, second + 15]));
});
