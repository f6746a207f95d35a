import type { Mask } from './image';

/**
 * A set of pixels as flat triples `y, start, end` (end excluded), sorted by row and then by start, with no two runs
 * touching. It is plain JSON, and its size follows the outline of the set rather than the picture.
 */
export type Runs = readonly number[];

export function runsOfMask({ width, height, bits }: Mask): Runs {
  const runs: number[] = [];
  for (let y = 0; y < height; y++) {
    const row = y * width;
    for (let x = 0; x < width; x++) {
      if (!bits[row + x]) continue;
      const start = x;
      while (x < width && bits[row + x]) x++;
      runs.push(y, start, x);
    }
  }
  return runs;
}

/** Writes `value` into a one-byte-per-pixel plane. Runs outside the plane are cut off. */
export function paintRuns(plane: Uint8Array, width: number, runs: Runs, value: number): void {
  const height = plane.length / width;
  for (let i = 0; i < runs.length; i += 3) {
    const y = runs[i];
    if (y < 0 || y >= height) continue;
    const start = Math.max(0, runs[i + 1]);
    const end = Math.min(width, runs[i + 2]);
    if (start < end) plane.fill(value, y * width + start, y * width + end);
  }
}

export function areaOfRuns(runs: Runs): number {
  let area = 0;
  for (let i = 0; i < runs.length; i += 3) area += runs[i + 2] - runs[i + 1];
  return area;
}
