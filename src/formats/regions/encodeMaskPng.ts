import { zlibSync } from 'fflate';
import type { Mask } from '../../core/raster/image';
import { writeChunks } from '../image/png/chunks';
import { COLOUR_TYPE, writeHeader } from '../image/png/header';

/** One 8-bit channel of 0 and 255, which other tools load as a mask without converting it. */
export function encodeMaskPng({ width, height, bits }: Mask): Uint8Array<ArrayBuffer> {
  // Each row starts with its filter, which stays 0: none.
  const rows = new Uint8Array(height * (1 + width));
  for (let y = 0; y < height; y++)
    for (let at = y * width; at < (y + 1) * width; at++) rows[at + y + 1] = 255 * bits[at];
  return writeChunks([
    writeHeader({ width, height, depth: 8, colourType: COLOUR_TYPE.grey, interlaced: false }),
    { type: 'IDAT', data: zlibSync(rows) },
  ]);
}
