import { finite, quantile } from '../../statistics';
import { endPixel, type Lane } from './lane';
import type { InkRun, LaneInk, Piece } from './pieces';

/**
 * For each row, the distance from zero to the far edge of the data: NaN where it is hidden, Infinity where it leaves
 * the lane, and -Infinity where there is no ink.
 */
export type Edges = Float32Array;

/** Anything that fits in a square of this many strokes may be a speck, a letter or a symbol. */
export const SYMBOL_STROKES = 10;

export function isLarge(piece: Piece, strokeWidth: number): boolean {
  return Math.max(piece.right - piece.left, piece.bottom - piece.top) > SYMBOL_STROKES * strokeWidth;
}

export function edgesOf(lane: Lane, ink: LaneInk, pick: (runs: InkRun[], row: number) => InkRun | undefined): Edges {
  const { zero } = lane.baseline;
  const edges = new Float32Array(zero.length);
  for (let row = 0; row < edges.length; row++) {
    edges[row] = lane.hidden[row] ? NaN : (pick(ink.rows[row], row)?.edge ?? -Infinity) - zero[row];
  }
  return edges;
}

/** The farthest ink that belongs to the curve, whatever lies between it and the baseline. */
export function outerEdges(lane: Lane, ink: LaneInk, belongs: (piece: Piece) => boolean): Edges {
  const isOwn = (run: InkRun): boolean => belongs(run.piece);
  return edgesOf(lane, ink, (runs) => runs.findLast(isOwn));
}

/** The last ink before the first gap in the fill, which is whatever is at least `fillLevel` dark. */
export function fillEdges(lane: Lane, ink: LaneInk, fillLevel: number): Edges {
  const { dark, width } = lane.strip;
  return edgesOf(lane, ink, (runs, row) => {
    const last = endPixel(lane, row);
    let at = Math.ceil(lane.baseline.zero[row] + lane.baseline.halfWidth);
    // Where the baseline is pale, missing or erased, the fill starts a pixel late.
    if (dark[row * width + at] < fillLevel && dark[row * width + at - 1] < fillLevel) at++;
    while (at < last && dark[row * width + at] >= fillLevel) at++;
    return runs.findLast((run) => run.start < at);
  });
}

/** Snapping and blur put the edge of a bare baseline up to this far from where its width says. */
const ON_BASELINE_PX = 0.75;
/** Fewer rows than this may all hold small values. */
const MIN_BARE_SHARE = 0.05;
/** A little below the middle, since small values only ever add to the baseline. */
const FLOOR_QUANTILE = 0.4;

/** The edge that the baseline alone gives, at the level of darkness that these edges were taken at. */
export function floorOf(lane: Lane, edges: Edges): number {
  const { halfWidth } = lane.baseline;
  if (halfWidth === 0) return 0;
  const bare = finite(edges).filter((edge) => Math.abs(edge - halfWidth) < ON_BASELINE_PX);
  return bare.length < MIN_BARE_SHARE * edges.length ? halfWidth : quantile(bare, FLOOR_QUANTILE);
}

/** A jump must stand this far clear of the slope beside it to be taken for other ink. */
const JUMP_PX = 1.5;
const JUMP_SLOPES = 3;

/** Hides, in place, short stretches that jump out of the curve and back: ticks, dashes and sample lines. Spikes, which are longer, stay. */
export function hideBlips(
  edges: Edges,
  floor: number,
  tallest: number,
  isSpike: (row: number, jump: number) => boolean,
): void {
  const at = (row: number): number => Math.max(floor, edges[row]);
  const slope = (a: number, b: number): number => (b >= 0 && b < edges.length && Math.abs(at(a) - at(b))) || 0;
  for (let row = 1; row < edges.length - 1; row++) {
    const jump = at(row) - at(row - 1);
    if (!(Math.abs(jump) > JUMP_PX + JUMP_SLOPES * slope(row - 1, row - 2))) continue;
    for (let end = row + 1; end <= row + tallest && end < edges.length; end++) {
      const back = (at(end - 1) - at(end)) * Math.sign(jump);
      if (!(back > JUMP_PX + JUMP_SLOPES * slope(end, end + 1))) continue;
      const tip = row + edges.subarray(row, end).indexOf(Math.max(...edges.subarray(row, end)));
      if (!(jump > 0 && isSpike(tip, edges[tip] - Math.max(at(row - 1), at(end))))) edges.fill(NaN, row, end);
      row = end;
      break;
    }
  }
}

/** Cuts, in place, the dots and hatches that touch an edge from outside. Corners lose only rows that no fit uses. */
export function shave(edges: Edges, strokeWidth: number): void {
  for (const step of [strokeWidth, 1, strokeWidth + 1, 1]) {
    const before = edges.slice();
    for (let row = step; row < edges.length - step; row++) {
      const chord = (before[row - step] + before[row + step]) / 2;
      if (chord < edges[row] && chord > -Infinity) edges[row] = chord;
    }
  }
}

const MIN_BARS = 4;
const MIN_BAR_SHARE = 0.7;
const LEAST_BAR_PX = 3;
/** A bar fills its box but for its corners, where a peak fills half. */
const MIN_BOX_SHARE = 0.8;

/** Whether most of the data stand in blocks that leave the baseline and return to it within a row or two. */
export function looksLikeBars(edges: Edges, floor: number): boolean {
  let [bars, barRows, rows] = [0, 0, 0];
  for (let row = 0; row < edges.length; row++) {
    const start = row;
    let [total, longest] = [0, 0];
    for (; edges[row] > floor + LEAST_BAR_PX && edges[row] < Infinity; row++) {
      total += edges[row];
      longest = Math.max(longest, edges[row]);
    }
    rows += row - start;
    const standsAlone = Math.max(edges[start - 2], edges[row + 1]) < floor + 1;
    if (row > start && standsAlone && total > MIN_BOX_SHARE * longest * (row - start))
      [bars, barRows] = [bars + 1, barRows + row - start];
  }
  // Depth ticks on an empty column's baseline are blocks too, but all short.
  return bars >= MIN_BARS && barRows > MIN_BAR_SHARE * rows && edges.some((edge) => edge > floor + 5 * LEAST_BAR_PX);
}

/** Pale sample lines cut a fill, but not its outline. In their rows, this puts the edge of the fill back on the outline. */
export function bridgeCuts(filled: Edges, outer: Edges, strokeWidth: number): Edges {
  const step = Math.ceil(strokeWidth) + 1;
  return filled.map((edge, row) => {
    const [above, below] = [filled[row - step], filled[row + step]];
    const isCut = edge < Math.min(above, below) - 2 * step;
    return isCut && outer[row] > Math.min(above, below) - step && outer[row] < Math.max(above, below) + 2 * step
      ? outer[row]
      : edge;
  });
}

/** A line that begins or ends almost level looks like a blip. This puts those rows back, in place, if they stand free. */
export function keepEnds(edges: Edges, raw: Edges, inner: Edges): void {
  const ends = [
    [raw.findIndex((edge, row) => edge > inner[row]), 1],
    [raw.findLastIndex((edge, row) => edge > inner[row]), -1],
  ];
  for (const [end, step] of ends) {
    if (raw[end - step] > inner[end]) continue;
    for (let row = end; Number.isNaN(edges[row]) && Number.isFinite(raw[row] - inner[row]); row += step)
      edges[row] = raw[row];
  }
}

/** Blur fades an edge over fewer pixels. */
const FADING_PX = 4;

/** A spike with no outline grows thinner than a row, and fades to its point. This gives those points, and NaN in other rows. */
export function fadedPoints(lane: Lane, edges: Edges): Edges {
  const { strip, baseline, faintest } = lane;
  return edges.map((edge, row) => {
    if (!(edge >= edges[row - 1] && edge >= edges[row + 1] && edge < Infinity)) return NaN;
    const [start, first, last] = [row * strip.width, Math.ceil(baseline.zero[row] + edge), endPixel(lane, row)];
    const darkAt = (at: number): number => strip.dark[start + at];
    let at = first;
    while (at < last && darkAt(at) >= faintest / 2 && darkAt(at) <= darkAt(Math.max(first, at - 2)) + faintest / 4)
      at++;
    const hasFaded = at < last && darkAt(at) < faintest / 2 && darkAt(at - 1) < darkAt(first) / 2;
    return hasFaded && at - first >= FADING_PX + lane.strokeWidth ? at - baseline.zero[row] : NaN;
  });
}
