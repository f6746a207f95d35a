import { defaultPixelSettings } from '../../document/pixelSettings';
import type { Interval } from '../../space';
import { mean } from '../../statistics';
import { lengthOf } from './series';

/** Potential samples of different columns, by column index, that are taken for one sample. */
export type SampleGroup = Map<number, Interval>;

/** An occurrence takes the place of the potential samples around it. */
export function withOccurrences(intervals: readonly Interval[], rows: readonly number[]): readonly Interval[] {
  return rows.reduce<readonly Interval[]>(
    (kept, y) => [...kept.filter(([start, end]) => y < start || y > end), [y, y + 1]],
    intervals,
  );
}

/** The index of the interval that overlaps enough and has the nearest centre, or -1. */
function neighbourAmong(others: readonly Interval[], own: Interval, minOverlap: number): number {
  let nearest = -1;
  let nearestDistance = Infinity;
  others.forEach((other, index) => {
    const shorter = Math.min(lengthOf(own), lengthOf(other));
    const overlap = Math.min(own[1], other[1]) - Math.max(own[0], other[0]);
    const distance = Math.abs(own[0] + own[1] - other[0] - other[1]);
    if (overlap < Math.min(shorter - 1, minOverlap * shorter) || distance >= nearestDistance) return;
    nearest = index;
    nearestDistance = distance;
  });
  return nearest;
}

/** Puts overlapping potential samples of all columns together, from top to bottom. */
export function groupPotentialSamples(
  columns: readonly (readonly Interval[])[],
  minOverlap = defaultPixelSettings().samples.minOverlap,
): SampleGroup[] {
  const used = columns.map(() => new Set<number>());
  function grow(group: SampleGroup, column: number, index: number): SampleGroup {
    const own = columns[column][index];
    used[column].add(index);
    group.set(column, own);
    columns.forEach((intervals, other) => {
      if (group.has(other)) return;
      const neighbour = neighbourAmong(intervals, own, minOverlap);
      if (neighbour >= 0 && !used[other].has(neighbour)) grow(group, other, neighbour);
    });
    return group;
  }
  return columns
    .flatMap((intervals, column) =>
      intervals.flatMap((_, index) => (used[column].has(index) ? [] : [grow(new Map(), column, index)])),
    )
    .map((group) => ({ group, centre: mean([...group.values()].flat()) }))
    .sort((a, b) => a.centre - b.centre)
    .map(({ group }) => group);
}
