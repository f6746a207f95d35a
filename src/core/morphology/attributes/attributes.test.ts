import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runToEnd } from '../../job';
import { mean, sum } from '../../statistics';
import { FILTER_RULES, flagNodes, reconstruct } from '../profiles/filter';
import { buildTree } from '../trees/buildTree';
import { adjacencies, neighboursOf, pixelsOfNodes, planes } from '../trees/testPlanes';
import { isComponentTree, TREE_KINDS, withLeaves } from '../trees/tree';
import { type AttributeName, attributeOf } from './attributes';

const trees = fc
  .tuple(planes, fc.constantFrom(...TREE_KINDS), adjacencies)
  .map(([image, kind, adjacency]) => runToEnd(buildTree(image, kind, { adjacency })));

function squaresAboutMean(values: number[]) {
  const centre = mean(values);
  return sum(values.map((value) => (value - centre) ** 2));
}

it('measures each node as its own list of pixels does', () => {
  const holds = fc.property(trees, (tree) => {
    const { width, data } = tree.image;
    const sides = tree.kind === 'shapes' ? 4 : tree.adjacency;
    const neighbours = Array.from(data, (_, pixel) => neighboursOf(tree.image, sides, pixel));
    const contour = (pixels: number[]) =>
      sum(pixels.map((p) => sides - neighbours[p].filter((q) => pixels.includes(q)).length));
    const naive: Partial<Record<AttributeName, (pixels: number[]) => number>> = {
      area: (pixels) => pixels.length,
      mean_vertex_weights: (pixels) => mean(pixels.map((p) => data[p])),
      variance: (pixels) => squaresAboutMean(pixels.map((p) => data[p])) / pixels.length,
      contour_length: contour,
      compactness: (pixels) => (sides ** 2 * pixels.length) / contour(pixels) ** 2,
      contour_strength: (pixels) =>
        sum(pixels.flatMap((p) => neighbours[p].map((q) => (pixels.includes(q) ? 0 : Math.abs(data[p] - data[q]))))) /
        contour(pixels),
      moment_of_inertia: (pixels) =>
        (squaresAboutMean(pixels.map((p) => p % width)) + squaresAboutMean(pixels.map((p) => Math.floor(p / width)))) /
        pixels.length ** 2,
    };
    const nodes = [...Array.from(data, (_, pixel) => [pixel]), ...pixelsOfNodes(tree)];
    for (const [name, measure] of Object.entries(naive)) {
      const got = withLeaves(tree, attributeOf(tree, name as AttributeName));
      const errors = nodes.map(measure).map((want, node) => Math.abs(got[node] - want) / Math.max(1, Math.abs(want)));
      expect(Math.max(...errors), name).toBeLessThan(1e-9);
    }
  });
  fc.assert(holds, { seed: 1962, numRuns: 80 });
});

it.each(FILTER_RULES)('filters by the %s rule as a climb from each pixel does', (rule) => {
  const holds = fc.property(trees, fc.infiniteStream(fc.nat(3)), (tree, draws) => {
    const pixels = tree.nodeOf.length;
    const parent = [...tree.nodeOf, ...tree.parent].map((node) => pixels + node);
    const root = parent.length - 1;
    const asked = parent.map(() => draws.next().value === 0);
    const flagged = asked.map((flag, node) => flag || (node < pixels && isComponentTree(tree.kind)));
    const paths = parent.map((_, start) => {
      const path = [start];
      for (let node = start; node !== root; ) path.push((node = parent[node]));
      return path;
    });
    function goes(node: number) {
      if (rule === 'min') return paths[node].some((above) => flagged[above]);
      return rule === 'max' ? paths.every((path, below) => flagged[below] || !path.includes(node)) : flagged[node];
    }
    const level = withLeaves(tree, attributeOf(tree, 'altitude'));
    const flags = { inner: Uint8Array.from(asked.slice(pixels), Number), leaf: (pixel: number) => asked[pixel] };
    reconstruct(tree, flags, { rule }).data.forEach((got, pixel) => {
      const kept = paths[pixel].filter((node) => node === root || !goes(node));
      const steps = kept.map((node) => level[node] - level[parent[node]]);
      expect(got).toBeCloseTo(rule === 'subtractive' ? level[root] + sum(steps) : level[kept[0]], 4);
    });
  });
  fc.assert(holds, { seed: 2007, numRuns: 100 });
});

it('gives back the very picture when nothing is flagged', () => {
  const holds = fc.property(trees, fc.constantFrom(...FILTER_RULES), (tree, rule) => {
    const none = flagNodes(attributeOf(tree, 'area'), () => false);
    expect([...reconstruct(tree, none, { rule }).data]).toEqual([...tree.image.data]);
  });
  fc.assert(holds, { seed: 1 });
});
