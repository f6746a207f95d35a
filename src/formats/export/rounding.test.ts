import { expect, it } from 'vitest';
import type { TableCell, TableRow } from '../../core/table/table';
import { roundLevel, roundValue } from './rounding';

/** At one unit of depth to a pixel. */
const rowsAt = (depth: number, imported = false): TableRow[] =>
  [depth, 20].map((y) => ({ id: `${y}`, y, depth: y, age: null, imported, pinned: false, cells: [] }));

it('keeps a given depth, and rounds a measured one even where it has few digits', () => {
  expect(roundLevel(rowsAt(0.5125), 0, 'depth')).toBe(0.5125);
  expect(roundLevel(rowsAt(0.524028474), 0, 'depth')).toBe(0.5);
});

it('writes the numbers of an imported project in full', () => {
  const calibration = { toValue: (px: number) => px, toPixel: (value: number) => value };
  const cell = { value: 1 / 3, x: 1 / 3, imported: true } as TableCell;
  expect(roundValue(cell, calibration, null)).toBe(1 / 3);
  expect(roundLevel(rowsAt(1 / 3, true), 0, 'depth')).toBe(1 / 3);
});
