import type { Mask } from '../../raster/image';
import type { InkMap } from '../../raster/ink';
import { inkPerColumn } from '../../raster/masks';
import { type Box, pixelBox } from '../../space';

/** Of two starts closer than this share of the box's width, only the later one stays. */
const MIN_GAP_SHARE = 0.01;

/** Where the amount of ink doubles, at once or in a steady rise, and reaches `threshold` of the height. */
export function estimateColumnStarts(mask: Mask, threshold = 0.1): number[] {
  const ink = inkPerColumn(mask);
  const valid = (x: number): boolean => ink[x] / mask.height >= threshold;
  const found = new Set<number>();
  if (valid(0) && ink[1] > 0) found.add(0);
  for (let x = 1, foot = 0; x < mask.width; x++) {
    if (ink[x] <= ink[x - 1]) foot = x;
    else if (valid(x)) {
      if (ink[x] > 2 * ink[x - 1]) found.add(x);
      const riseEnds = !(ink[x + 1] > ink[x]);
      if (riseEnds && ink[x] > 2 * ink[foot]) found.add(foot + 1);
    }
  }
  const starts = [...found].sort((a, b) => a - b);
  return starts.filter((x, index) => (starts[index + 1] ?? mask.width) - x > MIN_GAP_SHARE * mask.width);
}

/** The same starts in working pixels, moved from the left edge of a baseline to its centre. */
export function columnStartsInFrame({ mask, strokeWidth }: InkMap, frame: Box, threshold: number): number[] {
  const { left, top, right, bottom } = pixelBox({ ...frame, left: frame.left - strokeWidth }, mask);
  const [width, height] = [right - left, bottom - top];
  const bits = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const from = (top + y) * mask.width + left;
    bits.set(mask.bits.subarray(from, from + width), y * width);
  }
  return estimateColumnStarts({ width, height, bits }, threshold).map((x) => left + x + strokeWidth / 2);
}
