import type { Mask } from '../../raster/image';
import type { Interval } from '../../space';
import type { LengthTable } from './findSamples';

/** Columns beyond the end of the list move as its last one does. */
function shiftOf(shifts: readonly number[], column: number): number {
  return shifts[column] ?? shifts.at(-1) ?? 0;
}

/** Moves each column up by its number of rows, leaving paper behind. */
export function shiftMask(
  { width, height, bits }: Mask,
  columns: readonly Interval[],
  shifts: readonly number[],
): Mask {
  const moved = bits.slice();
  columns.forEach(([start, end], column) => {
    const step = shiftOf(shifts, column) * width;
    for (let row = 0; row < bits.length; row += width) {
      for (let at = row + start; at < row + end; at++) moved[at] = bits[at + step] ?? 0;
    }
  });
  return { width, height, bits: moved };
}

/** Moves each column up by its number of rows, leaving NaN behind. */
export function shiftTable(table: LengthTable, shifts: readonly number[]): number[][] {
  return table.map((lengths, column) => lengths.map((_, y) => lengths[y + shiftOf(shifts, column)] ?? NaN));
}
