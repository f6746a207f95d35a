import { cropPlane } from '../morphology/trees/plane';
import type { GreyImage, Mask } from '../raster/image';
import type { Runs } from '../raster/runs';
import type { Box } from '../space';

/** The part of the drawing that a search looks at, as the clean-up has left it. */
export interface Patch {
  /** Where it lies in the picture, in whole pixels. */
  box: Box;
  darkness: GreyImage;
  mask: Mask;
}

/** Whatever is not ink is made bare paper, so that its grain and what was removed give no shapes. */
export function cutPatch(darkness: GreyImage, mask: Mask, box: Box): Patch {
  const size = { width: box.right - box.left, height: box.bottom - box.top };
  const bits = cropPlane({ ...mask, data: mask.bits }, box).data as Uint8Array;
  const data = cropPlane(darkness, box).data as Uint8Array;
  for (let at = 0; at < data.length; at++) data[at] *= bits[at];
  return { box, darkness: { ...size, data }, mask: { ...size, bits } };
}

/** From a patch's own coordinates to the picture's. */
export function placeRuns(runs: Runs, { left, top }: Box): Runs {
  return runs.map((value, i) => value + (i % 3 === 0 ? top : left));
}
