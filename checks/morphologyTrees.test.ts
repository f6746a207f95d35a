import { describe, expect, test } from 'vitest';
import { runToEnd } from '../src/core/job';
import { type AttributeName, attributeOf } from '../src/core/morphology/attributes/attributes';
import { lcaMap, type SamplingModel } from '../src/core/morphology/attributes/boundary';
import { vertexLists } from '../src/core/morphology/attributes/topology';
import { type FilterRule, flagNodes, reconstruct } from '../src/core/morphology/profiles/filter';
import { innerNodes, patternSpectrum } from '../src/core/morphology/profiles/spectrum';
import { buildTree } from '../src/core/morphology/trees/buildTree';
import { type Tree, withLeaves } from '../src/core/morphology/trees/tree';
import { sum } from '../src/core/statistics';
import { decodeTrees, encodeTrees } from '../src/formats/arrays/treeFile';
import { readReference, type Stored, type StoredOptions } from './morphologyCases';

interface Case {
  id: string;
  image: string;
  options: StoredOptions;
  num_nodes: number;
  attributes: Record<string, { leaf: Stored; parent: Stored; sorted: number[] }>;
  filters: {
    attribute: AttributeName;
    op: '<' | '>';
    threshold: number;
    rule: FilterRule;
    feature: AttributeName;
    result: Stored;
  }[];
  edge_lca_area?: number[];
  vertex_list?: number[][];
  child_number_sorted?: number[];
  spectra?: (Record<`${'x' | 'y'}_attribute`, AttributeName> &
    Record<`${'x' | 'y'}_count`, number> &
    Record<'x_log' | 'y_log' | 'weighted' | 'normalized' | 'skip_leaves', boolean> &
    Record<'spectrum' | 'x_edges' | 'y_edges', number[]>)[];
}

const FILES = [
  ['max-tree', 'max', 27],
  ['min-tree', 'min', 27],
  ['tos-tree', 'shapes', 17],
  ['alpha-tree', 'alpha', 58],
  ['omega-tree', 'omega', 26],
  ['watershed-tree', 'watershed', 80],
] as const;

const nodeCount = ({ nodeOf, parent }: Tree) => nodeOf.length + parent.length;

function pixelLists(tree: Tree) {
  const { pixels, start, end } = vertexLists(tree);
  return Array.from(start, (first, node) => pixels.slice(first, end[node]).sort().join());
}

describe.each(FILES)('%s', (file, kind, count) => {
  const { cases, ramps = [], plane, treeOptions, expectClose } = readReference<Case>(file);

  function checkAttributes(tree: Tree, one: Case) {
    for (const [key, want] of Object.entries(one.attributes)) {
      const [name, samplingModel] = key.split(':') as [AttributeName, SamplingModel?];
      const values = attributeOf(tree, name, { gamma: 2, samplingModel });
      expectClose(withLeaves(tree, values).subarray(0, tree.nodeOf.length), want.leaf, `${key} of leaves`);
      expectClose(
        Array.from(tree.nodeOf, (node) => values.inner[node]),
        want.parent,
        `${key} of parents`,
      );
      expectClose(values.inner.filter((value) => !Number.isNaN(value)).sort(), want.sorted, `${key} sorted`);
    }
    const area = attributeOf(tree, 'area').inner;
    if (one.edge_lca_area) expect(Array.from(lcaMap(tree), (node) => area[node])).toEqual(one.edge_lca_area);
    if (one.vertex_list) expect(pixelLists(tree).sort()).toEqual(one.vertex_list.map((list) => list.join()).sort());
    if (one.child_number_sorted) {
      expect([...withLeaves(tree, attributeOf(tree, 'child_number')).sort()]).toEqual(one.child_number_sorted);
    }
  }

  function checkFilters(tree: Tree, { filters }: Case) {
    for (const { attribute, op, threshold, rule, feature, result } of filters) {
      const flags = flagNodes(attributeOf(tree, attribute), (value) =>
        op === '<' ? value < threshold : value > threshold,
      );
      const { data } = reconstruct(tree, flags, { rule, feature: attributeOf(tree, feature) });
      expectClose(data, result, `${feature} without ${attribute} ${op} ${threshold}, ${rule}`);
    }
  }

  function checkSpectra(tree: Tree, { spectra = [] }: Case) {
    for (const want of spectra) {
      const x = { values: attributeOf(tree, want.x_attribute), count: want.x_count, log: want.x_log };
      const y = { values: attributeOf(tree, want.y_attribute), count: want.y_count, log: want.y_log };
      const mask = want.skip_leaves ? innerNodes(tree) : undefined;
      const got = patternSpectrum(tree, x, y, { ...want, mask });
      expectClose(got.xEdges, want.x_edges, 'x edges');
      expectClose(got.yEdges, want.y_edges, 'y edges');
      expectClose(got.bins, want.spectrum, `spectrum of ${want.x_attribute} and ${want.y_attribute}`);
    }
  }

  test('has all its cases', () => expect(cases).toHaveLength(count));

  test.each(cases)('$id gives what sap gives, also once saved and loaded', (one) => {
    const built = runToEnd(buildTree(plane(one.image), kind, treeOptions(one.options)));
    expect(nodeCount(built)).toBe(one.num_nodes);
    for (const tree of [built, ...decodeTrees(encodeTrees([built]))]) {
      checkAttributes(tree, one);
      checkFilters(tree, one);
      checkSpectra(tree, one);
    }
  });

  for (const { width, height, num_nodes, area_sum } of ramps) {
    test(`a ramp of ${width} × ${height} has sap's nodes`, () => {
      const tree = runToEnd(buildTree({ width, height, data: new Int32Array(width * height).map((_, i) => i) }, kind));
      expect([nodeCount(tree), sum(withLeaves(tree, attributeOf(tree, 'area')))]).toEqual([num_nodes, area_sum]);
    });
  }
});
