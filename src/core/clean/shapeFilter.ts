import type { Job } from '../job';
import type { ShapeMeasure, ShapeRange } from '../morphology/ink/settings';
import { measureShapes, treeOfInk } from '../morphology/ink/shapeMeasures';
import { placeIn } from '../morphology/trees/levels';
import { rangeOf } from '../morphology/trees/plane';
import type { Tree, TreeKind } from '../morphology/trees/tree';
import { appendRun } from '../raster/runAlgebra';
import type { Runs } from '../raster/runs';
import type { Box, Point } from '../space';
import type { Patch } from './patch';

/** `features` are the connected parts of the ink: the lowest shapes of the max-tree, with none of their dark spots. */
export type ShapeSource = TreeKind | 'features';

export interface ShapeHistogram {
  counts: Uint32Array;
  /** One more than the counts, and rounded so that they can be typed. */
  edges: number[];
}

const BARS = 64;
const EDGE_DIGITS = 3;
/** The bars run from 1, or from the least value below it, and this factor further each way for the handles to pass. */
const EDGE_ROOM = 1.1;

/** The nodes that lie wholly inside the patch. The size and form of the others are not known. */
function enclosedNodes({ parent, nodeOf, image: { width, height } }: Tree): Uint8Array {
  const enclosed = new Uint8Array(parent.length).fill(1);
  for (let x = 0; x < width; x++) enclosed[nodeOf[x]] = enclosed[nodeOf[(height - 1) * width + x]] = 0;
  for (let y = 0; y < height; y++) enclosed[nodeOf[y * width]] = enclosed[nodeOf[(y + 1) * width - 1]] = 0;
  for (let node = 0; node < parent.length; node++) enclosed[parent[node]] &= enclosed[node];
  return enclosed;
}

/** Quadruples `y, start, end, owner` of the pixels that have an owner, which is not negative. */
function stretchesOf({ box, mask }: Patch, ownerAt: (pixel: number) => number): Int32Array {
  const stretches: number[] = [];
  for (let y = 0; y < mask.height; y++) {
    for (let x = 0, row = y * mask.width; x < mask.width; ) {
      const [start, owner] = [x, ownerAt(row + x)];
      while (++x < mask.width && ownerAt(row + x) === owner);
      if (owner >= 0) stretches.push(box.top + y, box.left + start, box.left + x, owner);
    }
  }
  return Int32Array.from(stretches);
}

/** A tree, laid out so that choosing among its shapes costs a pass over their outlines and none over the picture. */
export class ShapeIndex {
  /** The nodes that can be chosen, children first. */
  readonly shapes: Int32Array;
  /** For each node, the smallest of `shapes` that holds it, or -1. */
  readonly owner: Int32Array;
  private readonly stretches: Int32Array;
  private readonly box: Box;
  private readonly measured = new Map<ShapeMeasure, Float64Array>();

  constructor(
    readonly tree: Tree,
    patch: Patch,
    source: ShapeSource,
  ) {
    const { parent, nodeOf } = tree;
    const root = parent.length - 1;
    const enclosed = enclosedNodes(tree);
    const owner = new Int32Array(parent.length).fill(-1);
    for (let node = root - 1; node >= 0; node--)
      owner[node] = enclosed[node] && (source !== 'features' || parent[node] === root) ? node : owner[parent[node]];
    const { bits } = patch.mask;
    this.box = patch.box;
    this.owner = owner;
    this.shapes = owner.filter((own, node) => own === node);
    this.stretches = stretchesOf(patch, (pixel) => (bits[pixel] || source === 'min' ? owner[nodeOf[pixel]] : -1));
  }

  values(attribute: ShapeMeasure): Float64Array {
    const values = this.measured.get(attribute) ?? measureShapes(this.tree, attribute);
    this.measured.set(attribute, values);
    return values;
  }

  histogram(attribute: ShapeMeasure): ShapeHistogram {
    const all = this.values(attribute);
    const values = Float64Array.from(this.shapes, (node) => all[node]);
    const [least, most] = values.length > 0 ? rangeOf(values) : [1, 1];
    const [low, high] = [Math.min(1, least) / EDGE_ROOM, Math.max(1, most) * EDGE_ROOM];
    const edges = Float64Array.from({ length: BARS + 1 }, (_, bar) => {
      const edge = attribute === 'contrast' ? (256 * bar) / BARS : low * (high / low) ** (bar / BARS);
      return Number(edge.toPrecision(EDGE_DIGITS));
    });
    const counts = new Uint32Array(BARS);
    for (const value of values) counts[Math.min(BARS - 1, placeIn(edges, value))]++;
    return { counts, edges: Array.from(edges) };
  }

  /** The pixels of the shapes that `keep` accepts, with all that lies inside them. */
  select(keep: (node: number) => boolean): Runs {
    const { shapes, stretches } = this;
    const chosen = new Uint8Array(this.owner.length);
    for (let i = shapes.length - 1; i >= 0; i--)
      chosen[shapes[i]] = chosen[this.tree.parent[shapes[i]]] || Number(keep(shapes[i]));
    const runs: number[] = [];
    for (let i = 0; i < stretches.length; i += 4)
      if (chosen[stretches[i + 3]]) appendRun(runs, stretches[i], stretches[i + 1], stretches[i + 2]);
    return runs;
  }

  within({ attribute, min, max }: ShapeRange): Runs {
    const values = this.values(attribute);
    return this.select((node) => values[node] >= min && values[node] <= max);
  }

  /** -1 where there is none. */
  shapeAt({ x, y }: Point): number {
    const { left, top, right, bottom } = this.box;
    if (x < left || x >= right || y < top || y >= bottom) return -1;
    return this.owner[this.tree.nodeOf[Math.floor(y - top) * (right - left) + Math.floor(x - left)]];
  }
}

export function* indexShapes(patch: Patch, source: ShapeSource): Job<ShapeIndex> {
  const tree = yield* treeOfInk(patch.darkness, source === 'features' ? 'max' : source);
  yield { stage: 'Listing the shapes', done: 0 };
  return new ShapeIndex(tree, patch, source);
}
