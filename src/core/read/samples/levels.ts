import type { Job } from '../../job';
import type { Span } from '../../space';
import { distanceToNearest, median } from '../../statistics';
import { grainOf } from '../trace/strip';
import { markerRows, spotRows, standAtSamples, stemRows, union } from './anchors';
import type { BarLevels } from './barLevels';
import { type Bends, findBends, leastSupport, prune, settle, supports, usualSupport } from './bends';
import { type Curve, LEAST_NOISE } from './curve';
import { findExtent } from './extent';
import type { Knot } from './joints';
import { rowsOf } from './rows';
import { findSampleLines } from './sampleLines';
import { SegmentFitter } from './segment';
import type { SurveyedLane } from './survey';

export interface FoundLevel {
  /** In rows from the top of the frame. */
  row: number;
  /** It has much less support than the diagram's other samples, or is too near another to be told from it. */
  weak: boolean;
}

export interface Levels {
  levels: FoundLevel[];
  fitter: SegmentFitter;
  /** The symbols stand at samples, so they are presence marks and not blots. */
  hasMarks: boolean;
  /** Where the curves clearly bend, whatever else stands there. */
  bent: number[];
}

/** Where most bends have a line or bar, the diagram marks all its samples, and a bend without one needs more proof. */
const MARKED_SHARE = 0.7;
const UNMARKED_SUPPORT_SHARE = 0.6;
const WEAK_SUPPORT_SHARE = 0.3;
/** An exaggeration whose edge is this rough has no outline, and its dots would pass for bends. */
const STIPPLED_PX = 0.5;
/** The boundaries of a stack are rougher than other curves, so they tell the levels only beside fewer than these. */
const ENOUGH_CURVES = 6;
/** Bars or curves settle the levels by themselves where they have more than this many columns to each of the other kind. */
const OUTNUMBERING = 4;

export function outnumber(lanes: number, others: number): boolean {
  return lanes > OUTNUMBERING * others;
}

const isUnstacked = ({ lane }: SurveyedLane): boolean => lane.column.kind !== 'stacked';

/** The lanes whose bends show samples. Those with markers show the markers' sides. */
function bendingLanes(curved: readonly SurveyedLane[]): SurveyedLane[] {
  const unmarked = curved.filter(({ markers }) => markers.length === 0);
  const unstacked = unmarked.filter(isUnstacked);
  return unstacked.length >= ENOUGH_CURVES ? unstacked : unmarked;
}

function curvesOf(lanes: readonly SurveyedLane[]): Curve[] {
  const isStippled = median(lanes.flatMap(({ exaggeratedCurve }) => exaggeratedCurve?.scatters ?? [])) > STIPPLED_PX;
  return lanes.flatMap(({ curve, exaggeratedCurve }) =>
    exaggeratedCurve && !isStippled ? [curve, exaggeratedCurve] : [curve],
  );
}

/** The last layer of a stack may end in the wall of its box, which goes on beyond the samples. */
function extentOf(lanes: readonly SurveyedLane[], strokeWidth: number): Span | null {
  const telling = lanes.some(isUnstacked) ? lanes.filter(isUnstacked) : lanes;
  return findExtent(
    telling.map(({ curve }) => curve),
    strokeWidth,
  );
}

/** Puts the anchors, in place, among the knots and in place of those near them. Gives the knots at the two ends. */
function anchorKnots(bends: Bends, anchors: readonly number[], extent: Span, bars: BarLevels, reach: number): Knot[] {
  const ends = [bends.knots[0], bends.knots[bends.knots.length - 1]];
  [ends[0].row, ends[1].row] = [extent.start, extent.end];
  // A few bars that are read as a curve bend at their sides.
  const isBarSide = (row: number): boolean => distanceToNearest(bars.rows, row) <= bars.thickness / 2 + 1;
  const free = bends.knots.filter(({ row }) => distanceToNearest(anchors, row) > reach && !isBarSide(row));
  bends.knots = [...free, ...anchors.map((row): Knot => ({ row, anchor: row }))].sort((a, b) => a.row - b.row);
  // The ends of the curves are samples even when anchors lie beyond them.
  for (const knot of ends) knot.anchor = knot.row;
  return ends;
}

function toLevels(bends: Bends, usual: number, doubted: readonly Knot[], reach: number): FoundLevel[] {
  const [support, rows] = [supports(bends), rowsOf(bends.knots)];
  return bends.knots.map((knot, k) => {
    const crowded = Math.min(knot.row - (rows[k - 1] ?? -Infinity), (rows[k + 1] ?? Infinity) - knot.row) < reach;
    const isFaint = knot.anchor === null && support[k] < WEAK_SUPPORT_SHARE * usual;
    return { row: knot.row, weak: crowded || isFaint || doubted.includes(knot) };
  });
}

/** The samples: where the curves bend, and where bars, markers, sample lines and presence marks stand. */
export function* findLevels(lanes: readonly SurveyedLane[], bars: BarLevels, strokeWidth: number): Job<Levels> {
  const reach = strokeWidth + 1;
  const curved = lanes.filter(({ hasBars }) => !hasBars);
  const [marked, plain] = [curved.filter(({ markers }) => markers.length > 0), bendingLanes(curved)];
  const symbols = lanes.flatMap((lane) => lane.symbols);
  const [symbolRows, givenRows] = [spotRows(symbols), spotRows(symbols.filter((symbol) => symbol.marked))];
  const drawn = union(union(bars.rows, markerRows(marked), reach), givenRows, reach);
  const extent = extentOf(plain, strokeWidth);
  if (!extent) {
    const hasMarks = drawn.length === 0 || standAtSamples(symbolRows, drawn, reach);
    const levels = union(drawn, hasMarks ? symbolRows : [], reach).map((row) => ({ row, weak: false }));
    return { levels, fitter: new SegmentFitter(3 * LEAST_NOISE), hasMarks, bent: [] };
  }

  const bends = yield* findBends(curvesOf(plain), extent, grainOf(strokeWidth));
  const support = supports(bends);
  const [usual, least] = [usualSupport(support), leastSupport(support)];
  const bent = rowsOf(bends.knots.filter((_, k) => support[k] >= usual / 2 && support[k] < Infinity));
  const ruled = union(drawn, union(findSampleLines(plain.filter(isUnstacked), bent), stemRows(plain), reach), reach);
  const hasMarks = standAtSamples(symbolRows, [...ruled, ...rowsOf(bends.knots)], reach);
  const anchors = union(ruled, hasMarks ? symbolRows : [], reach);
  const areAnchored =
    bent.filter((row) => distanceToNearest(anchors, row) <= reach).length > MARKED_SHARE * bent.length;
  // The pens are better known now, and the ends depend on them.
  const ends = anchorKnots(bends, anchors, extentOf(plain, strokeWidth) ?? extent, bars, reach);

  const byBends = areAnchored ? Math.max(least, UNMARKED_SUPPORT_SHARE * usual) : least;
  // Where most lines have markers the rest have them too, and their sides would pass for bends.
  // Among many columns of bars, a bend with no bar beside it would be a sample with nothing in it.
  const areAllDrawn = marked.length > plain.length || outnumber(lanes.length - curved.length, curved.length);
  const needed = areAllDrawn ? Number.MAX_VALUE : byBends;
  prune(bends, needed);
  settle(bends);
  prune(bends, needed);
  // Where every sample has its line, curves that run on past the last one end at the frame, not at a sample.
  const doubted = ends.filter(({ row }) => areAnchored && Math.min(row, plain[0].curve.edges.length - row) <= reach);
  return { levels: toLevels(bends, usual, doubted, reach), fitter: bends.joints.fitter, hasMarks, bent };
}
