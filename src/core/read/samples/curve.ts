import { standsFree } from '../../document/columnKinds';
import { startsAtZero } from '../../document/columns';
import { median } from '../../statistics';
import { type Lane, roomAt } from '../trace/lane';
import { grainOf } from '../trace/strip';
import type { Trace } from '../trace/trace';
import { findExtrema } from './extrema';
import { gathered } from './rows';
import { findTips, type Tip } from './tips';

/** The pen that a group of curves was drawn with. */
export interface Pen {
  /** How far the ink reaches beyond the true curve, measured across it. */
  halfWidth: number;
  /** One standard deviation of that. */
  doubt: number;
}

/** A traced edge that should be a polyline with a vertex at each sample. Rows count from the top of the frame. */
export interface Curve {
  /** Distance from zero to the edge of the ink; NaN where it is not known. */
  edges: Float32Array;
  /** 1 where nothing shows beyond the baseline, so the edge is only an upper bound. */
  bare: Uint8Array;
  floor: number;
  pen: Pen;
  /** Scatter of this edge alone. Stipple or speckle makes one curve far rougher than the rest of its diagram. */
  roughness: number;
  /** The scatter in each short window. */
  scatters: number[];
  /** Rows of its sharp peaks and troughs. */
  extrema: number[];
  /** The ink as it is, with the thin spurs that `edges` hides and with what is cut off. */
  raw: Float32Array;
  /** The near side of a line; NaN where it does not show. Null for a fill. */
  inner: Float32Array | null;
  /** The peaks and troughs of `edges`, and those of `raw`. */
  tips: Tip[];
  rawTips: Tip[];
  /** It is one side of a curve that crosses zero, so it leaves the baseline between samples too. */
  signed: boolean;
  /** Where a spike of a fill has faded out; NaN in other rows. */
  points?: Float32Array;
}

/** An edge within this of the baseline's own is the baseline. */
const BARE_PX = 0.2;

/** A tip must stand clear of the pixel steps, and of the noise. */
const LEAST_TIP_PX = 1.8;
const TIP_NOISES = 6;

export function toCurve(lane: Lane, trace: Trace): Omit<Curve, 'pen'> {
  const { edges, floor } = trace;
  const { column, strip, baseline, strokeWidth } = lane;
  const isInset = strip.zero - strip.near >= 1;
  const isFree = standsFree(column.kind);
  // A line with no baseline to hide in has gaps where a fill would have zeros.
  const hasFloor = !isFree || (isInset ? startsAtZero(column) && baseline.halfWidth > 0 : column.originIsZero);
  const isWall = (edge: number): boolean =>
    isFree && isInset && edge < strip.near - strip.zero + strokeWidth && edge < 0;
  const bare = new Uint8Array(edges.length).map((_, row) =>
    Number(hasFloor && edges[row] <= floor + BARE_PX && !isWall(edges[row])),
  );
  const isGap = (edge: number): boolean =>
    !Number.isFinite(edge) || isWall(edge) || (!hasFloor && floor > 0 && Math.abs(edge - floor) <= BARE_PX);
  const seen = edges.map((edge, row) => (bare[row] ? floor : isGap(edge) ? NaN : edge));
  const raw = trace.raw.map((edge, row) => {
    if (!Number.isNaN(edges[row])) return edge === Infinity ? roomAt(lane, row) : seen[row];
    return Number.isNaN(edge) || (!hasFloor && isGap(edge))
      ? NaN
      : Math.min(roomAt(lane, row), Math.max(hasFloor ? floor : -Infinity, edge));
  });
  const inner = trace.inner?.map((edge, row) => (bare[row] ? -floor : Number.isNaN(seen[row]) ? NaN : edge)) ?? null;
  const scatters = scattersOf({ edges: seen, bare }, grainOf(strokeWidth));
  const roughness = scatters.length >= MIN_WINDOWS ? median(scatters) : 0;
  const least = Math.max(LEAST_TIP_PX * grainOf(strokeWidth), TIP_NOISES * Math.min(roughness, 0.5));
  const tipsOf = (outer: Float32Array): Tip[] =>
    [...findTips(outer, 1, least), ...findTips(inner ?? outer, -1, least)].sort((a, b) => a.row - b.row);
  return {
    edges: seen,
    bare,
    floor,
    scatters,
    roughness,
    signed: strip.zero - strip.near > strokeWidth && !startsAtZero(column),
    extrema: findExtrema({ edges: seen, roughness }),
    raw,
    inner,
    points: trace.points,
    tips: tipsOf(seen.map((edge, row) => (edges[row] === Infinity ? roomAt(lane, row) : edge))),
    rawTips: tipsOf(raw),
  };
}

/** Even a perfect drawing is not straighter than this once it is in pixels. */
export const LEAST_NOISE = 0.06;
const WINDOW_ROWS = 5;

const MIN_WINDOWS = 10;

/** Scatter of an edge across its own direction, in windows too short to hold many vertices. */
function scattersOf({ edges, bare }: Pick<Curve, 'edges' | 'bare'>, grain: number): number[] {
  const scatters: number[] = [];
  for (let row = 0; row + WINDOW_ROWS * grain <= edges.length; row += WINDOW_ROWS * grain) {
    if (bare[row] || bare[row + (WINDOW_ROWS - 1) * grain]) continue;
    const at = (step: number): number => edges[row + step * grain];
    const [a, b, c, d, e] = [at(0), at(1), at(2), at(3), at(4)];
    const level = (a + b + c + d + e) / 5;
    const slope = (2 * (e - a) + d - b) / 10;
    // The flat steps of a 1-bit edge would make it look exact.
    if (!(Math.abs(slope) > 0.1 * grain)) continue;
    const squares = [a, b, c, d, e].reduce((total, edge, i) => total + (edge - level - slope * (i - 2)) ** 2, 0);
    scatters.push(Math.sqrt(squares / 3 / (1 + (slope / grain) ** 2)));
  }
  return scatters;
}

export function localNoise(curves: readonly Curve[]): number {
  return Math.max(LEAST_NOISE, median(gathered(curves, ({ scatters }) => scatters)) || 0);
}
