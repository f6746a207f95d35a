import { expect, type Page, test } from '@playwright/test';
import { SAMPLES } from '../src/example/counts';
import { COLUMNS, DEPTH_AXIS_X, DEPTH_TICKS, FRAME } from '../src/example/layout';
import { exportNumbers, openLaidOut, tableIsRead } from './helpers/workspace';

async function openFields(page: Page) {
  const diagram = await openLaidOut(page);
  const field = (label: string) => diagram.panel.getByLabel(label, { exact: true });
  const number = async (label: string) => Number(await field(label).inputValue());
  const type = async (label: string, text: string) => {
    await field(label).fill(text);
    await field(label).press('Enter');
  };
  return { diagram, field, number, type };
}

/** The exported first taxon at the first, a middle and the last sample, against the counts that were drawn. */
async function expectCounts(page: Page) {
  const rows = await exportNumbers(page);
  for (const { depth, percentages } of [SAMPLES[1], SAMPLES[10], SAMPLES.at(-2)!]) {
    const row = rows.find(([read]) => Math.abs(read - depth) < 1);
    expect(row?.[1]).toBeCloseTo(percentages[0], 0);
  }
}

test('the table stays right while the picture is rotated, straightened, cropped, rescaled and turned', async ({
  page,
}) => {
  const { diagram, field, number, type } = await openFields(page);
  await type('Rotation', '2');
  await diagram.chooseTool('Straighten');
  await diagram.click({ x: 400, y: 700 });
  await diagram.click({ x: 1400, y: 700 - 1000 * Math.tan(Math.PI / 90) });
  expect(await number('Rotation')).toBeCloseTo(0, 1);

  await diagram.chooseTool('Crop');
  await diagram.drag({ x: FRAME.left + 300, y: FRAME.top }, { x: FRAME.right, y: FRAME.bottom });
  await expect(page.getByRole('alert')).toContainText('would cut off');
  await page.getByRole('alert').getByRole('button', { name: 'Dismiss' }).click();
  await diagram.drag({ x: FRAME.left - 40, y: FRAME.top - 50 }, { x: FRAME.right + 20, y: FRAME.bottom + 50 });
  expect(Math.abs((await number('Left')) - 40)).toBeLessThan(2);
  await field('Rescale').fill('125');
  await field('Rescale').blur();
  expect(Math.abs((await number('Left')) - 50)).toBeLessThan(3);
  await expectCounts(page);

  await diagram.pressButton('Turn counter-clockwise');
  await expect(page.getByText('The columns and depth marks do not fit')).toBeVisible();
  await diagram.undo();
  await page.reload();
  await tableIsRead(page);
  await expectCounts(page);
});

test('marks and baselines snap to what is drawn, unless Alt is held', async ({ page }) => {
  const { diagram, number } = await openFields(page);
  await diagram.step('Columns').click();
  const { start } = COLUMNS[2];
  await diagram.click({ x: start + 30, y: 700 });
  // What there is to snap to is found in the background, once a step is open.
  await expect(async () => {
    await diagram.drag({ x: await number('Baseline'), y: 700 }, { x: start + 40, y: 700 });
    await diagram.drag({ x: start + 40, y: 700 }, { x: start + 4, y: 700 });
    expect(await number('Baseline')).toBeCloseTo(start, 0);
  }).toPass({ timeout: 60_000 });

  await diagram.step('Axes').click();
  const tick = DEPTH_TICKS[2];
  await expect(async () => {
    await diagram.drag(
      { x: DEPTH_AXIS_X, y: await number('Position of depth mark 1') },
      { x: DEPTH_AXIS_X, y: tick.px + 50 },
    );
    await diagram.drag({ x: DEPTH_AXIS_X, y: tick.px + 50 }, { x: DEPTH_AXIS_X, y: tick.px + 4 });
    expect(Math.abs((await number('Position of depth mark 1')) - tick.px)).toBeLessThan(0.2);
  }).toPass({ timeout: 60_000 });
  await diagram.click({ x: DEPTH_AXIS_X, y: DEPTH_TICKS[4].px + 4 }, 'Alt');
  await page.keyboard.type(`${DEPTH_TICKS[4].value}\n`);
  expect(await number('Position of depth mark 3')).toBeGreaterThan(DEPTH_TICKS[4].px + 2);

  await diagram.chooseTool('Scale marks');
  const { px, value } = COLUMNS[0].ticks[1];
  await diagram.mark({ x: px - 4, y: FRAME.bottom + 6 }, value);
  expect(Math.abs((await number('Position of scale mark 3')) - px)).toBeLessThan(0.2);
});

test('many columns are set at once, aligned and ignored', async ({ page }) => {
  const { diagram, field, number, type } = await openFields(page);
  await diagram.step('Columns').click();
  await diagram.drag({ x: COLUMNS[1].start + 30, y: 600 }, { x: COLUMNS[2].start + 30, y: 700 });
  await type('Group', 'Trees');
  await expect(diagram.panel.getByRole('list', { name: 'Columns' }).getByText('Trees')).toHaveCount(2);
  await diagram.chooseTool('Align');
  await diagram.drag({ x: COLUMNS[1].start + 30, y: FRAME.top }, { x: COLUMNS[1].start + 30, y: FRAME.top + 20 });
  expect(Math.abs((await number('Shift down')) - 20)).toBeLessThanOrEqual(1);
  await field('Ignore: not data').check();
  expect((await exportNumbers(page))[0]).toHaveLength(COLUMNS.length - 1);
  await expectCounts(page);
});
