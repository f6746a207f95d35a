import { InputError } from '../../inputError';
import type { Job } from '../../job';
import { type WeightFunction, weighEdges } from './edges';
import { levelSetTree } from './maxTree';
import { checkMemory, estimateTreeBytes } from './memory';
import { alphaHierarchy, omegaHierarchy, type WatershedAttribute, watershedHierarchy } from './partitionTrees';
import { checkPlane, type Plane } from './plane';
import { shapeTree } from './shapeTree';
import { type Adjacency, type Hierarchy, meanLevels, type Tree, type TreeKind } from './tree';

export interface TreeOptions {
  /** The default is 4. */
  adjacency?: Adjacency;
  /** For alpha and watershed trees. The default is `L1`. */
  weightFunction?: WeightFunction;
  /** The order in which a watershed's basins merge. The default is `area`. */
  watershedAttribute?: WatershedAttribute;
  /** For a watershed: a factor on the edges of each pixel, high where a boundary is likely (Maia et al. 2021). */
  markers?: Plane;
  /** In bytes. */
  memoryLimit?: number;
}

export function checkMarkerSize(markers: Plane, { width, height }: Plane): void {
  if (markers.width === width && markers.height === height) return;
  throw new InputError(
    `The markers are ${markers.width} × ${markers.height} pixels, but the picture is ${width} × ${height}.`,
  );
}

function* partition(image: Plane, kind: TreeKind, adjacency: Adjacency, options: TreeOptions): Job<Hierarchy> {
  const { weightFunction = 'L1', watershedAttribute = 'area', markers } = options;
  const pixels = image.data.length;
  if (pixels === 1) return { parent: new Int32Array(1), nodeOf: new Int32Array(1) };
  if (kind === 'watershed') {
    return yield* watershedHierarchy(pixels, weighEdges(image, adjacency, weightFunction, markers), watershedAttribute);
  }
  const alpha = yield* alphaHierarchy(pixels, weighEdges(image, adjacency, kind === 'omega' ? 'L1' : weightFunction));
  return kind === 'omega' ? omegaHierarchy(alpha, image) : alpha;
}

/**
 * Max- and min-trees (Salembier, Oliveras and Garrido 1998), the tree of shapes (Monasse and Guichard 2000), alpha and
 * omega trees (Soille 2008) and hierarchical watersheds (Cousty and Najman 2011). Throws `TooLargeError` before it
 * allocates anything. The tree refers to `image`, which must not change afterwards.
 */
export function* buildTree(image: Plane, kind: TreeKind, options: TreeOptions = {}): Job<Tree> {
  const { adjacency = 4, markers, memoryLimit } = options;
  checkPlane(image, 'picture');
  if (markers) {
    checkMarkerSize(markers, image);
    checkPlane(markers, 'marker picture');
  }
  checkMemory(estimateTreeBytes(image, kind, adjacency), memoryLimit);
  if (kind === 'max' || kind === 'min') return yield* levelSetTree(image, kind, adjacency);
  if (kind === 'shapes') return yield* shapeTree(image, adjacency);
  const { parent, nodeOf } = yield* partition(image, kind, adjacency, options);
  return { kind, adjacency, image, parent, nodeOf, altitude: meanLevels({ parent, nodeOf }, image) };
}
