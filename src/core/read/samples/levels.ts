import type { Job } from '../../job';
import type { Span } from '../../space';
import { distanceToNearest, median } from '../../statistics';
import type { Marker } from '../trace/discs';
import { areProminent } from '../trace/markers';
import { grainOf } from '../trace/strip';
import type { BarLevels } from './barLevels';
import { findBends, leastSupport, prune, settle, supports, usualSupport } from './bends';
import { LEAST_NOISE } from './curve';
import { findExtent } from './extent';
import type { Knot } from './joints';
import { findSampleLines } from './sampleLines';
import { SegmentFitter } from './segment';
import type { SurveyedLane } from './survey';
import { tally } from './votes';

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
const ENOUGH_CURVES = 6;
const BARS_PER_CURVE = 3;
/** Blots fall on a sample a third of the time at most. */
const MARKS_AT_SAMPLES_SHARE = 0.66;

/** Adds the rows that are not already there. */
function union(rows: readonly number[], more: readonly number[], reach: number): number[] {
  return [...rows, ...more.filter((row) => distanceToNearest(rows, row) > reach)].sort((a, b) => a - b);
}

function spotRows(spots: readonly { row: number; size: number }[], least: number): number[] {
  const reach = Math.max(1.5, median(spots.map(({ size }) => size)) / 4);
  const levels = tally(
    spots.map(({ row }) => ({ row, weight: 1 })),
    reach,
  );
  return levels.filter(({ weight }) => weight >= least).map(({ row }) => row);
}

function standAtSamples(symbolRows: readonly number[], samples: readonly number[], reach: number): boolean {
  const agreeing = symbolRows.filter((row) => distanceToNearest(samples, row) <= reach).length;
  return agreeing > MARKS_AT_SAMPLES_SHARE * symbolRows.length;
}

/** A line that runs along its baseline thickens it, so a marker there shows a sample only if it is large and stands apart. */
function clearMarkersOf({ markers, lane }: SurveyedLane): Marker[] {
  const isApart = ({ row, size }: Marker, k: number): boolean =>
    !(row - markers[k - 1]?.row < size || markers[k + 1]?.row - row < size);
  return markers.filter(
    (marker, k) =>
      marker.open ||
      lane.baseline.halfWidth === 0 ||
      Math.abs(marker.length) > marker.size / 2 ||
      (areProminent([marker], lane.strokeWidth) && isApart(marker, k)),
  );
}

/** The samples: where the curves bend, and where bars, markers, sample lines and presence marks stand. */
export function* findLevels(
  curved: readonly SurveyedLane[],
  all: readonly SurveyedLane[],
  bars: BarLevels,
  strokeWidth: number,
): Job<Levels> {
  const reach = strokeWidth + 1;
  const marked = curved.filter(({ markers }) => markers.length > 0);
  const clearMarkers = marked.flatMap(clearMarkersOf);
  // Among many lines one marker may be a fluke, unless it stands free.
  const lone = clearMarkers.filter(({ length, size, crowded }) => !crowded && Math.abs(length) > 1.5 * size);
  const markerRows = spotRows([...clearMarkers, ...lone], marked.length > 5 ? 2 : 1);
  const symbolRows = spotRows(
    all.flatMap(({ symbols }) => symbols),
    1,
  );
  const markedRows = spotRows(
    all.flatMap(({ symbols }) => symbols.filter(({ marked }) => marked)),
    1,
  );
  const drawn = union(union(bars.rows, markerRows, reach), markedRows, reach);
  const unmarked = curved.filter(({ markers }) => markers.length === 0);
  // The boundaries of a stack are rougher than other curves, so they tell the levels only where those are few.
  const unstacked = unmarked.filter(({ lane }) => lane.column.kind !== 'stacked');
  const plain = unstacked.length >= ENOUGH_CURVES ? unstacked : unmarked;
  const isStippled = median(plain.flatMap(({ exaggeratedCurve }) => exaggeratedCurve?.scatters ?? [])) > STIPPLED_PX;
  const curves = plain.flatMap(({ curve, exaggeratedCurve }) =>
    exaggeratedCurve && !isStippled ? [curve, exaggeratedCurve] : [curve],
  );
  const measureExtent = (): Span | null =>
    findExtent(
      // The last layer of a stack may end in the wall of its box, which goes on beyond the samples.
      (unstacked.length > 0 ? unstacked : plain).map(({ curve }) => curve),
      strokeWidth,
    );
  const extent = measureExtent();
  if (!extent) {
    const hasMarks = drawn.length === 0 || standAtSamples(symbolRows, drawn, reach);
    const levels = union(drawn, hasMarks ? symbolRows : [], reach).map((row) => ({ row, weak: false }));
    return { levels, fitter: new SegmentFitter(3 * LEAST_NOISE), hasMarks, bent: [] };
  }
  const bends = yield* findBends(curves, extent, grainOf(strokeWidth));
  const support = supports(bends);
  const usual = usualSupport(support);
  const least = leastSupport(support);
  const clear = bends.knots.filter((_, k) => support[k] >= usual / 2 && support[k] < Infinity).map(({ row }) => row);
  const lined = findSampleLines(
    plain.filter(({ lane }) => lane.column.kind !== 'stacked'),
    clear,
  );
  const stemmed = plain.filter(({ stems }) => stems.length > 0);
  const stems = tally(
    stemmed.flatMap((lane) => lane.stems.map((row) => ({ row, weight: 1 }))),
    1.2,
  ).flatMap(({ row, weight }) => (weight >= (stemmed.length > 3 ? 2 : 1) ? row : []));
  const ruled = union(drawn, union(lined, stems, reach), reach);
  const hasMarks = standAtSamples(symbolRows, [...ruled, ...bends.knots.map(({ row }) => row)], reach);
  const anchors = union(ruled, hasMarks ? symbolRows : [], reach);
  const explained = clear.filter((row) => distanceToNearest(anchors, row) <= reach).length;
  const ends = [bends.knots[0], bends.knots[bends.knots.length - 1]];
  // The pens are better known now, and the ends depend on them.
  const { start, end } = measureExtent() ?? extent;
  [ends[0].row, ends[1].row] = [start, end];
  // A few bars that are read as a curve bend at their sides.
  const isBarSide = (row: number): boolean => distanceToNearest(bars.rows, row) <= bars.thickness / 2 + 1;
  const free = bends.knots.filter(({ row }) => distanceToNearest(anchors, row) > reach && !isBarSide(row));
  bends.knots = [...free, ...anchors.map((row): Knot => ({ row, anchor: row }))].sort((a, b) => a.row - b.row);
  // The ends of the curves are samples even when anchors lie beyond them.
  for (const knot of ends) knot.anchor = knot.row;
  const byBends = explained > MARKED_SHARE * clear.length ? Math.max(least, UNMARKED_SUPPORT_SHARE * usual) : least;
  // Where most lines have markers the rest have them too, and their sides would pass for bends.
  // Among many columns of bars, a bend with no bar beside it would be a sample with nothing in it.
  const areMarked = marked.length > plain.length || all.length - curved.length > BARS_PER_CURVE * curved.length;
  const needed = areMarked ? Number.MAX_VALUE : byBends;
  prune(bends, needed);
  settle(bends);
  prune(bends, needed);
  const final = supports(bends);
  const rows = bends.knots.map(({ row }) => row);
  const levels = bends.knots.map((knot, k) => {
    const crowded = Math.min(knot.row - (rows[k - 1] ?? -Infinity), (rows[k + 1] ?? Infinity) - knot.row) < reach;
    // Where every sample has its line, curves that run on past the last one end at the frame, not at a sample.
    const atFrame = Math.min(knot.row, curves[0].edges.length - knot.row) <= reach;
    const unmarkedEnd = ends.includes(knot) && atFrame && explained > MARKED_SHARE * clear.length;
    return {
      row: knot.row,
      weak: crowded || unmarkedEnd || (knot.anchor === null && final[k] < WEAK_SUPPORT_SHARE * usual),
    };
  });
  return { levels, fitter: bends.joints.fitter, hasMarks, bent: clear };
}
