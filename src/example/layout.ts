/** Where everything stands in the example picture, in its pixels. The drawing and the tests both read it from here. */

import type { Box, Point, Size } from '../core/space';
import { DEPTH_RANGE, SAMPLES, TAXA } from './counts';

export interface Tick {
  px: number;
  value: number;
}

export interface ExampleColumn {
  name: string;
  /** The centre of the baseline. */
  start: number;
  end: number;
  /** From zero at `start` to the greatest value at `end`. */
  ticks: Tick[];
}

export const PICTURE: Size = { width: 2000, height: 1300 };
export const PX_PER_PERCENT = 4;
const PX_PER_CM = 2;
export const DEPTH_NAME = 'Depth (cm)';

const ORIGIN: Point = { x: 170, y: 320 };
const COLUMN_GAP = 22;
const PERCENT_STEP = 10;
const DEPTH_STEP = 20;

export function depthToY(depth: number): number {
  return ORIGIN.y + (depth - DEPTH_RANGE.top) * PX_PER_CM;
}

function steps(last: number, step: number): number[] {
  return Array.from({ length: Math.ceil(last / step) + 1 }, (_, i) => i * step);
}

function layOutColumns(): ExampleColumn[] {
  let next = ORIGIN.x;
  return TAXA.map((name, taxon) => {
    const start = next;
    const peak = Math.max(...SAMPLES.map(({ percentages }) => percentages[taxon]));
    const ticks = steps(peak, PERCENT_STEP).map((value) => ({ px: start + value * PX_PER_PERCENT, value }));
    const end = ticks[ticks.length - 1].px;
    next = end + COLUMN_GAP;
    return { name, start, end, ticks };
  });
}

export const COLUMNS = layOutColumns();

export const FRAME: Box = {
  left: ORIGIN.x,
  top: ORIGIN.y,
  right: COLUMNS[COLUMNS.length - 1].end,
  bottom: depthToY(DEPTH_RANGE.bottom),
};

/** The depth axis stands apart from the first baseline. */
export const DEPTH_AXIS_X = FRAME.left - 24;
export const DEPTH_TICKS: Tick[] = steps(DEPTH_RANGE.bottom, DEPTH_STEP).map((value) => ({
  px: depthToY(value),
  value,
}));

/** Each boundary lies midway between the two samples around a change in the vegetation. */
export const ZONE_DEPTHS = [115, 325].map((change) => {
  const below = SAMPLES.findIndex(({ depth }) => depth > change);
  return (SAMPLES[below - 1].depth + SAMPLES[below].depth) / 2;
});

function inColumn(name: string, percent: number, depth: number): Point {
  return { x: COLUMNS[TAXA.indexOf(name)].start + percent * PX_PER_PERCENT, y: depthToY(depth) };
}

/** Stray marks to practise cleaning on. None touches a curve. */
export const NOTE_TEXT = 'sand layer';
const noteCorner = inColumn('Corylus', 14, 380);
export const NOTE_BOX: Box = {
  left: noteCorner.x,
  top: noteCorner.y,
  right: noteCorner.x + 112,
  bottom: noteCorner.y + 28,
};
export const SPECKS: (Point & { radius: number })[] = [
  { ...inColumn('Betula', 34, 72), radius: 3.5 },
  { ...inColumn('Pinus', 28, 168), radius: 2.5 },
  { ...inColumn('Alnus', 17, 362), radius: 4 },
  { ...inColumn('Juniperus', 15, 196), radius: 3 },
  { ...inColumn('Poaceae', 31, 236), radius: 3.5 },
];
