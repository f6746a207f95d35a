import { expect, test } from 'vitest';
import { BLACK } from '../../testing/canvas';
import { COLUMN_STYLES, type ColumnStyle, fill } from '../../testing/columnStyles';
import { drawDiagram, readDiagram, valuesOf } from '../../testing/drawDiagram';
import type { Table } from '../table/table';

const { line } = COLUMN_STYLES;
const plain: ColumnStyle = { kind: 'area', draw: (plot) => fill(plot, BLACK) };
const peakOf = (table: Table) => Math.max(...valuesOf(table).map(Number));

test('a hair-thin spike with no outline is read to where it fades out', () => {
  const spiked: ColumnStyle = {
    kind: 'area',
    draw({ canvas, origin, ...plot }) {
      const y = Math.round(plot.points[30].y) + 0.5;
      fill(
        { ...plot, canvas, origin, points: plot.points.map(({ x, y }) => ({ x: origin + (x - origin) / 5, y })) },
        BLACK,
      );
      // Painted by its coverage, which the canvas is too coarse to resolve.
      canvas.rectangle(origin, y - 0.5, origin + 110, y + 0.5, (x) => {
        const grey = Math.round(255 * Math.max(0, 1 - (origin + 110 - x) / 70));
        return [grey, grey, grey];
      });
    },
  };
  const table = readDiagram(drawDiagram([spiked, plain, plain, plain, plain], { spacing: [1.5, 3] }));
  expect(Math.abs(peakOf(table) - 110)).toBeLessThan(3);
});

test('a fill that peaks in the last rows of the frame is not taken for the side of a box', () => {
  const peaked: ColumnStyle = {
    kind: 'area',
    draw(plot) {
      const ending = [
        { x: plot.origin + 110, y: 410 },
        { x: plot.origin + 110, y: 417 },
        { x: plot.origin + 126, y: 420 },
      ];
      fill({ ...plot, points: [...plot.points, ...ending] }, BLACK);
    },
  };
  const table = readDiagram(drawDiagram([peaked, plain, plain, plain, plain]));
  expect(Math.abs(peakOf(table) - 126)).toBeLessThan(3);
});

test('a dense line does not begin at a tick on the far wall of its box', () => {
  const boxed: ColumnStyle = {
    kind: 'line',
    draw(plot) {
      const { canvas, origin, end } = plot;
      const points = plot.points.slice(20).map(({ y }, k) => ({ x: origin + 110 - 12 * (k % 3), y }));
      line.draw({ ...plot, points });
      // The wall leans, as on a scan, and so is not painted out.
      canvas.spans(20, 420, (y) => [end - y / 130 - 1, end - y / 130 + 1], BLACK);
      for (let y = points[0].y - 6; y < 420; y += 47) canvas.rectangle(end - 14, y - 3, end - y / 130, y + 2, BLACK);
    },
  };
  const table = readDiagram(drawDiagram([boxed, line, line, line, line], { spacing: [1.5, 3] }));
  expect(Math.abs(peakOf(table) - 110)).toBeLessThan(3);
});
