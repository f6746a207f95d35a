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

export function emptyMask({ width, height }: Size): Mask {
  return { width, height, bits: new Uint8Array(width * height) };
}
