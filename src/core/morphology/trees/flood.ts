import type { Job } from '../../job';
import { levelStarts } from './levels';
import { LevelSet } from './levelSet';
import type { Adjacency } from './tree';

/** Marks a cell that the flood must not enter: the border, or one that it has reached already. */
export const SEEN = -1;
/** Cells between two reports of progress: a few milliseconds of work. */
export const SLICE = 1 << 18;

/** Levels, row by row, inside a border of `SEEN` that is one cell wide, so that neighbours need no bounds checks. */
export interface Grid {
  cells: Int32Array;
  stride: number;
  levelCount: number;
}

export interface Flooded {
  parent: Int32Array;
  level: Int32Array;
  /** The flood leaves `~label` in each cell, and this gives the node of a label. */
  nodeOfLabel: Int32Array;
}

/** A class, so that the hot loop is a plain method which the generator calls slice by slice. */
class Flood {
  /** One stack of waiting cells for each level, all in one array. */
  private readonly waiting: Int32Array;
  private readonly bottom: Int32Array;
  private readonly top: Int32Array;
  /** The levels that have an unfinished component, and its label. There is never more than one to a level. */
  private readonly open: LevelSet;
  private readonly labelAt: Int32Array;
  /** Sized for the worst case. Memory that is never written is never taken from the system. */
  private readonly parentLabel: Int32Array;
  private readonly levelOfNode: Int32Array;
  private readonly nodeOfLabel: Int32Array;
  private readonly steps: Int32Array;
  private labels = 0;
  private nodes = 0;
  private level: number;

  constructor(
    private readonly cells: Int32Array,
    stride: number,
    levelCount: number,
    adjacency: Adjacency,
  ) {
    this.bottom = levelStarts(cells, levelCount);
    this.top = this.bottom.slice();
    this.waiting = new Int32Array(cells.length);
    this.open = new LevelSet(levelCount);
    this.labelAt = new Int32Array(levelCount).fill(-1);
    this.parentLabel = new Int32Array(cells.length);
    this.levelOfNode = new Int32Array(cells.length);
    this.nodeOfLabel = new Int32Array(cells.length);
    // The last one queued is the next one taken, so this order makes the flood run along rows, as memory does.
    const corners = adjacency === 8 ? [-stride - 1, -stride + 1, stride - 1, stride + 1] : [];
    this.steps = Int32Array.from([...corners, stride, -stride, -1, 1]);
    const first = stride + 1;
    this.level = cells[first];
    cells[first] = SEEN;
    this.waiting[this.top[this.level]++] = first;
    this.begin(this.level);
  }

  private begin(level: number): void {
    this.labelAt[level] = this.labels++;
    this.open.add(level);
  }

  /** Ends the component at `level`, and returns the level of its parent, or -1 for the root. */
  private finish(level: number): number {
    const label = this.labelAt[level];
    this.labelAt[level] = -1;
    this.open.delete(level);
    const lower = this.open.below(level);
    this.parentLabel[this.nodes] = lower < 0 ? label : this.labelAt[lower];
    this.levelOfNode[this.nodes] = level;
    this.nodeOfLabel[label] = this.nodes++;
    return lower;
  }

  /** Labels so many cells, and says whether any are left. */
  advance(count: number): boolean {
    const { cells, waiting, bottom, top, labelAt, steps } = this;
    let level = this.level;
    visit: while (count > 0) {
      if (top[level] === bottom[level]) {
        level = this.finish(level);
        if (level < 0) return false;
      }
      const cell = waiting[--top[level]];
      for (let i = 0; i < steps.length; i++) {
        const neighbour = cell + steps[i];
        const other = cells[neighbour];
        if (other < 0) continue;
        cells[neighbour] = SEEN;
        if (labelAt[other] < 0) this.begin(other);
        waiting[top[other]++] = neighbour;
        if (other > level) {
          // The higher component is flooded whole before this cell looks any further, or two could be taken for one.
          waiting[top[level]++] = cell;
          level = other;
          continue visit;
        }
      }
      cells[cell] = ~labelAt[level];
      count--;
    }
    this.level = level;
    return true;
  }

  result(): Flooded {
    const { nodes, nodeOfLabel } = this;
    const parent = this.parentLabel.slice(0, nodes);
    for (let node = 0; node < nodes; node++) parent[node] = nodeOfLabel[parent[node]];
    return { parent, level: this.levelOfNode.subarray(0, nodes), nodeOfLabel };
  }
}

/**
 * The max-tree of a grid, whose cells are overwritten. This is the flooding of Salembier, Oliveras and Garrido (1998)
 * without recursion, as in Nistér and Stewénius (2008).
 */
export function* floodGrid({ cells, stride, levelCount }: Grid, adjacency: Adjacency, stage: string): Job<Flooded> {
  const flood = new Flood(cells, stride, levelCount, adjacency);
  for (let done = SLICE; flood.advance(SLICE); done += SLICE) yield { stage, done: done / cells.length };
  return flood.result();
}
