import { defaultPixelSettings } from '../../document/pixelSettings';
import type { Interval } from '../../space';
import { mergeCloseSamples, type PixelSample } from './mergeSamples';
import type { SampleGroup } from './sampleGroups';
import { indicesOf, lengthOf, roundedMean } from './series';

/** Lengths by column, then by pixel row. NaN lies between bars. */
export type LengthTable = readonly (readonly number[])[];

export interface SampleOptions {
  /** Whether the record's first and last rows are samples. They are not in a diagram of bars. */
  atBoundaries?: boolean;
  /** Null merges nothing. */
  mergeDistance?: number | null;
}

/** The rows from the first to the last in which any column has a length; null if there are none. */
export function recordRows(table: LengthTable): Interval | null {
  const drawn = indicesOf([0, table[0]?.length ?? 0]).filter((y) => table.some((lengths) => lengths[y] > 0));
  return drawn.length === 0 ? null : [drawn[0], drawn[drawn.length - 1] + 1];
}

export function valuesAt(table: LengthTable, row: number): number[] {
  return table.map((lengths) => lengths[row] || 0);
}

function sampleOf(table: LengthTable, group: SampleGroup): PixelSample {
  const intervals = [...group.values()];
  const exact = intervals.filter((rows) => lengthOf(rows) === 1);
  const row = roundedMean((exact.length > 0 ? exact : intervals).flatMap(indicesOf));
  const values = valuesAt(table, row);
  for (const [column, rows] of group)
    values[column] = roundedMean(table[column].slice(...rows).filter(Number.isFinite)) || 0;
  return { row, values, rough: table.map((_, column) => group.get(column) ?? null) };
}

/** One sample for each group, from top to bottom. */
export function findSamples(
  table: LengthTable,
  groups: readonly SampleGroup[],
  options: SampleOptions = {},
): PixelSample[] {
  const { atBoundaries = true, mergeDistance = defaultPixelSettings().samples.mergeDistance } = options;
  const boundary = (row: number): PixelSample => ({
    row,
    values: valuesAt(table, row),
    rough: table.map(() => [row, row + 1]),
  });
  const record = atBoundaries ? recordRows(table) : null;
  const found = groups.map((group) => sampleOf(table, group));
  const samples = (record ? [...found, boundary(record[0]), boundary(record[1] - 1)] : found)
    .sort((a, b) => a.row - b.row)
    .filter(({ row }, index, sorted) => row !== sorted[index - 1]?.row);
  return mergeDistance === null ? samples : mergeCloseSamples(samples, mergeDistance);
}
