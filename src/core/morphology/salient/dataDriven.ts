import { InputError } from '../../inputError';
import type { Job } from '../../job';
import { greyHistogram } from '../../raster/grey';
import type { GreyImage } from '../../raster/image';
import type { Connectivity } from '../../raster/label';
import { sum } from '../../statistics';
import { countComponents } from './componentCounts';
import { scaleFor } from './scale';
import { otsuLevel } from './threshold';

export interface DataDrivenOptions {
  /** The least area in pixels of a component that counts at all. By default, that of `scaleFor`. */
  minArea?: number;
  /** The share of the image from which a component is large (0.001 by default), and very large (0.1). */
  largeShare?: number;
  veryLargeShare?: number;
  /** Of the counts of all, large and very large components. 0.33 each by default. */
  weights?: readonly [number, number, number];
  /** Levels are tried this far each side of Otsu's (80 by default), `step` apart (1). Both are whole numbers. */
  offset?: number;
  step?: number;
  /** 4 by default. */
  connectivity?: Connectivity;
}

export interface DataDrivenChoice {
  level: number;
  otsu: number;
  /** The levels tried, and the score of each. */
  levels: number[];
  scores: number[];
  /** Of all, large and very large components, at each level tried. */
  counts: number[][];
}

/** The level near Otsu's that gives the most components, large ones counting extra (Ranguelova 2016). */
export function* dataDrivenLevel(image: GreyImage, options: DataDrivenOptions = {}): Job<DataDrivenChoice> {
  const pixelCount = image.data.length;
  const { minArea = scaleFor(pixelCount).minArea, largeShare = 0.001, veryLargeShare = 0.1 } = options;
  const { weights = [0.33, 0.33, 0.33], offset = 80, step = 1, connectivity = 4 } = options;
  if (!Number.isInteger(offset) || !Number.isInteger(step) || step < 1) {
    throw new InputError('The offset and the step must be whole numbers, and the step at least 1.');
  }
  const histogram = greyHistogram(image);
  const otsu = otsuLevel(histogram);
  const levels: number[] = [];
  for (let level = Math.max(otsu - offset, 0); level < Math.min(otsu + offset, 255); level += step) levels.push(level);

  const minAreas = [minArea, largeShare * pixelCount, veryLargeShare * pixelCount];
  const components = yield* countComponents(image, histogram, levels, minAreas, connectivity);
  // All the unset pixels together count as one more component, as they do in salientregions.
  const unset = levels.map((level) => sum(histogram.subarray(0, level + 1)));
  const counts = components.map((row, kind) => row.map((count, i) => count + Number(unset[i] >= minAreas[kind])));
  const most = counts.map((row) => Math.max(1, ...row));
  const scores = levels.map((_, i) => sum(counts.map((row, kind) => weights[kind] * (row[i] / most[kind]))));
  return { level: levels[scores.indexOf(Math.max(...scores))] ?? otsu, otsu, levels, scores, counts };
}
