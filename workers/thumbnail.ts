import type { RgbaImage } from '../src/core/raster/image';
import { type Box, wholeBox } from '../src/core/space';

/** Twice the width of a card on the start screen, for high-density screens. */
export const THUMBNAIL_SIDE = 480;
/** Samples along each side of a thumbnail pixel: enough to keep thin lines, at a cost that ignores the picture's size. */
const SAMPLES = 4;

function shrink({ width: stride, data }: RgbaImage, { left, top, right, bottom }: Box): ImageData {
  const [width, height] = [right - left, bottom - top];
  const step = Math.max(1, Math.max(width, height) / THUMBNAIL_SIDE);
  const small = new ImageData(Math.max(1, Math.round(width / step)), Math.max(1, Math.round(height / step)));
  const sums = new Uint16Array(small.data.length);
  for (let y = 0; y < small.height * SAMPLES; y++) {
    const row = (top + Math.min(height - 1, Math.floor((y * step) / SAMPLES))) * stride + left;
    for (let x = 0; x < small.width * SAMPLES; x++) {
      const from = 4 * (row + Math.min(width - 1, Math.floor((x * step) / SAMPLES)));
      const to = 4 * (Math.floor(y / SAMPLES) * small.width + Math.floor(x / SAMPLES));
      for (let channel = 0; channel < 4; channel++) sums[to + channel] += data[from + channel];
    }
  }
  small.data.set(sums.map((sum) => sum / SAMPLES ** 2));
  return small;
}

/** `part` is in whole pixels. */
export function makeThumbnail(image: RgbaImage, part: Box = wholeBox(image)): Promise<Blob> {
  const small = shrink(image, part);
  const canvas = new OffscreenCanvas(small.width, small.height);
  canvas.getContext('2d')?.putImageData(small, 0, 0);
  return canvas.convertToBlob();
}
