import { mean, sum } from '../../statistics';
import { nearestRow } from './rows';

// Panels that were plotted apart and pasted together may have the same samples on axes that do not quite line up.

/** The row at which a group has a level of the first group is `offset + scale * row`. */
export interface Stretch {
  offset: number;
  scale: number;
}

export const UNSTRETCHED: Stretch = { offset: 0, scale: 1 };

/** Fewer levels than this could be lined up by chance. */
const MIN_LEVELS = 10;
const MIN_MATCHED_SHARE = 0.85;
/** Evenly spaced levels line up under many stretches, so a move by one sample must spoil this share of the matches. */
const MIN_SPOILT_SHARE = 0.4;
/** The padding of an axis moves its ends by less than this share of its length. */
const MAX_MOVE_SHARE = 0.1;
/** Markers that overlap give one level in one panel and two in another. */
const END_LEVELS = 2;

export function stretched({ offset, scale }: Stretch, row: number): number {
  return offset + scale * row;
}

export function unstretched({ offset, scale }: Stretch, row: number): number {
  return (row - offset) / scale;
}

type Pair = [level: number, own: number];

function matches(stretch: Stretch, levels: readonly number[], own: readonly number[], reach: number): Pair[] {
  return levels
    .map((level): Pair => [level, own[nearestRow(own, stretched(stretch, level))]])
    .filter(([level, row]) => Math.abs(stretched(stretch, level) - row) <= reach);
}

function leastSquares(pairs: readonly Pair[]): Stretch {
  const [x, y] = [0, 1].map((side) => mean(pairs.map((pair) => pair[side])));
  const scale = sum(pairs.map(([a, b]) => (a - x) * (b - y))) / sum(pairs.map(([a]) => (a - x) ** 2));
  return { offset: y - scale * x, scale };
}

/** The stretch under which a group's `own` levels are those of the first group; none unless that is beyond doubt. */
export function findStretch(levels: readonly number[], own: readonly number[], reach: number): Stretch {
  if (Math.min(levels.length, own.length) < MIN_LEVELS) return UNSTRETCHED;
  const [first, last] = [levels[0], levels[levels.length - 1]];
  const isNear = ([level, row]: Pair): boolean => Math.abs(level - row) <= MAX_MOVE_SHARE * (last - first);
  const tops = own.slice(0, END_LEVELS).map((row): Pair => [first, row]);
  const bottoms = own.slice(-END_LEVELS).map((row): Pair => [last, row]);
  const all = Math.max(levels.length, own.length);
  for (const top of tops.filter(isNear)) {
    for (const bottom of bottoms.filter(isNear)) {
      const pairs = matches(leastSquares([top, bottom]), levels, own, reach);
      if (pairs.length < MIN_MATCHED_SHARE * all) continue;
      const stretch = leastSquares(pairs);
      const gap = (last - first) / (levels.length - 1);
      const moved = matches({ ...stretch, offset: stretch.offset + gap }, levels, own, reach);
      if (moved.length <= (1 - MIN_SPOILT_SHARE) * pairs.length) return stretch;
    }
  }
  return UNSTRETCHED;
}
