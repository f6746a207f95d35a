import { startsAtZero } from '../../document/columns';
import { finite, median } from '../../statistics';
import type { Marker } from './discs';
import type { Lane } from './lane';
import { baselineReach } from './strip';

// A box pads its axis, so zero may lie a little inside the wall that was marked as zero. Stems show where.

/** Nearer to the baseline than this many of its sizes, a marker hides its stem. */
const STEM_SIZES = 1.5;
/** Feet on one line differ by rounding alone. */
const SAME_FOOT_PX = 1;
/** A narrower gap may be no more than the error of the user's mark. */
const LEAST_GAP_PX = 1.5;
const MIN_FEET = 3;
/** A line that turns at its marker runs into the stem, and may hide its foot. */
const MIN_LINED_SHARE = 0.5;

const hasRoom = ({ length, size }: Marker): boolean => length > STEM_SIZES * size;

/** How far from zero the level stroke begins that leads to a marker: 0 if it joins the baseline, NaN if there is none. */
export function footOfStem({ strip, baseline, strokeWidth }: Lane, marker: Marker, level: number): number {
  if (!hasRoom(marker)) return NaN;
  const { row, length } = marker;
  const zero = baseline.zero[Math.floor(row)];
  const upper = Math.floor(row - 0.5) * strip.width;
  // A thin stem is shared between two rows.
  const isInked = (at: number): boolean => strip.dark[upper + at] + strip.dark[upper + strip.width + at] >= level;
  let at = Math.floor(zero + length);
  while (at > zero && isInked(at - 1)) at--;
  return at - zero > baselineReach(strokeWidth) ? NaN : Math.max(0, at - zero);
}

/** A zero that is marked inside the box is the true one, and owes nothing to the stems of other lanes. */
export function isZeroAtWall({ column, strip }: Lane): boolean {
  return column.originIsZero && strip.zero - strip.near < 1;
}

/** The foot of each marker that has room for a stem, in a lane whose axis starts at zero. */
export function feetOfStems(lane: Lane, markers: readonly Marker[], level: number): number[] {
  return startsAtZero(lane.column) ? markers.filter(hasRoom).map((marker) => footOfStem(lane, marker, level)) : [];
}

/** How far from the baseline most stems begin; NaN if most markers have none. */
export function commonFoot(feet: readonly number[]): number {
  const middle = median(finite(feet));
  const lined = feet.filter((foot) => Math.abs(foot - middle) <= SAME_FOOT_PX);
  if (lined.length < Math.max(MIN_FEET, MIN_LINED_SHARE * feet.length)) return NaN;
  return middle > LEAST_GAP_PX ? middle : 0;
}
