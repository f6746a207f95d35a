import { median, quantile } from '../statistics';
import type { Trace } from '../trace/traceLane';
import type { Pen } from './curve';
import type { Estimate } from './estimate';

/** A bar's end is snapped to a pixel, or blurred, by about this much. */
const END_DOUBT = 0.25;
/** An edge within this of the baseline's own is the baseline. */
const BARE_PX = 0.3;

/** The pixel rows that show this bar alone, or else the one at its centre. */
function ownRows(row: number, neighbours: readonly number[], thickness: number): number[] {
  const gap = (side: number): number =>
    Math.min(...neighbours.map((other) => (other - row) * side).filter((one) => one > 0.5));
  const reach = (side: number): number =>
    Number.isNaN(thickness)
      ? Math.min(gap(1), gap(-1), neighbours.length > 1 ? Infinity : 2) / 2
      : Math.min(thickness / 2, gap(side) - thickness / 2);
  const [from, to] = [row - reach(-1), row + reach(1)];
  const inset = Math.min(0.75, Math.max(0, (to - from - 1) / 2));
  const rows: number[] = [];
  for (let one = Math.round(from + inset); one < Math.round(to - inset); one++) rows.push(one);
  return rows.length > 0 ? rows : [Math.floor((from + to) / 2)];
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
  const seen = ownRows(row, levels, thickness)
    .map((one) => Math.max(floor, edges[one]))
    .filter((edge) => !Number.isNaN(edge));
  if (seen.length === 0) return { length: 0, doubt: edges.length, flags: ['hidden'] };
  if (median(seen.map((edge) => Math.min(edge, Number.MAX_VALUE))) > edges.length ** 2) {
    return { length: Infinity, doubt: edges.length, flags: ['clipped'] };
  }
  const ends = seen.filter(Number.isFinite);
  const edge = quantile(ends, rounded ? 0.9 : 0.6);
  if (edge <= floor + BARE_PX) return { length: 0, doubt: Math.max(END_DOUBT, floor / 2), flags: [] };
  const ragged = rounded ? 0 : (quantile(ends, 0.8) - quantile(ends, 0.3)) / 2;
  return { length: edge - pen.halfWidth, doubt: Math.hypot(END_DOUBT, ragged), flags: ragged > 1 ? ['poor-fit'] : [] };
}
