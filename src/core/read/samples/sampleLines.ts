import { distanceToNearest, median, quantile } from '../../statistics';
import type { LaneTrace, Trace } from '../trace/trace';
import { gapsOf } from './rows';

/** Lines fainter than this against their fill cannot be told from noise. */
export const MIN_CONTRAST = 25;
/** A peak must fall by this share of the lines' contrast on both sides. */
const MIN_PROMINENCE = 0.18;
/** Pixels of fill that a row needs to be judged. */
const MIN_PIXELS = 3;
/** However close the lines are, this share of the rows shows the fill alone. */
const FILL_SHARE = 0.2;
/** Shares of the lines' contrast: below the first is bare fill, and a line that is snapped across two rows reaches the second. */
const BARE_SHARE = 0.1;
const MIN_PEAK_SHARE = 0.3;
/** Evenly spaced lines differ in their gaps by no more than rounding. */
const EVEN_GAP_PX = 0.6;

/** Mean shade inside a curve for each row, and over how many pixels. */
interface Interior {
  shades: Float32Array;
  counts: Float32Array;
  /** The shade of the fill between dark lines, and between pale ones. */
  fills: [number, number];
}

const INTERIORS = new WeakMap<Trace, Interior>();

function interiorShade({ lane, main }: LaneTrace): Interior {
  const known = INTERIORS.get(main);
  if (known) return known;
  const { strip, baseline, strokeWidth } = lane;
  const { edges } = main;
  const shades = new Float32Array(edges.length);
  const counts = new Float32Array(edges.length);
  const seen: number[] = [];
  const reach = Math.ceil(strokeWidth);
  for (let row = 0; row < edges.length; row++) {
    if (lane.hidden[row]) continue;
    let shortest = Infinity;
    for (let near = Math.max(0, row - reach); near <= Math.min(edges.length - 1, row + reach); near++)
      if (edges[near] < shortest) shortest = edges[near];
    const from = Math.ceil(baseline.zero[row] + main.floor + 1);
    const to = Math.floor(baseline.zero[row] + shortest - strokeWidth - 1);
    if (!(to > from && to < strip.width)) continue;
    let total = 0;
    for (let at = from; at < to; at++) total += strip.shade[row * strip.width + at];
    counts[row] = to - from;
    shades[row] = total / counts[row];
    seen.push(shades[row]);
  }
  const interior: Interior = { shades, counts, fills: [quantile(seen, FILL_SHARE), quantile(seen, 1 - FILL_SHARE)] };
  INTERIORS.set(main, interior);
  return interior;
}

/** For each row, how much darker than usual the insides of the curves are; NaN where no curve is wide enough. */
function lineProfile(traces: readonly LaneTrace[], sign: 1 | -1): Float32Array {
  const height = traces[0].main.edges.length;
  const totals = new Float32Array(height);
  const weights = new Float32Array(height);
  const pixels = new Float32Array(height);
  for (const trace of traces) {
    const { shades, counts, fills } = interiorShade(trace);
    const fill = fills[sign > 0 ? 0 : 1];
    for (let row = 0; row < height; row++) {
      const count = counts[row];
      if (count === 0) continue;
      // The root keeps one wide column with a pattern of its own from outvoting the rest.
      totals[row] += Math.sqrt(count) * sign * (shades[row] - fill);
      weights[row] += Math.sqrt(count);
      pixels[row] += count;
    }
  }
  return totals.map((total, row) => (pixels[row] >= MIN_PIXELS ? total / weights[row] : NaN));
}

interface Peak {
  row: number;
  width: number;
}

export function findPeaks(profile: Float32Array, contrast: number): Peak[] {
  const peaks: Peak[] = [];
  const valley = (row: number, step: number): number => {
    let lowest = profile[row];
    for (let at = row + step; step > 0 ? profile[at] <= profile[row] : profile[at] < profile[row]; at += step) {
      lowest = Math.min(lowest, profile[at]);
      if (lowest < BARE_SHARE * contrast) break;
    }
    return lowest;
  };
  for (let row = 1; row < profile.length - 1; row++) {
    if (
      !(profile[row] > profile[row - 1] && profile[row] >= profile[row + 1] && profile[row] > MIN_PEAK_SHARE * contrast)
    )
      continue;
    const foot = Math.max(valley(row, -1), valley(row, 1));
    if (profile[row] - foot < MIN_PROMINENCE * contrast) continue;
    const half = (profile[row] + foot) / 2;
    let [top, bottom] = [row, row];
    while (profile[top - 1] >= half) top--;
    while (profile[bottom + 1] >= half) bottom++;
    const start = top + 0.5 - ((profile[top] - half) / (profile[top] - profile[top - 1]) || 0.5);
    const end = bottom + 0.5 + ((profile[bottom] - half) / (profile[bottom] - profile[bottom + 1]) || 0.5);
    peaks.push({ row: (start + end) / 2, width: end - start });
  }
  return peaks;
}

/** Lines that touch make one wide peak, which is shared out at the usual width. */
export function splitMerged(peaks: readonly Peak[]): number[] {
  const width = median(peaks.map((peak) => peak.width));
  return peaks.flatMap((peak) => {
    const count = peak.width < 1.5 * width + 0.3 ? 1 : Math.max(2, Math.round(peak.width / width));
    const step = count > 1 ? (peak.width - width) / (count - 1) : 0;
    return Array.from({ length: count }, (_, i) => peak.row + (i - (count - 1) / 2) * step);
  });
}

/** A bend this close to a line lies on it. */
const ON_LINE_PX = 1;
const MIN_AGREEMENT = 0.35;
/** In standard errors. A fine pattern has a line near most bends by chance. */
const MIN_SIGNIFICANCE = 2.5;
/** Many samples bend nothing clearly, but evenly spaced lines that outnumber the bends are ruled hatching. */
const MAX_LINES_PER_BEND = 5;
const MAX_EVEN_LINES_PER_BEND = 2;

/** How far the bends fall on the lines beyond chance: near 1 for sample lines, near 0 for hatching. */
function agreement(lines: readonly number[], bends: readonly number[], height: number): number {
  const chance = Math.min(0.9, (2 * ON_LINE_PX * lines.length) / height);
  const hits = bends.filter((row) => distanceToNearest(lines, row) <= ON_LINE_PX).length / bends.length;
  const standardError = Math.sqrt((chance * (1 - chance)) / bends.length);
  const gaps = gapsOf(lines);
  const even = quantile(gaps, 0.75) - quantile(gaps, 0.25) < EVEN_GAP_PX;
  const plausible = lines.length <= (even ? MAX_EVEN_LINES_PER_BEND : MAX_LINES_PER_BEND) * bends.length;
  return plausible && hits - chance > MIN_SIGNIFICANCE * standardError ? (hits - chance) / (1 - chance) : 0;
}

/** Rows of the lines, dark or pale, that cross the fills at each sample. Empty if the diagram has none. */
export function findSampleLines(traces: readonly LaneTrace[], bends: readonly number[]): number[] {
  if (traces.length === 0) return [];
  let best = { lines: [] as number[], agreement: MIN_AGREEMENT };
  for (const sign of [1, -1] as const) {
    const profile = lineProfile(traces, sign);
    const rough = findPeaks(profile, MIN_CONTRAST / MIN_PROMINENCE / 2);
    const contrast = median(rough.map(({ row }) => profile[Math.floor(row)]));
    if (!(contrast >= MIN_CONTRAST)) continue;
    const peaks = findPeaks(profile, contrast);
    const score = agreement(
      peaks.map((peak) => peak.row),
      bends,
      profile.length,
    );
    if (score > best.agreement) best = { lines: splitMerged(peaks), agreement: score };
  }
  return best.lines;
}
