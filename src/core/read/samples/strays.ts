import { bestOf, median, sum } from '../../statistics';
import type { Curve } from './curve';

/** A curve strays if it keeps this many strokes, and pixels, from the straight line between two levels. */
const STRAY = { strokes: 1.5, px: 2.5 };

/** For each row between two levels, how far the edge lies from the straight line between them, measured across that. */
function departures({ edges }: Curve, top: number, bottom: number): number[] {
  const seen = Array.from(edges.subarray(top, bottom + 1));
  const [first, last] = [seen.findIndex(Number.isFinite), seen.findLastIndex(Number.isFinite)];
  const from = (start: number, end: number, row: number): number => {
    const slope = (seen[end] - seen[start]) / (end - start);
    return Math.abs(seen[row] - seen[start] - slope * (row - start)) / Math.hypot(1, slope);
  };
  // One row at an end may be other ink.
  return seen.map((_, row) => Math.min(from(first, last, row), from(first + 2, last - 2, row) || Infinity) || 0);
}

function straysBetween(curves: readonly Curve[], top: number, bottom: number, strokeWidth: number): number[] {
  const margin = Math.ceil(strokeWidth) + 1;
  const [from, to] = [Math.round(top) + margin, Math.round(bottom) - margin];
  if (to - from < 4 * margin) return [];
  const least = STRAY.strokes * strokeWidth + STRAY.px;
  // Ticks and blots take less than half of the rows.
  const straying = curves
    .map((curve) => departures(curve, from, to))
    .filter((own) => median(own) > least / 2 && Math.max(...own) > least);
  if (sum(straying.map((own) => Math.max(...own))) < 2 * least) return [];
  const rows = Array.from({ length: to - from + 1 }, (_, row) => row);
  const row = from + 0.5 + (bestOf(rows, (one) => straying.reduce((total, own) => total + own[one], 0)) ?? 0);
  return [...straysBetween(curves, top, row, strokeWidth), row, ...straysBetween(curves, row, bottom, strokeWidth)];
}

/** The levels that are needed, besides `rows`, for straight pieces to follow the curves (Douglas and Peucker 1973). */
export function missedBends(curves: readonly Curve[], rows: readonly number[], strokeWidth: number): number[] {
  return rows.slice(1).flatMap((row, k) => straysBetween(curves, rows[k], row, strokeWidth));
}
