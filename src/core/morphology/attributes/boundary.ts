import { edgeCount, forEachEdge, WEIGHT_FUNCTIONS, type WeightFunction } from '../trees/edges';
import { accumulate, areas, type NodeValues, sumOverPixels, type Tree } from '../trees/tree';
import { childPairProducts } from './topology';

/** A shape's outline is counted in pixel sides, whatever adjacency was asked for. */
function adjacencyOf({ kind, adjacency }: Tree): Tree['adjacency'] {
  return kind === 'shapes' ? 4 : adjacency;
}

/** Climbs by heavy paths (Sleator and Tarjan 1983), since the tree of a float picture can be a million nodes deep. */
function commonAncestors({ parent, nodeOf }: Tree): (from: number, to: number) => number {
  const root = parent.length - 1;
  const size = accumulate(parent, new Float64Array(parent.length).fill(1));
  const head = new Int32Array(parent.length).fill(root);
  for (let node = root - 1; node >= 0; node--) {
    head[node] = 2 * size[node] > size[parent[node]] ? head[parent[node]] : node;
  }
  return (from, to) => {
    let a = nodeOf[from];
    let b = nodeOf[to];
    while (a !== b && head[a] !== head[b]) {
      if (head[a] < head[b]) a = parent[head[a]];
      else b = parent[head[b]];
    }
    return Math.max(a, b);
  };
}

/** For each edge, the smallest inner node that holds both its ends. */
export function lcaMap(tree: Tree): Int32Array {
  const ancestor = commonAncestors(tree);
  const nodes = new Int32Array(edgeCount(tree.image, adjacencyOf(tree)));
  forEachEdge(tree.image, adjacencyOf(tree), (from, to, edge) => (nodes[edge] = ancestor(from, to)));
  return nodes;
}

/** The edges between each node's children: their number, or their total weight. */
function frontiers(tree: Tree, weights?: WeightFunction): Float64Array {
  const ancestor = commonAncestors(tree);
  const weigh = weights && WEIGHT_FUNCTIONS[weights];
  const { data } = tree.image;
  const totals = new Float64Array(tree.parent.length);
  forEachEdge(tree.image, adjacencyOf(tree), (from, to) => {
    totals[ancestor(from, to)] += weigh ? weigh(data[from], data[to]) : 1;
  });
  return totals;
}

function weightAroundPixels(tree: Tree, weights: WeightFunction): Float64Array {
  const weigh = WEIGHT_FUNCTIONS[weights];
  const { data } = tree.image;
  const totals = new Float64Array(data.length);
  forEachEdge(tree.image, adjacencyOf(tree), (from, to) => {
    const weight = weigh(data[from], data[to]);
    totals[from] += weight;
    totals[to] += weight;
  });
  return totals;
}

export function frontierLength(tree: Tree): NodeValues {
  return { inner: frontiers(tree), leaf: 0 };
}

export function frontierStrength(tree: Tree, weights: WeightFunction): NodeValues {
  const length = frontiers(tree);
  return { inner: frontiers(tree, weights).map((total, node) => total / length[node]), leaf: 0 };
}

/** The picture's border counts. */
export function contourLength(tree: Tree): { inner: Float64Array; leaf: number } {
  const sides = adjacencyOf(tree);
  const inside = accumulate(tree.parent, frontiers(tree));
  return { inner: areas(tree).map((area, node) => sides * area - 2 * inside[node]), leaf: sides };
}

export function contourStrength(tree: Tree, weights: WeightFunction): NodeValues {
  const around = weightAroundPixels(tree, weights);
  const inside = accumulate(tree.parent, frontiers(tree, weights));
  const length = contourLength(tree);
  return {
    inner: sumOverPixels(tree, around).map((total, node) => (total - 2 * inside[node]) / length.inner[node]),
    leaf: (pixel) => around[pixel] / length.leaf,
  };
}

export const SAMPLING_MODELS = ['edge', 'null'] as const;
export type SamplingModel = (typeof SAMPLING_MODELS)[number];

/** The chance that a node is where a pair of pixels, drawn by weight, first meets: Charpentier and Bonald (2019). */
export function samplingProbability(tree: Tree, weights: WeightFunction, model: SamplingModel): NodeValues {
  const between = frontiers(tree, weights);
  const total = between.reduce((sum, weight) => sum + weight);
  if (model === 'edge') return { inner: between.map((weight) => weight / total), leaf: total === 0 ? NaN : 0 };
  const share = weightAroundPixels(tree, weights).map((weight) => weight / total);
  return childPairProducts(tree, { inner: sumOverPixels(tree, share), leaf: (pixel) => share[pixel] });
}
