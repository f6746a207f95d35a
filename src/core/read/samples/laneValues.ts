import { clamp } from '../../space';
import { finite } from '../../statistics';
import { canPassZero, roomAt } from '../trace/lane';
import type { Spot } from '../trace/symbols';
import type { Trace } from '../trace/trace';
import { isAbsent, isBarAbsent } from './absence';
import { barPeaks, readBar } from './barValues';
import { findBreaks } from './breaks';
import type { Curve } from './curve';
import { ownLevels } from './drift';
import { type Estimate, sharpen } from './estimate';
import { followInk, tipsAt } from './follow';
import { readMarkers } from './markerValues';
import { mergedLength } from './merged';
import { fitPolyline } from './polyline';
import { nearestRow } from './rows';
import { stretched } from './stretch';
import { type Group, groupOf, type Survey, type SurveyedLane } from './survey';

/** A peak that no bar near it comes this close to was missed, and is then read less surely. */
const MISSED_PX = 3;
const MISSED_DOUBT = 0.6;
/** A curve that gets this far by the fit does reach the end of its lane, where a shorter one is only touched by other ink. */
const REACHING_SHARE = 0.7;
/** An exaggeration has had the say if it leaves a value this many times as sure. */
const SHARPENING = 1.5;

export function spotAt(spots: readonly Spot[], row: number): Spot | undefined {
  const nearest = spots.reduce<Spot | undefined>(
    (best, spot) => (best && Math.abs(best.row - row) <= Math.abs(spot.row - row) ? best : spot),
    undefined,
  );
  return nearest && Math.abs(nearest.row - row) <= Math.max(2, nearest.size / (nearest.marked ? 2 : 3))
    ? nearest
    : undefined;
}

/** Among bars that overlap, a long one may show in none of the rows that are its level's alone. */
function readBars(
  trace: Trace,
  curve: Curve,
  rounded: boolean,
  rows: readonly number[],
  thickness: number,
): Estimate[] {
  const peaks = tipsAt(curve, barPeaks(curve, thickness), rows);
  const bars = rows.map((row) => readBar(trace, curve.pen, rounded, row, rows, thickness));
  return bars.map((bar, k) => {
    const length = (peaks[k]?.edge ?? NaN) - curve.pen.halfWidth;
    const isMissed = [k - 1, k, k + 1].every((i) => !(Math.abs(bars[i]?.length - length) <= MISSED_PX));
    return isMissed && length > bar.length ? { length, doubt: MISSED_DOUBT, flags: [] } : bar;
  });
}

/** Short, steep pieces may meet far beyond the ink. A line always covers its vertices, but a fill may fade before them. */
function withinInk({ lane, main, curve }: SurveyedLane, estimate: Estimate, row: number): Estimate {
  const reach = Math.ceil(lane.strokeWidth) + 1;
  const near = (edges: Float32Array): Float32Array => edges.subarray(Math.max(0, row - reach), row + reach + 1);
  const isDoubtedFill = main.points && estimate.flags.includes('poor-fit') && near(main.points).every(Number.isNaN);
  if (lane.column.kind !== 'line' && !isDoubtedFill) return estimate;
  const farthest = Math.max(...near(main.raw));
  return Number.isFinite(farthest) && estimate.length > farthest + 1
    ? { ...estimate, length: farthest - curve.pen.halfWidth }
    : estimate;
}

/** Whether a line keeps its course past a row. What leaves the lane there is then a sample line to the far wall, not a spike. */
function runsOnAt({ lane: { column, strokeWidth }, main }: SurveyedLane, row: number): boolean {
  const beside = finite(main.raw.subarray(Math.max(0, row - 3 * strokeWidth), row + 3 * strokeWidth + 1)).filter(
    (edge) => edge > main.floor + strokeWidth,
  );
  return (
    column.kind === 'line' &&
    beside.length >= 2 * strokeWidth &&
    Math.max(...beside) - Math.min(...beside) < 3 * strokeWidth
  );
}

/** Flags a value at which the ink leaves the lane. */
function withinLane(surveyed: SurveyedLane, estimate: Estimate, row: number, dense: boolean): Estimate {
  const { lane, main, exaggerated } = surveyed;
  const room = roomAt(lane, row);
  const isShort = estimate.length < REACHING_SHARE * room;
  // Beside an exaggeration, a spur that leaves the lane is a sample line.
  const edges = isShort || exaggerated || (!dense && runsOnAt(surveyed, row)) ? main.edges : main.raw;
  if (!edges.subarray(Math.max(0, row - 1), row + 2).includes(Infinity)) return withinInk(surveyed, estimate, row);
  const { start, end, origin } = lane.column;
  const wall = clamp(lane.direction > 0 ? end - origin : origin - start, room, room + lane.strokeWidth + 1);
  // Only long, straight flanks tell how far beyond the wall they meet.
  const isBeyond = estimate.length > wall && estimate.doubt < MISSED_DOUBT && estimate.flags.length === 0;
  return { ...estimate, length: isShort || isBeyond ? estimate.length : wall, flags: ['clipped'] };
}

function readCurve(group: Group, surveyed: SurveyedLane, rows: readonly number[]): Estimate[] {
  const { lane, main, exaggerated, curve, exaggeratedCurve } = surveyed;
  const own = surveyed.hasBars ? rows : ownLevels(curve, rows, group.fitter);
  const read = (trace: Trace, one: Curve): Estimate[] => {
    if (surveyed.hasBars) return readBars(trace, one, lane.column.kind === 'rounded-bars', rows, group.bars.thickness);
    const fitted = fitPolyline(one, own, group.fitter);
    // One row says little of the boundary between two patterns.
    if (lane.column.kind === 'stacked' && !group.dense) return fitted;
    return followInk(one, own, fitted, { dense: group.dense, closed: exaggerated !== null });
  };
  const plain = read(main, curve).map((estimate, k) =>
    withinLane(surveyed, estimate, Math.floor(rows[k]), group.dense),
  );
  const factor = lane.column.exaggeration;
  const isAmount = !canPassZero(lane) && lane.column.kind !== 'stacked';
  const wider = exaggerated && exaggeratedCurve && factor ? read(exaggerated, exaggeratedCurve) : [];
  return plain.map((estimate, k) => {
    const second = wider[k];
    const best =
      factor && Number.isFinite(second?.length)
        ? sharpen(estimate, second, factor, group.isExaggerated ? mergedLength(surveyed, own, plain, k, second) : 0)
        : estimate;
    const isSharpened = exaggeratedCurve !== null && best.doubt < estimate.doubt / SHARPENING;
    if (!isAmount || best.flags.includes('clipped')) return best;
    const [shown, seen] = isSharpened ? [exaggeratedCurve, second] : [curve, estimate];
    const absent = surveyed.hasBars
      ? isBarAbsent(shown, seen, group.wobble)
      : isAbsent(shown, own[k], seen, group.wobble, isSharpened);
    return absent ? { ...best, length: 0 } : best;
  });
}

/** For each row, where the lane's own group has that sample; NaN if it is only another group's. */
function rowsOfGroup({ levels, groups }: Survey, group: Group, rows: readonly number[], reach: number): number[] {
  const [found, index] = [levels.map(({ row }) => row), groups.indexOf(group)];
  return rows.map((row) => {
    const level = levels[nearestRow(found, row)];
    if (!level || Math.abs(level.row - row) > reach) return stretched(group.stretch, row);
    return level.rows[index] + row - level.row;
  });
}

/** One lane's values at the given rows, top to bottom. */
export function readLane(survey: Survey, surveyed: SurveyedLane, rows: readonly number[]): Estimate[] {
  const { lane, markers, curve } = surveyed;
  const group = groupOf(survey, surveyed);
  const isCurve = markers.length === 0 && !surveyed.hasBars;
  const breaks = isCurve && lane.column.kind !== 'stacked' ? findBreaks(surveyed, group.dense) : [];
  const slack = Math.max(0, curve.pen.halfWidth) + lane.strokeWidth + 1;
  const isBroken = (row: number): boolean => breaks.some(({ start, end }) => row > start + slack && row < end - slack);
  const places = rowsOfGroup(survey, group, rows, lane.strokeWidth);
  const sampled = [...rows.keys()].filter((k) => !Number.isNaN(places[k]) && !isBroken(rows[k]));
  const own = sampled.map((k) => places[k]);
  const read =
    own.length === 0 ? [] : markers.length > 0 ? readMarkers(surveyed, own) : readCurve(group, surveyed, own);
  let next = 0;
  return rows.map((row, k): Estimate => {
    if (sampled[next] === k) return read[next++];
    const [above, below] = [read[next - 1], read[next]];
    if (!above || !below || isBroken(row))
      return { length: (above ?? below)?.length ?? 0, doubt: 0, flags: [], empty: 'outside' };
    const along = (stretched(group.stretch, row) - own[next - 1]) / (own[next] - own[next - 1]);
    const length = above.length + along * (below.length - above.length);
    return { length, doubt: Math.max(above.doubt, below.doubt), flags: [], empty: 'unsampled' };
  });
}
