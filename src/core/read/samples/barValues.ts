import { median, quantile } from '../../statistics';
import type { Trace } from '../trace/trace';
import type { Curve, Pen } from './curve';
import type { Estimate } from './estimate';
import type { Tip } from './tips';

/** A bar's end is snapped to a pixel, or blurred, by about this much. */
const END_DOUBT = 0.25;
/** An edge within this of the baseline's own is the baseline. */
const BARE_PX = 0.3;
/** An edge this far beyond the baseline's own is no dent in it. */
const CLEAR_PX = 1.5;
const MIN_BAR_SHARE = 0.4;
/** A bar's outer rows fall short through blur, and all but the middle one if its tip is round. */
const SQUARE_QUANTILE = 0.6;
const ROUND_QUANTILE = 0.9;
const BLURRED_SIDE_PX = 0.75;
const PEAK_PX = 5;

/** The pixel rows that show this bar alone, or else the one at its centre. */
function ownRows(row: number, neighbours: readonly number[], thickness: number): number[] {
  const gap = (side: number): number =>
    Math.min(...neighbours.map((other) => (other - row) * side).filter((one) => one > 0.5));
  const reach = (side: number): number =>
    Number.isNaN(thickness)
      ? Math.min(gap(1), gap(-1), neighbours.length > 1 ? Infinity : 2) / 2
      : Math.min(thickness / 2, gap(side) - thickness / 2);
  const [from, to] = [row - reach(-1), row + reach(1)];
  const inset = Math.min(BLURRED_SIDE_PX, Math.max(0, (to - from - 1) / 2));
  const rows: number[] = [];
  for (let one = Math.round(from + inset); one < Math.round(to - inset); one++) rows.push(one);
  return rows.length > 0 ? rows : [Math.floor((from + to) / 2)];
}

/** The peaks of a column of bars that are tall enough to be bars, and not dashes or the ragged end of one. */
export function barPeaks({ tips }: Curve, thickness: number): Tip[] {
  return tips.filter(
    ({ sign, reach, prominence }) => sign > 0 && prominence > PEAK_PX && !(2 * reach + 2 < thickness / 2),
  );
}

/** The length of the bar at a level. `levels` are those of all bars, which may overlap this one. */
export function readBar(
  { edges, floor }: Trace,
  pen: Pen,
  rounded: boolean,
  row: number,
  levels: readonly number[],
  thickness: number,
): Estimate {
  const edgesAt = (rows: number[]): number[] =>
    rows.map((one) => Math.max(floor, edges[one])).filter((edge) => !Number.isNaN(edge));
  const seen = edgesAt(ownRows(row, levels, thickness));
  if (seen.length === 0) {
    // A bar that is thicker than the line shows on both sides of it, where those that overlap it can only add.
    const sides = [-1, 1].map(
      (side) =>
        edgesAt(
          Array.from({ length: Math.ceil(thickness / 2) + 1 || 2 }, (_, step) => Math.floor(row) + side * step),
        )[0] ?? floor,
    );
    const edge = Math.min(...sides);
    return {
      length: edge > floor + CLEAR_PX && edge < Infinity ? edge - pen.halfWidth : 0,
      doubt: edges.length,
      flags: ['hidden'],
    };
  }
  if (seen.filter(Number.isFinite).length <= seen.length / 2)
    return { length: Infinity, doubt: edges.length, flags: ['clipped'] };
  // A bar that is snapped a row off its level leaves some of these rows empty.
  const long = seen.filter((edge) => edge > floor + CLEAR_PX && edge < Infinity);
  const ends = long.length >= MIN_BAR_SHARE * seen.length ? long : seen.filter(Number.isFinite);
  const edge = quantile(ends, rounded ? ROUND_QUANTILE : SQUARE_QUANTILE);
  // A scanned baseline swells and thins, so a stub is judged against the line just above and below it.
  const beside = edgesAt(
    [-2, -1, 1, 2].map((step) => Math.floor(row + Math.sign(step) * (thickness / 2 + 0.5) + step)),
  );
  const line = Math.max(floor, median(beside.filter((one) => one < floor + CLEAR_PX)) || 0);
  if (edge <= line + BARE_PX) return { length: 0, doubt: Math.max(END_DOUBT, floor / 3), flags: [] };
  const ragged = rounded ? 0 : (quantile(ends, 0.8) - quantile(ends, 0.3)) / 2;
  return { length: edge - pen.halfWidth, doubt: Math.hypot(END_DOUBT, ragged), flags: ragged > 1 ? ['poor-fit'] : [] };
}
