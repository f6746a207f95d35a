import type { CleanedInk } from '../../src/core/clean/applyCleanups';
import { ROLE_CODES } from '../../src/core/document/roles';
import type { Job } from '../../src/core/job';
import type { Mask } from '../../src/core/raster/image';
import type { Box } from '../../src/core/space';
import { bitmapOf } from './bitmap';
import { Pyramid, type RowSource, rowsOf } from './pyramid';
import { type TaskContext, transfer } from './task';

export type TileLayer = 'picture' | 'ink';

export interface TileParams {
  layer: TileLayer;
  /** In working pixels. */
  box: Box;
  /** How many times to reduce it: a power of two. */
  factor: number;
}

const PAPER = [255, 255, 255];
const REMOVED = [244, 200, 150];
/** The colours of paper and of ink under each role, in the order of `ROLE_CODES`. */
const ROLE_COLOURS = [
  [PAPER, [27, 31, 36]],
  [PAPER, REMOVED],
  [PAPER, REMOVED],
  [
    [245, 228, 237],
    [204, 121, 167],
  ],
  [
    [204, 236, 227],
    [0, 158, 115],
  ],
  [
    [226, 222, 243],
    [110, 90, 190],
  ],
];
const INK_COLOURS = new Uint32Array(Uint8Array.from(ROLE_COLOURS.flat().flatMap((rgb) => [...rgb, 255])).buffer);

/** By the stage result that they show, so that they go when it does. */
const pyramids = new WeakMap<object, Pyramid>();

function inkRows(found: Mask, { roles }: CleanedInk): RowSource {
  const { width, height } = found;
  const pixels = new Uint32Array(width);
  const row = (y: number, left: number, right: number): Uint8Array => {
    for (let x = left, at = y * width + left; x < right; x++, at++) {
      const role = roles ? Math.min(roles.data[at], ROLE_CODES.layer) : 0;
      pixels[x] = INK_COLOURS[2 * role + found.bits[at]];
    }
    return new Uint8Array(pixels.buffer, 4 * left, 4 * (right - left));
  };
  return { width, height, row };
}

function pyramidOf(result: object, source: RowSource): Pyramid {
  const pyramid = pyramids.get(result) ?? new Pyramid(source);
  pyramids.set(result, pyramid);
  return pyramid;
}

function* layerPyramid({ pipeline, document }: TaskContext, layer: TileLayer): Job<Pyramid> {
  if (layer === 'picture') {
    const picture = yield* pipeline.picture(document);
    return pyramidOf(picture, rowsOf(picture));
  }
  const ink = yield* pipeline.ink(document);
  const cleaned = yield* pipeline.cleaned(document);
  return pyramidOf(cleaned, inkRows(ink.mask, cleaned));
}

export function* tile(context: TaskContext, { layer, box, factor }: TileParams): Job<ImageBitmap> {
  const pyramid = yield* layerPyramid(context, layer);
  const { width, height, data } = yield* pyramid.cut(box, factor);
  const bitmap = bitmapOf(new ImageData(new Uint8ClampedArray(data), width, height));
  return transfer(bitmap, [bitmap]);
}
