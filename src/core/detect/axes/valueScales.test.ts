import { expect, test } from 'vitest';
import { drawnView, PANELS, tickAt } from '../../../testing/drawnView';
import { readValueScales } from './valueScales';

const STARTS = [20, 160, 300, 400, 500];

/** Two columns are labelled 20 and 40. The other three have one figure each, where those have their 20. */
async function scalesWith(figure) {
  const labels = STARTS.flatMap((start, index) =>
    (index < 2 ? ['20', '40'] : [figure]).map((text, step) => ({ text, x: start + 50 * (step + 1), y: 118 })),
  );
  const view = await drawnView(labels, [...STARTS, ...labels.map(({ x }) => x)].map(tickAt));
  const placed = STARTS.map((start, index) => ({
    id: `${index}`,
    kind: 'area',
    start,
    end: (STARTS[index + 1] ?? 600) - 20,
    isBoxed: false,
  }));
  const scales = readValueScales(view, PANELS, PANELS, placed).map(({ scale }) => scale);
  return scales.map((scale) => {
    const [from, to] = (scale.type === 'shared' ? scales[scale.columnId] : scale).marks;
    return Math.round((50 * (to.value - from.value)) / (to.px - from.px));
  });
}

test('columns with a lone figure each bear out a scale of their own', async () => {
  expect(await scalesWith('2')).toEqual([20, 20, 2, 2, 2]);
});

test('a lone 1 in each does not, since it may be a tick', async () => {
  expect(await scalesWith('1')).toEqual([20, 20, 20, 20, 20]);
});
