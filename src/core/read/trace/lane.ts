import { standsFree } from '../../document/columnKinds';
import { startsAtZero } from '../../document/columns';
import type { ColumnGeometry } from '../../document/drawing';
import { clamp } from '../../space';
import { quantile } from '../../statistics';
import type { Baseline } from './baseline';
import type { Strip } from './strip';

/** One side of a column's origin, with all that is known before its ink is followed. */
export interface Lane {
  column: ColumnGeometry;
  direction: 1 | -1;
  strip: Strip;
  baseline: Baseline;
  /** 1 in rows that a horizontal line hides. */
  hidden: Uint8Array;
  strokeWidth: number;
  /** The least darkness that is not paper. */
  faintest: number;
}

/** Whether its values may lie behind its origin, so that a small one is not an absence. */
export function canPassZero({ column, strip }: Lane): boolean {
  return standsFree(column.kind) && strip.zero - strip.near >= 1 && !startsAtZero(column);
}

/** The first pixel of a row that can hold data. Only a line can pass behind its origin. */
export function firstPixel({ column, strip, baseline }: Lane, row: number): number {
  const zero = baseline.zero[row];
  const from = standsFree(column.kind) ? strip.near + zero - strip.zero : zero;
  return Math.max(1, Math.floor(from - 1));
}

/** One past the last pixel of a row that can hold data. The neighbour wanders as this column does. */
export function endPixel({ strip, baseline }: Lane, row: number): number {
  return Math.min(strip.width - 1, Math.floor(strip.limit + baseline.zero[row] - strip.zero));
}

/** The greatest length that the lane has room for. */
export function roomOf(lane: Lane): number {
  return endPixel(lane, 0) - lane.baseline.zero[0];
}

/** The same in one row, where a column that is set into the lane may leave less. */
export function roomAt(lane: Lane, row: number): number {
  const { insets, height } = lane.strip;
  const within = clamp(row, 0, height - 1);
  return Math.min(roomOf(lane), insets ? insets[within] - lane.baseline.zero[within] : Infinity);
}

/** An origin more than this many strokes inside its column has values on both sides. */
const INSET_STROKES = 4;

export function hasInsetOrigin({ origin, start, end, direction }: ColumnGeometry, strokeWidth: number): boolean {
  return (direction > 0 ? origin - start : end - origin) > INSET_STROKES * strokeWidth;
}

/** Too few rows of ink to say what its colour is. */
const MIN_INKED_ROWS = 8;
/** A step down of less than this is noise on a plateau, not the fading fringe of the baseline. */
const PLATEAU_TOLERANCE = 8;
/** Rows in which only a pale exaggeration or a thin tip shows are lighter than the ink. */
const INK_QUANTILE = 0.75;
/** Markers alone are in few of the rows, and a grid may be in all the others. */
const POINT_QUANTILE = 0.93;

/** Darkness of the ink that the data are drawn in; NaN if the lane is all but empty. */
export function inkDarkness(lane: Lane): number {
  const { strip, baseline, hidden, faintest } = lane;
  const { dark, width, height } = strip;
  const peaks: number[] = [];
  for (let row = 0; row < height; row++) {
    if (hidden[row]) continue;
    let peak = 0;
    const end = row * width + endPixel(lane, row);
    for (let at = row * width + Math.ceil(baseline.zero[row] + baseline.halfWidth + 1); at < end; at++) {
      if (dark[at] > peak && dark[at] >= dark[at - 1] - PLATEAU_TOLERANCE) peak = dark[at];
    }
    if (peak >= faintest) peaks.push(peak);
  }
  return peaks.length < MIN_INKED_ROWS
    ? NaN
    : quantile(peaks, lane.column.kind === 'points' ? POINT_QUANTILE : INK_QUANTILE);
}

/** Tells a lane from the others of its drawing, and stays the same when it is traced again. */
export function nameOf({ column, direction }: Pick<Lane, 'column' | 'direction'>): string {
  return `${column.id} ${direction}`;
}
