import type { Job } from '../../src/core/job';
import { automaticLevel } from '../../src/core/raster/ink';
import { sum } from '../../src/core/statistics';
import { plotArea } from './cleanSource';
import type { TaskContext } from './task';

export interface InkSummary {
  /** Of the darkness. */
  histogram: Uint32Array;
  level: number;
  /** The share of the frame's ink, as the automatic threshold finds it, that the chosen one makes paper. */
  dropped: number;
}

export function* inkSummary(context: TaskContext): Job<InkSummary> {
  const { pipeline, document } = context;
  const tones = yield* pipeline.tones(document);
  const { level, darkness } = yield* pipeline.ink(document);
  const { left, top, right, bottom } = plotArea(context, darkness);
  const faintest = automaticLevel(tones);
  const fates = [0, 0];
  for (let y = top; y < bottom; y++) {
    for (let at = y * darkness.width + left, end = at + right - left; at < end; at++)
      if (tones.darkness.data[at] >= faintest) fates[darkness.data[at] === 0 ? 0 : 1]++;
  }
  return { histogram: tones.histogram, level, dropped: fates[0] / Math.max(1, sum(fates)) };
}
