import { isBarred } from '../../document/columnKinds';
import { startsAtZero } from '../../document/columns';
import { median } from '../../statistics';
import { measureOverhang, stemEdges, withoutNotes, withPaleBars } from './bars';
import { isLooseStipple } from './dashes';
import { bridgeCuts, type Edges, fadedPoints, floorOf, keepEnds, looksLikeBars } from './edges';
import { hideClipped } from './exaggeration';
import { isZeroAtWall } from './feet';
import type { Lane } from './lane';
import { markedExaggeration } from './marked';
import { findMarkers, findPoints } from './markers';
import type { Path } from './path';
import { findPieces } from './pieces';
import type { SharedStyle } from './sharedStyle';
import { isFilled, isWhole, pathOf, type Sketch } from './sketch';
import { findSymbols } from './symbols';
import { finish, type LaneTrace } from './trace';
import { traceExaggerated } from './traceExaggerated';

/** The boundaries of a stack, which may be one of bars. */
export function traceLayers(lane: Lane, boundaries: readonly Edges[]): LaneTrace[] {
  const { halfWidth } = lane.baseline;
  const hasBars = boundaries.slice(-1).some((outermost) => looksLikeBars(outermost, halfWidth));
  return boundaries.map((edges) => {
    const main = { ...finish(lane, edges, { floor: halfWidth, hasBars }), rim: { rows: 0, widths: [] } };
    return { lane, main, exaggerated: null, symbols: [], markers: [], hasBars };
  });
}

/** What the kind of a lane decides. The rest is as in a lane with nothing but its edge. */
type Traced = Pick<LaneTrace, 'main'> & Partial<LaneTrace>;

function tracePoints({ lane, ink, outer, darkness }: Sketch): Traced {
  const unseen = outer.map(() => NaN);
  return { main: finish(lane, unseen), markers: findPoints(lane, ink, darkness / 2) };
}

function traceLollipops({ lane, outer, darkness }: Sketch, head: number): Traced {
  // A stem is thinner than its head, and so paler.
  const stems = findPieces(lane, Math.max(lane.faintest, darkness / 4));
  const main = finish(lane, stemEdges(lane, stems, outer, head), { floor: floorOf(lane, outer) });
  return { main: { ...main, rim: { rows: Infinity, widths: [] } } };
}

function traceBars({ lane, ink, outer, darkness }: Sketch): Traced {
  const main = finish(lane, withPaleBars(lane, withoutNotes(lane, ink, outer), darkness / 2));
  return { main: { ...main, overhang: measureOverhang(lane, outer, darkness / 2) } };
}

function traceFill({ lane, filled, outer }: Sketch): Traced {
  const body = bridgeCuts(filled, outer, lane.strokeWidth);
  const points = fadedPoints(lane, body);
  // A flank that fades is too blunt to be fitted all the way to its point.
  const edges = body.map((edge, row) => (edge + points[row]) / 2 || edge);
  return { main: { ...finish(lane, edges, { inner: null }), points } };
}

function traceHollow({ lane, ink }: Sketch, path: Path): Traced {
  return { main: finish(lane, path.outer), ...(isLooseStipple(lane, ink, isWhole(lane)) && { flag: 'uncertain' }) };
}

function traceLine({ lane, ink, darkness, markers: own }: Sketch, path: Path, shared: SharedStyle): Traced {
  const mayHaveMore = own.length === 0 && shared.marker > 0;
  const markers = mayHaveMore ? findMarkers(lane, ink, path.runs, darkness / 2, shared.marker) : own;
  const main = finish(lane, path.outer, { inner: markers.length === 0 ? path.inner : undefined });
  keepEnds(main.edges, main.raw, path.inner);
  const foot = startsAtZero(lane.column) ? shared.foot : NaN;
  return { main: { ...main, inner: path.inner }, markers, foot: isZeroAtWall(lane) ? foot : Math.min(0, foot) };
}

function traceCurve(sketch: Sketch, shared: SharedStyle): Traced {
  const { lane, ink, outer, darkness } = sketch;
  const flag = looksLikeBars(outer, lane.baseline.halfWidth) ? 'wrong-kind' : undefined;
  if (lane.column.kind === 'area' && (isFilled(sketch) ?? shared.plainFilled)) return { flag, ...traceFill(sketch) };
  const path = sketch.path ?? pathOf(lane, ink, darkness / 2);
  return { flag, ...(lane.column.kind === 'line' ? traceLine(sketch, path, shared) : traceHollow(sketch, path)) };
}

function traceEdges(sketch: Sketch, shared: SharedStyle): Traced {
  const { kind, exaggeration } = sketch.lane.column;
  const marked = exaggeration ? markedExaggeration(sketch.lane) : null;
  if (exaggeration && exaggeration > 1 && !marked) {
    const [main, exaggerated] = traceExaggerated(sketch, exaggeration, shared);
    return { main, exaggerated };
  }
  if (marked) hideClipped(sketch.lane, marked.edges);
  const exaggerated = marked && finish(marked.lane, marked.edges, { floor: 0 });
  return { exaggerated, ...(isBarred(kind) ? traceBars(sketch) : traceCurve(sketch, shared)) };
}

export function traceLane(sketch: Sketch, shared: SharedStyle): LaneTrace {
  const { lane, ink, heads } = sketch;
  const plain = { lane, hasBars: isBarred(lane.column.kind), exaggerated: null, symbols: [], markers: [] };
  if (lane.column.kind === 'points') return { ...plain, ...tracePoints(sketch) };
  if (plain.hasBars && shared.head > 0 && median(heads) !== 0)
    return { ...plain, ...traceLollipops(sketch, shared.head) };
  const traced = { ...plain, ...traceEdges(sketch, shared) };
  return traced.markers.length > 0 ? traced : { ...traced, symbols: findSymbols(lane, ink) };
}
