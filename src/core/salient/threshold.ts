import { emptyMask, type GreyImage, type Mask } from '../raster/image';

/** Set where the grey is above the level, strictly. Dark ink is therefore not set. */
export function thresholdMask(image: GreyImage, level: number): Mask {
  const mask = emptyMask(image);
  const { data } = image;
  const { bits } = mask;
  for (let i = 0; i < data.length; i++) bits[i] = +(data[i] > level);
  return mask;
}

/** The lowest level that gives the greatest variance between the two sides (Otsu 1979); 0 for a constant image. */
export function otsuLevel(histogram: Uint32Array): number {
  const count = histogram.reduce((total, pixels) => total + pixels, 0);
  const mass = histogram.reduce((total, pixels, level) => total + pixels * level, 0);
  let best = 0;
  for (let level = 0, below = 0, massBelow = 0, greatest = 0; level < histogram.length; level++) {
    below += histogram[level];
    massBelow += level * histogram[level];
    const above = count - below;
    if (below === 0 || above === 0) continue;
    const variance = below * above * (massBelow / below - (mass - massBelow) / above) ** 2;
    if (variance > greatest) [best, greatest] = [level, variance];
  }
  return best;
}
