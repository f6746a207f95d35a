import type { Span } from '../../space';
import { standsFree } from '../../document/columnKinds';
import type { SurveyedLane } from './survey';

/** A curve that ends this many strokes clear of its baseline was broken off. One that tapers into it goes on at zero. */
const CLEAR_STROKES = 3;
/** A line may be lost for this many strokes of its way. */
const LOST_STROKES = 8;

/** The stretches in which a column's curve is not drawn at all: before its record, after it, and in gaps. */
export function findBreaks({ lane, curve, exaggerated }: SurveyedLane, dense: boolean): Span[] {
  const { strokeWidth, baseline, column, hidden } = lane;
  const { bare, floor, pen } = curve;
  const edges = curve.raw;
  const isBlank = (row: number): boolean => bare[row] === 1 || Number.isNaN(edges[row]);
  const corner = Math.ceil(Math.max(0, pen.halfWidth)) + 1;
  const canHide = !standsFree(column.kind) || baseline.halfWidth > 0;
  const isBrokenOff = (row: number, step: 1 | -1): boolean => {
    if (row < 0 || row >= edges.length || !canHide) return true;
    const [end, further] = [edges[row + step * corner], edges[row + step * 3 * corner]];
    const slope = Math.max(0, (further - end) / (2 * corner)) || 0;
    const isNearLine = hidden[row - step] === 1;
    return !dense && !isNearLine && Math.abs(end - floor) - 2 * slope * (corner + 1) > CLEAR_STROKES * strokeWidth + 2;
  };
  const breaks: Span[] = [];
  for (let row = 0; row < edges.length; row++) {
    const start = row;
    while (row < edges.length && isBlank(row)) row++;
    const isEnd = start === 0 || row === edges.length;
    if (row === start || row - start === edges.length || !hidden.subarray(start, row).includes(0)) continue;
    // In mid-record, a fill that drops to nothing is more often two close samples than a gap.
    if (!isEnd && (row - start < LOST_STROKES * strokeWidth || column.kind !== 'line' || exaggerated)) continue;
    if (isBrokenOff(start - 1, -1) && isBrokenOff(row, 1))
      breaks.push({ start: start || -Infinity, end: row < edges.length ? row : Infinity });
  }
  return breaks;
}
