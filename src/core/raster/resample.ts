import { oncePer } from '../memo';
import type { Size } from '../space';
import type { PlaneMap } from './planeMap';
import type { GreyImage } from './image';

/** Two rows into one. Most of a page is 0, which is passed over four pixels at a time. */
function halveRows(from: DataView, first: number, width: number, data: Uint8Array, to: number): void {
  for (let at = first, end = first + width - 1; at < end; at += 2) {
    while (at + 4 < end && (from.getInt32(at, true) | from.getInt32(at + width, true)) === 0) at += 4;
    const upper = from.getUint16(at, true);
    const lower = from.getUint16(at + width, true);
    data[to + ((at - first) >> 1)] = ((upper & 255) + (upper >> 8) + (lower & 255) + (lower >> 8) + 2) >> 2;
  }
}

/** Kept for as long as the image lives, since a page is cut into hundreds of lines. */
const halved = oncePer((image: GreyImage): GreyImage => {
  const [width, height] = [image.width >> 1, image.height >> 1];
  const data = new Uint8Array(width * height);
  const from = new DataView(image.data.buffer, image.data.byteOffset, image.data.length);
  for (let y = 0; y < height; y++) halveRows(from, 2 * y * image.width, image.width, data, y * width);
  return { width, height, data };
});

/** Bilinear, and 0 outside the image. */
export function greyAt({ width, height, data }: GreyImage, x: number, y: number): number {
  if (!(x >= 0 && y >= 0 && x <= width && y <= height)) return 0;
  const u = x < 0.5 ? 0 : x - 0.5;
  const v = y < 0.5 ? 0 : y - 0.5;
  const left = u | 0;
  const top = v | 0;
  const at = top * width + left;
  const right = left < width - 1 ? 1 : 0;
  const below = top < height - 1 ? width : 0;
  const upper = data[at] + (u - left) * (data[at + right] - data[at]);
  const lower = data[at + below] + (u - left) * (data[at + below + right] - data[at + below]);
  return upper + (v - top) * (lower - upper);
}

/** Where the pixels of a row take their levels from: so far from the pixel at `lefts` to that at `rights`. */
interface Taps {
  lefts: Int32Array;
  rights: Int32Array;
  /** Negative outside the image. */
  shares: Float64Array;
}

function tapsOf(image: Size, { xx, dx }: PlaneMap, width: number, offset: number): Taps {
  const taps = { lefts: new Int32Array(width), rights: new Int32Array(width), shares: new Float64Array(width) };
  for (let column = 0, middle = xx * 0.5 + dx; column < width; column++, middle += xx) {
    const x = middle + offset;
    const u = x < 0.5 ? 0 : x - 0.5;
    taps.lefts[column] = u;
    taps.rights[column] = Math.min(image.width - 1, u + 1);
    taps.shares[column] = x >= 0 && x <= image.width ? u - (u | 0) : -1;
  }
  return taps;
}

function stretchRow(data: Uint8Array, first: number, { lefts, rights, shares }: Taps, row: Float64Array): void {
  for (let i = 0; i < row.length; i++) {
    const left = shares[i] < 0 ? 0 : data[first + lefts[i]];
    row[i] = shares[i] < 0 ? 0 : left + shares[i] * (data[first + rights[i]] - left);
  }
}

function addBetween(upper: Float64Array, lower: Float64Array, share: number, sums: Float64Array): void {
  for (let i = 0; i < sums.length; i++) sums[i] += upper[i] + share * (lower[i] - upper[i]);
}

/** Enough for the taps of one row of the new image. */
const KEPT_ROWS = 4;

/** Adds `greyAt` of each tap at a height to `sums`. A row of the image is stretched once, for all the heights that need it. */
function rowAdder({ width, height, data }: GreyImage, taps: Taps): (y: number, sums: Float64Array) => void {
  const kept = Array.from({ length: KEPT_ROWS }, () => ({ y: -1, row: new Float64Array(taps.shares.length) }));
  const rowAt = (y: number): Float64Array => {
    const place = kept[y % KEPT_ROWS];
    if (place.y !== y) stretchRow(data, y * width, taps, place.row);
    place.y = y;
    return place.row;
  };
  return (y, sums) => {
    if (!(y >= 0 && y <= height)) return;
    const v = y < 0.5 ? 0 : y - 0.5;
    addBetween(rowAt(v | 0), rowAt(Math.min(height - 1, (v | 0) + 1)), v - (v | 0), sums);
  };
}

function storeRow(sums: Float64Array, count: number, data: Uint8Array, first: number): void {
  for (let i = 0; i < sums.length; i++) data[first + i] = sums[i] / count + 0.5;
}

/** As `resampleTurned`, in a fraction of the time, for a map that keeps rows level. */
function resampleLevel(image: GreyImage, toSource: PlaneMap, { width, height }: Size, isFourfold: boolean): Uint8Array {
  const { xx, yy, dy } = toSource;
  const adderAt = (offset: number): ReturnType<typeof rowAdder> =>
    rowAdder(image, tapsOf(image, toSource, width, offset));
  const [right, left] = isFourfold ? [adderAt(xx / 4), adderAt(-xx / 4)] : [adderAt(0), null];
  const [data, sums] = [new Uint8Array(width * height), new Float64Array(width)];
  for (let row = 0; row < height; row++) {
    const y = yy * (row + 0.5) + dy;
    sums.fill(0);
    if (left) {
      right(y + yy / 4, sums);
      left(y - yy / 4, sums);
      right(y - yy / 4, sums);
      left(y + yy / 4, sums);
    } else right(y, sums);
    storeRow(sums, left ? 4 : 1, data, row * width);
  }
  return data;
}

function resampleTurned(
  image: GreyImage,
  toSource: PlaneMap,
  { width, height }: Size,
  isFourfold: boolean,
): Uint8Array {
  const { xx, xy, yx, yy, dx, dy } = toSource;
  const data = new Uint8Array(width * height);
  const [ax, ay, bx, by] = [(xx + xy) / 4, (yx + yy) / 4, (xx - xy) / 4, (yx - yy) / 4];
  for (let row = 0, at = 0; row < height; row++) {
    let x = xx * 0.5 + xy * (row + 0.5) + dx;
    let y = yx * 0.5 + yy * (row + 0.5) + dy;
    for (let column = 0; column < width; column++, x += xx, y += yx) {
      if (!isFourfold) data[at++] = greyAt(image, x, y) + 0.5;
      else {
        const diagonal = greyAt(image, x + ax, y + ay) + greyAt(image, x - ax, y - ay);
        data[at++] = (diagonal + greyAt(image, x + bx, y + by) + greyAt(image, x - bx, y - by)) / 4 + 0.5;
      }
    }
  }
  return data;
}

/** One tap a pixel would skip thin lines beyond this step. */
const WIDEST_SINGLE_TAP = 1.25;
/** Fewer do not repay the working out of the taps. */
const MANY_ROWS = 64;

/** A new image, whose point p shows the point `toSource(p)`. When it shrinks, thin lines grow pale and do not vanish. */
export function resampleGrey(image: GreyImage, toSource: PlaneMap, { width, height }: Size): GreyImage {
  const { xx, xy, yx, yy, dx, dy } = toSource;
  const step = Math.max(Math.hypot(xx, yx), Math.hypot(xy, yy));
  if (step > 2 * WIDEST_SINGLE_TAP && Math.min(image.width, image.height) > 1) {
    const toHalf = { xx: xx / 2, xy: xy / 2, yx: yx / 2, yy: yy / 2, dx: dx / 2, dy: dy / 2 };
    return resampleGrey(halved(image), toHalf, { width, height });
  }
  const resample = xy === 0 && yx === 0 && height >= MANY_ROWS ? resampleLevel : resampleTurned;
  return { width, height, data: resample(image, toSource, { width, height }, step > WIDEST_SINGLE_TAP) };
}
