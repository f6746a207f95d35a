import type { Size } from '../space';

/** Four bytes per pixel, row by row. */
export interface RgbaImage extends Size {
  data: Uint8Array;
}

/** One byte per pixel, row by row. */
export interface GreyImage extends Size {
  data: Uint8Array;
}

/** One byte per pixel, row by row: 1 is set and 0 is not. */
export interface Mask extends Size {
  bits: Uint8Array;
}

/** A little-endian word for each pixel, so red is its lowest byte. Only for reading, since it may be a copy. */
export function pixelWords({ width, height, data }: RgbaImage): Int32Array {
  const bytes = data.byteOffset % 4 === 0 ? data : data.slice();
  return new Int32Array(bytes.buffer, bytes.byteOffset, width * height);
}

/** All bits set. As a signed word it stays a small integer, which 0xffffffff would not. */
export const WHITE = -1;
export const OPAQUE = 255 << 24;

export function emptyMask({ width, height }: Size): Mask {
  return { width, height, bits: new Uint8Array(width * height) };
}
