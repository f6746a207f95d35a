import { InputError } from '../../core/inputError';
import type { Plane } from '../../core/morphology/trees/plane';
import { toGrey } from '../../core/raster/grey';
import { checkImageSize } from '../image/common/limits';
import { checkPage, type PageChoice } from '../image/common/pages';
import { decodeImage } from '../image/decodeImage';
import { identifyFormat } from '../image/identify';
import { decodeDeepPng } from '../image/png/decodePng';
import { decodeDeepTiff } from '../image/tiff/deepPlane';
import { decodeNpy, isNpy, type NdArray } from './npy';

export function planeOfArray({ shape, data }: NdArray): Plane {
  if (shape.length !== 2) throw new InputError(`The array must have two axes, but its shape is (${shape.join(', ')}).`);
  const plane = { height: shape[0], width: shape[1], data };
  checkImageSize(plane);
  return plane;
}

export interface DecodedPlane {
  plane: Plane;
  /** The file has more than 8 bits to a sample, but in several channels, so only the highest 8 were used. */
  coarsened: boolean;
}

/** One band with the file's own values: a NumPy array, or a deep grey PNG or TIFF. Any other picture gives 8-bit grey. */
export async function decodePlane(bytes: Uint8Array, choice: Partial<PageChoice> = {}): Promise<DecodedPlane> {
  const { page = 1 } = choice;
  const format = identifyFormat(bytes);
  const array = isNpy(bytes);
  if (array || format === 'PNG') checkPage(page, 1);
  if (array) return { plane: planeOfArray(decodeNpy(bytes)), coarsened: false };
  const deep = format === 'PNG' ? decodeDeepPng(bytes) : format === 'TIFF' ? decodeDeepTiff(bytes, page) : 'shallow';
  if (typeof deep === 'object') return { plane: deep, coarsened: false };
  return { plane: toGrey(await decodeImage(bytes, choice)), coarsened: deep === 'several channels' };
}
