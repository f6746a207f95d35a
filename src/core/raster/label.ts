import { type Box, pixelBox, wholeBox } from '../space';
import type { Mask } from './image';
import type { Runs } from './runs';

export type Connectivity = 4 | 8;

/** Connected components, numbered from 0 in raster order of their first pixel. Nothing here is as big as the picture. */
export interface Components {
  count: number;
  /** Triples `y, start, end` of all components, ordered as in `Runs`. */
  runs: Int32Array;
  /** The component of each run. */
  labels: Int32Array;
  /** Pixels in each component. */
  areas: Uint32Array;
  /** `left, top, right, bottom` of each component; `componentBox` reads them. */
  boxes: Int32Array;
}

export interface LabelOptions {
  /** 8 by default, so that a thin slanting line is one feature. */
  connectivity?: Connectivity;
  /** Label only this part of the mask, as if the rest were paper. */
  within?: Box;
  /** 0 labels the pixels that are not set. */
  value?: 0 | 1;
}

const FOUR_SET_PIXELS = 0x01010101;

/** Paper and fills are crossed four pixels at a time. */
function scanRuns({ width, bits }: Mask, { left, top, right, bottom }: Box, value = 1): Int32Array {
  const fourInside = value * FOUR_SET_PIXELS;
  const fourOutside = FOUR_SET_PIXELS - fourInside;
  const view = new DataView(bits.buffer, bits.byteOffset, bits.length);
  let runs = new Int32Array(0);
  let length = 0;
  for (let y = top; y < bottom; y++) {
    const needed = length + 3 * Math.ceil((right - left) / 2);
    if (needed > runs.length) {
      const grown = new Int32Array(2 * needed);
      grown.set(runs);
      runs = grown;
    }
    const row = y * width;
    const end = row + right;
    for (let at = row + left; at < end; ) {
      while (at + 4 <= end && view.getInt32(at, true) === fourOutside) at += 4;
      while (at < end && +(bits[at] !== 0) !== value) at++;
      if (at === end) break;
      runs[length++] = y;
      runs[length++] = at - row;
      while (at + 4 <= end && view.getInt32(at, true) === fourInside) at += 4;
      while (at < end && +(bits[at] !== 0) === value) at++;
      runs[length++] = at - row;
    }
  }
  return runs.subarray(0, length);
}

/** The set pixels that a box touches. */
export function runsWithin(mask: Mask, box: Box): Runs {
  return Array.from(scanRuns(mask, pixelBox(box, mask)));
}

/** Union-find in which a parent always comes before its child, so that each root is its component's first run. */
function linkRuns(runs: Int32Array, connectivity: Connectivity): Int32Array {
  const reach = connectivity === 8 ? 1 : 0;
  const parents = new Int32Array(runs.length / 3);
  for (let run = 0, first = 0; run < parents.length; run++) {
    const rowAbove = runs[3 * run] - 1;
    const start = runs[3 * run + 1] - reach;
    const end = runs[3 * run + 2] + reach;
    while (runs[3 * first] < rowAbove || (runs[3 * first] === rowAbove && runs[3 * first + 2] <= start)) first++;
    let root = run;
    parents[run] = run;
    for (let above = first; runs[3 * above] === rowAbove && runs[3 * above + 1] < end; above++) {
      let other = above;
      while (parents[other] !== other) {
        parents[other] = parents[parents[other]];
        other = parents[other];
      }
      if (other < root) {
        parents[root] = other;
        root = other;
      } else parents[other] = root;
    }
  }
  return parents;
}

export function labelComponents(mask: Mask, options: LabelOptions = {}): Components {
  const { connectivity = 8, within = wholeBox(mask) } = options;
  return labelRuns(scanRuns(mask, pixelBox(within, mask), options.value), connectivity);
}

/** The components of a pixel set whose triples are ordered as in `Runs`. */
export function labelRuns(runs: Int32Array, connectivity: Connectivity = 8): Components {
  // Parents turn into labels in place: a run's parent has had its turn already.
  const labels = linkRuns(runs, connectivity);
  let count = 0;
  for (let run = 0; run < labels.length; run++) labels[run] = labels[run] === run ? count++ : labels[labels[run]];
  const areas = new Uint32Array(count);
  const boxes = new Int32Array(4 * count);
  for (let run = 0; run < labels.length; run++) {
    const label = labels[run];
    const y = runs[3 * run];
    const start = runs[3 * run + 1];
    const end = runs[3 * run + 2];
    if (areas[label] === 0) {
      boxes[4 * label] = start;
      boxes[4 * label + 1] = y;
    } else if (start < boxes[4 * label]) boxes[4 * label] = start;
    if (end > boxes[4 * label + 2]) boxes[4 * label + 2] = end;
    boxes[4 * label + 3] = y + 1;
    areas[label] += end - start;
  }
  return { count, runs, labels, areas, boxes };
}

export function componentBox({ boxes }: Components, label: number): Box {
  const [left, top, right, bottom] = boxes.subarray(4 * label, 4 * label + 4);
  return { left, top, right, bottom };
}

/** The pixels of the components that `keep` accepts. It is asked once for each. */
export function runsOfComponents({ count, runs, labels }: Components, keep: (label: number) => boolean): Runs {
  const kept = new Uint8Array(count);
  for (let label = 0; label < count; label++) kept[label] = keep(label) ? 1 : 0;
  const chosen: number[] = [];
  for (let run = 0; run < labels.length; run++) {
    if (kept[labels[run]]) chosen.push(runs[3 * run], runs[3 * run + 1], runs[3 * run + 2]);
  }
  return chosen;
}
