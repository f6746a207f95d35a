import type { Interval, Size } from '../space';
import { emptyMask, type GreyImage, type Mask } from './image';
import { type Components, labelComponents, runsOfComponents } from './label';
import { appendRun } from './runAlgebra';
import { paintRuns, type Runs } from './runs';

/** `level` is above 0, and most pixels are 0, so they are passed over four at a time. */
function markRow(levels: DataView, start: number, end: number, level: number, bits: Uint8Array): void {
  for (let at = start; at < end; ) {
    while (at + 4 < end && levels.getInt32(at, true) === 0) at += 4;
    for (const last = Math.min(end, at + 4); at < last; at++) if (levels.getUint8(at) >= level) bits[at] = 1;
  }
}

export function atLeast({ width, height, data }: GreyImage, level: number): Mask {
  const [mask, levels] = [emptyMask({ width, height }), new DataView(data.buffer, data.byteOffset, data.length)];
  for (let y = 0; y < height; y++) markRow(levels, y * width, (y + 1) * width, level, mask.bits);
  return mask;
}

export function inkPerRow({ width, height, bits }: Mask): Uint32Array {
  const counts = new Uint32Array(height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) counts[y] += bits[y * width + x];
  return counts;
}

export function inkPerColumn({ width, height, bits }: Mask): Uint32Array {
  const counts = new Uint32Array(width);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) counts[x] += bits[y * width + x];
  return counts;
}

export function maskOfRuns(size: Size, runs: Runs): Mask {
  const mask = emptyMask(size);
  paintRuns(mask.bits, mask.width, runs, 1);
  return mask;
}

export function without({ width, height, bits }: Mask, runs: Runs): Mask {
  const left = bits.slice();
  paintRuns(left, width, runs, 0);
  return { width, height, bits: left };
}

export interface Labelled {
  components: Components;
  /** The component of each pixel, counted from 1; 0 on paper. */
  plane: Int32Array;
}

export function labelPixels(mask: Mask): Labelled {
  const components = labelComponents(mask);
  const { runs, labels } = components;
  const plane = new Int32Array(mask.bits.length);
  labels.forEach((label, run) => {
    const row = runs[3 * run] * mask.width;
    plane.fill(label + 1, row + runs[3 * run + 1], row + runs[3 * run + 2]);
  });
  return { components, plane };
}

/** The whole components of `mask` that have a pixel in `seeds`. */
export function componentsTouching(mask: Mask, seeds: Runs): Runs {
  const { components, plane } = labelPixels(mask);
  const touched = new Uint8Array(components.count + 1);
  for (let i = 0; i < seeds.length; i += 3) {
    for (let x = seeds[i + 1]; x < seeds[i + 2]; x++) touched[plane[seeds[i] * mask.width + x]] = 1;
  }
  return runsOfComponents(components, (label) => touched[label + 1] === 1);
}

/** The pixels of those components, numbered as in `plane`, that lie in one column. */
export function partsInColumn({ runs, labels }: Components, chosen: ReadonlySet<number>, [start, end]: Interval): Runs {
  const parts: number[] = [];
  labels.forEach((label, run) => {
    if (!chosen.has(label + 1)) return;
    appendRun(parts, runs[3 * run], Math.max(start, runs[3 * run + 1]), Math.min(end, runs[3 * run + 2]));
  });
  return parts;
}
