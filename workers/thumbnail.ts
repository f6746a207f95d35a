import type { RgbaImage } from '../src/core/raster/image';

/** Twice the width of a card on the start screen, for high-density screens. */
export const THUMBNAIL_SIDE = 480;
/** Samples along each side of a thumbnail pixel: enough to keep thin lines, at a cost that ignores the picture's size. */
const SAMPLES = 4;

function shrink({ width, height, data }: RgbaImage): ImageData {
  const step = Math.max(width, height) / THUMBNAIL_SIDE;
  if (step <= 1) return new ImageData(new Uint8ClampedArray(data), width);
  const small = new ImageData(Math.max(1, Math.round(width / step)), Math.max(1, Math.round(height / step)));
  const sums = new Uint16Array(small.data.length);
  for (let y = 0; y < small.height * SAMPLES; y++) {
    const row = Math.min(height - 1, Math.floor((y * step) / SAMPLES)) * width;
    for (let x = 0; x < small.width * SAMPLES; x++) {
      const from = 4 * (row + Math.min(width - 1, Math.floor((x * step) / SAMPLES)));
      const to = 4 * (Math.floor(y / SAMPLES) * small.width + Math.floor(x / SAMPLES));
      for (let channel = 0; channel < 4; channel++) sums[to + channel] += data[from + channel];
    }
  }
  small.data.set(sums.map((sum) => sum / SAMPLES ** 2));
  return small;
}

export function makeThumbnail(image: RgbaImage): Promise<Blob> {
  const small = shrink(image);
  const canvas = new OffscreenCanvas(small.width, small.height);
  canvas.getContext('2d')?.putImageData(small, 0, 0);
  return canvas.convertToBlob();
}
