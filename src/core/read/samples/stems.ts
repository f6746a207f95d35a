import { median, quantile } from '../../statistics';
import { endPixel } from '../trace/lane';
import type { LaneTrace } from '../trace/trace';
import { hasNear } from './rows';
import { findPeaks, MIN_CONTRAST, splitMerged } from './sampleLines';
import { findTips } from './tips';

const PROBES = 7;
/** A stem is unbroken, which the strokes of a jagged curve that cross its row are not. */
const UNBROKEN_QUANTILE = 0.2;
const MIN_STEMS = 3;
const CLEAR_STROKES = 3;
const MIN_LED_SHARE = 0.6;

/** Rows of the lines that lead from the baseline to each sample of a hollow curve. A grid runs on beyond the curve. */
export function findStems({ lane, main }: LaneTrace): number[] {
  const { strip, baseline, strokeWidth, hidden } = lane;
  const { edges, floor } = main;
  const reach = Math.ceil(strokeWidth);
  const shades = new Float32Array(PROBES);
  const profile = edges.map((_, row) => {
    let [shortest, longest] = [Infinity, -Infinity];
    for (let near = row - reach; near <= row + reach; near++) {
      if (edges[near] > floor + 1) shortest = Math.min(shortest, edges[near] - 2 * strokeWidth);
      if (edges[near] > longest) longest = edges[near];
    }
    const from = baseline.zero[row] + floor + 1.5;
    const to = baseline.zero[row] + shortest - 1;
    if (hidden[row] || !(to > from + strokeWidth && to < strip.width)) return NaN;
    const shadeOver = (start: number, end: number): number =>
      quantile(
        shades.map((_, i) => strip.dark[row * strip.width + Math.floor(start + ((i + 0.5) * (end - start)) / PROBES)]),
        UNBROKEN_QUANTILE,
      );
    const [beyond, end] = [baseline.zero[row] + longest + 2, endPixel(lane, row)];
    return Math.max(0, shadeOver(from, to) - (end > beyond + 2 ? shadeOver(beyond, end) : 0));
  });
  // The first and last stems have no curve on one side.
  const padded = profile.map((shade, row) =>
    Number.isNaN(shade) && !hidden[row] && !(edges[row] > floor + 1) ? 0 : shade,
  );
  const contrast = median(findPeaks(padded, 3 * MIN_CONTRAST).map(({ row }) => padded[Math.floor(row)]));
  if (!(contrast >= MIN_CONTRAST)) return [];
  const peaks = findPeaks(padded, contrast);
  const thin = peaks.filter(({ width }) => width <= 4 * strokeWidth + 3);
  const stems = thin.length >= MIN_STEMS ? splitMerged(thin) : [];
  // Ticks and the strokes of a jagged curve pass for some, but sample lines lead to nearly every peak.
  const tips = findTips(
    edges.map((edge) => Math.max(floor, edge)),
    1,
    CLEAR_STROKES * strokeWidth,
  );
  const led = tips.filter(({ row, reach: span }) => hasNear(stems, row, span + strokeWidth / 2 + 1));
  return led.length >= MIN_LED_SHARE * tips.length ? stems : [];
}
