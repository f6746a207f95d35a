import { standsFree } from '../../document/columnKinds';
import type { Span } from '../../space';
import type { SurveyedLane } from './survey';

/** A curve that ends this many strokes clear of its baseline was broken off. One that tapers into it goes on at zero. */
const CLEAR_STROKES = 3;
const FREE_STROKES = 12;
/** A line may be lost for this many strokes of its way. */
const LOST_STROKES = 8;

/** The stretches in which a column's curve is not drawn at all: before its record, after it, and in gaps. */
export function findBreaks({ lane, curve, exaggerated }: SurveyedLane, dense: boolean): Span[] {
  const { strokeWidth, baseline, column, hidden } = lane;
  const { bare, floor, pen } = curve;
  const edges = curve.raw;
  // The wall of a scanned box is rough.
  const isWall = (row: number): boolean =>
    column.kind === 'line' && bare[row] === 0 && floor > 0 && Math.abs(edges[row] - floor) < strokeWidth / 3;
  const isBlank = (row: number): boolean => bare[row] === 1 || isWall(row) || Number.isNaN(edges[row]);
  const corner = Math.ceil(Math.max(0, pen.halfWidth)) + 1;
  const canHide = !standsFree(column.kind) || baseline.halfWidth > 0;
  const isBrokenOff = (row: number, step: 1 | -1): boolean => {
    if (!canHide) return true;
    // No stroke leads from the end of a line to its baseline, however steeply it ran.
    const nears = [0, 1, 2].map((rows) => curve.inner?.[row + step * rows] ?? NaN);
    if (hidden[row - step] !== 1 && Math.min(...nears) > floor + FREE_STROKES * strokeWidth) return true;
    const [end, further] = [edges[row + step * corner], edges[row + step * 3 * corner]];
    const slope = Math.max(0, (further - end) / (2 * corner)) || 0;
    const isNearLine = hidden[row - step] === 1;
    return !dense && !isNearLine && Math.abs(end - floor) - 2 * slope * (corner + 1) > CLEAR_STROKES * strokeWidth + 2;
  };
  const breaks: Span[] = [];
  for (let row = 0; row < edges.length; row++) {
    const start = row;
    while (row < edges.length && isBlank(row)) row++;
    // What shows only in the outermost rows, after a long gap, is the side of a box.
    const side = column.kind === 'line' && row - start > LOST_STROKES * strokeWidth ? 2 * strokeWidth + 2 : 0;
    const [isFirst, isLast] = [start <= side, row >= edges.length - side];
    const isEnd = isFirst || isLast;
    if (row === start || row - start === edges.length || !hidden.subarray(start, row).includes(0)) continue;
    // In mid-record, a fill that drops to nothing is more often two close samples than a gap.
    if (!isEnd && (row - start < LOST_STROKES * strokeWidth || column.kind !== 'line' || exaggerated)) continue;
    if ((isFirst || isBrokenOff(start - 1, -1)) && (isLast || isBrokenOff(row, 1)) && !(isFirst && isLast))
      breaks.push({ start: isFirst ? -Infinity : start, end: isLast ? Infinity : row });
  }
  return breaks;
}
