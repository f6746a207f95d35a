import type { WeightFunction } from '../trees/edges';
import { areas, meanLevels, type NodeValues, type Tree } from '../trees/tree';
import {
  contourLength,
  contourStrength,
  frontierLength,
  frontierStrength,
  type SamplingModel,
  samplingProbability,
} from './boundary';
import { extinction, extrema, height, variance, volume } from './contrast';
import { compactness, momentOfInertia } from './shape';
import { childNumber, childPairProducts, depth, regularAltitudes, sibling, topologicalHeight } from './topology';

export interface AttributeOptions {
  /** For the strengths and the sampling probability. The default is `L1`. */
  weightFunction?: WeightFunction;
  /** The attribute whose extinction value or pair product is taken. The default is `area`. */
  base?: AttributeName;
  /** The cost of a unit of contour in the Mumford–Shah energy. The default is 1. */
  gamma?: number;
  /** The default is `edge`. */
  samplingModel?: SamplingModel;
}

function mumfordShahEnergy(tree: Tree, gamma: number): NodeValues {
  const area = areas(tree);
  const length = contourLength(tree);
  const inner = variance(tree).inner.map((spread, node) => spread * area[node] + gamma * length.inner[node]);
  return { inner, leaf: gamma * length.leaf };
}

function pixelLevel({ image }: Tree): NodeValues['leaf'] {
  return (pixel) => image.data[pixel];
}

/** The names are those of Higra (Perret et al. 2019). Its Gaussian model is `mean_vertex_weights` with `variance`. */
export const ATTRIBUTE_NAMES = [
  'altitude',
  'area',
  'volume',
  'height',
  'extrema',
  'extinction_value',
  'dynamics',
  'contour_length',
  'compactness',
  'moment_of_inertia',
  'mean_vertex_weights',
  'variance',
  'depth',
  'topological_height',
  'regular_altitudes',
  'frontier_length',
  'frontier_strength',
  'contour_strength',
  'children_pair_sum_product',
  'piecewise_constant_Mumford_Shah_energy',
  'tree_sampling_probability',
  'child_number',
  'sibling',
] as const;
export type AttributeName = (typeof ATTRIBUTE_NAMES)[number];

function baseValues(tree: Tree, options: Required<AttributeOptions>): NodeValues {
  return attributeOf(tree, options.base, { ...options, base: 'area' });
}

const ATTRIBUTES: Record<AttributeName, (tree: Tree, options: Required<AttributeOptions>) => NodeValues> = {
  altitude: (tree) => ({ inner: tree.altitude, leaf: pixelLevel(tree) }),
  area: (tree) => ({ inner: areas(tree), leaf: 1 }),
  volume,
  height,
  extrema,
  extinction_value: (tree, options) => extinction(tree, baseValues(tree, options)),
  dynamics: (tree) => extinction(tree, height(tree)),
  contour_length: contourLength,
  compactness,
  moment_of_inertia: momentOfInertia,
  mean_vertex_weights: (tree) => ({ inner: meanLevels(tree, tree.image), leaf: pixelLevel(tree) }),
  variance,
  depth,
  topological_height: topologicalHeight,
  regular_altitudes: regularAltitudes,
  frontier_length: frontierLength,
  frontier_strength: (tree, { weightFunction }) => frontierStrength(tree, weightFunction),
  contour_strength: (tree, { weightFunction }) => contourStrength(tree, weightFunction),
  children_pair_sum_product: (tree, options) => childPairProducts(tree, baseValues(tree, options)),
  piecewise_constant_Mumford_Shah_energy: (tree, { gamma }) => mumfordShahEnergy(tree, gamma),
  tree_sampling_probability: (tree, options) =>
    samplingProbability(tree, options.weightFunction, options.samplingModel),
  child_number: childNumber,
  sibling,
};

/** Nothing is cached: keep the result to filter at several thresholds, and do not write to it. */
export function attributeOf(tree: Tree, name: AttributeName, options: AttributeOptions = {}): NodeValues {
  const { weightFunction = 'L1', base = 'area', gamma = 1, samplingModel = 'edge' } = options;
  return ATTRIBUTES[name](tree, { weightFunction, base, gamma, samplingModel });
}
