import { type Box, clamp, type Size } from '../../space';
import type { ProjectDocument } from '../document';

/** A smaller frame is a slip of the hand. */
const MIN_FRAME_PX = 8;

/** Takes the edges in any order and cuts them to the picture. A box too small to hold data changes nothing. */
export function setFrame(document: ProjectDocument, box: Box, { width, height }: Size): void {
  const left = clamp(Math.min(box.left, box.right), 0, width);
  const right = clamp(Math.max(box.left, box.right), 0, width);
  const top = clamp(Math.min(box.top, box.bottom), 0, height);
  const bottom = clamp(Math.max(box.top, box.bottom), 0, height);
  if (right - left >= MIN_FRAME_PX && bottom - top >= MIN_FRAME_PX) document.frame = { left, top, right, bottom };
}
