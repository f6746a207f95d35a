import { distanceToNearest, median } from '../../statistics';
import type { Marker } from '../trace/discs';
import { areProminent } from '../trace/markers';
import type { Spot } from '../trace/symbols';
import { rowsOf } from './rows';
import type { SurveyedLane } from './survey';
import { tallyRows } from './votes';

// The levels that something is drawn at: a bar, a marker, a sample line or a presence mark.

/** Blots fall on a sample a third of the time at most. */
const MARKS_AT_SAMPLES_SHARE = 0.66;
/** Among more lines than these, a level needs a marker or a stem in two. */
const MANY = { marked: 5, stemmed: 3 };
/** A marker this many of its sizes from the baseline is no fluke. */
const FREE_SIZES = 1.5;
/** Spots are at one level within this many pixels, or this share of their size. */
const SAME_SPOT = { px: 1.5, share: 0.25 };
const SAME_STEM_PX = 1.2;

/** Adds the rows that are not already there. */
export function union(rows: readonly number[], more: readonly number[], reach: number): number[] {
  return [...rows, ...more.filter((row) => distanceToNearest(rows, row) > reach)].sort((a, b) => a - b);
}

function backedRows(rows: readonly number[], reach: number, least: number): number[] {
  return rowsOf(tallyRows(rows, reach).filter(({ weight }) => weight >= least));
}

export function spotRows(spots: readonly Spot[], least = 1): number[] {
  const reach = Math.max(SAME_SPOT.px, SAME_SPOT.share * median(spots.map(({ size }) => size)));
  return backedRows(rowsOf(spots), reach, least);
}

export function standAtSamples(symbolRows: readonly number[], samples: readonly number[], reach: number): boolean {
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

export function markerRows(marked: readonly SurveyedLane[]): number[] {
  const clear = marked.flatMap(clearMarkersOf);
  const free = clear.filter(({ length, size, crowded }) => !crowded && Math.abs(length) > FREE_SIZES * size);
  return spotRows([...clear, ...free], marked.length > MANY.marked ? 2 : 1);
}

export function stemRows(lanes: readonly SurveyedLane[]): number[] {
  const stems = lanes.map((lane) => lane.stems).filter(({ length }) => length > 0);
  return backedRows(stems.flat(), SAME_STEM_PX, stems.length > MANY.stemmed ? 2 : 1);
}
