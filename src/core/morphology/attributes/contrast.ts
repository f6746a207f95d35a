import { rangeOf } from '../trees/plane';
import { accumulate, areas, meanLevels, type NodeValues, type Tree } from '../trees/tree';

export function volume(tree: Tree): NodeValues {
  const { parent, altitude } = tree;
  const layers = areas(tree).map((area, node) => area * Math.abs(altitude[node] - altitude[parent[node]]));
  return { inner: accumulate(parent, layers), leaf: 0 };
}

/** For each node, the altitude of its farthest tip times `sign`, which is such that the root is up; and the way there. */
function tips({ parent, altitude }: Tree): { sign: number; tip: Float64Array; towardsTip: Int32Array } {
  const root = parent.length - 1;
  const sign = altitude[root] > rangeOf(altitude)[0] ? 1 : -1;
  const tip = altitude.map((level) => sign * level);
  const towardsTip = new Int32Array(parent.length).fill(-1);
  for (let node = 0; node < root; node++) {
    const above = parent[node];
    if (towardsTip[above] >= 0 && tip[above] <= tip[node]) continue;
    tip[above] = tip[node];
    towardsTip[above] = node;
  }
  return { sign, tip, towardsTip };
}

/** From the parent's altitude to the farthest tip. It can be negative where altitudes do not run one way. */
export function height(tree: Tree): NodeValues {
  const { sign, tip } = tips(tree);
  return { inner: tip.map((level, node) => sign * tree.altitude[tree.parent[node]] - level), leaf: 0 };
}

export function extrema({ parent, altitude }: Tree): NodeValues {
  const root = parent.length - 1;
  const inner = new Float64Array(parent.length).fill(1);
  for (let node = 0; node < root; node++) {
    const level = altitude[node] === altitude[parent[node]];
    if (!level || !inner[node]) inner[parent[node]] = 0;
    if (level) inner[node] = 0;
  }
  return { inner, leaf: 0 };
}

/** The value of `attribute` at which each branch is absorbed by a deeper one: Vachier and Meyer (1995). */
export function extinction(tree: Tree, attribute: NodeValues): NodeValues {
  const { parent, nodeOf } = tree;
  const { towardsTip } = tips(tree);
  const isExtremum = extrema(tree).inner;
  const inner = attribute.inner.slice();
  const ofExtremum = new Float64Array(parent.length);
  for (let node = parent.length - 1; node >= 0; node--) {
    if (towardsTip[parent[node]] === node) inner[node] = inner[parent[node]];
    ofExtremum[node] = isExtremum[node] ? inner[node] : ofExtremum[parent[node]];
  }
  return { inner, leaf: (pixel) => ofExtremum[nodeOf[pixel]] };
}

/** Summed about each node's own mean, which stays accurate where the levels are large and their spread is small. */
export function variance(tree: Tree): NodeValues {
  const { parent, nodeOf, image } = tree;
  const area = areas(tree);
  const mean = meanLevels(tree, image);
  const squares = new Float64Array(parent.length);
  for (let pixel = 0; pixel < nodeOf.length; pixel++) {
    squares[nodeOf[pixel]] += (image.data[pixel] - mean[nodeOf[pixel]]) ** 2;
  }
  for (let node = 0; node < parent.length - 1; node++) {
    squares[parent[node]] += squares[node] + area[node] * (mean[node] - mean[parent[node]]) ** 2;
  }
  return { inner: squares.map((total, node) => total / area[node]), leaf: 0 };
}
