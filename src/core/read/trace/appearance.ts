import type { RgbaImage } from '../../raster/image';
import { type Box, clamp } from '../../space';

/** Mean red, green and blue, then how much the grey changes along each of four directions. */
export type Appearance = Float32Array;

const COLOURS = 3;
export const FEATURES = 7;
/** The reach of a window, in strokes: it must span the spacing of hatching and stipple. */
const WINDOW_STROKES = 3;
/** Mean change between neighbouring pixels that grain and compression stay below. */
const FLAT_CHANGE = 14;

/** Window averages of colour and texture over a box of the picture, each at constant cost. */
export class AppearanceMap {
  readonly reach: number;
  private readonly sums: Float64Array;
  private readonly stride: number;

  constructor(
    { width, height, data }: RgbaImage,
    readonly box: Box,
    strokeWidth: number,
  ) {
    this.reach = Math.ceil(WINDOW_STROKES * strokeWidth);
    this.stride = (box.right - box.left + 1) * FEATURES;
    this.sums = new Float64Array(this.stride * (box.bottom - box.top + 1));
    const grey = (x: number, y: number): number => {
      const at = 4 * (clamp(y, 0, height - 1) * width + clamp(x, 0, width - 1));
      return (data[at] + data[at + 1] + data[at + 2]) / 3;
    };
    const row = new Float64Array(FEATURES);
    for (let y = box.top; y < box.bottom; y++) {
      row.fill(0);
      for (let x = box.left; x < box.right; x++) {
        const here = grey(x, y);
        for (let channel = 0; channel < COLOURS; channel++) row[channel] += data[4 * (y * width + x) + channel];
        row[3] += Math.abs(grey(x + 1, y) - here);
        row[4] += Math.abs(grey(x, y + 1) - here);
        row[5] += Math.abs(grey(x + 1, y + 1) - here);
        row[6] += Math.abs(grey(x - 1, y + 1) - here);
        const at = (y - box.top + 1) * this.stride + (x - box.left + 1) * FEATURES;
        for (let i = 0; i < FEATURES; i++) this.sums[at + i] = this.sums[at + i - this.stride] + row[i];
      }
    }
  }

  at(x: number, y: number, reach = this.reach, into: Appearance = new Float32Array(FEATURES)): Appearance {
    const { left, top, right, bottom } = this.box;
    const u = clamp(Math.floor(x), left, right - 1) - left;
    const v = clamp(Math.floor(y), top, bottom - 1) - top;
    const [u0, u1] = [Math.max(0, u - reach) * FEATURES, Math.min(right - left, u + reach + 1) * FEATURES];
    const [v0, v1] = [Math.max(0, v - reach) * this.stride, Math.min(bottom - top, v + reach + 1) * this.stride];
    const area = ((u1 - u0) / FEATURES) * ((v1 - v0) / this.stride);
    for (let i = 0; i < FEATURES; i++) {
      into[i] =
        (this.sums[v1 + u1 + i] - this.sums[v0 + u1 + i] - this.sums[v1 + u0 + i] + this.sums[v0 + u0 + i]) / area;
    }
    return into;
  }
}

export function isFlat(appearance: Appearance): boolean {
  return Math.max(...appearance.subarray(COLOURS)) < FLAT_CHANGE;
}

/** The largest difference in any feature, in grey levels. */
export function difference(a: Appearance, b: Appearance, features = FEATURES): number {
  let largest = 0;
  for (let i = 0; i < features; i++) largest = Math.max(largest, Math.abs(a[i] - b[i]));
  return largest;
}

export function colourDifference(a: Appearance, b: Appearance): number {
  return difference(a, b, COLOURS);
}
