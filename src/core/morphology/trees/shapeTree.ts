import type { Job } from '../../job';
import { floodGrid, SEEN, SLICE } from './flood';
import { levelsOf } from './levels';
import { LevelSet } from './levelSet';
import { holdsFractions, type Plane, typeOf } from './plane';
import { type Adjacency, areas, contract, type Tree } from './tree';

const STAGE = 'Building the tree of shapes';
const UNSEEN = -2;
/** Ends a list of waiting cells. Cell 0 is on the border, so it never waits. */
const END = 0;

/** The picture inside one ring of its border's mean, which stands for everything outside. */
function framed({ width, height, data }: Plane): Plane {
  let [total, count] = [0, 0];
  for (let y = 0; y < height; y++) {
    const step = y === 0 || y === height - 1 ? 1 : Math.max(1, width - 1);
    for (let x = 0; x < width; x += step, count++) total += data[y * width + x];
  }
  const out = new (typeOf(data))((width + 2) * (height + 2));
  out.fill(holdsFractions(data) ? total / count : Math.trunc(total / count));
  for (let y = 0; y < height; y++) out.set(data.subarray(y * width, (y + 1) * width), (y + 1) * (width + 2) + 1);
  return { width: width + 2, height: height + 2, data: out };
}

/** Moves inwards over the pixels and the edges and corners between them, changing level only when it must. */
class Front {
  readonly stride: number;
  /** `UNSEEN`; then, while the cell waits, the next in its list; and at last the number of changes of level before it. */
  readonly cells: Int32Array;
  readonly levelAtDepth: number[];
  private readonly heads: Int32Array;
  private readonly occupied: LevelSet;

  constructor(
    private readonly levelOf: Int32Array,
    private readonly width: number,
    levelCount: number,
  ) {
    const stride = 2 * width + 1;
    const rows = (2 * levelOf.length) / width + 1;
    this.stride = stride;
    this.cells = new Int32Array(stride * rows).fill(SEEN);
    for (let y = 1; y < rows - 1; y++) this.cells.fill(UNSEEN, y * stride + 1, (y + 1) * stride - 1);
    this.heads = new Int32Array(levelCount);
    this.occupied = new LevelSet(levelCount);
    this.levelAtDepth = [levelOf[0]];
    this.queue(1, 1, levelOf[0]);
  }

  /** The cell waits at the level nearest to the present one among those between the pixels that it touches. */
  private queue(x: number, y: number, level: number): void {
    const { cells, levelOf, heads, width } = this;
    const cell = y * this.stride + x;
    if (cells[cell] !== UNSEEN) return;
    const upper = ((y - 1) >> 1) * width;
    const lower = (y >> 1) * width;
    const a = levelOf[upper + ((x - 1) >> 1)];
    const b = levelOf[upper + (x >> 1)];
    const c = levelOf[lower + ((x - 1) >> 1)];
    const d = levelOf[lower + (x >> 1)];
    const nearest = Math.min(Math.max(level, Math.min(a, b, c, d)), Math.max(a, b, c, d));
    if (heads[nearest] === END) this.occupied.add(nearest);
    cells[cell] = heads[nearest];
    heads[nearest] = cell;
  }

  /** Visits so many cells, and says whether any are left. */
  advance(count: number): boolean {
    const { cells, heads, occupied, levelAtDepth, stride } = this;
    let level = levelAtDepth[levelAtDepth.length - 1];
    for (; count > 0; count--) {
      if (heads[level] === END) {
        occupied.delete(level);
        const above = occupied.above(level);
        level = above >= 0 ? above : occupied.below(level);
        if (level < 0) return false;
        levelAtDepth.push(level);
      }
      const cell = heads[level];
      heads[level] = cells[cell];
      cells[cell] = levelAtDepth.length - 1;
      const y = (cell / stride) | 0;
      const x = cell - y * stride;
      this.queue(x, y + 1, level);
      this.queue(x, y - 1, level);
      this.queue(x - 1, y, level);
      this.queue(x + 1, y, level);
    }
    return true;
  }
}

/**
 * The nesting of level lines (Monasse and Guichard 2000). The front is that of Géraud, Carlinet, Crozet and Najman
 * (2013), and the tree is the max-tree of its depths (Carlinet, Crozet and Géraud 2018). `adjacency` is only recorded.
 */
export function* shapeTree(image: Plane, adjacency: Adjacency): Job<Tree> {
  const { width, data } = framed(image);
  const levels = levelsOf(data);
  const levelOf = new Int32Array(data.length);
  levels.write(0, data.length, levelOf, 0);
  const front = new Front(levelOf, width, levels.values.length);
  const { cells, stride, levelAtDepth } = front;
  for (let done = SLICE; front.advance(SLICE); done += SLICE) {
    yield { stage: 'Following level lines', done: done / cells.length };
  }
  const flooded = yield* floodGrid({ cells, stride, levelCount: levelAtDepth.length }, 4, STAGE);
  const nodeOf = new Int32Array(image.data.length);
  for (let y = 0, pixel = 0; y < image.height; y++) {
    const first = (2 * y + 3) * stride + 3;
    for (let x = 0; x < image.width; x++) nodeOf[pixel++] = flooded.nodeOfLabel[~cells[first + 2 * x]];
  }
  const all = { parent: flooded.parent, nodeOf };
  const area = areas(all);
  const { parent, formerNode } = contract(all, (node) => area[node] > 0);
  const altitude = new Float64Array(formerNode).map((node) => levels.values[levelAtDepth[flooded.level[node]]]);
  return { kind: 'shapes', adjacency, image, parent, nodeOf, altitude };
}
