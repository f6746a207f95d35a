import type { Job } from '../../job';
import type { Edges } from './edges';
import { type MergeTree, mergeTree } from './mergeTree';
import type { Plane } from './plane';
import { accumulate, areas, contract, type Hierarchy } from './tree';

export const WATERSHED_ATTRIBUTES = ['area', 'volume', 'dynamics', 'parents'] as const;
export type WatershedAttribute = (typeof WATERSHED_ATTRIBUTES)[number];

/** The quasi-flat zones at every tolerance α: Soille (2008), Ouzounis and Soille (2012). */
export function* alphaHierarchy(pixelCount: number, edges: Edges): Job<Hierarchy> {
  const merges = yield* mergeTree(pixelCount, edges, 'Merging regions');
  const level = merges.joins.weight;
  return contract(merges, (node) => level[node] !== level[merges.parent[node]]);
}

/** Soille's (2008) constrained connectivity: of the zones with one range of levels, only the largest is kept. */
export function omegaHierarchy(alpha: Hierarchy, { data }: Plane): Hierarchy {
  const { parent, nodeOf } = alpha;
  const low = new Float64Array(parent.length).fill(Infinity);
  const high = new Float64Array(parent.length).fill(-Infinity);
  function widen(node: number, from: number, to: number): void {
    if (from < low[node]) low[node] = from;
    if (to > high[node]) high[node] = to;
  }
  nodeOf.forEach((node, pixel) => widen(node, data[pixel], data[pixel]));
  parent.forEach((above, node) => widen(above, low[node], high[node]));
  return contract(alpha, (node) => high[node] - low[node] !== high[parent[node]] - low[parent[node]]);
}

/** A basin is complete where the level next rises. */
function isComplete({ parent, joins }: MergeTree, node: number): boolean {
  return parent[node] === node || joins.weight[node] !== joins.weight[parent[node]];
}

function basinSizes(merges: MergeTree, attribute: WatershedAttribute): Float64Array {
  const { parent } = merges;
  const level = merges.joins.weight;
  if (attribute === 'area') return areas(merges);
  if (attribute === 'volume') {
    const layers = areas(merges).map((area, node) => area * (level[parent[node]] - level[node]));
    return accumulate(parent, layers);
  }
  const floor = level.slice();
  for (let node = 0; node < parent.length; node++) floor[parent[node]] = Math.min(floor[parent[node]], floor[node]);
  if (attribute === 'dynamics') return floor.map((lowest, node) => level[parent[node]] - lowest);
  const unions = floor.map((lowest, node) => Number(isComplete(merges, node) && lowest < level[node]));
  return accumulate(parent, unions).map((count) => count + 1);
}

/** The hierarchical watershed of Cousty and Najman (2011): two basins merge at the size of the lesser. */
export function* watershedHierarchy(pixelCount: number, edges: Edges, attribute: WatershedAttribute): Job<Hierarchy> {
  const merges = yield* mergeTree(pixelCount, edges, 'Flooding basins');
  const { parent, nodeOf, joins } = merges;
  const size = basinSizes(merges, attribute);
  const greater = new Float64Array(parent.length);
  const lesser = new Float64Array(parent.length).fill(Infinity);
  for (let pixel = 0; pixel < pixelCount; pixel++) lesser[nodeOf[pixel]] = 0;
  for (let node = 0; node < parent.length - 1; node++) {
    const score = isComplete(merges, node) ? size[node] : greater[node];
    greater[parent[node]] = Math.max(greater[parent[node]], score);
    lesser[parent[node]] = Math.min(lesser[parent[node]], score);
  }
  return yield* alphaHierarchy(pixelCount, { ...joins, weight: lesser });
}
