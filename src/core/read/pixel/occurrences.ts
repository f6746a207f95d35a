import type { Mask } from '../../raster/image';
import { componentBox, labelComponents } from '../../raster/label';
import type { Interval } from '../../space';
import type { PixelSample } from './mergeSamples';
import { roundToEven } from './series';

export interface Occurrence {
  column: number;
  /** The middle of the column. */
  x: number;
  row: number;
}

/** One occurrence for each selected symbol, in the last column that it touches. Symbols side by side give one. */
export function findOccurrences(selection: Mask, columns: readonly Interval[]): Occurrence[] {
  const components = labelComponents(selection);
  const { runs, labels, areas } = components;
  const rowSums = new Float64Array(components.count);
  labels.forEach((label, run) => {
    rowSums[label] += runs[3 * run] * (runs[3 * run + 2] - runs[3 * run + 1]);
  });
  const found = [...rowSums].flatMap((rowSum, label) => {
    const { left, right } = componentBox(components, label);
    const column = columns.findLastIndex(([start, end]) => start < right && left <= end);
    if (column < 0) return [];
    const [start, end] = columns[column];
    return [{ column, x: Math.floor((start + end) / 2), row: roundToEven(rowSum / areas[label]) }];
  });
  return [...new Map(found.map((one) => [`${one.column} ${one.row}`, one])).values()];
}

/** For each sample, the columns in which it is the nearest to an occurrence. The upper one wins a tie. */
export function assignOccurrences(
  samples: readonly Pick<PixelSample, 'row'>[],
  occurrences: readonly Occurrence[],
): Set<number>[] {
  const marked = samples.map(() => new Set<number>());
  for (const { column, row } of occurrences) {
    const distances = samples.map((sample) => Math.abs(sample.row - row));
    marked[distances.indexOf(Math.min(...distances))]?.add(column);
  }
  return marked;
}
