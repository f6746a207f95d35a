import { type Canvas, createCanvas, loadImage } from '@napi-rs/canvas';
import type { RgbaImage } from '../../core/raster/image';
import { Dice } from '../dice';
import { pixelsOf } from './paint';

export type Medium = 'clean' | 'jpeg' | 'jagged' | 'grey scan' | '1-bit scan';

/** `textHeight` is in pixels. Lettering that 1 bit would destroy is not published so. */
export function chooseMedium(dice: Dice, textHeight: number): Medium {
  const sharp = textHeight > 7.5 ? 1 : 0;
  return dice.weighted({ clean: 4, jpeg: 2.5, jagged: 0.6 * sharp, 'grey scan': 1.2, '1-bit scan': 3.5 * sharp });
}

async function throughJpeg(canvas: Canvas, quality: number): Promise<Canvas> {
  const copy = createCanvas(canvas.width, canvas.height);
  copy.getContext('2d').drawImage(await loadImage(canvas.toBuffer('image/jpeg', quality)), 0, 0);
  return copy;
}

/** With three taps, of which the outer ones have the weight `side`. */
function soften(plane: Float32Array, width: number, side: number): void {
  for (const step of [1, width]) {
    const from = plane.slice();
    for (let i = step; i < plane.length - step; i++) plane[i] += side * (from[i - step] + from[i + step] - 2 * from[i]);
  }
}

/** Drawing a normal number for each pixel would take longer than all the painting, so scans read a stretch of these. */
const GRAIN = ((dice) => Float32Array.from({ length: 2 ** 18 }, () => dice.normal()))(new Dice(1));

function scan(picture: RgbaImage, dice: Dice, medium: Medium, textHeight: number): RgbaImage {
  const { width, data } = picture;
  const plane = new Float32Array(data.length / 4);
  // What is published in black and white was drawn in black, so no colour may come out pale.
  for (let i = 0; i < plane.length; i++) plane[i] = Math.min(data[4 * i], data[4 * i + 1], data[4 * i + 2]);
  const isJagged = medium === 'jagged';
  if (!isJagged) soften(plane, width, dice.between(0.03, Math.min(0.3, textHeight / 55)));
  const [offset, noise] = [
    dice.whole(0, GRAIN.length),
    isJagged ? 0 : dice.between(1, medium === 'grey scan' ? 7 : 22),
  ];
  const level = isJagged ? dice.between(140, 170) : dice.between(textHeight > 13 ? 125 : 150, 200);
  const [black, paper] = [dice.between(0, 60), dice.between(215, 255)];
  for (let i = 0; i < plane.length; i++) {
    const grain = noise * GRAIN[(i + offset) % GRAIN.length];
    const grey = black + ((paper - black) * plane[i]) / 255 + grain;
    const value = medium === 'grey scan' ? Math.min(255, Math.max(0, grey)) : plane[i] + grain < level ? 0 : 255;
    data[4 * i] = data[4 * i + 1] = data[4 * i + 2] = value;
  }
  const specks = isJagged ? 0 : (plane.length / 4000) * dice.next() ** 4;
  for (let speck = 0; speck < specks; speck++) {
    const at = 4 * dice.whole(0, plane.length - 1);
    data.fill(0, at, at + 3);
  }
  return picture;
}

export async function damage(canvas: Canvas, dice: Dice, medium: Medium, textHeight: number): Promise<RgbaImage> {
  if (medium === 'clean') return pixelsOf(canvas);
  if (medium === 'jpeg') return pixelsOf(await throughJpeg(canvas, dice.whole(35, 92)));
  return scan(pixelsOf(canvas), dice, medium, textHeight);
}
