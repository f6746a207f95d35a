import type { Job } from '../../job';
import type { GreyImage } from '../../raster/image';
import { height } from '../attributes/contrast';
import { compactness, momentOfInertia } from '../attributes/shape';
import { reconstruct } from '../profiles/filter';
import { buildTree } from '../trees/buildTree';
import { areas, type Tree, type TreeKind } from '../trees/tree';
import type { ShapeMeasure, ShapeRange } from './settings';

/** A thin slanting line is one dark shape, and paper does not leak through it. */
export function treeOfInk(darkness: GreyImage, kind: TreeKind): Job<Tree> {
  return buildTree(darkness, kind, { adjacency: kind === 'max' ? 8 : 4 });
}

/** The moment of a pixel about its own centre, without which a speck would be rounder than a disc. */
const PIXEL_MOMENT = 1 / 6;

const MEASURES: Record<ShapeMeasure, (tree: Tree) => Float64Array> = {
  area: areas,
  // Only in these two trees do levels run one way, from a shape's surroundings to its tip.
  contrast: (tree) =>
    tree.kind === 'max' || tree.kind === 'min'
      ? height(tree).inner
      : tree.altitude.map((level, node) => Math.abs(level - tree.altitude[tree.parent[node]])),
  compactness: (tree) => compactness(tree).inner,
  // 1 for a disc, and about half of length over width for a line.
  elongation(tree) {
    const area = areas(tree);
    return momentOfInertia(tree).inner.map((moment, node) => 2 * Math.PI * (moment + PIXEL_MOMENT / area[node]));
  },
};

/** One value for each inner node. */
export function measureShapes(tree: Tree, attribute: ShapeMeasure): Float64Array {
  return MEASURES[attribute](tree);
}

/**
 * Takes out the shapes in the range that rise from the paper, which is all below `faintest`. A darker spot within other
 * ink stays: it may be a small value on a grey baseline, and the mask would not show that it had gone. The subtractive
 * rule keeps the contrast of whatever is drawn on a shape that goes.
 */
export function* liftShapes(
  darkness: GreyImage,
  { attribute, min, max }: ShapeRange,
  faintest: number,
): Job<GreyImage> {
  const tree = yield* treeOfInk(darkness, 'max');
  const { parent, altitude } = tree;
  const values = measureShapes(tree, attribute);
  const inner = new Uint8Array(parent.length);
  for (let node = parent.length - 2; node >= 0; node--) {
    const onPaper = inner[parent[node]] === 1 || altitude[parent[node]] < faintest;
    inner[node] = Number(onPaper && values[node] >= min && values[node] <= max);
  }
  return { ...darkness, data: new Uint8Array(reconstruct(tree, { inner, leaf: true }, { rule: 'subtractive' }).data) };
}
