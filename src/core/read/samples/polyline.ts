import type { Flag } from '../../document/reading';
import type { Curve } from './curve';
import type { Estimate } from './estimate';
import { LEVEL_JITTER } from './joints';
import { centreAt, isEmpty, type Segment, type SegmentFitter, stretchOf, varianceAt } from './segment';
import { Tridiagonal } from './tridiagonal';

const REWEIGHTINGS = 3;
/** With nothing else to go by, neighbouring values differ by about this many pixels. */
const NEIGHBOUR_DOUBT = 30;
/** A segment this many standard deviations off the polyline has half its say. */
const MISFIT_SCALE = 3;

/** A curve that starts this far out beside an empty stretch was broken off, not tapered. */
const BREAK_PX = 2.5;

/** A vertex is blunted by a pixel's fraction, and by a share of how far the edge moves in the rows around it. */
const VERTEX_DOUBT = 0.6;
const VERTEX_RANGE_SHARE = 0.35;
const VERTEX_ROWS = 2;

const isLine = (segment: Segment | undefined): segment is Segment =>
  segment !== undefined && segment.count > 1 && !isEmpty(segment);

interface Observation {
  value: number;
  variance: number;
}

/** The edge at the vertex itself. It is blunt, but all there is where samples lie only a few rows apart. */
function atVertex({ edges, bare, pen, floor }: Curve, row: number): Observation | null {
  const at = Math.min(edges.length - 1, Math.max(0, Math.floor(row)));
  if (Number.isNaN(edges[at])) return null;
  let least = Infinity;
  let most = -Infinity;
  for (let near = Math.max(0, at - VERTEX_ROWS); near <= Math.min(edges.length - 1, at + VERTEX_ROWS); near++) {
    if (edges[near] < least) least = edges[near];
    if (edges[near] > most) most = edges[near];
  }
  return {
    value: bare[at] ? 0 : edges[at] - pen.halfWidth,
    variance: (VERTEX_DOUBT + VERTEX_RANGE_SHARE * (most - least) + (bare[at] ? floor / 2 : 0)) ** 2,
  };
}

/** What an empty stretch says of the vertex at its end, given the segment on the vertex's other side. */
function besideEmpty(curve: Curve, other: Segment | undefined, row: number, noise: number): Observation | null {
  const { floor, pen } = curve;
  if (isLine(other)) {
    const start = centreAt(other, row, pen.halfWidth);
    if (start > Math.max(0, floor - pen.halfWidth) + BREAK_PX + 2 * Math.sqrt(varianceAt(other, row))) return null;
  }
  return { value: 0, variance: noise ** 2 + (Math.max(0, floor - pen.halfWidth) / 2) ** 2 };
}

function addSegment(
  system: Tridiagonal,
  k: number,
  rows: readonly number[],
  segment: Segment,
  offset: number,
  say: number,
): void {
  const gap = rows[k + 1] - rows[k];
  const along = (segment.row - rows[k]) / gap;
  const variance = segment.edgeVariance + (LEVEL_JITTER * segment.slope) ** 2;
  system.observePair(k, 1 - along, along, segment.edge - offset, say / variance);
  system.observePair(k, -1 / gap, 1 / gap, segment.slope, say / segment.slopeVariance);
}

/** Squared distance of a segment from the polyline, in standard deviations. */
function misfitOf(segment: Segment, top: number, bottom: number, from: number, to: number, halfWidth: number): number {
  const slope = (to - from) / (bottom - top);
  const off = centreAt(segment, segment.row, halfWidth) - from - slope * (segment.row - top);
  return (
    off ** 2 / (segment.edgeVariance + (LEVEL_JITTER * slope) ** 2) +
    (slope - segment.slope) ** 2 / segment.slopeVariance
  );
}

/** Segments that put a vertex further apart than this do not describe one curve. */
const MAX_DISAGREEMENT_PX = 1.5;
const MAX_STRAY_SHARE = 0.35;

function judge(curve: Curve, beside: (Segment | undefined)[], row: number, length: number, variance: number): Estimate {
  const lines = beside.filter(isLine);
  const { halfWidth, doubt: penDoubt } = curve.pen;
  const offs = lines.map((line) => {
    const allowed = varianceAt(line, row) + (2 * LEVEL_JITTER * line.slope) ** 2;
    return Math.sqrt(Math.max(0, (centreAt(line, row, halfWidth) - length) ** 2 - allowed));
  });
  const off = Math.max(0, ...offs);
  const flags: Flag[] = [];
  if (off > MAX_DISAGREEMENT_PX || lines.some((line) => line.count > 3 && line.strayShare > MAX_STRAY_SHARE))
    flags.push('poor-fit');
  if (lines.length === 0 && !beside.some(isEmpty) && Number.isNaN(curve.edges[Math.floor(row)])) flags.push('hidden');
  const byPen = lines.length > 0 ? penDoubt : 0;
  return { length, doubt: Math.sqrt(variance + byPen ** 2 + (Math.min(off, 4) / 3) ** 2), flags };
}

/** The values of a curve at the given rows, top to bottom, which are taken to be all its vertices. */
export function fitPolyline(curve: Curve, rows: readonly number[], fitter: SegmentFitter): Estimate[] {
  const { halfWidth } = curve.pen;
  const segments = rows.slice(1).map((row, k) => fitter.between(curve, rows[k], row));
  const direct = rows.map((row, k) => {
    const [above, below] = [segments[k - 1], segments[k]];
    const empty = isEmpty(above)
      ? besideEmpty(curve, below, row, fitter.noise)
      : isEmpty(below)
        ? besideEmpty(curve, above, row, fitter.noise)
        : undefined;
    return empty === undefined ? atVertex(curve, row) : empty;
  });
  let solution = { values: new Float64Array(rows.length), variances: new Float64Array(rows.length) };
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const { values } = solution;
    const say = (misfit: number): number => (round === 0 ? 1 : 1 / (1 + misfit / MISFIT_SCALE ** 2));
    const system = new Tridiagonal(rows.length);
    segments.forEach((segment, k) => {
      system.observePair(k, -1, 1, 0, 1 / NEIGHBOUR_DOUBT ** 2);
      if (segment.count === 0 || isEmpty(segment)) return;
      const misfit = misfitOf(segment, rows[k], rows[k + 1], values[k], values[k + 1], halfWidth);
      addSegment(system, k, rows, segment, halfWidth * stretchOf(segment), say(misfit));
    });
    direct.forEach((seen, k) => {
      system.observe(k, 0, 1 / curve.edges.length ** 2);
      if (seen) system.observe(k, seen.value, say((seen.value - values[k]) ** 2 / seen.variance) / seen.variance);
    });
    solution = system.solve();
  }
  return rows.map((row, k) =>
    judge(curve, [segments[k - 1], segments[k]], row, solution.values[k], solution.variances[k]),
  );
}
