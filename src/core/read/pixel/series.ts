import type { Interval } from '../../space';
import { sum } from '../../statistics';

export function lengthOf([start, end]: Interval): number {
  return end - start;
}

export function indicesOf([start, end]: Interval): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}

export function indicesWhere(values: ArrayLike<number>, test: (value: number) => boolean): number[] {
  return indicesOf([0, values.length]).filter((index) => test(values[index]));
}

/** Halves go to the even neighbour, as in NumPy. Means of two rows are halves, so `Math.round` would move samples. */
export function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function roundedMean(values: readonly number[]): number {
  return roundToEven(sum(values) / values.length);
}

/** The value of each run of equal values, and where the runs meet, from 0 to the length. */
export function groupEqual<T>(values: readonly T[]): { keys: T[]; bounds: number[] } {
  const starts = indicesOf([0, values.length]).filter((i) => i === 0 || values[i] !== values[i - 1]);
  return { keys: starts.map((i) => values[i]), bounds: [...starts, values.length] };
}

/** Splits ascending indices into runs of consecutive ones. */
export function consecutive(indices: readonly number[]): Interval[] {
  const { bounds } = groupEqual(indices.map((index, position) => index - position));
  return bounds.slice(1).map((end, run) => [indices[bounds[run]], indices[end - 1] + 1]);
}

/** Drops the lines that are too thin, and keeps the first `maxWidth` indices of the others. */
export function filterByWidth(lines: readonly Interval[], minWidth: number, maxWidth: number | null): Interval[] {
  return lines
    .filter((line) => lengthOf(line) >= minWidth)
    .map(([start, end]) => [start, Math.min(end, start + (maxWidth ?? Infinity))]);
}

/** Each column runs up to the next, and the last to the edge of the box. */
export function columnsFromStarts(starts: readonly number[], width: number): Interval[] {
  return starts.map((start, index) => [start, starts[index + 1] ?? width]);
}
