import type { Job } from '../../job';
import { type Edges, emptyEdges } from './edges';
import { SLICE } from './flood';
import { risingOrder } from './levels';
import type { Hierarchy } from './tree';

/** A binary tree with a node for each edge of the minimum spanning tree. */
export interface MergeTree extends Hierarchy {
  /** The edge that made each node. Its weight is the node's level. */
  joins: Edges;
}

/** Kruskal's algorithm, keeping its merges: Najman, Cousty and Perret (2013). There must be at least two pixels. */
export function* mergeTree(pixelCount: number, { from, to, weight }: Edges, stage: string): Job<MergeTree> {
  yield { stage, done: 0 };
  const order = risingOrder(weight);
  const parent = new Int32Array(pixelCount - 1);
  const nodeOf = new Int32Array(pixelCount);
  const joins = emptyEdges(pixelCount - 1);
  // A set's representative holds minus its size.
  const link = new Int32Array(pixelCount).fill(-1);
  const nodeOfSet = new Int32Array(pixelCount);
  let nodes = 0;

  function find(pixel: number): number {
    while (link[pixel] >= 0) {
      const next = link[pixel];
      if (link[next] >= 0) link[pixel] = link[next];
      pixel = next;
    }
    return pixel;
  }

  function adopt(set: number): void {
    if (link[set] === -1) nodeOf[set] = nodes;
    else parent[nodeOfSet[set]] = nodes;
  }

  function join(edge: number): void {
    const a = find(from[edge]);
    const b = find(to[edge]);
    if (a === b) return;
    adopt(a);
    adopt(b);
    const larger = link[a] <= link[b] ? a : b;
    link[larger] = link[a] + link[b];
    link[a + b - larger] = larger;
    joins.from[nodes] = from[edge];
    joins.to[nodes] = to[edge];
    joins.weight[nodes] = weight[edge];
    parent[nodes] = nodes;
    nodeOfSet[larger] = nodes++;
  }

  for (let start = 0; start < order.length; start += SLICE) {
    order.subarray(start, start + SLICE).forEach(join);
    yield { stage, done: start / order.length };
  }
  return { parent, nodeOf, joins };
}
