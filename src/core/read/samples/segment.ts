import { clamp } from '../../space';
import type { Curve } from './curve';

/** A straight line through the edge of a curve between two levels. */
export interface Segment {
  /** Rows that the line rests on. 0 if the stretch is hidden or bare. */
  count: number;
  /** Share of the visible rows that show only the baseline. */
  bareShare: number;
  /** Share of the rows with ink that lie off the line. */
  strayShare: number;
  /** The line passes through `edge` at `row`. */
  row: number;
  edge: number;
  slope: number;
  /** Scatter of the rows across the line. */
  scatter: number;
  edgeVariance: number;
  slopeVariance: number;
}

/** Errors of neighbouring rows go together (pixel steps, blur, warp), so many rows are worth only a few. */
const ROW_CORRELATION = 0.12;
/** Tukey's biweight gives no weight beyond this many times the noise, nor ever cuts closer than the floor. */
const CUT_NOISES = 4;
const LEAST_CUT_PX = 0.6;
const REWEIGHTINGS = 3;
/** The variance of what was not measured. Infinity would give NaN where it meets a zero. */
const UNKNOWN = 1e12;
/** Lines through pairs of this many evenly spread rows are tried as the start of the robust fit. */
const SEED_ROWS = 6;
/** A start that misses no more than this share of the rows will do. */
const GOOD_SEED_LOSS = 0.15;
/** Anti-aliasing rounds a corner by about this much more than the pen does. */
const CORNER_BLUR_PX = 0.6;

interface Line {
  row: number;
  edge: number;
  slope: number;
}

function seedLine(rows: number[], edges: Float32Array, cut: number): Line {
  const seeds = Math.min(SEED_ROWS, rows.length);
  const seedRow = (i: number): number => rows[Math.floor(((i + 0.5) * rows.length) / seeds)];
  const step = Math.ceil(rows.length / (4 * SEED_ROWS));
  let best = { row: rows[0], edge: edges[rows[0]], slope: 0 };
  let least = Infinity;
  for (let span = seeds - 1; span > 0; span--) {
    for (let i = 0; i + span < seeds; i++) {
      const row = seedRow(i);
      const other = seedRow(i + span);
      const slope = (edges[other] - edges[row]) / (other - row);
      const limit = cut * cut * (1 + slope * slope);
      let loss = 0;
      for (let k = 0; k < rows.length; k += step) {
        loss += Math.min(1, (edges[rows[k]] - edges[row] - slope * (rows[k] - row)) ** 2 / limit);
      }
      if (loss >= least) continue;
      least = loss;
      best = { row, edge: edges[row], slope };
    }
    if (least < (GOOD_SEED_LOSS * rows.length) / step) break;
  }
  return best;
}

/** Fits the pixel rows from `from` up to `to`, ignoring those that other ink has pulled off the line. */
function fitSegment({ edges, bare }: Curve, from: number, to: number, noise: number): Segment {
  const rows: number[] = [];
  let bareRows = 0;
  for (let row = from; row < to; row++) {
    if (bare[row]) bareRows++;
    else if (!Number.isNaN(edges[row])) rows.push(row);
  }
  const bareShare = bareRows / (bareRows + rows.length) || 0;
  if (rows.length === 0) {
    return {
      count: 0,
      bareShare,
      strayShare: 0,
      row: (from + to) / 2,
      edge: 0,
      slope: 0,
      scatter: 0,
      edgeVariance: UNKNOWN,
      slopeVariance: UNKNOWN,
    };
  }
  const cut = Math.max(LEAST_CUT_PX, CUT_NOISES * noise);
  let { row: centre, edge, slope } = seedLine(rows, edges, cut);
  let mass = 0;
  let spread = 0;
  let squares = 0;
  let count = 0;
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const limit = cut * cut * (1 + slope * slope);
    let weights = 0;
    let kept = 0;
    let y = 0;
    let x = 0;
    let yy = 0;
    let xy = 0;
    let xx = 0;
    for (const row of rows) {
      const dy = row - centre;
      const off = edges[row] - edge - slope * dy;
      if (off * off >= limit) continue;
      const weight = (1 - (off * off) / limit) ** 2;
      kept++;
      weights += weight;
      y += weight * dy;
      x += weight * off;
      yy += weight * dy * dy;
      xy += weight * dy * off;
      xx += weight * off * off;
    }
    if (kept === 0) break;
    mass = weights;
    count = kept;
    spread = yy - (y * y) / mass;
    const turn = spread > 1e-6 ? (xy - (x * y) / mass) / spread : 0;
    squares = Math.max(0, xx - (x * x) / mass - turn * turn * spread);
    edge += (slope * y + x) / mass;
    centre += y / mass;
    slope += turn;
  }
  const stretch = 1 + slope * slope;
  const scatter = Math.sqrt(squares / Math.max(1, mass - 2) / stretch);
  const strayShare = 1 - count / rows.length;
  // A line that most rows disagree with may be the wrong one.
  const variance =
    (Math.max(noise, scatter) ** 2 * stretch * (1 + ROW_CORRELATION * (mass - 1))) / ((1 - strayShare) ** 2) ** 2;
  const slopeVariance = spread > 1e-6 ? variance / spread : UNKNOWN;
  return {
    count,
    bareShare,
    strayShare,
    row: centre + 0.5,
    edge,
    slope,
    scatter,
    edgeVariance: variance / mass,
    slopeVariance,
  };
}

/** Where the true curve is at a row: an outline of half width h pushes the edge out by h·√(1 + slope²). */
export function centreAt(segment: Segment, row: number, halfWidth: number): number {
  return segment.edge + segment.slope * (row - segment.row) - halfWidth * stretchOf(segment);
}

/** How much longer than its width a row's cut through the outline is. */
export function stretchOf({ slope }: Segment): number {
  return Math.sqrt(1 + slope * slope);
}

export function varianceAt(segment: Segment, row: number): number {
  return segment.edgeVariance + segment.slopeVariance * (row - segment.row) ** 2;
}

/** Rows this close to a vertex belong to its rounded tip or filled-in notch. */
function cornerReach(halfWidth: number): number {
  return Math.max(0, halfWidth) + CORNER_BLUR_PX;
}

const NOISE_STEP = 1.1;
/** Segments by edges, noise and rows. They outlive a reading, for as long as their column is not traced again. */
const FITTED = new WeakMap<Float32Array, Map<number, Map<number, Segment>>>();

/** Fits segments between levels, and remembers them, since a search for levels asks for the same ones many times. */
export class SegmentFitter {
  readonly noise: number;
  private readonly known = new Map<Curve, Map<number, Segment>>();

  /** The noise is rounded, so that a small edit elsewhere in the diagram leaves a curve's segments as they were. */
  constructor(noise: number) {
    this.noise = NOISE_STEP ** Math.round(Math.log(noise) / Math.log(NOISE_STEP));
  }

  private segmentsOf(curve: Curve): Map<number, Segment> {
    let segments = this.known.get(curve);
    if (segments) return segments;
    const byNoise = FITTED.get(curve.edges) ?? new Map<number, Map<number, Segment>>();
    segments = byNoise.get(this.noise) ?? new Map<number, Segment>();
    FITTED.set(curve.edges, byNoise.set(this.noise, segments));
    this.known.set(curve, segments);
    return segments;
  }

  /** Stands for the rows that a segment between two levels rests on. */
  rowsKey({ pen, edges }: Curve, top: number, bottom: number): number {
    const trim = Math.min(cornerReach(pen.halfWidth), Math.max(0, (bottom - top - 2) / 2));
    const from = clamp(Math.round(top + trim), 0, edges.length);
    return from * (edges.length + 1) + clamp(Math.round(bottom - trim), from, edges.length);
  }

  over(curve: Curve, rowsKey: number): Segment {
    const segments = this.segmentsOf(curve);
    let segment = segments.get(rowsKey);
    if (!segment) {
      const base = curve.edges.length + 1;
      segment = fitSegment(curve, Math.floor(rowsKey / base), rowsKey % base, Math.max(this.noise, curve.roughness));
      segments.set(rowsKey, segment);
    }
    return segment;
  }

  between(curve: Curve, top: number, bottom: number): Segment {
    return this.over(curve, this.rowsKey(curve, top, bottom));
  }
}

/** More of a segment than this showing only the baseline makes it empty. */
const EMPTY_SHARE = 0.85;

export function isEmpty(segment: Segment | undefined): boolean {
  return segment !== undefined && segment.bareShare > EMPTY_SHARE;
}

/** An empty stretch as the line along zero that it is, to within what the baseline hides. */
export function alongZero({ floor, pen }: Curve, top: number, bottom: number, noise: number): Segment {
  const edgeVariance = noise ** 2 + (Math.max(0, floor - pen.halfWidth) / 2) ** 2;
  const slopeVariance = (4 * edgeVariance) / (bottom - top) ** 2;
  const row = (top + bottom) / 2;
  return {
    count: bottom - top,
    bareShare: 1,
    strayShare: 0,
    row,
    edge: pen.halfWidth,
    slope: 0,
    scatter: 0,
    edgeVariance,
    slopeVariance,
  };
}
