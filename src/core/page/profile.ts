import type { GreyImage } from '../raster/image';
import { type Box, pixelBox, type Span } from '../space';
import { mean, median } from '../statistics';
import { cellsIn, DATA_LABELS, type LabelMap, LIKELY, planeOf, SUSPECTED } from './labelMap';
import type { Label } from './labels';

const AXIS_ECHO = 0.25;
/** One thin line gives a row so many cells' worth of data. */
const LEAST_CELLS = 0.8;

export type Way = 'x' | 'y';

/** Values at even steps along x or y. Value i covers the pixels from `origin + i·step`. */
export interface Profile {
  origin: number;
  step: number;
  values: Float32Array;
}

export interface Peak {
  at: number;
  /** The sum over the peak, so a line that falls between two cells counts in full. */
  strength: number;
}

/** Adds the cells above `floor` to `sums`, and returns their total. Most are 0, and are passed over four at a time. */
function addRow(cells: DataView, first: number, count: number, floor: number, sums: Float32Array | null): number {
  let total = 0;
  for (let x = 0; x < count; x++) {
    while (x + 4 < count && cells.getInt32(first + x, true) === 0) x += 4;
    const cell = cells.getUint8(first + x);
    if (cell <= floor) continue;
    total += cell;
    if (sums) sums[x] += cell;
  }
  return total;
}

/** For each column (`x`) or row (`y`) of cells in a box, the mean probability of having one of the labels. Those up to `floor`, of 255, count as none. */
export function labelProfile(map: LabelMap, labels: readonly Label[], box: Box, way: Way, floor = 0): Profile {
  const { left, top, right, bottom } = cellsIn(map, box);
  const [width, height] = [Math.max(0, right - left), Math.max(0, bottom - top)];
  const values = new Float32Array(way === 'x' ? width : height);
  const plane = planeOf(map, labels);
  const sums = way === 'x' ? values : null;
  const cells = new DataView(plane.buffer, plane.byteOffset, plane.length);
  for (let y = 0; y < height; y++) {
    const total = addRow(cells, (top + y) * map.width + left, width, floor, sums);
    if (!sums) values[y] = total;
  }
  for (let i = 0; i < values.length; i++) values[i] /= 255 * Math.max(1, way === 'x' ? height : width);
  return { origin: map.origin[way] + (way === 'x' ? left : top) * map.cell, step: map.cell, values };
}

function addWeighted(row: Uint8Array, weight: number, sums: Float32Array, first: number, step: number): void {
  for (let x = 0; x < row.length; x++) if (row[x] > 0) sums[first + step * x] += weight * row[x];
}

/** The mean darkness of each column (`x`) or row (`y`) of pixels in a box. */
export function darknessProfile(darkness: GreyImage, box: Box, way: Way): Profile {
  const { left, top, right, bottom } = pixelBox(box, darkness);
  const [origin, length, depth] = way === 'x' ? [left, right - left, bottom - top] : [top, bottom - top, right - left];
  const profile = { origin, step: 1, values: new Float32Array(Math.max(0, length)) };
  for (let y = top; y < bottom; y++) {
    const row = darkness.data.subarray(y * darkness.width + left, y * darkness.width + right);
    if (way === 'x') addWeighted(row, 1 / depth, profile.values, 0, 1);
    else addWeighted(row, 1 / depth, profile.values, y - top, 0);
  }
  return profile;
}

/** The share of a box that has one of the labels. */
export function labelShare(map: LabelMap, labels: readonly Label[], box: Box): number {
  return mean(labelProfile(map, labels, box, 'x').values) || 0;
}

export function peaksOf({ origin, step, values }: Profile, least: number): Peak[] {
  const peaks: Peak[] = [];
  const value = (i: number): number => values[i] ?? 0;
  for (let i = 0; i < values.length; i++) {
    const [before, here, after] = [value(i - 1), value(i), value(i + 1)];
    if (here <= before || here < after || here <= value(i - 2) || here < value(i + 2)) continue;
    const strength = Math.min(1, here + Math.max(before, after));
    if (strength >= least)
      peaks.push({ at: origin + step * (i + 0.5 + (after - before) / (before + here + after)), strength });
  }
  return peaks;
}

export function spansAbove({ origin, step, values }: Profile, level: number): Span[] {
  const spans: Span[] = [];
  for (let i = 0; i < values.length; i++) {
    const first = i;
    while (values[i] > level) i++;
    if (i > first) spans.push({ start: origin + step * first, end: origin + step * i });
  }
  return spans;
}

/** For each row of cells in a box, the right edge of the last cell with one of the labels; NaN if there is none. */
export function rowReaches(map: LabelMap, labels: readonly Label[], box: Box): number[] {
  const { left, top, right, bottom } = cellsIn(map, box);
  const plane = planeOf(map, labels);
  return Array.from({ length: Math.max(0, bottom - top) }, (_, row) => {
    for (let x = right - 1; x >= left; x--) {
      if (plane[(top + row) * map.width + x] > LIKELY) return map.origin.x + (x + 1) * map.cell;
    }
    return NaN;
  });
}

/** The first and last rows of a box that have data. */
export function dataRows(map: LabelMap, box: Box): Span | null {
  const [data, axes] = [labelProfile(map, DATA_LABELS, box, 'y', SUSPECTED), labelProfile(map, ['axis'], box, 'y')];
  // Along a level axis line, the labeller has a faint suspicion of bars.
  const usual = median(axes.values);
  const values = data.values.map(
    (value, row) => value - AXIS_ECHO * Math.max(0, ...[-1, 0, 1].map((step) => axes.values[row + step] - usual || 0)),
  );
  const spans = spansAbove({ ...data, values }, (LEAST_CELLS * map.cell) / (box.right - box.left));
  return spans.length > 0 ? { start: spans[0].start, end: spans[spans.length - 1].end } : null;
}

/** The mean, over the rows of a box, of the highest probability of any of the labels in that row. */
export function rowShare(map: LabelMap, labels: readonly Label[], box: Box): number {
  const { left, top, right, bottom } = cellsIn(map, box);
  const plane = planeOf(map, labels);
  let total = 0;
  for (let y = top; y < bottom; y++) {
    let most = 0;
    for (let at = y * map.width + left; at < y * map.width + right; at++) if (plane[at] > most) most = plane[at];
    // Squared, so that a faint suspicion in every row counts for less than certainty in a few.
    total += (most / 255) ** 2;
  }
  return total / Math.max(1, bottom - top);
}
