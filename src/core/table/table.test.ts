import { expect, test } from 'vitest';
import { type Correction, newColumn, newDocument } from '../document/document';
import type { Reading } from '../document/reading';
import { deriveTable } from './table';

function tableOf(
  x: number,
  {
    zero = 100,
    occurrence = false,
    correction = undefined as Correction | undefined,
    scaled = true,
    absentBelow = undefined as number | undefined,
    empty = undefined as 'outside' | undefined,
  } = {},
) {
  const document = newDocument('a.png');
  const marks = scaled
    ? [
        { px: zero, value: 0 },
        { px: zero + 100, value: 50 },
      ]
    : [];
  document.absentBelow = absentBelow;
  document.frame = { left: 100, top: 0, right: 300, bottom: 100 };
  document.depthAxis.marks = [
    { px: 0, value: 200 },
    { px: 100, value: 400 },
  ];
  document.columns = [{ ...newColumn(100), id: 'pinus', name: 'Pinus', scale: { type: 'own', log: false, marks } }];
  if (correction) document.samples.pinned = [{ id: 'sample', y: 25, accepted: [], corrections: { pinus: correction } }];
  const cell = { x, uncertainty: 1, occurrence, flags: [], empty };
  const reading: Reading = {
    top: 0,
    series: ['deleted', 'pinus'].map((id) => ({ id, columnId: id, trace: new Float32Array() })),
    samples: [{ id: 'sample', y: 25, cells: [{ ...cell, x: 0 }, cell] }],
    zones: [50],
  };
  return deriveTable(document, reading);
}

const cellOf = (...input: Parameters<typeof tableOf>) => tableOf(...input).rows[0].cells[0];

test('pixels become depths and values, and a deleted column is left out', () => {
  expect(tableOf(140)).toMatchObject({
    series: [{ name: 'Pinus' }],
    rows: [{ depth: 250, cells: [{ value: 20, uncertainty: 0.5 }] }],
    zones: [300],
    problems: [],
  });
});

test('a column with no scale gives no number, and the table says why', () => {
  expect(tableOf(140, { scaled: false })).toMatchObject({
    rows: [{ cells: [{ value: null }] }],
    problems: ['The scale of Pinus needs two marks with values.'],
  });
});

test('a zero mark a pixel off leaves absences at zero and nothing negative', () => {
  expect([cellOf(100, { zero: 99 }).value, cellOf(100.5, { zero: 101 }).value]).toEqual([0, 0]);
});

test('a presence mark reads as the occurrence value', () => {
  expect(cellOf(100, { occurrence: true })).toMatchObject({ value: 0.1, occurrence: true });
});

test('corrections replace the reading', () => {
  expect(cellOf(140, { correction: { type: 'value', value: 5 } })).toMatchObject({ value: 5, x: 110, edited: true });
  expect(cellOf(140, { correction: { type: 'position', x: 160 } })).toMatchObject({ value: 30, x: 160 });
  expect(cellOf(140, { correction: { type: 'occurrence' } })).toMatchObject({ value: 0.1, x: 100 });
});

function stackedValues(corrections: Record<string, Correction>) {
  const document = newDocument('a.png');
  const marks = [0, 100].map((value) => ({ px: 100 + 2 * value, value }));
  const layers = ['trees', 'shrubs', 'ferns', 'herbs'].map((id) => ({ id, name: id, seed: null }));
  document.columns = [
    { ...newColumn(100), id: 'sum', end: 300, kind: 'stacked', layers, scale: { type: 'own', log: false, marks } },
  ];
  document.samples.pinned = [{ id: 'sample', y: 25, corrections }];
  const edges = [100, 160, 200, 200, 300];
  const cells = layers.map((_, k) => ({
    from: edges[k],
    x: edges[k + 1],
    uncertainty: 1,
    occurrence: false,
    flags: [],
  }));
  const series = layers.map(({ id }) => ({ id, columnId: 'sum', trace: new Float32Array() }));
  const { rows } = deriveTable(document, { top: 0, series, samples: [{ id: 'sample', y: 25, cells }], zones: [] });
  return rows[0].cells.map(({ value }) => value);
}

test('a layer is its thickness, and a typed one changes no other', () => {
  expect(stackedValues({})).toEqual([30, 20, 0, 50]);
  expect(stackedValues({ shrubs: { type: 'value', value: 7 } })).toEqual([30, 7, 0, 50]);
});

test('a dragged boundary keeps the sum, and leaves an absent layer absent', () => {
  expect(stackedValues({ trees: { type: 'position', x: 180 } })).toEqual([40, 10, 0, 50]);
  expect(stackedValues({ trees: { type: 'position', x: 220 } })).toEqual([60, 0, 0, 40]);
  expect(stackedValues({ shrubs: { type: 'position', x: 180 } })).toEqual([30, 10, 0, 60]);
});

test('writes 0 for what is read below the limit of absence, and for nothing else', () => {
  const valueOf = (x, options) => tableOf(x, { absentBelow: 0.5, ...options }).rows[0].cells[0].value;
  expect(valueOf(100.8, {})).toBe(0);
  expect(valueOf(101.2, {})).toBeCloseTo(0.6);
  expect(valueOf(100, { occurrence: true })).toBe(0.1);
  expect(valueOf(100, { correction: { type: 'value', value: 0.2 } })).toBe(0.2);
  expect(valueOf(180.8, { zero: 180 })).toBeCloseTo(0.4);
});

test('leaves a cell empty where its column has no sample, until the user fills it in', () => {
  expect(tableOf(120, { empty: 'outside' }).rows[0].cells[0]).toMatchObject({ value: null, empty: true });
  const correction: Correction = { type: 'value', value: 3 };
  expect(tableOf(120, { empty: 'outside', correction }).rows[0].cells[0].value).toBe(3);
});
