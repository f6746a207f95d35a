import { expect, test } from 'vitest';
import { BLACK } from '../../../testing/canvas';
import { COLUMN_STYLES } from '../../../testing/columnStyles';
import { compare, drawDiagram, readDiagram } from '../../../testing/drawDiagram';

const stroke =
  (colour) =>
  ({ canvas, points, pen }) =>
    canvas.stroke(points, pen, colour);

/** The first column has a second curve, which is the first upside down and so crosses it. */
function drawPair(first, second) {
  let other;
  const pair = {
    kind: 'lines',
    draw(plot) {
      other = plot.points.map(({ y }, k) => ({
        x: plot.origin + 10 + 0.8 * (plot.points.at(-1 - k).x - plot.origin),
        y,
      }));
      first(plot);
      second({ ...plot, points: other });
    },
  };
  const { silhouette } = COLUMN_STYLES;
  const diagram = drawDiagram([pair, silhouette, silhouette, silhouette, silhouette], { spacing: [18, 30] });
  const { values, depths, document } = diagram;
  const { start } = document.columns[0];
  const both = [values[0], other.map(({ x }) => x - start)];
  const apart = both[0].map((value, k) => Math.min(value, Math.abs(value - both[1][k])));
  const k = apart.indexOf(Math.max(...apart));
  document.columns[0].layers = both.map((own, i) => ({
    id: `curve ${i}`,
    name: '',
    seed: { x: start + own[k], y: depths[k] },
  }));
  return { ...diagram, values: [...both, ...values.slice(1)] };
}

test.each([
  ['colour', 0.9, stroke([200, 30, 30]), stroke([30, 60, 200])],
  ['dash', 0.7, stroke(BLACK), COLUMN_STYLES['dashed line'].draw],
  ['marker', 0.85, COLUMN_STYLES['line with dots'].draw, COLUMN_STYLES['line with rings'].draw],
])('reads two curves that differ in %s as two series', (_, least, first, second) => {
  const diagram = drawPair(first, second);
  const table = readDiagram(diagram);
  expect(table.series.slice(0, 2).map(({ name }) => name)).toEqual(['Column 1, curve 1', 'Column 1, curve 2']);
  expect(compare({ ...diagram, values: diagram.values.slice(0, 2) }, table).right).toBeGreaterThan(least);
});

test('refuses more layers than there are curves', () => {
  const diagram = drawPair(stroke([200, 30, 30]), stroke([30, 60, 200]));
  diagram.document.columns[0].layers.push({ id: 'third', name: '', seed: null });
  expect(() => readDiagram(diagram)).toThrow(/shows 2 curves for its 3 layers/);
});
