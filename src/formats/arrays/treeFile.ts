import { strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';
import { InputError } from '../../core/inputError';
import { checkPlane, type Plane } from '../../core/morphology/trees/plane';
import { areas, TREE_KINDS, type Tree } from '../../core/morphology/trees/tree';
import { damaged } from '../bytes/damage';
import { planeOfArray } from './decodePlane';
import { decodeNpy, encodeNpz, type NdArray, openNpz } from './npy';

const VERSION = 1;
const CONTENTS = 'trees.json';

const contentsSchema = z.object({
  version: z.literal(VERSION),
  trees: z.array(z.object({ kind: z.enum(TREE_KINDS), adjacency: z.literal([4, 8]) })).min(1),
});

/** A NumPy archive of one picture and its trees, no two of a kind. */
export function encodeTrees(trees: readonly Tree[]): Uint8Array<ArrayBuffer> {
  const { width, height, data } = trees[0].image;
  const arrays: Record<string, NdArray> = { image: { shape: [height, width], data } };
  for (const { kind, parent, altitude, nodeOf } of trees) {
    arrays[`${kind}_parent`] = { shape: [parent.length], data: parent };
    arrays[`${kind}_altitude`] = { shape: [parent.length], data: altitude };
    arrays[`${kind}_node_of`] = { shape: [height, width], data: nodeOf };
  }
  const contents = { version: VERSION, trees: trees.map(({ kind, adjacency }) => ({ kind, adjacency })) };
  return encodeNpz(arrays, { [CONTENTS]: strToU8(JSON.stringify(contents)) });
}

function readContents(file: Uint8Array | undefined): z.infer<typeof contentsSchema> {
  if (!file) throw new InputError('The archive is not a tree file that Stratitrace saved.');
  let json: { version?: unknown } | null;
  try {
    json = JSON.parse(strFromU8(file));
  } catch {
    json = null;
  }
  if (Number(json?.version) > VERSION) throw new InputError('The tree file is from a newer version of Stratitrace.');
  const { data } = contentsSchema.safeParse(json);
  if (!data) throw damaged('tree', 'its list of trees cannot be read');
  return data;
}

/** Every walk over a tree relies on this. */
function isSound(tree: Tree): boolean {
  const { parent, nodeOf, altitude, image } = tree;
  const root = parent.length - 1;
  return (
    nodeOf.length === image.data.length &&
    altitude.length === parent.length &&
    altitude.every(Number.isFinite) &&
    parent.every((above, node) => above <= root && (above > node || above === root)) &&
    nodeOf.every((node) => node >= 0 && node <= root) &&
    !areas(tree).includes(0)
  );
}

export function decodeTrees(bytes: Uint8Array, memoryLimit?: number): Tree[] {
  const files = openNpz(bytes, memoryLimit);
  const { trees } = readContents(files[CONTENTS]);
  function array(name: string): NdArray {
    const file = files[`${name}.npy`];
    if (!file) throw damaged('tree', `it lacks the array ${name}`);
    return decodeNpy(file);
  }
  const image: Plane = planeOfArray(array('image'));
  checkPlane(image, 'picture');
  return trees.map(({ kind, adjacency }) => {
    const [parent, nodeOf, altitude] = ['parent', 'node_of', 'altitude'].map((name) => array(`${kind}_${name}`).data);
    const typed = parent instanceof Int32Array && nodeOf instanceof Int32Array && altitude instanceof Float64Array;
    const tree = typed ? { kind, adjacency, image, parent, nodeOf, altitude } : null;
    if (!tree || !isSound(tree)) throw damaged('tree', `the arrays of its ${kind} tree do not fit together`);
    return tree;
  });
}
