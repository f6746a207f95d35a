import { rangeOf, type Samples } from './plane';

/** Numbers the values from 0 in rising order, so that any sample type can index a queue or a histogram. */
export interface Levels {
  /** The value of each level. Some may not occur. */
  values: Float64Array;
  /** Writes the levels of the samples from `start` up to `end` into `out`, beginning at `at`. */
  write(start: number, end: number, out: Int32Array, at: number): void;
}

/** Whole numbers within this span, as in a 16-bit picture, are their own levels and need no sorting. */
const MAX_DIRECT_SPAN = 1 << 16;

function directRange(samples: Samples): [number, number] | null {
  if (samples instanceof Uint8Array) return [0, 255];
  const [low, high] = rangeOf(samples);
  if (high - low > MAX_DIRECT_SPAN) return null;
  for (let i = 0; i < samples.length; i++) if (!Number.isInteger(samples[i])) return null;
  return samples.length > 0 ? [low, high] : [0, 0];
}

function distinctValues(samples: Samples): Float64Array {
  const sorted = samples.slice().sort();
  let count = 1;
  for (let i = 1; i < sorted.length; i++) if (sorted[i] !== sorted[count - 1]) sorted[count++] = sorted[i];
  return new Float64Array(sorted.subarray(0, count));
}

/** The last place in a rising list whose value is not above `value`, or 0. */
export function placeIn(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high; ) {
    const middle = (low + high + 1) >>> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function levelsOf(samples: Samples): Levels {
  const range = directRange(samples);
  if (range) {
    const [low, high] = range;
    return {
      values: Float64Array.from({ length: high - low + 1 }, (_, level) => low + level),
      write(start, end, out, at) {
        if (low === 0) out.set(samples.subarray(start, end), at);
        else for (let i = start; i < end; i++) out[at++] = samples[i] - low;
      },
    };
  }
  const values = distinctValues(samples);
  return {
    values,
    write(start, end, out, at) {
      for (let i = start; i < end; i++, at++) {
        out[at] = i > start && samples[i] === samples[i - 1] ? out[at - 1] : placeIn(values, samples[i]);
      }
    },
  };
}

/** Where each level's share begins in a list sorted by level. Negative entries are not counted. */
export function levelStarts(levels: Int32Array, levelCount: number): Int32Array {
  const starts = new Int32Array(levelCount + 1);
  for (let i = 0; i < levels.length; ) {
    const [first, level] = [i, levels[i]];
    while (++i < levels.length && levels[i] === level);
    if (level >= 0) starts[level + 1] += i - first;
  }
  for (let level = 0; level < levelCount; level++) starts[level + 1] += starts[level];
  return starts;
}

/** The indices by rising value; equal values keep their order. */
export function risingOrder(samples: Samples): Int32Array {
  const levels = levelsOf(samples);
  const levelOf = new Int32Array(samples.length);
  levels.write(0, samples.length, levelOf, 0);
  const next = levelStarts(levelOf, levels.values.length);
  const order = new Int32Array(samples.length);
  for (let i = 0; i < order.length; i++) order[next[levelOf[i]]++] = i;
  return order;
}
