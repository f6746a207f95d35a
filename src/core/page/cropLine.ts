import { greyHistogram } from '../raster/grey';
import type { GreyImage } from '../raster/image';
import { resampleGrey } from '../raster/resample';
import type { TextBox } from '../space';
import { pointIn } from './textBox';

/** The recogniser's input is this high, and its capitals half of that. */
export const LINE_HEIGHT = 32;
/** Widening leaves room between the narrow letters of "ill". */
const WIDENING = 1.2;
/** Before and after the line, in heights of a capital. */
export const MARGIN = 0.4;
/** The recogniser takes this many pixels at a step. */
const STRIDE = 4;
/** Fainter ink than this is not stretched to full contrast, or bare paper would become noise. */
const LEAST_CONTRAST = 48;

/** How long a stretch of the page the crop of a line shows. */
export function croppedLength({ length, height }: TextBox): number {
  return length + 2 * MARGIN * height;
}

function stretchContrast({ width, height, data }: GreyImage): void {
  const counts = greyHistogram({ width, height, data });
  let ground = 0;
  for (let seen = counts[0]; seen < data.length / 4; seen += counts[ground]) ground++;
  const darkest = counts.findLastIndex((count) => count > 0);
  const gain = 255 / Math.max(LEAST_CONTRAST, darkest - ground);
  for (let i = 0; i < data.length; i++) data[i] = Math.max(0, data[i] - ground) * gain;
}

/** A line of text, upright and at the recogniser's size. The box is as high as the line's capitals. */
export function cropLine(darkness: GreyImage, box: TextBox): GreyImage {
  const span = croppedLength(box);
  const down = (2 * box.height) / LINE_HEIGHT;
  const width = STRIDE * Math.max(2, Math.round((WIDENING * span) / down / STRIDE));
  const origin = pointIn(box, -span / 2, -box.height);
  const right = pointIn(box, -span / 2 + span / width, -box.height);
  const below = pointIn(box, -span / 2, -box.height + down);
  const toSource = {
    xx: right.x - origin.x,
    yx: right.y - origin.y,
    xy: below.x - origin.x,
    yy: below.y - origin.y,
    dx: origin.x,
    dy: origin.y,
  };
  const crop = resampleGrey(darkness, toSource, { width, height: LINE_HEIGHT });
  stretchContrast(crop);
  return crop;
}
