import type { Size } from '../space';
import type { PlaneMap } from './planeMap';
import type { GreyImage } from './image';

const halves = new WeakMap<GreyImage, GreyImage>();

/** Kept for as long as the image lives, since a page is cut into hundreds of lines. */
function halved(image: GreyImage): GreyImage {
  const known = halves.get(image);
  if (known) return known;
  const [width, height] = [image.width >> 1, image.height >> 1];
  const data = new Uint8Array(width * height);
  const { data: from, width: stride } = image;
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, at = 2 * y * stride; x < width; x++, at += 2) {
      data[to++] = (from[at] + from[at + 1] + from[at + stride] + from[at + stride + 1] + 2) >> 2;
    }
  }
  const half = { width, height, data };
  halves.set(image, half);
  return half;
}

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

/** One tap a pixel would skip thin lines beyond this step. */
const WIDEST_SINGLE_TAP = 1.25;

/** A new image, whose point p shows the point `toSource(p)`. When it shrinks, thin lines grow pale and do not vanish. */
export function resampleGrey(image: GreyImage, toSource: PlaneMap, { width, height }: Size): GreyImage {
  const { xx, xy, yx, yy, dx, dy } = toSource;
  const step = Math.max(Math.hypot(xx, yx), Math.hypot(xy, yy));
  if (step > 2 * WIDEST_SINGLE_TAP && Math.min(image.width, image.height) > 1) {
    const toHalf = { xx: xx / 2, xy: xy / 2, yx: yx / 2, yy: yy / 2, dx: dx / 2, dy: dy / 2 };
    return resampleGrey(halved(image), toHalf, { width, height });
  }
  const data = new Uint8Array(width * height);
  const [ax, ay, bx, by] = [(xx + xy) / 4, (yx + yy) / 4, (xx - xy) / 4, (yx - yy) / 4];
  for (let row = 0, at = 0; row < height; row++) {
    let x = xx * 0.5 + xy * (row + 0.5) + dx;
    let y = yx * 0.5 + yy * (row + 0.5) + dy;
    for (let column = 0; column < width; column++, x += xx, y += yx) {
      if (step <= WIDEST_SINGLE_TAP) data[at++] = greyAt(image, x, y) + 0.5;
      else {
        const diagonal = greyAt(image, x + ax, y + ay) + greyAt(image, x - ax, y - ay);
        data[at++] = (diagonal + greyAt(image, x + bx, y + by) + greyAt(image, x - bx, y - by)) / 4 + 0.5;
      }
    }
  }
  return { width, height, data };
}
