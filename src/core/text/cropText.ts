import type { GreyImage, RgbaImage } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { clamp } from '../space';
import { type Glyph, textAxes } from './glyphs';
import type { TextBox } from './textReader';

const CROP_HEIGHT = 48;
/** Paper left around the box, as a share of its height. */
const MARGIN = 0.15;
/** A longer box is squeezed: no name is as long, and the time to read grows with the width. */
const MAX_WIDTH = 40 * CROP_HEIGHT;

/** The paper that a crop has on each side of its box, in pixels of the picture. */
export function textMargin({ height }: TextBox): number {
  return MARGIN * height + 0.5;
}

/** The darkness of the glyphs and of the pixels that touch them, which hold their soft edges. */
function darknessOf({ width, data }: GreyImage, glyphs: readonly Glyph[]): (x: number, y: number) => number {
  const kept = new Set<number>();
  for (const { runs } of glyphs) {
    for (let run = 0; run < runs.length; run += 3) {
      for (let y = runs[run] - 1; y <= runs[run] + 1; y++) {
        for (let x = runs[run + 1] - 1; x <= runs[run + 2]; x++) kept.add(y * width + x);
      }
    }
  }
  return (x, y) => (data[y * width + x] > 0 && kept.has(y * width + x) ? data[y * width + x] : 0);
}

/** Catmull-Rom, which keeps small print sharper than a linear blend does. */
function cubic(a: number, b: number, c: number, d: number, t: number): number {
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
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
  const inside = keep ? darknessOf(darkness, keep) : (x: number, y: number) => darkness.data[y * darkness.width + x];
  const at = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= darkness.width || y >= darkness.height ? 0 : inside(x, y);
  const sample = (column: number, row: number): number => {
    const [u, v] = [(column - width / 2) * stepAlong, (row - CROP_HEIGHT / 2) * stepDown];
    const x = box.centre.x + u * along.x + v * down.x - 0.5;
    const y = box.centre.y + u * along.y + v * down.y - 0.5;
    const [i, j] = [Math.floor(x), Math.floor(y)];
    const line = (k: number): number => cubic(at(i - 1, k), at(i, k), at(i + 1, k), at(i + 2, k), x - i);
    return cubic(line(j - 1), line(j), line(j + 1), line(j + 2), y - j);
  };
  // Large print is averaged, or its thin strokes would fall between the samples.
  const fine = Math.max(1, Math.round(stepDown));
  const tones = new Float32Array(width * CROP_HEIGHT);
  for (let row = 0; row < CROP_HEIGHT * fine; row++) {
    for (let column = 0; column < width * fine; column++) {
      tones[Math.floor(row / fine) * width + Math.floor(column / fine)] += clamp(
        sample((column + 0.5) / fine, (row + 0.5) / fine),
        0,
        255,
      );
    }
  }
  const darkest = tones.reduce((most, tone) => Math.max(most, tone), 1);
  const data = new Uint8Array(4 * tones.length).fill(255);
  tones.forEach((tone, i) => data.fill(255 - Math.round((255 * tone) / darkest), 4 * i, 4 * i + 3));
  return { width, height: CROP_HEIGHT, data };
}
