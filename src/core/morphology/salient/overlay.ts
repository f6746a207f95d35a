import type { Mask, RgbaImage } from '../../raster/image';
import { REGION_TYPES, type Regions } from './regions';

/** Blue, yellow, green and red, as in the literature. */
const REGION_COLOURS: Regions<readonly [number, number, number]> = {
  holes: [0, 0, 255],
  islands: [255, 255, 0],
  indentations: [0, 255, 0],
  protrusions: [255, 0, 0],
};

/** A copy of the picture with the regions painted over it, later types on top. */
export function overlayRegions({ width, height, data }: RgbaImage, regions: Partial<Regions>): RgbaImage {
  const painted = new Uint8Array(data);
  for (const type of REGION_TYPES) {
    const colour = [...REGION_COLOURS[type], 255];
    regions[type]?.bits.forEach((bit, i) => {
      if (bit) painted.set(colour, 4 * i);
    });
  }
  return { width, height, data: painted };
}

/** White where set, on black. */
export function maskPicture({ width, height, bits }: Mask): RgbaImage {
  const data = new Uint8Array(4 * bits.length).fill(255);
  for (let i = 0; i < bits.length; i++) if (!bits[i]) data[4 * i] = data[4 * i + 1] = data[4 * i + 2] = 0;
  return { width, height, data };
}
