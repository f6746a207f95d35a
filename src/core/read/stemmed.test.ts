import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../generator/random';
import { BLACK, Canvas, type Colour, WHITE } from '../../testing/canvas';
import { compare, type Diagram, readDiagram } from '../../testing/drawDiagram';
import { newColumn, newDocument } from '../document/document';

const BOX = { width: 60, pitch: 66, top: 10, bottom: 390, padding: 3 };
const COLUMNS = 6;
const GREY: Colour = [130, 130, 130];
/** The line is broken below these samples, which leaves a piece of two and a sample that stands alone. */
const GAPS = [11, 13, 14];

/** Whole scores from 0 to 5, as markers on a broken line with stems, in padded boxes over two bands that overlap. */
function drawScores({ zeroAt = 0, stretchOfLast = 1, twin = false } = {}): Diagram {
  const random = seededRandom(5);
  let y = 15;
  const depths = Array.from({ length: 17 }, () => (y += 11 + 20 * random() ** 2));
  const canvas = new Canvas(20 + COLUMNS * BOX.pitch, 400);
  const document = newDocument('scores.png');
  document.frame = { left: 10, right: 10 + COLUMNS * BOX.pitch, top: BOX.top + 2, bottom: BOX.bottom - 2 };
  document.depthAxis.marks = [0, 100].map((px) => ({ px, value: px }));
  const values = Array.from({ length: COLUMNS }, (_, index) => {
    const left = 10.5 + index * BOX.pitch;
    const [zero, right] = [left + BOX.padding, left + BOX.width];
    canvas.rectangle(left, 90, right, 220, [178, 178, 255]);
    canvas.rectangle(left, 150, right, 156, [124, 124, 255]);
    const lengths = depths.map((_, k) => 10 * (k === 14 ? 3 : random() < 0.4 ? 0 : Math.ceil(5 * random())));
    const stretch = index === COLUMNS - 1 ? stretchOfLast : 1;
    const points = lengths.map((length, k) => ({ x: zero + length, y: depths[0] + stretch * (depths[k] - depths[0]) }));
    for (const [k, point] of points.entries()) {
      if (!GAPS.includes(k)) canvas.stroke(points.slice(k, k + 2), 1.3, BLACK);
      canvas.rectangle(zero, point.y - 0.65, point.x, point.y + 0.65, BLACK);
      canvas.disc(point, 4.3, BLACK);
    }
    if (twin && index === 0) {
      const second = { x: zero + ((lengths[3] + 30) % 60), y: depths[3] + 0.5 };
      canvas.stroke([points[3], second, points[4]], 1.3, BLACK);
      canvas.disc(second, 4.3, BLACK);
    }
    canvas.rectangle(left - 3, 0, left, 400, WHITE);
    for (const x of [left, right]) canvas.rectangle(x - 0.5, BOX.top, x + 0.5, BOX.bottom, GREY);
    for (const at of [BOX.top, BOX.bottom]) canvas.rectangle(left, at - 0.5, right, at + 0.5, GREY);
    const marks = [0, 50].map((value) => ({ px: left + zeroAt + value, value }));
    document.columns.push({ ...newColumn(left), kind: 'line', end: right, scale: { type: 'own', marks, log: false } });
    return lengths;
  });
  return { picture: canvas.toImage(), document, depths, values, zones: [] };
}

describe('markers with stems on a broken line, in boxes over bands', () => {
  test.each([
    ['at the wall', 0],
    ['where the stems begin', BOX.padding],
  ])('give every sample, and exact zeros, with zero marked %s', (_, zeroAt) => {
    const diagram = drawScores({ zeroAt });
    const table = readDiagram(diagram);
    expect(compare(diagram, table)).toEqual({ missed: 0, invented: 0, right: 1 });
    expect(diagram.values.map((_, c) => table.rows.map(({ cells }) => cells[c].value === 0))).toEqual(
      diagram.values.map((column) => column.map((value) => value === 0)),
    );
  });

  test('keep a zero that is marked where it is, though the other columns have theirs at the wall', () => {
    const diagram = drawScores();
    for (const mark of diagram.document.columns[2].scale.marks) mark.px += BOX.padding;
    expect(compare(diagram, readDiagram(diagram))).toEqual({ missed: 0, invented: 0, right: 1 });
  });

  test('share their rows with a panel that has the same samples on a longer axis', () => {
    const diagram = drawScores({ stretchOfLast: 1.06 });
    expect(compare(diagram, readDiagram(diagram))).toEqual({ missed: 0, invented: 0, right: 1 });
  });

  test('flag a level at which a column has two markers', () => {
    const { rows } = readDiagram(drawScores({ twin: true }));
    expect(rows.flatMap(({ cells }, k) => (cells[0].flags.length > 0 ? k : []))).toEqual([3]);
  });
});
