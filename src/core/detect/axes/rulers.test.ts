import { expect, test } from 'vitest';
import { drawnView, PANELS } from '../../../testing/drawnView';
import { findRulers } from './rulers';

const row = (texts, down) => texts.map((text, index) => ({ text, x: 100 + 60 * index, y: PANELS.bottom + down }));

async function rowsRead(...rows) {
  const view = await drawnView(rows.flat());
  return findRulers(view, PANELS).map(({ lines }) => lines.map((line) => view.textOf(line)).sort());
}

const LABELS = ['20', '40', '60', '80'];

test('ticks that pass for figures of full size make no row of labels before the true one', async () => {
  expect(await rowsRead(row(['1', '1', '1', '1'], 7), row(LABELS, 25))).toEqual([LABELS]);
});

test('single figures are labels if no row of longer ones follows closely', async () => {
  const figures = ['2', '4', '6', '8'];
  expect(await rowsRead(row(figures, 7), row(LABELS, 60))).toEqual([figures, LABELS]);
});
