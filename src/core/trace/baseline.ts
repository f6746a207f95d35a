import { median, quantile } from '../statistics';
import { baselineReach, crossing, type Strip } from './strip';

/** The vertical line nearest to a column's origin, row by row. NaN where there is none. */
export interface BaselineRuns {
  /** Position of the edge that faces away from the data, which no curve disturbs. */
  back: Float32Array;
  /** Width of the ink that starts there; NaN if it is too wide to be a bare line. */
  width: Float32Array;
  /** Typical darkness of the line. */
  darkness: number;
}

export interface Baseline {
  /** Position of zero in each row of the strip. */
  zero: Float32Array;
  /** How far the line reaches beyond zero; 0 where no line is drawn. */
  halfWidth: number;
  darkness: number;
}

/** Share of the rows in which a line must show, low enough for a dotted one. */
const MIN_PRESENCE = 0.2;
/** Share of all rows in which lines must be bare for their width to be known. */
const MIN_BARE_SHARE = 0.02;
/** Warp bends a page over centimetres: this many windows down the frame follow it, and ignore ticks and dents. */
const WANDER_WINDOWS = 16;
/** Plotting programs snap straight lines to whole pixels and leave curves where they are. */
const SNAP_PX = 0.5;

export function findBaselineRuns(strip: Strip, strokeWidth: number, faintest: number): BaselineRuns {
  const { dark, height, zero } = strip;
  const reach = baselineReach(strokeWidth);
  const expected = zero - strokeWidth / 2;
  const back = new Float32Array(height).fill(NaN);
  const width = new Float32Array(height).fill(NaN);
  const peaks: number[] = [];
  for (let row = 0; row < height; row++) {
    const start = row * strip.width;
    let best = NaN;
    for (let at = Math.max(1, Math.floor(expected - reach)); at <= zero + reach / 2; at++) {
      const rises = dark[start + at] >= faintest && dark[start + at - 1] < faintest;
      if (rises && !(Math.abs(best - expected) < Math.abs(at - expected))) best = at;
    }
    if (Number.isNaN(best)) continue;
    let peak = 0;
    for (let at = best; at <= best + strokeWidth && dark[start + at] >= faintest; at++) {
      peak = Math.max(peak, dark[start + at]);
    }
    let at = best;
    while (dark[start + at] < peak / 2) at++;
    back[row] = crossing(dark, start, at, peak / 2);
    peaks.push(peak);
    const widest = at + 2 * strokeWidth + 2;
    while (at <= widest && dark[start + at] >= peak / 2) at++;
    if (at <= widest) width[row] = crossing(dark, start, at, peak / 2) - back[row];
  }
  return { back, width, darkness: median(peaks) };
}

/** Width of the diagram's baselines: small values only ever widen one, so the narrow end of the range is the line. */
export function bareWidth(columns: readonly BaselineRuns[]): number {
  const widths = columns.flatMap((column) => [...column.width.filter(Number.isFinite)]);
  const rows = columns.reduce((total, column) => total + column.width.length, 0);
  if (widths.length === 0 || widths.length < MIN_BARE_SHARE * rows) return 0;
  const narrow = quantile(widths, 0.1);
  return median(widths.filter((width) => width <= narrow + 1));
}

/** A smooth line through the back edge; null if the edge shows too seldom. */
function followEdge(back: Float32Array): Float32Array | null {
  if (back.filter(Number.isFinite).length < MIN_PRESENCE * back.length) return null;
  const step = back.length / WANDER_WINDOWS;
  const knots: { row: number; at: number }[] = [];
  for (let window = 0; window <= WANDER_WINDOWS; window++) {
    const from = Math.max(0, Math.round((window - 0.75) * step));
    const to = Math.min(back.length, Math.round((window + 0.75) * step));
    const seen = back.subarray(from, to).filter(Number.isFinite);
    if (seen.length === 0 || seen.length < MIN_PRESENCE * (to - from)) continue;
    const middle = median(seen);
    // A mean resolves the steps of a 1-bit line; the median only says which rows to trust.
    const trusted = seen.filter((at) => Math.abs(at - middle) <= 1.2);
    knots.push({ row: (from + to) / 2, at: trusted.reduce((total, at) => total + at, 0) / trusted.length || middle });
  }
  if (knots.length === 0) return null;
  let next = 0;
  return back.map((_, row) => {
    while (next < knots.length && knots[next].row < row) next++;
    const [a, b] = [knots[Math.max(0, next - 1)], knots[Math.min(knots.length - 1, next)]];
    return a === b ? a.at : a.at + ((b.at - a.at) * (row - a.row)) / (b.row - a.row);
  });
}

/** Lengths are measured from the line as it is drawn, so that a lean or a warp does not reach the values. */
export function fitBaseline(strip: Strip, runs: BaselineRuns, lineWidth: number): Baseline {
  const edge = followEdge(runs.back);
  const halfWidth = lineWidth / 2;
  const darkness = runs.darkness;
  if (!edge) return { zero: new Float32Array(strip.height).fill(strip.zero), halfWidth: 0, darkness };
  const middle = median(edge);
  const wander = quantile(edge, 1) - quantile(edge, 0);
  const wanders = wander > 1.5 * SNAP_PX;
  const offset = middle + halfWidth - strip.zero;
  // A line that stays clear behind the origin is the edge of a box with an inset zero. It still shows the warp.
  const isBaseline = offset > -(Math.max(1, halfWidth) + (wanders ? wander : 0));
  const shift = !isBaseline ? 0 : wanders ? offset : Math.sign(offset) * Math.max(0, Math.abs(offset) - SNAP_PX);
  const zero = edge.map((at) => strip.zero + shift + (wanders ? at - middle : 0));
  return { zero, halfWidth: isBaseline ? Math.max(0, halfWidth + offset - shift) : 0, darkness };
}
