import { strToU8, unzipSync, zipSync } from 'fflate';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runToEnd } from '../../core/job';
import { buildTree } from '../../core/morphology/trees/buildTree';
import { adjacencies, planes } from '../../core/morphology/trees/testPlanes';
import { TREE_KINDS } from '../../core/morphology/trees/tree';
import { encodeNpy } from './npy';
import { decodeTrees, encodeTrees } from './treeFile';

it('loads the trees that it saved', () => {
  const holds = fc.property(planes, adjacencies, (image, adjacency) => {
    const trees = TREE_KINDS.map((kind) => runToEnd(buildTree(image, kind, { adjacency })));
    expect(decodeTrees(encodeTrees(trees))).toEqual(trees);
  });
  fc.assert(holds, { seed: 5, numRuns: 20 });
});

const saved = encodeTrees([runToEnd(buildTree({ width: 3, height: 1, data: Uint8Array.of(0, 1, 2) }, 'max'))]);
const ints = (...values: number[]) => encodeNpy({ shape: [values.length], data: Int32Array.from(values) });

it.each([
  ['max_parent.npy', ints(1, 0, 2), 'do not fit together'],
  ['max_node_of.npy', ints(0, 1, 3), 'do not fit together'],
  ['max_node_of.npy', ints(2, 2, 2), 'do not fit together'],
  ['trees.json', strToU8('{"version": 2}'), 'newer version'],
  ['trees.json', strToU8('{"version": 1, "trees": [{"kind": "min", "adjacency": 4}]}'), 'lacks the array min_parent'],
])('refuses a file whose %s is wrong', (name, content, message) => {
  expect(() => decodeTrees(zipSync({ ...unzipSync(saved), [name]: content }))).toThrow(message);
});

it('refuses a file that is cut short, or too large to unpack', () => {
  expect(() => decodeTrees(saved.subarray(0, 200))).toThrow('cannot be unpacked');
  expect(() => decodeTrees(saved, 100)).toThrow('memory');
});
