import { InputError } from '../../inputError';
import type { Job } from '../../job';
import { checkMemory } from '../trees/memory';
import type { Plane } from '../trees/plane';
import type { ProfileEntry, Stack } from './profiles';

function windowMean(window: Float64Array): number {
  let total = 0;
  for (let i = 0; i < window.length; i++) total += window[i];
  return total / window.length;
}

function windowDeviation(window: Float64Array): number {
  const mean = windowMean(window);
  let squares = 0;
  for (let i = 0; i < window.length; i++) squares += (window[i] - mean) * (window[i] - mean);
  return Math.sqrt(squares / window.length);
}

/** A window has an odd number of values, in no particular order. */
export const LOCAL_FUNCTIONS = {
  mean: windowMean,
  std: windowDeviation,
  median: (window: Float64Array): number => window.toSorted()[window.length >> 1],
  min: (window: Float64Array): number => window.reduce((a, b) => Math.min(a, b)),
  max: (window: Float64Array): number => window.reduce((a, b) => Math.max(a, b)),
};
export type LocalFunction = keyof typeof LOCAL_FUNCTIONS;

export interface LocalOptions {
  /** The default is the mean and the standard deviation. */
  functions?: readonly LocalFunction[];
  /** The side of the square window, which is odd. The default is 7. */
  patchSize?: number;
  memoryLimit?: number;
}

/** The places from -margin up to length + margin, mirrored into the axis without repeating its ends: c b | a b c. */
function mirrored(length: number, margin: number): Int32Array {
  const period = Math.max(1, 2 * (length - 1));
  return Int32Array.from({ length: length + 2 * margin }, (_, i) => {
    const place = Math.abs(i - margin) % period;
    return place < length ? place : period - place;
  });
}

/** Each step replaces one column of the window. Filtered pictures are mostly flat, and then the last result holds. */
function describeRow(
  { data }: Plane,
  rowStarts: Int32Array,
  columns: Int32Array,
  describe: (window: Float64Array) => number,
  out: Float64Array,
): void {
  const side = rowStarts.length;
  const window = new Float64Array(side * side);
  for (let i = 0; i < columns.length; i++) {
    const x = i - side + 1;
    let changed = x === 0;
    for (let row = 0, at = (i % side) * side; row < side; row++, at++) {
      const value = data[rowStarts[row] + columns[i]];
      if (window[at] === value) continue;
      window[at] = value;
      changed = true;
    }
    if (x >= 0) out[x] = changed ? describe(window) : out[x - 1];
  }
}

function* describeWindows(image: Plane, name: LocalFunction, side: number): Job<Plane> {
  const { width, height } = image;
  const columns = mirrored(width, side >> 1);
  const rowStarts = mirrored(height, side >> 1).map((y) => y * width);
  const data = new Float64Array(width * height);
  for (let y = 0; y < height; y++) {
    const out = data.subarray(y * width, (y + 1) * width);
    describeRow(image, rowStarts.subarray(y, y + side), columns, LOCAL_FUNCTIONS[name], out);
    yield { stage: `Taking the local ${name}`, done: y / height };
  }
  return { width, height, data };
}

/** Turns each stack into one for each function of the window about a pixel: Pham, Lefèvre and Aptoula (2018). */
export function* localFeatures(stacks: readonly Stack[], options: LocalOptions = {}): Job<Stack[]> {
  const { functions = ['mean', 'std'], patchSize = 7, memoryLimit } = options;
  if (patchSize % 2 !== 1) throw new InputError(`The patch size must be an odd number from 1, not ${patchSize}.`);
  const pixels = stacks.flatMap(({ images }) => images).reduce((total, { data }) => total + data.length, 0);
  checkMemory((pixels * functions.length + patchSize ** 2) * Float64Array.BYTES_PER_ELEMENT, memoryLimit);
  const described: Stack[] = [];
  for (const { description, images: sources } of stacks) {
    for (const name of functions) {
      const images: Plane[] = [];
      for (const image of sources) images.push(yield* describeWindows(image, name, patchSize));
      const profiles = description.profiles.map(
        (profile): ProfileEntry => ({ operation: 'local feature', function: name, 'patch size': patchSize, profile }),
      );
      described.push({ description: { ...description, profiles }, images });
    }
  }
  return described;
}
