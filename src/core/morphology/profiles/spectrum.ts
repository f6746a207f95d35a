import { InputError } from '../../inputError';
import { placeIn } from '../trees/levels';
import { rangeOf } from '../trees/plane';
import { areas, leafReader, type NodeValues, type Tree } from '../trees/tree';
import type { NodeFlags } from './filter';

export interface SpectrumAxis {
  values: NodeValues;
  /** The number of bins. The default is 100. */
  count?: number;
  log?: boolean;
}

export interface SpectrumOptions {
  /** A node counts for its area times its signed step from its parent, and not for 1. The default is true. */
  weighted?: boolean;
  /** Weights are divided by the number of pixels. The default is true. */
  normalized?: boolean;
  /** The nodes to count. The axes span all nodes whatever this is. */
  mask?: NodeFlags;
}

export interface Spectrum {
  /** Bin (x, y) is at `x * (yEdges.length - 1) + y`. */
  bins: Float64Array;
  xEdges: Float64Array;
  yEdges: Float64Array;
}

export const DEFAULT_BINS = 100;
/** Where a logarithmic axis starts if the least value is 0. */
const LOG_FLOOR = 0.1;

function binEdges({ nodeOf }: Tree, { values, count = DEFAULT_BINS, log = false }: SpectrumAxis): Float64Array {
  let [low, high] = rangeOf(values.inner);
  const leaf = leafReader(values);
  for (let pixel = typeof values.leaf === 'number' ? 0 : nodeOf.length - 1; pixel >= 0; pixel--) {
    const value = leaf(pixel);
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (log && low === 0) low = LOG_FLOOR * Math.sign(high);
  if (log && !(low > 0 && low <= high)) {
    throw new InputError(`A logarithmic axis cannot run from ${low} to ${high}. Use a linear one.`);
  }
  const [first, last] = log ? [Math.log10(low), Math.log10(high)] : [low, high];
  const steps = Float64Array.from({ length: count + 1 }, (_, i) => first + i * ((last - first) / count));
  const edges = log ? steps.map((power) => 10 ** power) : steps;
  edges[0] = low;
  edges[count] = high;
  return edges;
}

/** A bin has its lower edge, and the last its upper edge too. Outside them all is -1. */
function binOf(edges: Float64Array, value: number): number {
  const count = edges.length - 1;
  return value >= edges[0] && value <= edges[count] ? Math.min(count - 1, placeIn(edges, value)) : -1;
}

/** The pattern spectrum over two attributes: Maragos (1989); Urbach, Roerdink and Wilkinson (2007). */
export function patternSpectrum(tree: Tree, x: SpectrumAxis, y: SpectrumAxis, options: SpectrumOptions = {}): Spectrum {
  const { weighted = true, normalized = true, mask } = options;
  const { parent, nodeOf, altitude, image } = tree;
  const [xEdges, yEdges] = [binEdges(tree, x), binEdges(tree, y)];
  const rows = yEdges.length - 1;
  const bins = new Float64Array((xEdges.length - 1) * rows);
  function add(xValue: number, yValue: number, weight: number): void {
    const column = binOf(xEdges, xValue);
    const row = binOf(yEdges, yValue);
    if (column >= 0 && row >= 0) bins[column * rows + row] += weight;
  }
  const [xLeaf, yLeaf] = [leafReader(x.values), leafReader(y.values)];
  const counted = mask?.leaf ?? true;
  for (let pixel = 0; counted && pixel < nodeOf.length; pixel++) {
    const weight = weighted ? image.data[pixel] - altitude[nodeOf[pixel]] : 1;
    if (weight !== 0 && (counted === true || counted(pixel))) add(xLeaf(pixel), yLeaf(pixel), weight);
  }
  areas(tree).forEach((area, node) => {
    if (mask && !mask.inner[node]) return;
    add(x.values.inner[node], y.values.inner[node], weighted ? area * (altitude[node] - altitude[parent[node]]) : 1);
  });
  return { bins: weighted && normalized ? bins.map((total) => total / nodeOf.length) : bins, xEdges, yEdges };
}

/** The mask that leaves out the single pixels. */
export function innerNodes({ parent }: Tree): NodeFlags {
  return { inner: new Uint8Array(parent.length).fill(1), leaf: false };
}
