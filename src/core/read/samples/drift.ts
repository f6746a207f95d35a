import { median, sum } from '../../statistics';
import type { Curve } from './curve';
import { Joints, trust } from './joints';
import { gapsOf, nearestRow } from './rows';
import type { SegmentFitter } from './segment';

/** How far a column's vertices may lie off the shared levels, in rows: at mid-height, and more or less at the ends. */
const OFFSET_DOUBT = 0.7;
const TILT_DOUBT = 0.5;
const ROUNDS = 3;

/**
 * The rows at which this curve has the shared vertices. On a skewed or warped page each column is a little higher or
 * lower than the rest, and on a steep flank a fraction of a row is several pixels of value.
 */
export function ownLevels(curve: Curve, rows: readonly number[], fitter: SegmentFitter): number[] {
  const along = rows.map((row) => (2 * row) / curve.edges.length - 1);
  const joints = new Joints([curve], fitter);
  let [offset, tilt] = [0, 0];
  const shifted = (): number[] => rows.map((row, k) => row + offset + tilt * along[k]);
  for (let round = 0; round < ROUNDS; round++) {
    const own = shifted();
    let [oo, ot, tt] = [1 / OFFSET_DOUBT ** 2, 0, 1 / TILT_DOUBT ** 2];
    let [pullOffset, pullTilt] = [-offset * oo, -tilt * tt];
    for (let k = 1; k < rows.length - 1; k++) {
      joints.measure(own[k - 1], own[k], own[k + 1]);
      if (joints.count === 0) continue;
      const gap = joints.gaps[0];
      const turn = joints.turns[0];
      const widened = joints.variances[0] + (round === 0 ? OFFSET_DOUBT * turn : 0) ** 2;
      const weight = (trust(gap, widened) * turn) / widened;
      oo += weight * turn;
      ot += weight * turn * along[k];
      tt += weight * turn * along[k] ** 2;
      pullOffset -= weight * gap;
      pullTilt -= weight * gap * along[k];
    }
    offset += (pullOffset * tt - pullTilt * ot) / (oo * tt - ot * ot);
    tilt += (pullTilt * oo - pullOffset * ot) / (oo * tt - ot * ot);
  }
  return shifted();
}

/** The drift at a place is that of the vertices within this share of the diagram's width. */
const DRIFT_WINDOW = 0.15;
const MIN_DRIFT_ROWS = 15;
/** A vertex belongs to a level if it lies within one of so many parts of the usual gap. */
const GAP_PARTS = 2.5;
/** A column's own offset makes up for less than this. */
const LEAST_DRIFT_PX = 1.1;

/** How far below the levels the columns have their vertices, across the page; null if the page does not drift. */
export function pageDrift(
  columns: readonly { x: number; rows: readonly number[] }[],
  levels: readonly number[],
): ((x: number) => number) | null {
  const gap = median(gapsOf(levels));
  const places = columns.map(({ x, rows }) => ({
    x,
    offs: rows.map((row) => row - levels[nearestRow(levels, row)]).filter((off) => Math.abs(off) < gap / GAP_PARTS),
  }));
  if (sum(places.map(({ offs }) => offs.length)) < 3 * MIN_DRIFT_ROWS || columns.length < 1 / DRIFT_WINDOW) return null;
  const xs = columns.map(({ x }) => x);
  const reach = DRIFT_WINDOW * (Math.max(...xs) - Math.min(...xs));
  const driftAt = (x: number): number => {
    const near: number[] = [];
    for (const { x: other, offs } of places.toSorted((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x))) {
      if (Math.abs(other - x) <= reach) near.push(...offs);
      else near.push(...offs.slice(0, Math.max(0, MIN_DRIFT_ROWS - near.length)));
    }
    return median(near);
  };
  return xs.some((x) => Math.abs(driftAt(x)) > LEAST_DRIFT_PX) ? driftAt : null;
}
