import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runToEnd } from '../../job';
import { buildTree } from './buildTree';
import { LevelSet } from './levelSet';
import { treeOfPixels } from './maxTree';
import { estimateTreeBytes, TooLargeError } from './memory';
import type { Plane } from './plane';
import { levelRuns, treeOfRuns } from './runTree';
import { adjacencies, neighboursOf, pixelsOfNodes, planes } from './testPlanes';
import { type Adjacency, TREE_KINDS, type Tree } from './tree';

const SEEDED = { seed: 1998, numRuns: 150 };

/** Everything that can be reached from each pixel at each level, without repeats. */
function naiveComponents(
  image: Plane,
  adjacency: Adjacency,
  levels: (pixel: number) => number[],
  linked: (u: number, v: number, level: number) => boolean,
) {
  const neighbours = Array.from(image.data, (_, pixel) => neighboursOf(image, adjacency, pixel));
  const found = new Map<string, number[]>();
  for (const start of image.data.keys()) {
    for (const level of levels(start)) {
      const reached = new Set([start]);
      for (const pixel of reached) {
        for (const other of neighbours[pixel])
          if (linked(image.data[pixel], image.data[other], level)) reached.add(other);
      }
      const pixels = [...reached].sort((a, b) => a - b);
      found.set(pixels.join(), pixels);
    }
  }
  return [...found.values()];
}

const asText = (sets: number[][]) => sets.map(String).sort();
const nodesOf = (tree: Tree) => asText(pixelsOfNodes(tree));

function naiveZones(image: Plane, adjacency: Adjacency) {
  const { data } = image;
  const steps = [...data.keys()].flatMap((p) =>
    neighboursOf(image, adjacency, p).map((q) => Math.abs(data[p] - data[q])),
  );
  const levels = [...new Set([0, ...steps])];
  const zones = naiveComponents(
    image,
    adjacency,
    () => levels,
    (u, v, alpha) => Math.abs(u - v) <= alpha,
  );
  return zones.filter(({ length }) => length > 1 || data.length === 1);
}

describe('buildTree', () => {
  it.each([
    ['max', 1],
    ['min', -1],
  ] as const)('gives a %s-tree a node for each component of each level set', (kind, sign) => {
    const holds = fc.property(planes, adjacencies, (image, adjacency) => {
      const naive = naiveComponents(
        image,
        adjacency,
        (pixel) => [image.data[pixel]],
        (_, v, level) => sign * v >= sign * level,
      );
      const runs = levelRuns(image, image.data.length)!;
      for (const tree of [treeOfPixels(image, kind, adjacency), treeOfRuns(image, runs, kind, adjacency)].map((job) =>
        runToEnd(job),
      )) {
        expect(nodesOf(tree)).toEqual(asText(naive));
        expect(Array.from(tree.nodeOf, (node) => tree.altitude[node])).toEqual([...image.data]);
      }
    });
    fc.assert(holds, SEEDED);
  });

  it('gives an alpha tree the quasi-flat zones, and an omega tree the largest of each range', () => {
    const holds = fc.property(planes, adjacencies, (image, adjacency) => {
      const zones = naiveZones(image, adjacency);
      expect(nodesOf(runToEnd(buildTree(image, 'alpha', { adjacency })))).toEqual(asText(zones));
      const ranges = zones
        .map((zone) => zone.map((pixel) => image.data[pixel]))
        .map((levels) => Math.max(...levels) - Math.min(...levels));
      const largest = zones.filter(
        (zone, i) =>
          !zones.some((other, j) => other.length > zone.length && other.includes(zone[0]) && ranges[j] === ranges[i]),
      );
      expect(nodesOf(runToEnd(buildTree(image, 'omega', { adjacency })))).toEqual(asText(largest));
    });
    fc.assert(holds, { ...SEEDED, numRuns: 50 });
  });

  it('finds the same shapes in a picture and its negative, and keeps every level', () => {
    const holds = fc.property(planes, ({ data, ...size }) => {
      const [tree, negative] = [1, -1].map((sign) =>
        runToEnd(buildTree({ ...size, data: Float64Array.from(data, (level) => sign * level) }, 'shapes')),
      );
      expect(nodesOf(tree)).toEqual(nodesOf(negative));
      expect(data.every((level, pixel) => tree.altitude[tree.nodeOf[pixel]] === level)).toBe(true);
    });
    fc.assert(holds, SEEDED);
  });

  it('frames a white page in white', () => {
    const tree = runToEnd(buildTree({ width: 9, height: 9, data: new Uint8Array(81).fill(255) }, 'shapes'));
    expect([...tree.altitude]).toEqual([255]);
  });

  it.each(TREE_KINDS)('puts children before parents in a %s tree, down to a single pixel', (kind) => {
    const holds = fc.property(planes, adjacencies, (image, adjacency) => {
      const { parent } = runToEnd(buildTree(image, kind, { adjacency }));
      expect([...parent.keys()].filter((node) => parent[node] <= node)).toEqual([parent.length - 1]);
    });
    fc.assert(holds, { ...SEEDED, examples: [[{ width: 1, height: 1, data: Uint8Array.of(7) }, 4]] });
  });

  it.each([
    ['max', 2],
    ['max', 3],
    ['shapes', 4],
    ['alpha', 4],
  ] as const)('carries a %s tree of dots %i apart from one slice of work to the next', (kind, pitch) => {
    const [width, height] = [720, 420];
    const data = new Uint8Array(width * height).map((_, i) =>
      (i % width) % pitch === 1 && Math.floor(i / width) % pitch === 1 ? 9 : 0,
    );
    const reports: number[] = [];
    const tree = runToEnd(buildTree({ width, height, data }, kind), ({ done }) => reports.push(done));
    expect(tree.parent).toHaveLength(kind === 'alpha' ? 2 : 1 + data.length / pitch ** 2);
    expect(reports.some((done) => done > 0 && done < 1)).toBe(true);
  });

  it('refuses a job that is too large before its first step, and allows more for a flat picture than for noise', () => {
    const flat = { width: 100, height: 100, data: new Uint8Array(10_000) };
    const noise = { ...flat, data: flat.data.map((_, i) => i * 7) };
    const memoryLimit = estimateTreeBytes(flat, 'max');
    expect(runToEnd(buildTree(flat, 'max', { memoryLimit })).parent).toHaveLength(1);
    expect(() => buildTree(noise, 'max', { memoryLimit }).next()).toThrow(TooLargeError);
  });

  it('names a missing value, and markers of another size', () => {
    const image = { width: 2, height: 2, data: Float32Array.of(1, 2, NaN, 4) };
    expect(() => runToEnd(buildTree(image, 'max'))).toThrow('holds NaN at x = 0, y = 1');
    const markers = { width: 4, height: 1, data: new Uint8Array(4) };
    expect(() => runToEnd(buildTree({ ...image, data: markers.data }, 'watershed', { markers }))).toThrow('4 × 1');
  });
});

it('finds the neighbouring members of a set of levels as a search through all does', () => {
  const level = fc.nat(99_999);
  const holds = fc.property(fc.uniqueArray(level), fc.nat(5), level, (members, dropped, from) => {
    const set = new LevelSet(100_000);
    for (const member of members) set.add(member);
    for (const member of members.splice(0, dropped)) set.delete(member);
    members.sort((a, b) => a - b);
    expect(set.below(from)).toBe(members.findLast((member) => member < from) ?? -1);
    expect(set.above(from)).toBe(members.find((member) => member > from) ?? -1);
  });
  fc.assert(holds, { ...SEEDED, numRuns: 500 });
});
