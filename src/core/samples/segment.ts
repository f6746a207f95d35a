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
      if (loss < least) [least, best] = [loss, { row, edge: edges[row], slope }];
    }
    if (least < (0.15 * rows.length) / step) break;
  }
  return best;
}

/** Fits the pixel rows from `from` up to `to`, ignoring those that other ink has pulled off the line. */
export function fitSegment({ edges, bare }: Curve, from: number, to: number, noise: number): Segment {
  const rows: number[] = [];
  let bareRows = 0;
  for (let row = Math.max(0, from); row < Math.min(edges.length, to); row++) {
    if (bare[row]) bareRows++;
    else if (!Number.isNaN(edges[row])) rows.push(row);
  }
  const bareShare = bareRows / (bareRows + rows.length) || 0;
  if (rows.length === 0) {
    const unknown = { edgeVariance: UNKNOWN, slopeVariance: UNKNOWN };
    return { count: 0, bareShare, strayShare: 0, row: (from + to) / 2, edge: 0, slope: 0, scatter: 0, ...unknown };
  }
  const cut = Math.max(LEAST_CUT_PX, CUT_NOISES * noise);
  let { row: centre, edge, slope } = seedLine(rows, edges, cut);
  let [mass, spread, squares, count] = [0, 0, 0, 0];
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const limit = cut * cut * (1 + slope * slope);
    if (!rows.some((row) => (edges[row] - edge - slope * (row - centre)) ** 2 < limit)) break;
    let [y, x, yy, xy, xx] = [0, 0, 0, 0, 0];
    [mass, count] = [0, 0];
    for (const row of rows) {
      const dy = row - centre;
      const off = edges[row] - edge - slope * dy;
      if (off * off >= limit) continue;
      const weight = (1 - (off * off) / limit) ** 2;
      count++;
      mass += weight;
      y += weight * dy;
      x += weight * off;
      yy += weight * dy * dy;
      xy += weight * dy * off;
      xx += weight * off * off;
    }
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
    (Math.max(noise, scatter) ** 2 * stretch * (1 + ROW_CORRELATION * (mass - 1))) / (1 - strayShare) ** 4;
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
  return segment.edge + segment.slope * (row - segment.row) - halfWidth * Math.hypot(1, segment.slope);
}

export function varianceAt(segment: Segment, row: number): number {
  return segment.edgeVariance + segment.slopeVariance * (row - segment.row) ** 2;
}

/** Rows this close to a vertex belong to its rounded tip or filled-in notch. */
export function cornerReach(halfWidth: number): number {
  return Math.max(0, halfWidth) + 0.6;
}

/** Fits segments between levels, and remembers them, since a search for levels asks for the same ones many times. */
export class SegmentFitter {
  private readonly known = new Map<Curve, Map<number, Segment>>();

  constructor(readonly noise: number) {}

  between(curve: Curve, top: number, bottom: number): Segment {
    const trim = Math.min(cornerReach(curve.pen.halfWidth), Math.max(0, (bottom - top - 2) / 2));
    const from = Math.round(top + trim);
    const to = Math.round(bottom - trim);
    const segments = this.known.get(curve) ?? new Map<number, Segment>();
    this.known.set(curve, segments);
    const key = from * 2 ** 20 + to;
    const segment = segments.get(key) ?? fitSegment(curve, from, to, Math.max(this.noise, curve.roughness));
    segments.set(key, segment);
    return segment;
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
  const place = { row: (top + bottom) / 2, edge: pen.halfWidth, slope: 0 };
  return { ...place, count: bottom - top, bareShare: 1, strayShare: 0, scatter: 0, edgeVariance, slopeVariance };
}
