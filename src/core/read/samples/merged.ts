import { type Lane, roomOf } from '../trace/lane';
import type { Estimate } from './estimate';
import type { SurveyedLane } from './survey';

/** Up to this length, a curve and its exaggeration may show as one edge. */
const MERGED_STROKES = 2.4;
/** Programs cut an exaggeration off no sooner than this share of the column. */
const UNCUT_SHARE = 0.8;
/** An outline that leaves for the column's end passes this many times the curve's length on its way. */
const PASSING_LENGTHS = 2;

function hasInk(
  { strip, baseline, faintest, hidden }: Lane,
  rows: readonly number[],
  length: number,
  aside: number,
): boolean {
  for (let row = Math.floor(Math.min(...rows)); row <= Math.max(...rows); row++) {
    const at = row * strip.width + Math.round(baseline.zero[row] + length);
    if (hidden[row] === 0 && strip.dark.subarray(at - aside, at + aside + 1).some((dark) => dark >= 2 * faintest))
      return true;
  }
  return false;
}

const MIN_SHOWN_ROWS = 12;

/** Whether an exaggeration shows clear of its curve anywhere. A pale one may have been lost in scanning. */
export function showsExaggeration(lanes: readonly SurveyedLane[]): boolean {
  const shown = lanes.flatMap(({ lane, main, exaggerated }) =>
    Array.from(exaggerated?.edges ?? []).filter(
      (edge, row) => edge > Math.max(main.floor, main.edges[row] || 0) + 3 * lane.strokeWidth + 2,
    ),
  );
  return shown.length >= MIN_SHOWN_ROWS;
}

/**
 * The length up to which the edge at level `k` is the exaggeration's, with the curve itself hidden in it. It is 0 where
 * the exaggeration lies further out, or may do so unseen because it is cut off.
 */
export function mergedLength(
  { lane, main }: SurveyedLane,
  rows: readonly number[],
  plain: readonly Estimate[],
  k: number,
  exaggerated: Estimate,
): number {
  const { strokeWidth, column } = lane;
  const [factor, { length }] = [column.exaggeration ?? 1, plain[k]];
  const merged = main.floor + MERGED_STROKES * strokeWidth + 2;
  // In a trough the two curves fill each other's notch, and the exaggeration comes out the shorter.
  const isTrough = [k - 1, k + 1].every((i) => plain[i]?.length > length + strokeWidth);
  if (!(length < merged) || (isTrough && exaggerated.length < length - 1)) return merged;
  if (exaggerated.length < length - strokeWidth) return 0;
  const room = roomOf(lane);
  if (factor * length < UNCUT_SHARE * room) {
    const near = [rows[k] - 2 * strokeWidth, rows[k] + 2 * strokeWidth];
    return hasInk(lane, near, factor * length, Math.ceil(Math.min(factor, (factor * length) / 3))) ? 0 : merged;
  }
  const beyond = (room + PASSING_LENGTHS * length) / 2;
  const isAlone = (i: number): boolean =>
    plain[i]?.length < length / 3 &&
    room > beyond + 1 &&
    !hasInk(lane, [rows[i], rows[k]], beyond, Math.floor(room - beyond - 1));
  return isAlone(k - 1) || isAlone(k + 1) ? merged : 0;
}
