import type { InkMap } from '../raster/ink';
import { type Box, pixelBox } from '../space';

/** The share of a box's pixels that are ink; 0 if it holds none. */
export function inkDensity({ mask }: InkMap, box: Box): number {
  const { left, top, right, bottom } = pixelBox(box, mask);
  let inked = 0;
  for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) if (mask.bits[y * mask.width + x]) inked++;
  return inked && inked / ((right - left) * (bottom - top));
}
