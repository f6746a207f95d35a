import type { Size } from '../../space';
import type { Plane } from './plane';
import type { Adjacency } from './tree';

const difference = (u: number, v: number): number => Math.abs(u - v);

/** How unlike two neighbours are. On one band the three norms agree. */
export const WEIGHT_FUNCTIONS = {
  L0: (u: number, v: number): number => (u === v ? 0 : 1),
  L1: difference,
  L2: difference,
  L_infinity: difference,
  L2_squared: (u: number, v: number): number => (u - v) ** 2,
  max: (u: number, v: number): number => Math.max(u, v),
  min: (u: number, v: number): number => Math.min(u, v),
  mean: (u: number, v: number): number => (u + v) / 2,
};
export type WeightFunction = keyof typeof WEIGHT_FUNCTIONS;

export function edgeCount({ width, height }: Size, adjacency: Adjacency): number {
  return (width - 1) * height + width * (height - 1) + (adjacency === 8 ? 2 * (width - 1) * (height - 1) : 0);
}

/** In edge order: by the lower pixel, then by the higher. Ties between equal weights are settled by this order. */
export function forEachEdge(
  { width, height }: Size,
  adjacency: Adjacency,
  visit: (from: number, to: number, edge: number) => void,
): void {
  const corners = adjacency === 8;
  for (let y = 0, pixel = 0, edge = 0; y < height; y++) {
    for (let x = 0; x < width; x++, pixel++) {
      if (x + 1 < width) visit(pixel, pixel + 1, edge++);
      if (y + 1 === height) continue;
      if (corners && x > 0) visit(pixel, pixel + width - 1, edge++);
      visit(pixel, pixel + width, edge++);
      if (corners && x + 1 < width) visit(pixel, pixel + width + 1, edge++);
    }
  }
}

export interface Edges {
  from: Int32Array;
  to: Int32Array;
  weight: Float64Array;
}

export function emptyEdges(count: number): Edges {
  return { from: new Int32Array(count), to: new Int32Array(count), weight: new Float64Array(count) };
}

/** Each weight is multiplied by the larger of its two markers. */
export function weighEdges(image: Plane, adjacency: Adjacency, name: WeightFunction, markers?: Plane): Edges {
  const edges = emptyEdges(edgeCount(image, adjacency));
  const weigh = WEIGHT_FUNCTIONS[name];
  const { data } = image;
  forEachEdge(image, adjacency, (from, to, edge) => {
    edges.from[edge] = from;
    edges.to[edge] = to;
    edges.weight[edge] = weigh(data[from], data[to]) * (markers ? Math.max(markers.data[from], markers.data[to]) : 1);
  });
  return edges;
}
