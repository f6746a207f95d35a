import { expect, test } from 'vitest';
import { calibrate } from '../../core/document/axis';
import { deriveTable } from '../../core/table/table';
import { drawnTable } from '../../testing/drawnTable';
import { plotColumns } from './columns';
import { ticksBetween } from './ticks';
import { writeSvg } from './writeSvg';

const figuresOf = (...input: Parameters<typeof drawnTable>) => {
  const { document, table } = drawnTable(...input);
  return plotColumns(document, table)[0].figures.map(({ style, points }) => [style, ...points.map(({ x }) => x)]);
};

test('each kind of column is drawn in its own style', () => {
  expect(figuresOf([{ values: [10, 30] }])).toEqual([['filled', 10, 30, 0, 0]]);
  expect(figuresOf([{ values: [10, 30], kind: 'line' }])).toEqual([['line', 10, 30]]);
  expect(figuresOf([{ values: [0, 30], kind: 'bars' }])).toEqual([['filled', 30, 30, 0, 0]]);
});

test('an exaggeration keeps its slope up to the end of the column', () => {
  const { document, table } = drawnTable([{ values: [0, 40], exaggeration: 5 }]);
  expect(plotColumns(document, table)[0].figures[0].points.slice(0, 3)).toEqual([
    { x: 0, y: 10 },
    { x: 100, y: 15 },
    { x: 100, y: 20 },
  ]);
});

test('a presence mark is a dot, not a length', () => {
  const { document, table } = drawnTable([{ values: [10, 30] }]);
  Object.assign(table.rows[1].cells[0], { occurrence: true, value: -9999 });
  const [{ figures, presences }] = plotColumns(document, table);
  expect([figures[0].points[1], presences]).toEqual([{ x: 0, y: 20 }, [{ x: 0, y: 20 }]]);
});

test('names stay text, whatever they hold', () => {
  const { document, table } = drawnTable([{ values: [1, 2], name: 'A <b> & \u0001c', unit: '%', group: 'Trees' }]);
  const { svg } = writeSvg(document, table);
  expect(svg).toContain('>A &lt;b&gt; &amp;  c (%)</text>');
  expect(svg).toContain('>Trees</text>');
});

test('a table without units is not drawn', () => {
  const { document, table } = drawnTable([{ values: [1, 2], scale: { type: 'own', marks: [], log: false } }]);
  expect(() => writeSvg(document, table)).toThrow('needs two marks');
});

test.each([
  [0, 0.6, false, [0, 0.2, 0.4, 0.6]],
  [50, 0, false, [0, 20, 40]],
  [1, 1000, true, [1, 10, 100, 1000]],
])('ticks from %d to %d are round', (from, to, log, expected) => {
  const marks = [from, to].map((value, index) => ({ px: 100 * index, value }));
  expect(ticksBetween(calibrate({ marks, log })!, 0, 100, 25).map(({ value }) => value)).toEqual(expected);
});

test('layers rest on each other, and are named in a key', () => {
  const { document, reading } = drawnTable([{ values: [10, 30] }]);
  const layers = ['Trees', 'Herbs'].map((name) => ({ id: name, name, seed: null }));
  Object.assign(document.columns[0], { kind: 'stacked', layers });
  reading.series = layers.map(({ id }) => ({ ...reading.series[0], id }));
  for (const { cells } of reading.samples) cells.push({ ...cells[0], from: cells[0].x, x: 90 });
  const table = deriveTable(document, reading);
  expect(plotColumns(document, table)[0].figures[1].points.map(({ x }) => x)).toEqual([90, 90, 30, 10]);
  expect(writeSvg(document, table).svg).toContain('>Herbs</text>');
});
