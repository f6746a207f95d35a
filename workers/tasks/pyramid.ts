import type { Job } from '../../src/core/job';
import type { RgbaImage } from '../../src/core/raster/image';
import { type Box, type Size, wholeBox } from '../../src/core/space';

/** An opaque picture that is coloured in row by row, so that a mask never needs four bytes for each of its pixels. */
export interface RowSource extends Size {
  /** RGBA bytes of the pixels from `left` up to `right`, valid until the next call. */
  row(y: number, left: number, right: number): Uint8Array;
}

/** Tiles this many times reduced or more are cut from one kept overview, which has 1/64 of the picture's pixels. */
const OVERVIEW_FACTOR = 8;
const PIXELS_PER_STEP = 2 ** 21;

export function rowsOf({ width, height, data }: RgbaImage): RowSource {
  return { width, height, row: (y, left, right) => data.subarray(4 * (y * width + left), 4 * (y * width + right)) };
}

/** Each pixel is the mean of a square of `factor` pixels a side, or of what the box leaves of that square. */
function* average(source: RowSource, { left, top, right, bottom }: Box, factor: number): Job<RgbaImage> {
  const width = Math.ceil((right - left) / factor);
  const height = Math.ceil((bottom - top) / factor);
  const data = new Uint8Array(4 * width * height);
  const sums = new Uint32Array(4 * width);
  const rowsPerStep = Math.ceil(PIXELS_PER_STEP / (width * factor * factor));
  for (let y = 0; y < height; y++) {
    if ((y + 1) % rowsPerStep === 0) yield { stage: 'Drawing the picture', done: y / height };
    const rows = Math.min(factor, bottom - top - y * factor);
    sums.fill(0);
    for (let i = 0; i < rows; i++) addRow(sums, source.row(top + y * factor + i, left, right), factor);
    storeMeans(sums, rows, factor, right - left, data.subarray(4 * y * width));
  }
  return { width, height, data };
}

function storeMeans(sums: Uint32Array, rows: number, factor: number, columns: number, row: Uint8Array): void {
  for (let at = 0, left = columns; at < sums.length; at += 4, left -= factor) {
    const count = rows * Math.min(factor, left);
    row[at] = sums[at] / count + 0.5;
    row[at + 1] = sums[at + 1] / count + 0.5;
    row[at + 2] = sums[at + 2] / count + 0.5;
    row[at + 3] = 255;
  }
}

function addRow(sums: Uint32Array, row: Uint8Array, factor: number): void {
  for (let from = 0, to = 0; from < row.length; to += 4) {
    let red = 0;
    let green = 0;
    let blue = 0;
    for (const end = Math.min(row.length, from + 4 * factor); from < end; from += 4) {
      red += row[from];
      green += row[from + 1];
      blue += row[from + 2];
    }
    sums[to] += red;
    sums[to + 1] += green;
    sums[to + 2] += blue;
  }
}

/** A picture at every power-of-two reduction, computed as it is asked for. */
export class Pyramid {
  private overview: RowSource | null = null;

  constructor(private readonly source: RowSource) {}

  /** The box is in full-size pixels, and its top left corner lies on multiples of `factor`. */
  *cut(box: Box, factor: number): Job<RgbaImage> {
    if (factor < OVERVIEW_FACTOR) return yield* average(this.source, box, factor);
    const whole = wholeBox(this.source);
    this.overview ??= rowsOf(yield* average(this.source, whole, OVERVIEW_FACTOR));
    const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map((edge) =>
      Math.ceil(edge / OVERVIEW_FACTOR),
    );
    return yield* average(this.overview, { left, top, right, bottom }, factor / OVERVIEW_FACTOR);
  }
}
