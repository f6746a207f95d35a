import type { RgbaImage } from '../../core/raster/image';
import { clamp } from '../../core/space';
import { seededRandom } from '../random';

// What printing and scanning do to a picture, for checking that readings survive it.

function resample(
  image: RgbaImage,
  width: number,
  height: number,
  from: (x: number, y: number) => [number, number],
): RgbaImage {
  const data = new Uint8Array(4 * width * height).fill(255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [fromX, fromY] = from(x + 0.5, y + 0.5);
      const u = clamp(fromX - 0.5, 0, image.width - 1.001);
      const v = clamp(fromY - 0.5, 0, image.height - 1.001);
      const [across, down] = [u % 1, v % 1];
      for (let channel = 0, at = 4 * (Math.floor(v) * image.width + Math.floor(u)); channel < 3; channel++, at++) {
        const upper = image.data[at] * (1 - across) + image.data[at + 4] * across;
        const lower = image.data[at + 4 * image.width] * (1 - across) + image.data[at + 4 * image.width + 4] * across;
        data[4 * (y * width + x) + channel] = upper * (1 - down) + lower * down + 0.5;
      }
    }
  }
  return { width, height, data };
}

/** Leans and bends upright lines by up to `sideways` pixels, and level ones by up to `vertical`. */
export function warp(image: RgbaImage, sideways: number, vertical: number): RgbaImage {
  const { width, height } = image;
  return resample(image, width, height, (x, y) => [
    x + sideways * (0.6 * Math.sin((5 * y) / height + x / width) + 0.8 * (y / height - 0.5)),
    y + vertical * Math.sin((4 * x) / width + y / height),
  ]);
}

export function blur(image: RgbaImage, sigma: number): RgbaImage {
  const { width, height } = image;
  const reach = Math.ceil(2.5 * sigma);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, i) => Math.exp(-((i - reach) ** 2) / (2 * sigma ** 2)));
  const total = weights.reduce((a, b) => a + b);
  const pass = (source: Uint8Array, stride: number): Uint8Array => {
    const data = source.slice();
    for (let i = reach * stride; i < source.length - reach * stride; i++) {
      let sum = 0;
      for (let k = 0; k < weights.length; k++) sum += weights[k] * source[i + (k - reach) * stride];
      data[i] = sum / total + 0.5;
    }
    return data;
  };
  return { width, height, data: pass(pass(image.data, 4), 4 * width) };
}

/** Scales about the top left corner, by a factor below 1. */
export function shrink(image: RgbaImage, factor: number): RgbaImage {
  const [width, height] = [Math.floor(image.width * factor), Math.floor(image.height * factor)];
  return resample(blur(image, 0.3 / factor), width, height, (x, y) => [x / factor, y / factor]);
}

function mapPixels(
  image: RgbaImage,
  change: (value: number, channel: number, grain: number, pixel: number) => number,
): RgbaImage {
  const random = seededRandom(7);
  const data = image.data.slice();
  for (let pixel = 0; 4 * pixel < data.length; pixel++) {
    const grain = 2 * (random() + random() + random() - 1.5);
    for (let channel = 0; channel < 3; channel++) {
      data[4 * pixel + channel] = clamp(change(data[4 * pixel + channel], channel, grain, pixel), 0, 255);
    }
  }
  return { ...image, data };
}

/** Black where the grey, with grain of the given standard deviation, is below `level`. */
export function toOneBit(image: RgbaImage, level: number, noise: number): RgbaImage {
  const grey = (pixel: number): number =>
    (image.data[4 * pixel] + image.data[4 * pixel + 1] + image.data[4 * pixel + 2]) / 3;
  return mapPixels(image, (_value, _channel, grain, pixel) => (grey(pixel) + noise * grain < level ? 0 : 255));
}

/** Yellowed paper that darkens towards one side, with grain. */
export function age(image: RgbaImage, noise: number): RgbaImage {
  const tint = [0.93, 0.89, 0.78];
  return mapPixels(image, (value, channel, grain, pixel) => {
    const light = 1 - (0.12 * (pixel % image.width)) / image.width;
    return 15 + 0.94 * value * tint[channel] * light + noise * grain;
  });
}
