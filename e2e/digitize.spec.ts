import { expect, test } from '@playwright/test';
import { SAMPLES, TAXA } from '../src/example/counts';
import { COLUMNS, DEPTH_AXIS_X, DEPTH_NAME, DEPTH_TICKS, FRAME, NOTE_BOX, SPECKS } from '../src/example/layout';
import { Diagram } from './helpers/diagram';
import { exportNumbers, openExample, tableIsRead } from './helpers/workspace';

/** Two pixels of the picture, in centimetres and in per cent. */
const TOLERANCE = { depth: 1, value: 0.5 };

test('the example goes from picture to CSV by hand, survives a reload, and gives its counts back', async ({ page }) => {
  const diagram = new Diagram(page);
  await openExample(page);

  await test.step('frame', async () => {
    await expect(diagram.panel.getByRole('button', { name: 'Use the proposed frame' })).toBeEnabled();
    await diagram.drag({ x: FRAME.left, y: FRAME.top }, { x: FRAME.right - 200, y: FRAME.bottom });
    await diagram.drag({ x: FRAME.right - 200, y: 700 }, { x: FRAME.right, y: 700 });
    expect(Number(await diagram.panel.getByLabel('Right', { exact: true }).inputValue())).toBeCloseTo(FRAME.right, 0);
  });

  await test.step('columns', async () => {
    await diagram.step('Columns').click();
    await diagram.pressButton(`Use ${COLUMNS.length} proposed baselines`);
    await diagram.nameColumns(TAXA);
  });

  await test.step('axes', async () => {
    await diagram.step('Axes').click();
    for (const { px, value } of [DEPTH_TICKS[0], DEPTH_TICKS.at(-1)!]) {
      await diagram.mark({ x: DEPTH_AXIS_X, y: px }, value);
    }
    await diagram.panel.getByLabel('Heading in the table').fill(DEPTH_NAME);
    await diagram.chooseTool('Select columns');
    await diagram.drag({ x: FRAME.left + 50, y: 600 }, { x: FRAME.right - 50, y: 700 });
    await expect(diagram.panel.getByText('No scale')).toHaveCount(COLUMNS.length);
    await diagram.chooseTool('Scale marks');
    for (const { px, value } of [COLUMNS[0].ticks[0], COLUMNS[0].ticks.at(-1)!]) {
      await diagram.mark({ x: px, y: FRAME.bottom + 6 }, value);
    }
    await expect(diagram.panel.getByText('No scale')).toHaveCount(0);
  });

  await test.step('reload', async () => {
    const before = await exportNumbers(page);
    await page.reload();
    await tableIsRead(page);
    expect(await exportNumbers(page)).toEqual(before);
    await expect(page.getByRole('columnheader')).toContainText([DEPTH_NAME, ...TAXA.slice(0, 5)]);
  });

  await test.step('clean', async () => {
    const removed = diagram.panel.getByRole('list', { name: 'Removed' }).getByRole('listitem');
    await diagram.step('Clean').click();
    for (const [index, finder] of ['Find zone lines', 'Find axes'].entries()) {
      await diagram.pressButton(finder);
      await diagram.pressButton('Remove');
      await expect(removed).toHaveCount(index + 1);
    }
    await diagram.drag(
      { x: NOTE_BOX.left - 8, y: NOTE_BOX.top - 8 },
      { x: NOTE_BOX.right + 8, y: NOTE_BOX.bottom + 8 },
    );
    await diagram.pressButton('Remove');
    for (const speck of SPECKS) {
      await expect.poll(async () => (await diagram.colourAt(speck))[0]).toBeLessThan(128);
      await diagram.click(speck);
      await diagram.pressButton('Remove');
      await expect.poll(async () => (await diagram.colourAt(speck))[0]).toBeGreaterThan(200);
    }
    await expect(removed).toHaveCount(3 + SPECKS.length);
  });

  await diagram.step('Samples').click();
  const rows = await exportNumbers(page);
  expect(rows).toHaveLength(SAMPLES.length);
  const misread = SAMPLES.flatMap(({ depth, percentages }, row) =>
    [depth, ...percentages].flatMap((truth, column) => {
      const read = rows[row][column];
      const close = Math.abs(read - truth) <= TOLERANCE[column === 0 ? 'depth' : 'value'];
      return close ? [] : `${TAXA[column - 1] ?? 'Depth'} at ${depth} cm: ${read} for ${truth.toFixed(2)}`;
    }),
  );
  expect(misread).toEqual([]);
});
