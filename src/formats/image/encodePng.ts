import { zlibSync } from 'fflate';
import type { RgbaImage } from '../../core/raster/image';
import { writeChunks } from './png/chunks';
import { COLOUR_TYPE, writeHeader } from './png/header';
import { FILTER } from './png/unfilter';

export function encodePng({ width, height, data }: RgbaImage): Uint8Array<ArrayBuffer> {
  const rowBytes = 4 * width;
  const filtered = new Uint8Array(height * (1 + rowBytes));
  for (let y = 0, to = 0; y < height; y++) {
    // Each row of a diagram is much like the one above, so this filter alone packs it well.
    filtered[to++] = FILTER.up;
    for (let i = y * rowBytes; i < (y + 1) * rowBytes; i++) filtered[to++] = y ? data[i] - data[i - rowBytes] : data[i];
  }
  return writeChunks([
    writeHeader({ width, height, depth: 8, colourType: COLOUR_TYPE.rgba, interlaced: false }),
    { type: 'IDAT', data: zlibSync(filtered) },
  ]);
}
