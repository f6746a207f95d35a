import type { CleanedInk } from '../../src/core/clean/applyCleanups';
import type { Job } from '../../src/core/job';
import type { Mask } from '../../src/core/raster/image';
import type { Box } from '../../src/core/space';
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

/** Paper, the ink that is left, and the ink that was removed, as RGBA. */
const INK_COLOURS = new Uint32Array(Uint8Array.of(255, 255, 255, 255, 27, 31, 36, 255, 244, 200, 150, 255).buffer);

/** By the stage result that they show, so that they go when it does. */
const pyramids = new WeakMap<object, Pyramid>();

function inkRows(found: Mask, { mask }: CleanedInk): RowSource {
  const { width, height } = mask;
  const pixels = new Uint32Array(width);
  const row = (y: number, left: number, right: number): Uint8Array => {
    for (let x = left, at = y * width + left; x < right; x++, at++) {
      pixels[x] = INK_COLOURS[mask.bits[at] ? 1 : 2 * found.bits[at]];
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
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width), 0, 0);
  const bitmap = canvas.transferToImageBitmap();
  return transfer(bitmap, [bitmap]);
}
