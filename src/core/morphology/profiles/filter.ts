import { type AttributeName, attributeOf } from '../attributes/attributes';
import { type Plane, type Samples, type SampleType, typeOf } from '../trees/plane';
import { isComponentTree, leafReader, type NodeValues, type Tree, type TreeKind } from '../trees/tree';

export const FILTER_RULES = ['direct', 'min', 'max', 'subtractive'] as const;
export type FilterRule = (typeof FILTER_RULES)[number];

/** The nodes to remove. In a component tree the leaves go whatever this says. */
export interface NodeFlags {
  inner: Uint8Array;
  leaf: boolean | ((pixel: number) => boolean);
}

export interface FilterOptions {
  /** What is painted. The default is the altitude. */
  feature?: NodeValues;
  /** The default is `direct`. */
  rule?: FilterRule;
}

export function flagNodes({ inner, leaf }: NodeValues, test: (value: number) => boolean): NodeFlags {
  const flags = new Uint8Array(inner.length);
  for (let node = 0; node < inner.length; node++) if (test(inner[node])) flags[node] = 1;
  return { inner: flags, leaf: typeof leaf === 'number' ? test(leaf) : (pixel) => test(leaf(pixel)) };
}

/** The picture's own type where every result is sure to fit it, and doubles otherwise. */
export function filteredType(
  image: Plane,
  kind: TreeKind,
  feature: AttributeName | null,
  rule: FilterRule,
): SampleType {
  const fits = feature === 'altitude' && isComponentTree(kind) && !(kind === 'shapes' && rule === 'subtractive');
  return fits ? typeOf(image.data) : Float64Array;
}

type LeafTest = ((pixel: number) => boolean) | null;

/** Null if no leaf stays, which is the common and fast case. */
function stayingLeaves({ kind }: Tree, { leaf }: NodeFlags): LeafTest {
  if (isComponentTree(kind) || leaf === true) return null;
  return leaf === false ? () => true : (pixel) => !leaf(pixel);
}

function removedNodes({ parent, nodeOf }: Tree, flags: Uint8Array, stays: LeafTest, rule: FilterRule): Uint8Array {
  const root = parent.length - 1;
  const removed = flags.slice();
  if (rule === 'min') for (let node = root - 1; node >= 0; node--) removed[node] |= removed[parent[node]];
  if (rule === 'max') {
    if (stays) for (let pixel = 0; pixel < nodeOf.length; pixel++) if (stays(pixel)) removed[nodeOf[pixel]] = 0;
    for (let node = 0; node < root; node++) removed[parent[node]] &= removed[node];
  }
  return removed;
}

function paint(nodeOf: Int32Array, shown: Samples, out: Samples): void {
  for (let pixel = 0; pixel < nodeOf.length; pixel++) out[pixel] = shown[nodeOf[pixel]];
}

/**
 * Gives each pixel the feature of the nearest node that stays. The root always does. The rules are those of Salembier,
 * Oliveras and Garrido (1998), and the subtractive one is from Urbach, Roerdink and Wilkinson (2007).
 */
export function reconstruct(tree: Tree, flags: NodeFlags, options: FilterOptions = {}): Plane {
  const { feature = attributeOf(tree, 'altitude'), rule = 'direct' } = options;
  const { parent, nodeOf, image } = tree;
  const stays = stayingLeaves(tree, flags);
  const removed = removedNodes(tree, flags.inner, stays, rule);
  const values = feature.inner;
  const Type = filteredType(image, tree.kind, values === tree.altitude ? 'altitude' : null, rule);
  const shown = new (rule === 'subtractive' ? Float64Array : Type)(values.length);
  shown.set(values);
  // What the removed ancestors added is taken off as one sum, so a branch that loses nothing keeps its exact values.
  const lost = (node: number): number => (rule === 'subtractive' ? values[node] - shown[node] : 0);
  for (let node = parent.length - 2; node >= 0; node--) {
    if (removed[node]) shown[node] = shown[parent[node]];
    else if (rule === 'subtractive') shown[node] -= lost(parent[node]);
  }
  const data = new Type(nodeOf.length);
  paint(nodeOf, shown, data);
  if (stays) {
    const leaf = leafReader(feature);
    for (let pixel = 0; pixel < nodeOf.length; pixel++) {
      const node = nodeOf[pixel];
      if (stays(pixel) && !(rule === 'min' && removed[node])) data[pixel] = leaf(pixel) - lost(node);
    }
  }
  return { width: image.width, height: image.height, data };
}
