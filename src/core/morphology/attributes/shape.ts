import { accumulate, areas, type NodeValues, type Tree } from '../trees/tree';
import { contourLength } from './boundary';

/** Area over squared perimeter, scaled so that a single pixel has 1. */
export function compactness(tree: Tree): NodeValues {
  const { inner: length, leaf: sides } = contourLength(tree);
  return { inner: areas(tree).map((area, node) => (sides ** 2 * area) / length[node] ** 2), leaf: 1 };
}

/** The first invariant of Hu (1962): about 0.16 for a disc, and growing with elongation. */
export function momentOfInertia(tree: Tree): NodeValues {
  const { parent, nodeOf, image } = tree;
  const sums = Array.from({ length: 4 }, () => new Float64Array(parent.length));
  const [sumX, sumY, sumXX, sumYY] = sums;
  for (let y = 0, pixel = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const node = nodeOf[pixel++];
      sumX[node] += x;
      sumY[node] += y;
      sumXX[node] += x * x;
      sumYY[node] += y * y;
    }
  }
  for (const sum of sums) accumulate(parent, sum);
  const inner = areas(tree).map((area, node) => {
    const across = sumXX[node] - (sumX[node] / area) * sumX[node];
    const down = sumYY[node] - (sumY[node] / area) * sumY[node];
    return (across + down) / area ** 2;
  });
  return { inner, leaf: 0 };
}
