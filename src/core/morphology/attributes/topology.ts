import { rangeOf } from '../trees/plane';
import { areas, leafReader, type NodeValues, type Tree } from '../trees/tree';

export function depth({ parent, nodeOf }: Tree): NodeValues {
  const inner = new Float64Array(parent.length);
  for (let node = parent.length - 2; node >= 0; node--) inner[node] = inner[parent[node]] + 1;
  return { inner, leaf: (pixel) => inner[nodeOf[pixel]] + 1 };
}

export function topologicalHeight({ parent }: Tree): NodeValues {
  const inner = new Float64Array(parent.length).fill(1);
  for (let node = 0; node < parent.length - 1; node++) {
    inner[parent[node]] = Math.max(inner[parent[node]], inner[node] + 1);
  }
  return { inner, leaf: 0 };
}

export function regularAltitudes(tree: Tree): NodeValues {
  const { inner } = depth(tree);
  const deepestLeaf = rangeOf(inner)[1] + 1;
  return { inner: inner.map((steps) => 1 - steps / deepestLeaf), leaf: 0 };
}

export function childPairProducts({ parent, nodeOf }: Tree, weights: NodeValues): NodeValues {
  const inner = new Float64Array(parent.length);
  const earlier = new Float64Array(parent.length);
  function addChild(node: number, weight: number): void {
    inner[node] += earlier[node] * weight;
    earlier[node] += weight;
  }
  const leaf = leafReader(weights);
  nodeOf.forEach((node, pixel) => addChild(node, leaf(pixel)));
  for (let node = 0; node < parent.length - 1; node++) addChild(parent[node], weights.inner[node]);
  return { inner, leaf: 0 };
}

/** Numbers the nodes as `withLeaves` does, and leaves out the root. */
function forEachChild({ parent, nodeOf }: Tree, visit: (child: number, innerParent: number) => void): void {
  nodeOf.forEach((node, pixel) => visit(pixel, node));
  for (let node = 0; node < parent.length - 1; node++) visit(nodeOf.length + node, parent[node]);
}

function splitOffLeaves({ nodeOf }: Tree, all: Int32Array): NodeValues {
  return { inner: new Float64Array(all.subarray(nodeOf.length)), leaf: (pixel) => all[pixel] };
}

export function childNumber(tree: Tree): NodeValues {
  const ranks = new Int32Array(tree.nodeOf.length + tree.parent.length).fill(-1);
  const counts = new Int32Array(tree.parent.length);
  forEachChild(tree, (child, node) => (ranks[child] = counts[node]++));
  return splitOffLeaves(tree, ranks);
}

/** The next child of the same parent, in a ring. */
export function sibling(tree: Tree): NodeValues {
  const next = new Int32Array(tree.nodeOf.length + tree.parent.length).map((_, node) => node);
  const last = new Int32Array(tree.parent.length).fill(-1);
  forEachChild(tree, (child, node) => {
    if (last[node] >= 0) {
      next[child] = next[last[node]];
      next[last[node]] = child;
    }
    last[node] = child;
  });
  return splitOffLeaves(tree, next);
}

/** The pixels in an order that keeps each inner node's together, from `start[node]` up to `end[node]`. */
export function vertexLists(tree: Tree): { pixels: Int32Array; start: Int32Array; end: Int32Array } {
  const { parent, nodeOf } = tree;
  const area = areas(tree);
  const start = new Int32Array(parent.length);
  const end = new Int32Array(parent.length);
  for (let node = parent.length - 2; node >= 0; node--) {
    start[node] = end[node] = end[parent[node]];
    end[parent[node]] += area[node];
  }
  const pixels = new Int32Array(nodeOf.length);
  nodeOf.forEach((node, pixel) => (pixels[end[node]++] = pixel));
  return { pixels, start, end };
}
