import type { Mask } from '../../raster/image';
import type { Interval } from '../../space';
import { sum } from '../../statistics';
import { indicesOf } from './series';

/** A column's length in each pixel row: to the outer edge of its last ink, or the number of ink pixels. */
export function measureRows({ width, height, bits }: Mask, [start, end]: Interval, countInk = false): number[] {
  return indicesOf([0, height]).map((y) => {
    const row = bits.subarray(y * width + start, y * width + end);
    return countInk ? sum(row) : row.lastIndexOf(1) + 1;
  });
}

/** Replaces the hidden rows by a straight line through the nearest two others, which at the edges can pass zero. */
export function bridgeRows(lengths: readonly number[], hidden: ReadonlySet<number>): number[] {
  const seen = indicesOf([0, lengths.length]).filter((y) => !hidden.has(y));
  if (seen.length < 2) return [...lengths];
  let next = 1;
  return lengths.map((length, y) => {
    if (!hidden.has(y)) return length;
    while (next < seen.length - 1 && seen[next] < y) next++;
    const above = seen[next - 1];
    const slope = (lengths[seen[next]] - lengths[above]) / (seen[next] - above);
    return slope * (y - above) + lengths[above];
  });
}
