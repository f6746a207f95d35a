import { expect, it } from 'vitest';
import { newDocument } from '../../core/document/document';
import { NO_READING } from '../../core/document/reading';
import { deriveTable, type TableCell, type TableRow } from '../../core/table/table';
import { roundLevel, roundValue } from './rounding';

/** At one unit of depth to a pixel. */
const rowsAt = (depth: number, imported = false): TableRow[] =>
  [depth, 20].map((y) => ({ id: `${y}`, y, depth: y, age: null, imported, pinned: false, cells: [] }));

it('keeps a given depth, and rounds a measured one even where it has few digits', () => {
  expect(roundLevel(rowsAt(0.5125), 0, 'depth')).toBe(0.5125);
  expect(roundLevel(rowsAt(0.524028474), 0, 'depth')).toBe(0.5);
});

it.each([
  ['found', false, 620.288302 + 4e-10, 62.03],
  ['found and then corrected', true, 620.288302 + 4e-10, 62.03],
  ['typed', true, 620.288302, 62.0288302],
])('tells a level that was %s from one that is a short decimal by chance', (_, isPinned, y, written) => {
  const document = newDocument('a.png');
  document.depthAxis.marks = [0, 1000].map((px) => ({ px, value: px / 10 }));
  if (isPinned) document.samples.pinned = [{ id: `${y}`, y, corrections: {}, accepted: [] }];
  const samples = [y, 700].map((level) => ({ id: `${level}`, y: level, cells: [] }));
  const { rows } = deriveTable(document, { ...NO_READING, samples });
  expect([rows[0].depth, roundLevel(rows, 0, 'depth')]).toEqual([62.0288302, written]);
});

it('writes the numbers of an imported project in full', () => {
  const calibration = { toValue: (px: number) => px, toPixel: (value: number) => value };
  const cell = { value: 1 / 3, x: 1 / 3, imported: true } as TableCell;
  expect(roundValue(cell, calibration, null)).toBe(1 / 3);
  expect(roundLevel(rowsAt(1 / 3, true), 0, 'depth')).toBe(1 / 3);
});
