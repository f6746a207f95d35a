import { nearestRow } from './rows';
import { findStretch, unstretched } from './stretch';
import type { Group, Survey } from './survey';

/** Only markers and bars show their levels well enough to prove that they are the first group's. */
export function linedUp(group: Group, first: Group, reach: number): Group {
  if (group === first || !group.lanes.every(({ markers, hasBars }) => hasBars || markers.length > 0)) return group;
  const [levels, own] = [first, group].map((one) => one.levels.map(({ row }) => row));
  return { ...group, stretch: findStretch(levels, own, reach) };
}

/** A level of a later group shares the row of an earlier one that is within reach, if no other of its own is nearer. */
export function mergeLevels(groups: readonly Group[], reach: number): Survey['levels'] {
  const merged: Survey['levels'] = [];
  for (const [index, { levels, stretch }] of groups.entries()) {
    const known = merged.map(({ row }) => row);
    const own = levels.map(({ row }) => unstretched(stretch, row));
    for (const [k, { row, weak }] of levels.entries()) {
      const near = nearestRow(known, own[k]);
      if (Math.abs(known[near] - own[k]) <= reach && nearestRow(own, known[near]) === k) merged[near].rows[index] = row;
      else merged.push({ row: own[k], weak, rows: groups.map((_, i) => (i === index ? row : NaN)) });
    }
    merged.sort((a, b) => a.row - b.row);
  }
  return merged;
}
