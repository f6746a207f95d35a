import type { Job } from '../job';
import { emptyMask, type GreyImage, type Mask, type RgbaImage } from '../raster/image';
import { runsWithin } from '../raster/label';
import type { Runs } from '../raster/runs';
import { type Box, pixelBox, type Point } from '../space';
import { pickComponents } from './pick';

export interface WandOptions {
  /** By how much each channel may differ from the clicked pixel's, out of 255. */
  tolerance: number;
  /** Take only the patch that holds the click. */
  connected: boolean;
}

const ROWS_PER_STEP = 256;

/** The pixels of `among`, inside `area`, that have the colour of the pixel at `seed`. */
export function* pickColour(
  image: RgbaImage | GreyImage,
  among: Mask,
  area: Box,
  seed: Point,
  { tolerance, connected }: WandOptions,
): Job<Runs> {
  const { width, height, data } = image;
  const channels = data.length / (width * height);
  const origin = channels * (Math.floor(seed.y) * width + Math.floor(seed.x));
  const { left, top, right, bottom } = pixelBox(area, image);
  const alike = emptyMask(image);
  for (let y = top; y < bottom; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Comparing colours', done: (y - top) / (bottom - top) };
    for (let at = y * width + left; at < y * width + right; at++) {
      if (!among.bits[at]) continue;
      let same = 0;
      while (same < channels && Math.abs(data[channels * at + same] - data[origin + same]) <= tolerance) same++;
      if (same === channels) alike.bits[at] = 1;
    }
  }
  if (!connected) return runsWithin(alike, area);
  return pickComponents(alike, { left: seed.x, top: seed.y, right: seed.x, bottom: seed.y });
}
