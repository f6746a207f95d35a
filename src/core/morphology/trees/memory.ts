import { InputError } from '../../inputError';
import type { Plane } from './plane';
import { type Adjacency, isComponentTree, type TreeKind } from './tree';

/** What a browser tab can be relied on to get. */
const DEFAULT_MEMORY_LIMIT = 2e9;

/** The working arrays of each builder. Those of the partition trees have the edges' on top. */
const BYTES_PER_PIXEL: Record<TreeKind, number> = {
  max: 12,
  min: 12,
  shapes: 48,
  alpha: 40,
  omega: 40,
  watershed: 100,
};
/** Two ends, a weight, a level and a place in the order. */
const BYTES_PER_EDGE = 24;
/** The node itself, and the arrays behind the costliest attribute and a filter. */
const BYTES_PER_NODE = 80;
/** A sorted copy, the distinct values and the queues' bounds, where samples cannot serve as levels. */
const BYTES_PER_RANKED_VALUE = 28;

/** The job has not started. A smaller region may fit. */
export class TooLargeError extends InputError {}

/** Each flat zone has a first pixel, unlike both the one above and the one before, so these bound their number. */
function flatZoneBound({ width, data }: Plane): number {
  let count = 0;
  for (let i = 0; i < width; i++) if (i === 0 || data[i] !== data[i - 1]) count++;
  for (let row = width; row < data.length; row += width) {
    if (data[row] !== data[row - width]) count++;
    for (let i = row + 1; i < row + width; i++) if (data[i] !== data[i - 1] && data[i] !== data[i - width]) count++;
  }
  return count;
}

/** A high estimate of the bytes needed to build a tree, measure it and filter it. It costs one pass over the pixels. */
export function estimateTreeBytes(image: Plane, kind: TreeKind, adjacency: Adjacency = 4): number {
  const pixels = image.data.length;
  const edges = isComponentTree(kind) ? 0 : (pixels * adjacency) / 2;
  const ranked = image.data.BYTES_PER_ELEMENT > 2 ? edges || pixels : 0;
  const nodes = flatZoneBound(image) * (kind === 'max' || kind === 'min' ? 1 : 2);
  return (
    pixels * BYTES_PER_PIXEL[kind] + edges * BYTES_PER_EDGE + ranked * BYTES_PER_RANKED_VALUE + nodes * BYTES_PER_NODE
  );
}

export function checkMemory(bytes: number, limit: number = DEFAULT_MEMORY_LIMIT): void {
  if (bytes <= limit) return;
  const [needed, allowed] = [Math.ceil(bytes / 1e6), Math.floor(limit / 1e6)];
  throw new TooLargeError(
    `This needs about ${needed} MB of memory, and the limit is ${allowed} MB. Run it on a region.`,
  );
}
