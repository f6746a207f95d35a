import { bestOf, median, sum } from '../../statistics';
import type { Curve } from './curve';

/** A curve strays if it keeps this many strokes, and pixels, from the straight line between two levels. */
const STRAY = { strokes: 1.5, px: 2.5 };

/** For each row between two levels, how far the edge lies from the straight line between them, measured across that. */
function departures({ edges }: Curve, top: number, bottom: number): number[] {
  const seen = edges.subarray(top, bottom + 1);
  const [first, last] = [seen.findIndex(Number.isFinite), seen.findLastIndex(Number.isFinite)];
  const distanceFrom = (start: number, end: number): ((row: number) => number) => {
    const slope = (seen[end] - seen[start]) / (end - start);
    const [edge, stretch] = [seen[start], Math.hypot(1, slope)];
    return (row) => Math.abs(seen[row] - edge - slope * (row - start)) / stretch;
  };
  // One row at an end may be other ink.
  const [whole, inner] = [distanceFrom(first, last), distanceFrom(first + 2, last - 2)];
  const own: number[] = [];
  for (let row = 0; row < seen.length; row++) own.push(Math.min(whole(row), inner(row) || Infinity) || 0);
  return own;
}

function straysBetween(curves: readonly Curve[], top: number, bottom: number, strokeWidth: number): number[] {
  const margin = Math.ceil(strokeWidth) + 1;
  const [from, to] = [Math.round(top) + margin, Math.round(bottom) - margin];
  if (to - from < 4 * margin) return [];
  const least = STRAY.strokes * strokeWidth + STRAY.px;
  // Ticks and blots take less than half of the rows.
  const straying = curves
    .map((curve) => departures(curve, from, to))
    .filter((own) => own.some((one) => one > least) && median(own) > least / 2);
  if (sum(straying.map((own) => Math.max(...own))) < 2 * least) return [];
  const rows = Array.from({ length: to - from + 1 }, (_, row) => row);
  const row = from + 0.5 + (bestOf(rows, (one) => straying.reduce((total, own) => total + own[one], 0)) ?? 0);
  return [...straysBetween(curves, top, row, strokeWidth), row, ...straysBetween(curves, row, bottom, strokeWidth)];
}

/** The levels that are needed, besides `rows`, for straight pieces to follow the curves (Douglas and Peucker 1973). */
export function missedBends(curves: readonly Curve[], rows: readonly number[], strokeWidth: number): number[] {
  return rows.slice(1).flatMap((row, k) => straysBetween(curves, rows[k], row, strokeWidth));
}
