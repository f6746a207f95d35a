import { mean, median, quantile } from '../../statistics';
import { type Edges, edgesOf } from './edges';
import { endPixel, type Lane, roomOf } from './lane';
import type { LaneInk } from './pieces';

/** Darkness just beyond the edge, which is that of an exaggeration drawn as a pale fill; NaN if it cannot be told. */
export function darknessBeyond(lane: Lane, edges: Edges, factor: number): number {
  const { strip, baseline, strokeWidth } = lane;
  const clearance = strokeWidth + 1;
  const values: number[] = [];
  edges.forEach((edge, row) => {
    const at = Math.floor(baseline.zero[row] + edge + clearance);
    const hasRoom = (factor - 1) * (edge - baseline.halfWidth) > clearance + 2 && at < endPixel(lane, row) - clearance;
    if (hasRoom) values.push(strip.dark[row * strip.width + at]);
  });
  return values.length < 4 * strokeWidth ? NaN : median(values);
}

/** Darkness of a fill that may be paler than its outline, beside an exaggeration that is `pale`; NaN if little of it shows. */
export function fillTone({ strip, baseline, strokeWidth }: Lane, pale: number): number {
  const tones = Array.from(baseline.zero, (zero, row) => {
    const from = row * strip.width + Math.ceil(zero + baseline.halfWidth + 1);
    return Math.min(...strip.dark.subarray(from, from + 2 * strokeWidth + 4));
  }).filter((tone) => tone > 2 * pale);
  return tones.length > strip.height / 10 ? median(tones) : NaN;
}

/** A band whose mean darkness is this far from its median is stippled or hatched. */
const PATTERN_SKEW = 15;
/** Ink above this share of the fill's darkness is the fill itself, not a band beside it. */
const FILL_SHARE = 0.8;

/** Darkness of the curve's own fill (NaN if unseen), and of the band between it and its exaggerated outline. */
export function measureTones(
  lane: Lane,
  outer: Edges,
  factor: number,
): { fill: number; band: number; bandIsPatterned: boolean } {
  const { strip, baseline, strokeWidth } = lane;
  const fills: number[] = [];
  const bands: number[][] = [];
  outer.forEach((edge, row) => {
    const reach = Math.min(edge, endPixel(lane, row) - baseline.zero[row]);
    const darkAt = (length: number): number => strip.dark[row * strip.width + Math.floor(baseline.zero[row] + length)];
    if (reach / factor > baseline.halfWidth + strokeWidth + 3) fills.push(darkAt(baseline.halfWidth + 2));
    const upright =
      Math.abs(outer[row + 2] - edge) < 2 * strokeWidth && Math.abs(outer[row - 2] - edge) < 2 * strokeWidth;
    const middle = (reach + reach / factor) / 2;
    const isRoomy = reach - middle > 3 * strokeWidth;
    if (upright && isRoomy) bands.push([-3, -1, 0, 2].map((step) => darkAt(middle + step)));
  });
  // Where the exaggeration is cut off, the farthest ink is the curve's own, and so is the fill just inside it.
  const fill = median(fills);
  const paler = bands.filter((probes) => !(Math.min(...probes) > FILL_SHARE * (fill || 255))).flat();
  const band = median(paler) || 0;
  return {
    fill,
    band: band < FILL_SHARE * (fill || 255) ? band : 0,
    bandIsPatterned: paler.length > 40 * strokeWidth && mean(paler) - band > PATTERN_SKEW,
  };
}

/** An edge so short that its exaggeration would fit into this share of the column was not cut off. */
const EARLIEST_CUT_SHARE = 0.8;

/** Hides, in place, the rows in which an exaggerated curve is cut off. Programs cut it at or before the column's end. */
export function hideClipped(lane: Lane, edges: Edges): void {
  const { strokeWidth } = lane;
  const longest = quantile(edges.filter(Number.isFinite), 1);
  const isShort = longest * (lane.column.exaggeration ?? 1) < EARLIEST_CUT_SHARE * roomOf(lane);
  edges.forEach((edge, row) => {
    if (edge === Infinity || (!isShort && edge > longest - strokeWidth)) edges[row] = NaN;
  });
}

/** Tells a hollow curve from its exaggerated outline: the farthest ink is the exaggeration if a curve answers to it. */
export function pairedEdges(lane: Lane, ink: LaneInk, outer: Edges, factor: number): Edges {
  const { baseline, strokeWidth } = lane;
  return edgesOf(lane, ink, (runs, row) => {
    const zero = baseline.zero[row];
    const candidates = runs.filter((run) => run.edge - zero <= outer[row] + 0.01);
    const expected = zero + (outer[row] - strokeWidth / 2) / factor;
    const partner = candidates.find((run) => run.start - 1 <= expected && expected <= run.end + 1);
    return partner ?? candidates.at(-1);
  });
}

/**
 * Shares out, in place, the rows in which a curve and its exaggerated outline show as one edge. A short edge is the
 * outline's, with the curve hidden behind it. A long one is the curve's, with the outline cut off or between its dots.
 */
export function separateOutline(
  main: Edges,
  outer: Edges,
  joined: readonly boolean[],
  floor: number,
  longestMerged: number,
): void {
  main.forEach((edge, row) => {
    if (!joined[row] || edge <= floor + 0.5) return;
    if (edge <= longestMerged) main[row] = NaN;
    else outer[row] = NaN;
  });
}

/** Rows whose farthest ink has a pale fill on its near side and paper beyond, as the outline of a pale fill has. */
export function countRimmedRows({ strip, faintest }: Lane, ink: LaneInk): number {
  return ink.rows.filter((runs, row) => {
    if (runs.length < 2) return false;
    const { start, end } = runs[runs.length - 1];
    const darkAt = (at: number): number => strip.dark[row * strip.width + at];
    return Math.min(darkAt(start - 3), darkAt(start - 5)) > faintest / 2 && darkAt(end + 3) < faintest / 2;
  }).length;
}
