import { describe, expect, test } from 'vitest';
import { BLACK, type Canvas, WHITE } from '../../testing/canvas';
import { COLUMN_STYLES, hatching } from '../../testing/columnStyles';
import { age, blur, toOneBit, warp } from '../../generator/paint/degrade';
import { compare, type Diagram, drawDiagram, readDiagram } from '../../testing/drawDiagram';
import { drawStacked } from '../../testing/drawStacked';

const { silhouette, bars, line, hatched } = COLUMN_STYLES;
const EXACT = { missed: 0, invented: 0, right: 1 };
const read = (diagram: Diagram) => compare(diagram, readDiagram(diagram));

function expectMostlyRight(diagram: Diagram, least: number) {
  const { missed, invented, right } = read(diagram);
  expect({ missed, invented }).toEqual({ missed: 0, invented: 0 });
  expect(right).toBeGreaterThanOrEqual(least);
}

describe('kinds of column', () => {
  const HARDER = ['stippled exaggeration', 'line with rings', 'rings with error bars'];

  test.each(Object.entries(COLUMN_STYLES).filter(([name]) => !HARDER.includes(name)))(
    'finds every sample of %s, with values to within a pixel',
    (_, style) => expectMostlyRight(drawDiagram([style]), 0.97),
  );

  test.each(Object.entries(COLUMN_STYLES).filter(([name]) => HARDER.includes(name)))(
    'reads most cells of %s',
    (_, style) => {
      expect(read(drawDiagram([style])).right).toBeGreaterThan(0.8);
    },
  );

  test('reads several kinds in one diagram', () => {
    expect(read(drawDiagram([silhouette, bars, line, hatched]))).toEqual(EXACT);
  });

  test('reads curves that grow from the right', () => {
    expectMostlyRight(drawDiagram([silhouette, bars, line], { mirrored: true, seed: 3 }), 0.97);
  });

  test('reads values on both sides of zero', () => {
    expectMostlyRight(drawDiagram([silhouette, bars, line], { signed: true, seed: 4 }), 0.95);
  });

  test('reads the thickness of stacked layers, by colour or by pattern', () => {
    expect(
      read(
        drawStacked(
          [
            [40, 130, 60],
            [250, 170, 40],
            [60, 90, 200],
          ],
          false,
        ),
      ),
    ).toEqual(EXACT);
    expect(read(drawStacked([BLACK, WHITE, hatching], true))).toEqual(EXACT);
  });

  test('refuses a stack that shows fewer fills than it has layers', () => {
    expect(() => readDiagram(drawStacked([BLACK, BLACK, hatching], false))).toThrow(/shows 2 fills for its 3 layers/);
  });

  test('flags bars that are set to be read as an area', () => {
    const { rows } = readDiagram(drawDiagram([{ ...bars, kind: 'area' }, silhouette]));
    expect(rows.map(({ cells }) => [cells[0].flags, cells[1].flags.includes('wrong-kind')])).toEqual(
      rows.map(() => [['wrong-kind'], false]),
    );
  });
});

describe('scans', () => {
  test('follows baselines that wander on tinted, blurred paper', () => {
    const diagram = drawDiagram([silhouette], { seed: 5 });
    expectMostlyRight({ ...diagram, picture: age(blur(warp(diagram.picture, 2.5, 0.8), 0.8), 5) }, 0.93);
  });

  test('takes the steps of an enlarged 1-bit picture for no samples', () => {
    const { picture, document, depths } = drawDiagram([silhouette]);
    const scale = 3;
    const enlarged = JSON.parse(JSON.stringify(document), (key, value) =>
      ['px', 'start', 'end', 'left', 'top', 'right', 'bottom'].includes(key)
        ? scale * value
        : key === 'scale' && value === 1
          ? scale
          : value,
    );
    const { rows } = readDiagram({ picture: toOneBit(picture, 128, 0), document: enlarged });
    expect(rows.map(({ depth }) => depth)).toEqual(depths.map((depth) => expect.closeTo(depth, -0.5)));
  });

  test('tells a curve from its exaggerated outline in a 1-bit scan', () => {
    const diagram = drawDiagram([COLUMN_STYLES['outline exaggeration']], { seed: 6 });
    expectMostlyRight({ ...diagram, picture: toOneBit(blur(warp(diagram.picture, 2, 0.8), 0.7), 160, 14) }, 0.93);
  });
});

describe('what is not a length', () => {
  test('two zone lines that lie close do not hide each other', () => {
    const diagram = drawDiagram([bars], {
      spacing: [30, 36],
      decorate: (canvas, { zones }) => canvas.rectangle(30, zones[0] + 7, 460, zones[0] + 9, BLACK),
    });
    expectMostlyRight(diagram, 0.97);
    expect(readDiagram(diagram).zones).toHaveLength(3);
  });

  test('keeps zone lines as data', () => {
    const diagram = drawDiagram([silhouette]);
    expect(readDiagram(diagram).zones.map((zone, i) => Math.abs(zone - diagram.zones[i]) < 0.6)).toEqual([true, true]);
  });

  test('takes dots at samples for presence marks', () => {
    const decorate = (canvas: Canvas, { document, depths, values }: Omit<Diagram, 'picture'>) =>
      values.forEach((column, c) =>
        column.forEach(
          (value, k) => value === 0 && canvas.disc({ x: document.columns[c].start + 9, y: depths[k] }, 3, BLACK),
        ),
      );
    const diagram = drawDiagram([bars], { decorate });
    const { rows } = readDiagram(diagram);
    expect(diagram.values.map((_, c) => rows.map(({ cells }) => cells[c].occurrence))).toEqual(
      diagram.values.map((column) => column.map((value) => value === 0)),
    );
  });

  test('takes blots between samples for nothing', () => {
    const decorate = (canvas: Canvas, { document, depths }: Omit<Diagram, 'picture'>) => {
      for (const k of [2, 8, 15])
        canvas.disc({ x: document.columns[0].start + 124, y: (depths[k] + depths[k + 1]) / 2 }, 3, BLACK);
    };
    expect(read(drawDiagram([silhouette], { decorate }))).toEqual(EXACT);
  });
});

describe('sampling', () => {
  const diagram = drawDiagram([silhouette]);
  const { depths, values } = diagram;

  test('reads at given depths, and leaves one outside the record empty', () => {
    const sampling = { type: 'depths' as const, depths: [2, depths[3], (depths[7] + depths[8]) / 2] };
    const { rows } = readDiagram({ ...diagram, document: { ...diagram.document, sampling } });
    expect(rows.map(({ depth }) => depth)).toEqual(sampling.depths);
    expect(rows[0].cells[0]).toMatchObject({ value: null, flags: ['outside'] });
    expect(rows[1].cells[0].value).toBeCloseTo(values[0][3], 0);
    expect(rows[2].cells[0].value).toBeCloseTo((values[0][7] + values[0][8]) / 2, 0);
  });

  test('at every row, follows a spike that is no sample, and flags it', () => {
    const y = (depths[1] + depths[2]) / 2;
    const tip = diagram.document.columns[0].start + 120;
    const spiked = drawDiagram([silhouette], {
      decorate: (canvas) => canvas.spans(y - 4, y + 4, (at) => [31, tip - 4 * Math.abs(at - y)], BLACK),
    });
    const { rows } = readDiagram({ ...spiked, document: { ...spiked.document, sampling: { type: 'rows' } } });
    const { value, flags } = rows.find((row) => Math.abs(row.y - y) <= 0.5)!.cells[0];
    expect(value).toBeGreaterThan(115);
    expect(flags).toEqual(['poor-fit']);
  });

  test('reads at a regular step, between the first sample and the last', () => {
    const { rows } = readDiagram({
      ...diagram,
      document: { ...diagram.document, sampling: { type: 'step', step: 50 } },
    });
    expect(rows.map(({ depth }) => depth)).toEqual(
      [50, 100, 150, 200, 250, 300, 350, 400].filter((y) => y < depths.at(-1)!),
    );
  });
});
