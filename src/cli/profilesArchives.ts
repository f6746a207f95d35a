import { type AttributeName, type AttributeOptions, attributeOf } from '../core/morphology/attributes/attributes';
import { lcaMap } from '../core/morphology/attributes/boundary';
import { vertexLists } from '../core/morphology/attributes/topology';
import { innerNodes, patternSpectrum } from '../core/morphology/profiles/spectrum';
import type { Samples } from '../core/morphology/trees/plane';
import { type Tree, withLeaves } from '../core/morphology/trees/tree';
import { encodeNpz, type NdArray } from '../formats/arrays/npy';
import type { Measure, SpectrumRequest } from './profilesOptions';

type Arrays = [name: string, array: NdArray][];

const list = (data: Samples): NdArray => ({ shape: [data.length], data });

/** Each array's name begins with its tree's kind. */
function archive(trees: readonly Tree[], arraysOf: (tree: Tree) => Arrays): Uint8Array {
  const named = trees.flatMap((tree) =>
    arraysOf(tree).map(([name, array]) => [`${tree.kind}_${name}`, array] as const),
  );
  return encodeNpz(Object.fromEntries(named));
}

export function spectrumArchive(
  trees: readonly Tree[],
  request: SpectrumRequest,
  options: AttributeOptions,
): Uint8Array {
  const { axes, weighted, normalized, skipLeaves } = request;
  return archive(trees, (tree) => {
    const [x, y] = axes.map(({ attribute, ...scale }) => ({ ...scale, values: attributeOf(tree, attribute, options) }));
    const mask = skipLeaves ? innerNodes(tree) : undefined;
    const { bins, xEdges, yEdges } = patternSpectrum(tree, x, y, { weighted, normalized, mask });
    return [
      ['spectrum', { shape: [x.count, y.count], data: bins }],
      ['x_edges', list(xEdges)],
      ['y_edges', list(yEdges)],
    ];
  });
}

function measured(tree: Tree, measure: Measure, options: AttributeOptions): Arrays {
  const values = (name: AttributeName): Arrays => [[name, list(withLeaves(tree, attributeOf(tree, name, options)))]];
  if (measure === 'gaussian_region_weights_model') return [...values('mean_vertex_weights'), ...values('variance')];
  if (measure === 'lca_map') return [[measure, list(lcaMap(tree).map((node) => tree.nodeOf.length + node))]];
  if (measure !== 'vertex_list') return values(measure);
  return Object.entries(vertexLists(tree)).map(([part, data]) => [`vertex_list_${part}`, list(data)]);
}

/** The nodes are numbered as in Higra: the pixels first, then the inner nodes. */
export function nodeArchive(
  trees: readonly Tree[],
  measures: readonly Measure[],
  options: AttributeOptions,
): Uint8Array {
  return archive(trees, (tree) => {
    const pixels = tree.nodeOf.length;
    const parents = new Int32Array(pixels + tree.parent.length);
    parents.set(tree.nodeOf);
    parents.set(tree.parent, pixels);
    return [
      ['parent', list(parents.map((node) => pixels + node))],
      ...measures.flatMap((one) => measured(tree, one, options)),
    ];
  });
}
