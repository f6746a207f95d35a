import { defaultPixelSettings } from '../../document/pixelSettings';
import type { GreyImage, Mask, RgbaImage } from '../../raster/image';
import type { Box } from '../../space';

/** The part of the picture in `box` (whole pixels), with 0 for paper and the ITU-R 601 luma plus one for ink. */
export function toGrey(picture: RgbaImage, box: Box, threshold = defaultPixelSettings().threshold): GreyImage {
  const width = box.right - box.left;
  const height = box.bottom - box.top;
  const data = new Uint8Array(width * height);
  const rgba = picture.data;
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = 4 * ((box.top + y) * picture.width + box.left); x < width; x++, at += 4) {
      if (rgba[at + 3] === 0 || rgba[at] + rgba[at + 1] + rgba[at + 2] > threshold) continue;
      const luma = (19595 * rgba[at] + 38470 * rgba[at + 1] + 7471 * rgba[at + 2] + 32768) >> 16;
      if (luma < 255) data[y * width + x] = luma + 1;
    }
  }
  return { width, height, data };
}

export function toBinary({ width, height, data }: GreyImage): Mask {
  const bits = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at++) if (data[at]) bits[at] = 1;
  return { width, height, bits };
}
