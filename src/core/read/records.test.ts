import { describe, expect, test } from 'vitest';
import { BLACK, type Canvas } from '../../testing/canvas';
import { COLUMN_STYLES, type ColumnStyle } from '../../testing/columnStyles';
import { blur, toOneBit, warp } from '../../generator/paint/degrade';
import { compare, type Diagram, drawDiagram, readDiagram, valuesOf } from '../../testing/drawDiagram';
import { seededRandom } from '../../generator/random';
import { denseRecord } from '../table/denseWarning';

const { silhouette, line } = COLUMN_STYLES;
const others = (first: ColumnStyle): ColumnStyle[] => [first, silhouette, silhouette, silhouette, silhouette];

describe('absence', () => {
  test('is exactly 0 in a 1-bit scan with exaggerations, and what is present is not', () => {
    const diagram = drawDiagram([COLUMN_STYLES['outline exaggeration']], { seed: 6 });
    const table = readDiagram({ ...diagram, picture: toOneBit(blur(warp(diagram.picture, 2, 0.8), 0.7), 160, 14) });
    // Even five times half a pixel is lost in the baseline of such a scan.
    const agrees = diagram.values.flatMap((column, c) =>
      column.map((value, k) => (value > 0 && value < 0.5) || (value === 0) === (valuesOf(table, c)[k] === 0)),
    );
    expect(agrees.filter((one) => !one).length).toBeLessThanOrEqual(2);
    expect(diagram.values.flat().filter((value) => value === 0).length).toBeGreaterThan(6);
  });
});

test('sample lines that run from a line to the far wall do not take its values there', () => {
  const hanging: ColumnStyle = {
    kind: 'line',
    draw: (plot) => {
      const { canvas, origin, end } = plot;
      const points = plot.points.map(({ y }, k) => ({ x: origin + (0.76 + 0.08 * (k % 2)) * (end - origin), y }));
      line.draw({ ...plot, points });
      for (const { x, y } of points.slice(3, 9)) canvas.rectangle(x, y - 0.75, end + 30, y + 0.75, BLACK);
    },
  };
  const table = readDiagram(drawDiagram(others(hanging)));
  expect(Math.abs(Math.max(...valuesOf(table).map(Number)) - 0.84 * 130)).toBeLessThan(3);
  expect(table.rows.filter(({ cells }) => cells[0].flags.includes('clipped'))).toEqual([]);
});

describe('columns with their own levels', () => {
  const short: ColumnStyle = {
    kind: 'line',
    draw: (plot) =>
      line.draw({
        ...plot,
        points: plot.points.slice(0, 10).map(({ x, y }) => ({ x: Math.max(x, plot.origin + 30), y })),
      }),
  };
  const expectEmptyBelowItsEnd = (diagram: Diagram) =>
    expect(valuesOf(readDiagram(diagram)).map((value) => value === null)).toEqual(
      diagram.depths.map((_, k) => k >= 10),
    );

  test('a line that ends early is empty below its end', () => {
    expectEmptyBelowItsEnd(drawDiagram(others(short)));
  });

  test('a line that ends early does not go on along the ticked wall of its box', () => {
    const boxed: ColumnStyle = {
      kind: 'line',
      draw: (plot) => {
        const { canvas, end } = plot;
        short.draw(plot);
        // The wall leans, as on a scan, so that it enters the column only lower down.
        canvas.stroke(
          [
            { x: end + 6, y: 20 },
            { x: end - 1, y: 420 },
          ],
          8,
          BLACK,
        );
        for (let y = 260; y < 420; y += 30) canvas.rectangle(end - 14, y, end, y + 6, BLACK);
      },
    };
    const diagram = drawDiagram(others(boxed));
    diagram.document.columns[0].end = diagram.document.columns[0].start + 130;
    expectEmptyBelowItsEnd(diagram);
  });

  test('a line is empty at the levels where it has no marker', () => {
    const dotted = COLUMN_STYLES['line with dots'];
    const sparse: ColumnStyle = {
      kind: 'line',
      draw: (plot) =>
        dotted.draw({
          ...plot,
          points: plot.points
            .filter((_, k) => k % 2 === 0)
            .map(({ x, y }) => ({ x: plot.origin + 20 + (x - plot.origin) / 2, y })),
        }),
    };
    const diagram = drawDiagram(others(sparse), { spacing: [18, 26] });
    expect(valuesOf(readDiagram(diagram), 0).map((value) => value === null)).toEqual(
      diagram.depths.map((_, k) => k % 2 === 1),
    );
  });

  test('bars beside a few curves are empty at the levels of those, and not 0', () => {
    const even: ColumnStyle = {
      kind: 'bars',
      draw({ canvas, origin }) {
        for (let k = 0; k < 12; k++)
          canvas.rectangle(origin, 37 + 31 * k, origin + 30 + 9 * (k % 5), 43 + 31 * k, BLACK);
      },
    };
    const values = valuesOf(readDiagram(drawDiagram([even, even, silhouette, silhouette, silhouette])), 0);
    expect(values.filter((value) => value !== null)).toEqual(
      Array.from({ length: 12 }, (_, k) => expect.closeTo(30 + 9 * (k % 5), 0)),
    );
  });

  test('one column with many samples gives the others none', () => {
    const busy: ColumnStyle = {
      kind: 'line',
      draw({ origin, ...plot }) {
        const random = seededRandom(3);
        const points = Array.from({ length: 52 }, (_, k) => ({
          x: origin + 25 + 25 * (k % 2) + 15 * random(),
          y: 37 + 7.1 * k,
        }));
        line.draw({ ...plot, origin, points });
      },
    };
    const diagram = drawDiagram([busy, ...Array(4).fill(COLUMN_STYLES.bars)]);
    const table = readDiagram(diagram);
    expect(valuesOf(table, 0).filter((value) => value !== null).length).toBeGreaterThan(45);
    expect(valuesOf(table, 1).filter((value) => value !== null)).toHaveLength(diagram.depths.length);
  });
});

describe('a dense record', () => {
  const diagram = drawDiagram([line, silhouette], { spacing: [1.5, 3] });
  const table = readDiagram(diagram);

  test('keeps the peak of each column', () => {
    const errors = diagram.values.map((column, c) => Math.max(...valuesOf(table, c).map(Number)) - Math.max(...column));
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(3);
  });

  test('in a thick pen is not taken for markers where it clots', () => {
    const random = seededRandom(3);
    const lengths = Array.from(
      { length: 500 },
      (_, k) => 45 + 15 * Math.sin(k / 40) + 16 * random() + (k % 41 === 20 ? 24 : 0),
    );
    const clotted: ColumnStyle = {
      kind: 'line',
      draw: (plot) =>
        line.draw({ ...plot, pen: 4, points: lengths.map((x, k) => ({ x: plot.origin + x, y: 35 + 0.74 * k })) }),
    };
    const read = valuesOf(readDiagram(drawDiagram(others(clotted), { pen: 3 })));
    expect(Math.abs(Math.max(...read.map(Number)) - Math.max(...lengths))).toBeLessThan(3);
  });

  test('is said to be dense once, and not cell by cell', () => {
    const cells = table.rows.flatMap((row) => row.cells);
    expect(denseRecord(table)).toMatch(/^In \d of 5 columns/);
    expect(cells.filter(({ flags }) => flags.length > 0).length).toBeLessThan(cells.length / 20);
    expect(denseRecord(readDiagram(drawDiagram([line])))).toBeNull();
  });
});

describe('what is not the value', () => {
  test('a lollipop ends at the centre of its head', () => {
    const lollipops: ColumnStyle = {
      kind: 'bars',
      draw({ canvas, origin, points }) {
        for (const point of points.filter(({ x }) => x > origin)) {
          canvas.rectangle(origin, point.y - 1, point.x, point.y + 1, BLACK);
          canvas.disc(point, 4, BLACK);
        }
      },
    };
    const diagram = drawDiagram([lollipops], { spacing: [16, 26] });
    expect(compare(diagram, readDiagram(diagram))).toMatchObject({
      missed: 0,
      invented: 0,
      right: expect.toSatisfy((right) => right > 0.9),
    });
  });

  test('error bars with caps do not move a line', () => {
    const decorate = (canvas: Canvas, { document, depths, values }: Omit<Diagram, 'picture'>) =>
      depths.forEach((y, k) => {
        const x = document.columns[0].start + values[0][k];
        if (values[0][k] < 20 || values[0][k] > 105 || k % 2 === 1) return;
        canvas.rectangle(x - 14, y - 0.6, x + 14, y + 0.6, BLACK);
        for (const end of [x - 14, x + 14]) canvas.rectangle(end - 0.6, y - 3, end + 0.6, y + 3, BLACK);
      });
    const diagram = drawDiagram(others(line), { decorate, spacing: [20, 30] });
    const read = valuesOf(readDiagram(diagram), 0);
    expect(Math.max(...diagram.values[0].map((value, k) => Math.abs(Number(read[k]) - value)))).toBeLessThan(2);
  });
});

describe('ink that a single level of darkness would misread', () => {
  const bar = (paintOf): ColumnStyle => ({
    kind: 'bars',
    draw: ({ canvas, origin, points }) =>
      points.forEach(({ x, y }) => x > origin && canvas.rectangle(origin, y - 3, x, y + 3, paintOf(x - origin))),
  });

  test('bars that grow paler with their length are read to their ends', () => {
    const diagram = drawDiagram([bar((length) => (length > 35 ? [175, 175, 175] : BLACK))]);
    expect(diagram.values.flat().filter((value) => value > 35).length).toBeGreaterThan(3);
    expect(compare(diagram, readDiagram(diagram))).toMatchObject({ missed: 0, invented: 0, right: 1 });
  });

  test('markers that hug their baseline are read at their centres, as those of the other columns are', () => {
    const dotted = COLUMN_STYLES['line with dots'];
    const scarce: ColumnStyle = {
      kind: 'line',
      draw: (plot) =>
        dotted.draw({ ...plot, points: plot.points.map(({ y }, k) => ({ x: plot.origin + 2 * (k % 2), y })) }),
    };
    const values = valuesOf(
      readDiagram(drawDiagram([scarce, dotted, dotted, dotted, dotted], { spacing: [18, 26] })),
      0,
    );
    expect(values.length).toBeGreaterThan(10);
    values.forEach((value, k) => expect(Math.abs(value - 2 * (k % 2))).toBeLessThan(1));
  });
});
