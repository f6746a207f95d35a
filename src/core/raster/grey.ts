import type { GreyImage, RgbaImage } from './image';

/** Rec. 601 luma in OpenCV's 15-bit weights: rounding any other way moves some colours by a level. */
export function toGrey({ width, height, data: rgba }: RgbaImage): GreyImage {
  const data = new Uint8Array(width * height);
  for (let i = 0; i < data.length; i++) {
    data[i] = (9798 * rgba[4 * i] + 19235 * rgba[4 * i + 1] + 3735 * rgba[4 * i + 2] + 16384) >> 15;
  }
  return { width, height, data };
}

/** Bright pixels are the set ones, so invert a diagram if islands are to mean ink. */
export function invertGrey({ width, height, data }: GreyImage): GreyImage {
  return { width, height, data: data.map((value) => 255 - value) };
}

/** The number of pixels at each of the 256 levels. */
export function greyHistogram({ data }: GreyImage): Uint32Array {
  const histogram = new Uint32Array(256);
  for (let i = 0; i < data.length; i++) histogram[data[i]]++;
  return histogram;
}
