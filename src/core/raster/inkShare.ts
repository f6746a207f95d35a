import { type Box, pixelBox } from '../space';
import type { Mask } from './image';

/** The share of a box's pixel columns that hold any ink: 1 if a line runs through it from side to side. */
export function shareOfWidthInked(mask: Mask, box: Box): number {
  const { left, top, right, bottom } = pixelBox(box, mask);
  let inked = 0;
  for (let x = left; x < right; x++) {
    let y = top;
    while (y < bottom && !mask.bits[y * mask.width + x]) y++;
    if (y < bottom) inked++;
  }
  return right > left ? inked / (right - left) : 0;
}
