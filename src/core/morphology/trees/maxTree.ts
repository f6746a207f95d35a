import type { Job } from '../../job';
import { floodGrid, SEEN, SLICE } from './flood';
import { levelsOf } from './levels';
import type { Plane } from './plane';
import { levelRuns, treeOfRuns } from './runTree';
import type { Adjacency, Tree } from './tree';

function turnOver(row: Int32Array, highest: number): void {
  for (let x = 0; x < row.length; x++) row[x] = highest - row[x];
}

/** Closes up the border in place, so that the grid's memory becomes the tree's. */
function nodesOfPixels(cells: Int32Array, { width, height }: Plane, nodeOfLabel: Int32Array): Int32Array {
  for (let y = 0, pixel = 0; y < height; y++) {
    const first = (y + 1) * (width + 2) + 1;
    for (let x = 0; x < width; x++) cells[pixel++] = nodeOfLabel[~cells[first + x]];
  }
  return cells.subarray(0, width * height);
}

export function* treeOfPixels(image: Plane, kind: 'max' | 'min', adjacency: Adjacency): Job<Tree> {
  const { width, height } = image;
  const levels = levelsOf(image.data);
  const levelCount = levels.values.length;
  const stride = width + 2;
  const cells = new Int32Array(stride * (height + 2)).fill(SEEN);
  const rowsPerSlice = Math.ceil(SLICE / width);
  for (let y = 0; y < height; y++) {
    if (y % rowsPerSlice === 0) yield { stage: 'Ranking grey levels', done: y / height };
    const first = (y + 1) * stride + 1;
    levels.write(y * width, (y + 1) * width, cells, first);
    if (kind === 'min') turnOver(cells.subarray(first, first + width), levelCount - 1);
  }
  const values = kind === 'min' ? levels.values.toReversed() : levels.values;
  const flooded = yield* floodGrid({ cells, stride, levelCount }, adjacency, `Building the ${kind}-tree`);
  const altitude = new Float64Array(flooded.level).map((level) => values[level]);
  const nodeOf = nodesOfPixels(cells, image, flooded.nodeOfLabel);
  return { kind, adjacency, image, parent: flooded.parent, nodeOf, altitude };
}

/** The components of all upper (max) or lower (min) level sets: Salembier, Oliveras and Garrido (1998). */
export function levelSetTree(image: Plane, kind: 'max' | 'min', adjacency: Adjacency): Job<Tree> {
  const runs = levelRuns(image);
  return runs ? treeOfRuns(image, runs, kind, adjacency) : treeOfPixels(image, kind, adjacency);
}
