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

/** Labels under two columns that meet at 300. */
async function scalesUnder(texts, first, step) {
  const labels = texts.map((text, index) => ({ text, x: first + step * index, y: 118 }));
  const view = await drawnView(
    labels,
    labels.map(({ x }) => tickAt(x)),
  );
  const placed = [20, 300].map((start) => ({ id: `${start}`, kind: 'line', start, end: start + 280, isBoxed: false }));
  return readValueScales(view, PANELS, PANELS, placed);
}

test('numbers that fall are asked about, since their minus signs may have been missed', async () => {
  const answersTo = async (texts) => (await scalesUnder(texts, 80, 60))[0].doubt?.answers;
  expect(await answersTo(['38', '36', '34'])).toMatchObject([{ remedy: { type: 'rescale', factor: -1 } }]);
  expect(await answersTo(['-38', '-36', '-34'])).toBeUndefined();
});

test('a scale bar across two columns serves both, though its 0 was not read', async () => {
  const scales = await scalesUnder(['20', '40', '60', '80', '100'], 200, 50);
  const units = scales.map(({ scale: { marks } }) => (marks[1].px - marks[0].px) / marks[1].value);
  expect(units).toEqual([expect.closeTo(2.5, 1), expect.closeTo(2.5, 1)]);
});
