import { expect, test } from 'vitest';
import { BLACK } from '../../testing/canvas';
import { COLUMN_STYLES, type ColumnStyle } from '../../testing/columnStyles';
import { compare, drawDiagram, readDiagram } from '../../testing/drawDiagram';
import { newColumn } from '../document/document';

const { silhouette, bars, hollow, line } = COLUMN_STYLES;
const cellsOf = (diagram, column) => {
  const { rows } = readDiagram(diagram);
  return diagram.depths.map((y) => rows.find((row) => Math.abs(row.y - y) <= 2)?.cells[column]);
};

test('a fill that runs into a column set into its own is flagged, and read up to that baseline', () => {
  const diagram = drawDiagram([silhouette], {
    decorate(canvas, { document: { columns }, depths, values }) {
      const peak = values[0].indexOf(Math.max(...values[0]));
      const start = columns[0].start + values[0][peak] - 6;
      const extent = { start: depths[peak] - 8, end: depths[peak] + 8 };
      canvas.rectangle(start - 1, extent.start, start + 1, extent.end, BLACK);
      columns.splice(1, 0, { ...newColumn(start), extent, end: columns[0].end, ignored: true });
    },
  });
  const [values] = diagram.values;
  const cell = cellsOf(diagram, 0)[values.indexOf(Math.max(...values))];
  expect(cell.flags).toEqual(['clipped']);
  expect(cell.value).toBeGreaterThan(Math.max(...values) - 7);
});

test('a taxon that is hollow among filled ones is read, though it shows at one end only', () => {
  const [rows, length] = [20, 14];
  const brief: ColumnStyle = {
    kind: 'area',
    draw({ canvas, origin, points: [first], pen }) {
      const top = { x: origin + length, y: first.y };
      canvas.stroke([top, { x: origin, y: first.y + rows }], pen, BLACK);
    },
  };
  const diagram = drawDiagram([silhouette, silhouette, brief, silhouette, silhouette], { spacing: [rows, rows] });
  expect(Math.abs(cellsOf(diagram, 2)[0].value - length)).toBeLessThan(2);
});

test('a curve that drifts out of its column at the foot of the frame is not read as absent', () => {
  const drifting: ColumnStyle = {
    kind: 'area',
    draw({ canvas, end, points, pen }) {
      const tail = [
        { x: end - 2, y: points.at(-3).y },
        { x: end + 8, y: points.at(-1).y + 2 },
      ];
      canvas.stroke([...points.slice(0, -3), ...tail], pen, BLACK);
    },
  };
  const diagram = drawDiagram([hollow, hollow, drifting, hollow, hollow]);
  diagram.document.frame.bottom = diagram.depths.at(-1) + 2;
  expect(cellsOf(diagram, 2).at(-1).flags).toEqual(['clipped']);
});

test('a long arrow that touches a bar is not read as the bars beside it', () => {
  const diagram = drawDiagram([bars], {
    decorate(canvas, { document: { columns }, depths, values }) {
      const peak = values[0].indexOf(Math.max(...values[0]));
      const tip = { x: columns[0].start + values[0][peak], y: depths[peak] };
      canvas.stroke([tip, { x: tip.x + 35, y: tip.y + (peak < depths.length / 2 ? 120 : -120) }], 2, BLACK);
    },
  });
  expect(compare(diagram, readDiagram(diagram)).right).toBeGreaterThan(0.97);
});

test('a line that keeps near zero for long, with no baseline drawn, is not its own baseline', () => {
  const lengthAt = (k) => (k < 12 ? 4.5 : 40 + 30 * (k % 2));
  const low: ColumnStyle = {
    kind: 'line',
    draw: (plot) =>
      line.draw({ ...plot, points: plot.points.map(({ y }, k) => ({ x: plot.origin + lengthAt(k), y })) }),
  };
  const diagram = drawDiagram([low, line, line, line, line], { pen: 3 });
  const { picture, document } = diagram;
  const start = Math.floor(document.columns[0].start);
  for (let y = 0; y < picture.height; y++)
    picture.data.fill(255, 4 * (y * picture.width + start - 2), 4 * (y * picture.width + start + 2));
  expect(Math.abs(cellsOf(diagram, 0).at(-2).value - lengthAt(diagram.depths.length - 2))).toBeLessThan(1);
});

test('ticks across the baselines of empty columns are not taken for the outline of bars', () => {
  const sparse: ColumnStyle = { kind: 'bars', draw() {} };
  const diagram = drawDiagram([bars, sparse, sparse, sparse, sparse], {
    decorate(canvas, { document: { columns }, depths }) {
      for (const { start } of columns.slice(1))
        for (const y of [depths[2] + 7, depths[9] + 7]) canvas.rectangle(start - 9, y, start + 9, y + 2, BLACK);
    },
  });
  const errors = cellsOf(diagram, 0).map((cell, k) => Math.abs((cell?.value ?? 0) - diagram.values[0][k]));
  expect(Math.max(...errors)).toBeLessThan(1);
});

test('fills that end on their axis lines are read without them, and without a flag', () => {
  const diagram = drawDiagram([silhouette], {
    decorate(canvas, { document, depths }) {
      const y = Math.round(depths.at(-1));
      for (const { start, end } of document.columns)
        canvas.rectangle(start, y - 1, start + 0.85 * (end - start), y + 1, BLACK);
      document.frame.bottom = y;
    },
  });
  const last = diagram.values.map((_, column) => cellsOf(diagram, column).at(-1));
  expect(last.flatMap(({ flags }) => flags)).toEqual([]);
  expect(Math.max(...last.map(({ value }, column) => Math.abs(value - diagram.values[column].at(-1))))).toBeLessThan(
    1.5,
  );
});
