import { pixelWords, type RgbaImage } from '../src/core/raster/image';
import { type Box, wholeBox } from '../src/core/space';

/** Twice the width of a card on the start screen, for high-density screens. */
export const THUMBNAIL_SIDE = 480;
/** Samples along each side of a thumbnail pixel: enough to keep thin lines, at a cost that ignores the picture's size. */
const SAMPLES = 4;
const LOW_BYTES = 0x00ff00ff;

/** Where the samples lie along one side of the part. */
function samplesAlong(start: number, end: number, step: number): Int32Array {
  const length = SAMPLES * Math.max(1, Math.round((end - start) / step));
  return Int32Array.from({ length }, (_, i) => Math.min(end - 1, start + Math.floor((i * step) / SAMPLES)));
}

/** Red and blue are summed side by side in one word, and so are green and alpha. */
function meanPixel(pixels: Int32Array, rowStarts: Int32Array, xs: Int32Array, x: number, y: number): number {
  let redAndBlue = 0;
  let greenAndAlpha = 0;
  for (let v = SAMPLES * y; v < SAMPLES * (y + 1); v++) {
    for (let u = SAMPLES * x; u < SAMPLES * (x + 1); u++) {
      const pixel = pixels[rowStarts[v] + xs[u]];
      redAndBlue += pixel & LOW_BYTES;
      greenAndAlpha += (pixel >> 8) & LOW_BYTES;
    }
  }
  return ((redAndBlue / SAMPLES ** 2) & LOW_BYTES) | (((greenAndAlpha / SAMPLES ** 2) & LOW_BYTES) << 8);
}

function shrink(image: RgbaImage, { left, top, right, bottom }: Box): ImageData {
  const step = Math.max(1, Math.max(right - left, bottom - top) / THUMBNAIL_SIDE);
  if (step === 1 && right - left === image.width && bottom - top === image.height)
    return new ImageData(new Uint8ClampedArray(image.data), image.width, image.height);
  const [xs, rowStarts] = [
    samplesAlong(left, right, step),
    samplesAlong(top, bottom, step).map((y) => y * image.width),
  ];
  const small = new ImageData(xs.length / SAMPLES, rowStarts.length / SAMPLES);
  const [pixels, means, { width, height }] = [pixelWords(image), new Int32Array(small.data.buffer), small];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) means[y * width + x] = meanPixel(pixels, rowStarts, xs, x, y);
  return small;
}

/** `part` is in whole pixels. */
export function makeThumbnail(image: RgbaImage, part: Box = wholeBox(image)): Promise<Blob> {
  const small = shrink(image, part);
  const canvas = new OffscreenCanvas(small.width, small.height);
  canvas.getContext('2d')?.putImageData(small, 0, 0);
  return canvas.convertToBlob();
}
