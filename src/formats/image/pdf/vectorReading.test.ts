import { describe, expect, it } from 'vitest';
import { runsOfBox } from '../../../core/clean/shapes';
import type { ColumnKind } from '../../../core/document/columnKinds';
import { newColumn, newDocument, type ProjectDocument } from '../../../core/document/document';
import { runToEnd } from '../../../core/job';
import { Pipeline } from '../../../core/pipeline/pipeline';
import { deriveTable } from '../../../core/table/table';
import { makePdf, type TestPage } from '../../fixtures/makePdf';
import { decodeImage } from '../decodeImage';

// A point is a pixel and a unit, and y runs down.
const [WIDTH, HEIGHT] = [400, 300];
const DOWN = `1 0 0 -1 0 ${HEIGHT} cm`;
const LEVELS = [30.3, 55.1, 80.7, 110.2, 140.9, 170.4, 200.6, 235.5, 270.2];
const A = [20.13, 61.57, 33.21, 80.02, 12.49, 0, 0, 45.66, 30.3];
const B = [50.5, 10.25, 70.75, 25.1, 0.3, 40.4, 66.6, 15.8, 55.2];
const STARTS = [40, 220];

const line = (points) => points.map(([x, y], i) => `${x} ${y} ${i ? 'l' : 'm'}`).join(' ');
const vertices = (start, values, levels = LEVELS) => values.map((value, k) => [start + value, levels[k]]);
const polygon = (start, points) => line([[start, points[0][1]], ...points, [start, points.at(-1)[1]]]);
const area = (start, values, levels = LEVELS) => `${polygon(start, vertices(start, values, levels))} f`;
const both = (draw) => `${draw(STARTS[0], A)} ${draw(STARTS[1], B)}`;
const BASELINES = STARTS.map((x) => `${x} 20 m ${x} 280 l S`).join(' ');

async function read(
  content: string,
  kind: ColumnKind = 'area',
  edit: (document: ProjectDocument) => void = () => {},
  page: Partial<TestPage> = {},
) {
  const file = makePdf([{ size: [WIDTH, HEIGHT], content: `${DOWN} 1 j ${BASELINES} ${content}`, ...page }]);
  const marks = (from) => [0, 100].map((value) => ({ px: from + value, value }));
  const document: ProjectDocument = {
    ...newDocument('a.pdf'),
    frame: { left: 40, top: 20, right: 380, bottom: 280 },
    depthAxis: { name: '', log: false, marks: marks(0) },
    columns: STARTS.map((start) => ({
      ...newColumn(start),
      kind,
      end: start + 150,
      scale: { type: 'own', log: false, marks: marks(start) },
    })),
  };
  edit(document);
  const reading = runToEnd(new Pipeline(await decodeImage(file, { dpi: 72 })).reading(document));
  const { rows } = deriveTable(document, reading);
  return {
    rows,
    exact: reading.series.map(({ exact }) => exact === true),
    depths: rows.map(({ depth }) => depth),
    values: reading.series.map((_, i) => rows.map(({ cells }) => cells[i].value)),
  };
}

const exactly = (values) => values.map((value) => expect.closeTo(value, 2));
const WHOLE = { exact: [true, true], depths: exactly(LEVELS), values: [exactly(A), exactly(B)] };

describe('reading the paths of a PDF', () => {
  const segments = (start, values) => values.slice(1).map((_, k) => vertices(start, values).slice(k, k + 2));
  const dots = (start, values) =>
    vertices(start, values)
      .map(([x, y]) => `${x - 3} ${y - 3} 6 6 re f`)
      .join(' ');
  const stroke = (start, values) => `${line(vertices(start, values))} S`;

  it.each<[string, ColumnKind, typeof area]>([
    ['silhouettes', 'area', area],
    [
      'a strip for each interval',
      'area',
      (start, values) =>
        segments(start, values)
          .map((two) => `${polygon(start, two)} f`)
          .join(' '),
    ],
    ['lines', 'line', stroke],
    [
      'lines in single segments',
      'line',
      (start, values) =>
        segments(start, values)
          .map((two) => `${line(two)} S`)
          .join(' '),
    ],
    ['lines with markers', 'line', (start, values) => `${stroke(start, values)} ${dots(start, values)}`],
    [
      'boxes',
      'bars',
      (start, values) => values.map((value, k) => `${start} ${LEVELS[k] - 3} ${value} 6 re f`).join(' '),
    ],
    [
      'strokes',
      'bars',
      (start, values) =>
        `3 w ${values.map((value, k) => `${start} ${LEVELS[k]} m ${start + value} ${LEVELS[k]} l S`).join(' ')}`,
    ],
  ])('gives the vertices of %s', async (_, kind, draw) => {
    expect(await read(both(draw), kind)).toMatchObject(WHOLE);
  });

  it('takes neither a clipped exaggeration nor a grid for the curve', async () => {
    const draw = (start, values) =>
      `q ${start} 20 150 260 re W n 0.8 g ${area(
        start,
        values.map((value) => 5 * value),
      )} Q
       q 0.8 G ${start + 50} 20 m ${start + 50} 280 l S Q ${area(start, values)}`;
    const exaggerate = ({ columns }) => columns.map((column) => Object.assign(column, { exaggeration: 5 }));
    expect(await read(both(draw), 'area', exaggerate)).toMatchObject(WHOLE);
  });

  it('follows a turned page that is turned back', async () => {
    const turn = ({ transform }) => Object.assign(transform, { quarterTurns: 1 });
    expect(await read(both(area), 'area', turn, { rotate: 90 })).toMatchObject(WHOLE);
  });

  it('follows a skewed, mirrored and shrunk drawing that is put right', async () => {
    const [cos, sin] = [Math.cos(Math.PI / 36), Math.sin(Math.PI / 36)].map((part) => part / 1.25);
    const skew = `1 0 0 1 200 150 cm ${-cos} ${sin} ${sin} ${cos} 0 0 cm 1 0 0 1 -200 -150 cm`;
    const crop = { left: 40, top: 30, right: 360, bottom: 270 };
    const restore = ({ transform }) => Object.assign(transform, { crop, mirrored: true, scale: 1.25, rotation: 5 });
    const content = `${DOWN} ${skew} ${BASELINES} ${both(area)}`;
    expect(await read('', 'area', restore, { content })).toMatchObject(WHOLE);
  });

  it('does not take the corners of a staircase for samples', async () => {
    const steps = (start, values) =>
      values.slice(1).flatMap((value, k) => [k, k + 1].map((i) => [start + value + 5, LEVELS[i]]));
    expect((await read(both((start, values) => `${polygon(start, steps(start, values))} f`))).exact).toEqual([
      false,
      false,
    ]);
  });

  it('tells samples a third of a pixel apart, and restores a vertex that was dropped', async () => {
    const levels = LEVELS.toSpliced(3, 0, 81);
    const result = await read(`${area(40, A.toSpliced(3, 0, 36), levels)} ${area(220, B)}`);
    expect(result.depths).toEqual(exactly(levels));
    expect(result.values[1]).toEqual(exactly(B.toSpliced(3, 0, 70.75 - (45.65 * 0.3) / 29.5)));
  });

  it('gives the thickness of stacked layers', async () => {
    const content = `0.6 g ${area(
      40,
      A.map((value, k) => value + B[k]),
    )} 0 g ${area(40, A)}`;
    const stack = (document) => {
      const layers = ['a', 'b'].map((id) => ({ id, name: id, seed: null }));
      document.columns = [{ ...document.columns[0], layers }];
    };
    expect(await read(content, 'stacked', stack)).toMatchObject(WHOLE);
  });

  it('flags a peak that the program sliced off, and takes no samples from the cut', async () => {
    const cut = vertices(40, A).toSpliced(3, 1, [190, 104], [190, 117]);
    const { rows, depths } = await read(`${polygon(40, cut)} f ${area(220, B)}`);
    expect(depths).toEqual(exactly(LEVELS));
    expect(rows.map(({ cells }) => cells[0].flags.join())).toEqual(LEVELS.map((_, k) => (k === 3 ? 'clipped' : '')));
  });

  it('reads pixels where a path is painted over', async () => {
    const hidden = `${area(220, A)} 1 g 221 20 150 260 re f 0 g`;
    const grey = new Uint8Array(150 * 260).map((_, i) => (i % 150 < 10 + Math.floor(i / 150) / 4 ? 0 : 255));
    const content = `${area(40, A)} ${hidden} 150 0 0 -260 220 280 cm /Scan Do`;
    const { exact, values, depths } = await read(content, 'area', undefined, {
      scan: { width: 150, height: 260, grey },
    });
    expect(exact).toEqual([true, false]);
    // The picture is a ramp of one in four.
    expect((values[1][7] - values[1][2]) / (depths[7] - depths[2])).toBeCloseTo(0.25, 2);
  });

  it('reads pixels where the user has erased a peak', async () => {
    const erase = (document) => {
      const runs = runsOfBox({ left: 95, top: 85, right: 130, bottom: 130 });
      document.cleanups = [
        { id: 'e', label: '', role: 'erase', layerId: null, enabled: true, runs, transform: document.transform },
      ];
    };
    const { exact, values } = await read(both(area), 'area', erase);
    expect(exact).toEqual([false, true]);
    expect(Math.max(...values[0])).toBeLessThan(75);
  });

  it('reports the uncertainty of coordinates that were rounded to a grid', async () => {
    const round = (values) => values.map((value) => 2 * Math.round(value / 2));
    const rounded = await read(both((start, values) => area(start, round(values), round(LEVELS))));
    expect(rounded.rows[0].cells[0].uncertainty).toBeCloseTo(2 / Math.sqrt(6));
    expect((await read(both(area))).rows[0].cells[0].uncertainty).toBe(0);
  });

  it('does not take the edge of a stroke that was turned into a shape', async () => {
    const band = (start, values) =>
      `${line([...vertices(start + 1, values), ...vertices(start - 1, values).reverse()])} f`;
    expect((await read(both(band), 'line')).exact).toEqual([false, false]);
  });

  it('keeps presence marks', async () => {
    const marks = [5, 6].map((k) => `52 ${LEVELS[k] - 3} 6 6 re f`).join(' ');
    const { rows, exact } = await read(`${both(area)} ${marks}`);
    expect(exact).toEqual([true, true]);
    expect(rows.flatMap(({ cells }, k) => (cells[0].occurrence ? k : []))).toEqual([5, 6]);
  });

  it('reads given depths at their samples, and steps between them', async () => {
    const depths = LEVELS.map(Math.round);
    const given = await read(both(area), 'area', (document) =>
      Object.assign(document, { sampling: { type: 'depths', depths } }),
    );
    expect(given).toMatchObject({ ...WHOLE, depths });
    const stepped = await read(both(area), 'area', (document) =>
      Object.assign(document, { sampling: { type: 'step', step: 100 } }),
    );
    expect(stepped.depths).toEqual([100, 200]);
    expect(stepped.values[0][0]).toBeCloseTo(33.21 + (46.81 * 19.3) / 29.5, 2);
  });
});
