import { expect, test } from 'vitest';
import { readDiagram } from '../../../testing/drawDiagram';
import { Sketch } from '../../../testing/testPictures';
import { newColumn, newDocument, type ProjectDocument } from '../../document/document';
import { addCleanup } from '../../document/edits/cleanups';
import { defaultPixelSettings } from '../../document/pixelSettings';
import { indicesOf } from './series';

const WIDTH = 300;
/** Peaks at row 50 with a length of 45, between rows 20 and 80. */
const lengthAt = (y: number) => 45 - Math.abs(y - 50);

function diagram({ origin = 20, direction = 1 } = {}) {
  const picture = new Sketch(WIDTH, 100).fill(origin - 1, 10, origin + 1, 90);
  const settings = defaultPixelSettings();
  const marks = [0, 10].map((value) => ({ px: origin + direction * value, value }));
  const document: ProjectDocument = {
    ...newDocument('a.png'),
    frame: { left: 20, top: 10, right: 280, bottom: 90 },
    depthAxis: { name: 'Depth', log: false, marks: [0, 100].map((px) => ({ px, value: px })) },
    columns: [{ ...newColumn(20), scale: { type: 'own', marks, log: false } }],
    method: { type: 'pixel', settings },
  };
  const draw = (top: number, bottom: number, length: number, grey = 0) => {
    const end = origin + direction * length;
    picture.fill(Math.min(origin, end), top, Math.max(origin, end), bottom, [grey, grey, grey]);
  };
  const drawCurve = () => {
    for (const y of indicesOf([20, 81])) draw(y, y + 1, lengthAt(y));
  };
  const rows = () => readDiagram({ picture, document }).rows;
  const read = () => rows().map(({ y, cells }) => [y, ...cells.map(({ value }) => value)].join(' '));
  return { picture, document, settings, draw, drawCurve, rows, read };
}

test.each([{}, { origin: 280, direction: -1 }])('reads the ends and the peak of a curve, with %o', (layout) => {
  const { drawCurve, read } = diagram(layout);
  drawCurve();
  expect(read()).toEqual(['20.5 15', '50.5 45', '80.5 15']);
});

test('a blank box has no samples', () => {
  expect(diagram().read()).toEqual([]);
});

test('a line across the curve is bridged, flagged and kept as a zone, unless removal is off', () => {
  const { picture, document, settings, drawCurve, rows, read } = diagram();
  drawCurve();
  picture.fill(20, 30, 280, 32);
  document.sampling = { type: 'depths', depths: [30.5, 95] };
  expect(read()[0]).toBe('30.5 25');
  expect(rows().map(({ cells }) => cells[0].flags)).toEqual([['hidden'], ['outside']]);
  expect(readDiagram({ picture, document }).zones).toEqual([31]);
  settings.horizontalLines.remove = false;
  expect(rows()[0].cells[0]).toMatchObject({ value: 260, flags: ['clipped'] });
  addCleanup(document, { label: 'Line', role: 'line', runs: [30, 20, 280, 31, 20, 280] });
  expect(read()[0]).toBe('30.5 25');
  document.cleanups[0].role = 'erase';
  expect(read()[0]).toBe('30.5 0');
});

test('tinted paper is refused until the threshold is lowered', () => {
  const { picture, settings, drawCurve, read } = diagram();
  picture.fill(0, 0, WIDTH, 100, [225, 220, 200]).fill(19, 10, 21, 90);
  drawCurve();
  expect(read).toThrow('well below 645');
  settings.threshold = 500;
  expect(read()).toContain('50.5 45');
});

test('a speck becomes the value, and is flagged', () => {
  const { picture, document, drawCurve, rows } = diagram();
  drawCurve();
  picture.fill(118, 39, 120, 42);
  document.sampling = { type: 'depths', depths: [40, 50] };
  expect(rows().map(({ cells }) => cells[0])).toMatchObject([
    { value: 100, flags: ['hidden'] },
    { value: 45, flags: [] },
  ]);
});

test('samples can be dismissed, pinned or taken at a step', () => {
  const { document, drawCurve, read } = diagram();
  drawCurve();
  document.samples = { dismissed: [50], pinned: [{ id: 'a', y: 40.5, corrections: {} }] };
  expect(read()).toEqual(['20.5 15', '40.5 35', '80.5 15']);
  document.samples = { dismissed: [], pinned: [] };
  document.sampling = { type: 'step', step: 30 };
  expect(read()).toEqual(['30 25', '60 35']);
});

test('bars are read on both sides of zero, however thick', () => {
  const { document, draw, read } = diagram({ origin: 150 });
  document.columns[0].kind = 'bars';
  draw(20, 31, 40);
  draw(50, 61, -25);
  expect(read()).toEqual(['25.5 40', '55.5 -25']);
});

test('a pale exaggeration gives the small values and leaves the large ones', () => {
  const { document, draw, read } = diagram();
  document.columns[0].exaggeration = 4;
  draw(20, 30, 14, 200);
  draw(20, 30, 3);
  draw(30, 40, 48, 200);
  draw(30, 40, 12);
  document.sampling = { type: 'depths', depths: [25, 35] };
  expect(read()).toEqual(['25 3.5', '35 12']);
});

test('the layers of a stack are read as thicknesses', () => {
  const { picture, document, rows } = diagram();
  picture.fill(21, 20, 50, 80, [200, 40, 40]).fill(50, 20, 70, 80, [40, 40, 200]);
  const layers = [35, 60].map((x) => ({ id: `at-${x}`, name: '', seed: { x, y: 50 } }));
  Object.assign(document.columns[0], { kind: 'stacked', layers });
  document.sampling = { type: 'depths', depths: [50] };
  expect(rows()[0].cells.map(({ value }) => value)).toEqual([30, 20]);
});
