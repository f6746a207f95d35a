import type { Mask } from '../raster/image';
import { inkPerColumn } from './masks';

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
