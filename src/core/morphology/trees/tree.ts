import type { Plane } from './plane';

export const TREE_KINDS = ['max', 'min', 'shapes', 'alpha', 'omega', 'watershed'] as const;
export type TreeKind = (typeof TREE_KINDS)[number];

export type Adjacency = 4 | 8;

/** Only inner nodes are stored: children before parents, and last the root, which is its own parent. */
export interface Hierarchy {
  parent: Int32Array;
  /** For each pixel, the smallest inner node that holds it. The pixel itself is that node's leaf. */
  nodeOf: Int32Array;
}

export interface Tree extends Hierarchy {
  kind: TreeKind;
  adjacency: Adjacency;
  image: Plane;
  /** The node's own level in a component tree, and its mean level in a partition tree. */
  altitude: Float64Array;
}

/** A value for every node. The leaves' values are not stored: they are one constant, or worked out from the pixel. */
export interface NodeValues {
  inner: Float64Array;
  leaf: number | ((pixel: number) => number);
}

/** In the others, the partition trees, a single pixel is a region in its own right. */
export function isComponentTree(kind: TreeKind): boolean {
  return kind === 'max' || kind === 'min' || kind === 'shapes';
}

export function leafReader({ leaf }: NodeValues): (pixel: number) => number {
  return typeof leaf === 'number' ? () => leaf : leaf;
}

/** The leaves in pixel order, then the inner nodes. */
export function withLeaves({ nodeOf }: Hierarchy, values: NodeValues): Float64Array {
  const all = new Float64Array(nodeOf.length + values.inner.length);
  const leaf = leafReader(values);
  for (let pixel = 0; pixel < nodeOf.length; pixel++) all[pixel] = leaf(pixel);
  all.set(values.inner, nodeOf.length);
  return all;
}

/** In place: each node's value becomes the total over its subtree. */
export function accumulate(parent: Int32Array, values: Float64Array): Float64Array {
  for (let node = 0; node < parent.length - 1; node++) values[parent[node]] += values[node];
  return values;
}

export function areas({ parent, nodeOf }: Hierarchy): Float64Array {
  const own = new Float64Array(parent.length);
  for (let pixel = 0; pixel < nodeOf.length; ) {
    const [start, node] = [pixel, nodeOf[pixel]];
    while (++pixel < nodeOf.length && nodeOf[pixel] === node);
    own[node] += pixel - start;
  }
  return accumulate(parent, own);
}

export function sumOverPixels({ parent, nodeOf }: Hierarchy, values: ArrayLike<number>): Float64Array {
  const own = new Float64Array(parent.length);
  for (let pixel = 0; pixel < nodeOf.length; pixel++) own[nodeOf[pixel]] += values[pixel];
  return accumulate(parent, own);
}

export function meanLevels(hierarchy: Hierarchy, { data }: Plane): Float64Array {
  const area = areas(hierarchy);
  return sumOverPixels(hierarchy, data).map((total, node) => total / area[node]);
}

/** Drops the nodes that fail `keep`, never the root, and moves their children up. `nodeOf` is rewritten in place. */
export function contract(
  { parent, nodeOf }: Hierarchy,
  keep: (node: number) => boolean,
): Hierarchy & { formerNode: Int32Array } {
  const root = parent.length - 1;
  const renamed = new Int32Array(parent.length);
  let count = 0;
  for (let node = 0; node <= root; node++) renamed[node] = node === root || keep(node) ? count++ : -1;
  const formerNode = new Int32Array(count);
  for (let node = root; node >= 0; node--) {
    if (renamed[node] < 0) renamed[node] = renamed[parent[node]];
    else formerNode[renamed[node]] = node;
  }
  for (let pixel = 0; pixel < nodeOf.length; pixel++) nodeOf[pixel] = renamed[nodeOf[pixel]];
  return { parent: formerNode.map((node) => renamed[parent[node]]), nodeOf, formerNode };
}
