import { InputError } from '../core/inputError';
import { checkMarkerSize } from '../core/morphology/trees/buildTree';
import { checkPlane, cropPlane, type Plane } from '../core/morphology/trees/plane';
import type { Tree } from '../core/morphology/trees/tree';
import type { Box } from '../core/space';
import { decodePlane } from '../formats/arrays/decodePlane';
import { isNpz } from '../formats/arrays/npy';
import { decodeTrees } from '../formats/arrays/treeFile';
import type { PageChoice } from '../formats/image/common/pages';
import { identifyFormat } from '../formats/image/identify';
import { readInput } from './files';
import { type Options, optionalNumber, POSITIVE, refuseIdle } from './optionValues';

export interface ProfileInput {
  image: Plane;
  markers?: Plane;
  /** The trees of a tree file. A picture has none yet. */
  saved: Tree[];
  warnings: string[];
}

function regionOf(text: string, { width, height }: Plane): Box {
  const [left, top, right, bottom] = /^\d+(,\d+){3}$/.test(text) ? text.split(',').map(Number) : [];
  if (left < right && top < bottom && right <= width && bottom <= height) return { left, top, right, bottom };
  throw new InputError(
    `--region must be left,top,right,bottom in whole pixels within 0,0,${width},${height}, not "${text}".`,
  );
}

async function readPlane(
  bytes: Uint8Array,
  path: string,
  choice: Partial<PageChoice>,
  warnings: string[],
): Promise<Plane> {
  const { plane, coarsened } = await decodePlane(bytes, choice);
  if (coarsened) warnings.push(`${path} is not a single grey channel, so it was reduced to 8-bit grey.`);
  return plane;
}

/** A picture, an array or a tree file, with its markers, cut to the region. */
export async function readProfileInput(path: string, options: Options, memoryLimit: number): Promise<ProfileInput> {
  const choice = { page: optionalNumber(options, 'page', POSITIVE), dpi: optionalNumber(options, 'dpi', POSITIVE) };
  const warnings: string[] = [];
  const whole = await readInput<Plane | Tree[]>(path, (bytes) => {
    if (isNpz(bytes)) return decodeTrees(bytes, memoryLimit);
    if (identifyFormat(bytes) !== 'PDF') refuseIdle(options, ['dpi'], 'on a file that is not a PDF');
    return readPlane(bytes, path, choice, warnings);
  });
  if (Array.isArray(whole)) {
    refuseIdle(
      options,
      ['page', 'dpi', 'region', 'adjacency', 'markers', 'watershed-by'],
      'on trees that are already built',
    );
    return { image: whole[0].image, saved: whole, warnings };
  }
  const { markers: markerPath, region } = options;
  const cut = (plane: Plane): Plane => (region ? cropPlane(plane, regionOf(region, whole)) : plane);
  const image = cut(whole);
  checkPlane(image, region ? 'region' : 'picture');
  if (!markerPath) return { image, saved: [], warnings };
  const markers = await readInput(markerPath, (bytes) => readPlane(bytes, markerPath, {}, warnings));
  checkMarkerSize(markers, whole);
  return { image, markers: cut(markers), saved: [], warnings };
}
