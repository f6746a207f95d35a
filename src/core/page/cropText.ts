import type { GreyImage, RgbaImage } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { type Box, clamp, type TextBox } from '../space';
import { type Glyph, textAxes } from './glyphs';

const CROP_HEIGHT = 48;
/** Paper left around the box, as a share of its height. */
const MARGIN = 0.15;
/** A longer box is squeezed: no name is as long, and the time to read grows with the width. */
const MAX_WIDTH = 40 * CROP_HEIGHT;
/** The interpolation looks no further than this many pixels from a place. */
const CUBIC_REACH = 3;

/** The paper that a crop has on each side of its box, in pixels of the picture. */
export function textMargin({ height }: TextBox): number {
  return MARGIN * height + 0.5;
}

/** A box of the darkness, which may reach beyond the picture. With `keep`, only those glyphs and their soft edges. */
function patchOf({ width, height, data }: GreyImage, box: Box, keep?: readonly Glyph[]): Uint8Array {
  const stride = box.right - box.left;
  const patch = new Uint8Array(stride * (box.bottom - box.top));
  const copy = (y: number, from: number, to: number): void => {
    const [start, end] = [Math.max(from, box.left, 0), Math.min(to, box.right, width)];
    if (y < Math.max(box.top, 0) || y >= Math.min(box.bottom, height)) return;
    for (let x = start; x < end; x++) patch[(y - box.top) * stride + x - box.left] = data[y * width + x];
  };
  if (!keep) for (let y = box.top; y < box.bottom; y++) copy(y, box.left, box.right);
  for (const { runs } of keep ?? []) {
    for (let run = 0; run < runs.length; run += 3) {
      for (let y = runs[run] - 1; y <= runs[run] + 1; y++) copy(y, runs[run + 1] - 1, runs[run + 2] + 1);
    }
  }
  return patch;
}

/** Catmull-Rom, which keeps small print sharper than a linear blend does. */
function cubic(a: number, b: number, c: number, d: number, t: number): number {
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

function bicubic(patch: Uint8Array, stride: number, x: number, y: number): number {
  const i = Math.floor(x);
  const j = Math.floor(y);
  const at = j * stride + i;
  return cubic(
    cubicInRow(patch, at - stride, x - i),
    cubicInRow(patch, at, x - i),
    cubicInRow(patch, at + stride, x - i),
    cubicInRow(patch, at + 2 * stride, x - i),
    y - j,
  );
}

function cubicInRow(patch: Uint8Array, at: number, t: number): number {
  return cubic(patch[at - 1], patch[at], patch[at + 1], patch[at + 2], t);
}

/**
 * A tight box cut out upright, black on white, with a margin of its own. With `keep`, only those glyphs are drawn.
 * A `stretch` above 1 widens the letters, which parts thin ones and takes longer to read.
 */
export function cropText({ darkness }: InkMap, box: TextBox, keep?: readonly Glyph[], stretch = 1): RgbaImage {
  const margin = textMargin(box);
  const stepDown = (box.height + 2 * margin) / CROP_HEIGHT;
  const width = clamp(Math.round((stretch * (box.length + 2 * margin)) / stepDown), 1, MAX_WIDTH);
  const stepAlong = (box.length + 2 * margin) / width;
  const { along, down } = textAxes(box.angle);
  const reachOf = (way: 'x' | 'y'): number =>
    (Math.abs(along[way]) * width * stepAlong + Math.abs(down[way]) * CROP_HEIGHT * stepDown) / 2 + CUBIC_REACH;
  const { centre } = box;
  const around = {
    left: Math.floor(centre.x - reachOf('x')),
    top: Math.floor(centre.y - reachOf('y')),
    right: Math.ceil(centre.x + reachOf('x')),
    bottom: Math.ceil(centre.y + reachOf('y')),
  };
  const patch = patchOf(darkness, around, keep);
  // Large print is averaged, or its thin strokes would fall between the samples.
  const fine = Math.max(1, Math.round(stepDown));
  const tones = new Float32Array(width * CROP_HEIGHT);
  for (let row = 0; row < CROP_HEIGHT * fine; row++) {
    const v = ((row + 0.5) / fine - CROP_HEIGHT / 2) * stepDown;
    for (let column = 0; column < width * fine; column++) {
      const u = ((column + 0.5) / fine - width / 2) * stepAlong;
      const x = centre.x + u * along.x + v * down.x - 0.5 - around.left;
      const y = centre.y + u * along.y + v * down.y - 0.5 - around.top;
      const tone = bicubic(patch, around.right - around.left, x, y);
      tones[Math.floor(row / fine) * width + Math.floor(column / fine)] += clamp(tone, 0, 255);
    }
  }
  return { width, height: CROP_HEIGHT, data: blackOnWhite(tones) };
}

function blackOnWhite(tones: Float32Array): Uint8Array {
  let darkest = 1;
  for (let i = 0; i < tones.length; i++) darkest = Math.max(darkest, tones[i]);
  const data = new Uint8Array(4 * tones.length).fill(255);
  for (let i = 0; i < tones.length; i++)
    data[4 * i] = data[4 * i + 1] = data[4 * i + 2] = 255 - Math.round((255 * tones[i]) / darkest);
  return data;
}
