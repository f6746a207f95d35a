import type { Job } from '../../job';
import { risingOrder } from './levels';
import { type Plane, type Samples, typeOf } from './plane';
import type { Adjacency, Tree } from './tree';

/** A run costs several times what a flooded pixel does, and below this mean length flooding wins. */
const MIN_MEAN_RUN = 4;
/** Runs between two reports of progress. */
const SLICE = 1 << 16;

/** The first pixel of each stretch of one level in one row, and then the number of pixels. Null if they are too many. */
export function levelRuns({ width, data }: Plane, limit: number = data.length / MIN_MEAN_RUN): Int32Array | null {
  const starts = new Int32Array(Math.ceil(limit) + width + 1);
  let count = 0;
  for (let row = 0; row < data.length; row += width) {
    let level = data[row];
    starts[count++] = row;
    for (let pixel = row + 1, end = row + width; pixel < end; pixel++) {
      if (data[pixel] === level) continue;
      level = data[pixel];
      starts[count++] = pixel;
    }
    if (count > limit) return null;
  }
  starts[count] = data.length;
  return starts.subarray(0, count + 1);
}

/** For each run, the one that holds the pixel `offset` after its first. */
function runsAtOffset(starts: Int32Array, offset: number): Int32Array {
  const found = new Int32Array(starts.length - 1);
  for (let run = 0, other = 0; run < found.length; run++) {
    while (other < found.length - 1 && starts[other + 1] <= starts[run] + offset) other++;
    found[run] = other;
  }
  return found;
}

/** Each run, in its turn, becomes the parent of the earlier sets that it touches. */
function* linkRuns(
  starts: Int32Array,
  order: Int32Array,
  { width, data }: Plane,
  adjacency: Adjacency,
  stage: string,
): Job<Int32Array> {
  const parent = new Int32Array(order.length);
  const link = new Int32Array(order.length).fill(-1);
  const [above, below] = [-width, width].map((offset) => runsAtOffset(starts, offset));
  const corner = adjacency === 8 ? 1 : 0;

  function absorb(run: number, other: number): void {
    if (link[other] < 0) return;
    while (link[other] !== other) other = link[other] = link[link[other]];
    parent[other] = link[other] = run;
  }

  function absorbRow(run: number, other: number, from: number, to: number): void {
    if (starts[other] > from) other--;
    for (; starts[other] < to; other++) absorb(run, other);
  }

  function add(run: number): void {
    parent[run] = link[run] = run;
    const hasLeft = starts[run] % width > 0;
    const hasRight = starts[run + 1] % width > 0;
    if (hasLeft) absorb(run, run - 1);
    if (hasRight) absorb(run, run + 1);
    const from = starts[run] - (hasLeft ? corner : 0);
    const to = starts[run + 1] + (hasRight ? corner : 0);
    if (from >= width) absorbRow(run, above[run], from - width, to - width);
    if (to + width <= data.length) absorbRow(run, below[run], from + width, to + width);
  }

  for (let start = 0; start < order.length; start += SLICE) {
    yield { stage, done: start / order.length };
    order.subarray(start, start + SLICE).forEach(add);
  }
  return parent;
}

/** A run stands for a node if its parent has another level. The others belong to their parent's node. */
function numberNodes(
  parentRun: Int32Array,
  order: Int32Array,
  level: Samples,
): Pick<Tree, 'parent' | 'altitude'> & { nodeOfRun: Int32Array } {
  const heads = order.filter((run) => parentRun[run] === run || level[parentRun[run]] !== level[run]);
  const nodeOfRun = new Int32Array(order.length).fill(-1);
  heads.forEach((run, node) => (nodeOfRun[run] = node));
  for (let i = order.length - 1; i >= 0; i--) {
    if (nodeOfRun[order[i]] < 0) nodeOfRun[order[i]] = nodeOfRun[parentRun[order[i]]];
  }
  return {
    parent: heads.map((run) => nodeOfRun[parentRun[run]]),
    altitude: new Float64Array(heads).map((run) => level[run]),
    nodeOfRun,
  };
}

/** A clean page is mostly long runs of paper, so the union-find of Berger et al. (2007) is applied to whole runs. */
export function* treeOfRuns(image: Plane, starts: Int32Array, kind: 'max' | 'min', adjacency: Adjacency): Job<Tree> {
  const level = new (typeOf(image.data))(starts.length - 1);
  for (let run = 0; run < level.length; run++) level[run] = image.data[starts[run]];
  const order = risingOrder(level);
  if (kind === 'max') order.reverse();
  const parentRun = yield* linkRuns(starts, order, image, adjacency, `Building the ${kind}-tree`);
  const { parent, altitude, nodeOfRun } = numberNodes(parentRun, order, level);
  const nodeOf = new Int32Array(image.data.length);
  nodeOfRun.forEach((node, run) => nodeOf.fill(node, starts[run], starts[run + 1]));
  return { kind, adjacency, image, parent, nodeOf, altitude };
}
