import { InputError } from '../../inputError';
import type { Job } from '../../job';
import { greyHistogram } from '../../raster/grey';
import type { GreyImage } from '../../raster/image';
import { checkMemory } from '../trees/memory';
import { detectRegionRuns, mapRegions, REGION_TYPES, type RegionOptions, type Regions } from './regions';
import { thresholdMask } from './threshold';

export interface MssrOptions extends RegionOptions {
  /** The thresholds, as whole numbers with both ends included: 0 to 255 in steps of 1 by default. */
  minLevel?: number;
  maxLevel?: number;
  step?: number;
  /** A pixel is kept if it was found at more levels than this share of the pixels found at all. 0.7 by default. */
  share?: number;
}

export interface MssrResult extends Regions {
  /** For each pixel, the number of levels at which it was found. */
  counts: Regions<Uint16Array>;
}

/** Four 16-bit counts, four results and the mask of one level. */
const BYTES_PER_PIXEL = 13;

/** 1 where a count is above the given quantile of the non-zero counts. With only two values, the higher is kept. */
export function keepPersistent(counts: Uint16Array, share: number): Uint8Array {
  let highest = 0;
  for (let i = 0; i < counts.length; i++) if (counts[i] > highest) highest = counts[i];
  const histogram = new Uint32Array(highest + 1);
  for (let i = 0; i < counts.length; i++) histogram[counts[i]]++;
  let cut = histogram.findIndex((pixels) => pixels > 0);
  if (histogram.filter((pixels) => pixels > 0).length > 2) {
    // In whole percent, since 0.7 × 90 falls just short of 63 in floating point.
    const rank = Math.floor((Math.round(100 * share) * (counts.length - histogram[0] - 1)) / 100);
    cut = 1;
    for (let seen = histogram[1]; seen <= rank; ) seen += histogram[++cut];
  }
  const bits = new Uint8Array(counts.length);
  for (let i = 0; i < counts.length; i++) bits[i] = +(counts[i] > cut);
  return bits;
}

/** Levels with no pixel between them give the same mask, so one stands for them all, with their number. */
function distinctLevels(image: GreyImage, { minLevel = 0, maxLevel = 255, step = 1 }: MssrOptions): [number, number][] {
  if (![minLevel, maxLevel, step].every(Number.isInteger) || step < 1 || minLevel < 0 || maxLevel > 255) {
    throw new InputError('The levels must be whole numbers from 0 to 255, with a step of at least 1.');
  }
  if (minLevel > maxLevel) throw new InputError(`The lowest level, ${minLevel}, is above the highest, ${maxLevel}.`);
  const histogram = greyHistogram(image);
  const levels: [number, number][] = [[minLevel, 1]];
  for (let level = minLevel + step; level <= maxLevel; level += step) {
    if (histogram.subarray(level - step + 1, level + 1).some((pixels) => pixels > 0)) levels.push([level, 1]);
    else levels[levels.length - 1][1]++;
  }
  return levels;
}

/** Morphology-based stable salient regions (Ranguelova and Pauwels 2006): those that last over many thresholds. */
export function* detectMssr(image: GreyImage, options: MssrOptions = {}): Job<MssrResult> {
  const { share = 0.7 } = options;
  if (!(share >= 0 && share <= 1)) throw new InputError(`The share must be from 0 to 1, not ${share}.`);
  const { width, height } = image;
  checkMemory(BYTES_PER_PIXEL * width * height);
  const levels = distinctLevels(image, options);
  // Each run marks only its two ends, modulo 2¹⁶, and one running sum turns the marks into counts.
  const counts = mapRegions(() => new Uint16Array(width * height));
  for (const [i, [level, repeats]] of levels.entries()) {
    const job = detectRegionRuns(thresholdMask(image, level), options);
    let step = job.next();
    for (; !step.done; step = job.next()) yield { stage: 'Finding regions at each level', done: i / levels.length };
    for (const type of REGION_TYPES) {
      const runs = step.value[type];
      // No region touches the border, so a run's end is always inside the image.
      for (let at = 0; at < runs.length; at += 3) {
        counts[type][runs[at] * width + runs[at + 1]] += repeats;
        counts[type][runs[at] * width + runs[at + 2]] -= repeats;
      }
    }
  }
  for (const marks of Object.values(counts)) for (let i = 1; i < marks.length; i++) marks[i] += marks[i - 1];
  return { counts, ...mapRegions((type) => ({ width, height, bits: keepPersistent(counts[type], share) })) };
}
