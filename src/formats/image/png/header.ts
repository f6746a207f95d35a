import type { Size } from '../../../core/space';
import { damaged } from '../../bytes/damage';
import { checkImageSize } from '../common/limits';
import type { Chunk } from './chunks';

export const COLOUR_TYPE = { grey: 0, rgb: 2, palette: 3, greyAlpha: 4, rgba: 6 };

const LAYOUTS: Partial<Record<number, { channels: number; depths: number[] }>> = {
  [COLOUR_TYPE.grey]: { channels: 1, depths: [1, 2, 4, 8, 16] },
  [COLOUR_TYPE.rgb]: { channels: 3, depths: [8, 16] },
  [COLOUR_TYPE.palette]: { channels: 1, depths: [1, 2, 4, 8] },
  [COLOUR_TYPE.greyAlpha]: { channels: 2, depths: [8, 16] },
  [COLOUR_TYPE.rgba]: { channels: 4, depths: [8, 16] },
};
const HEADER_BYTES = 13;

export interface Header extends Size {
  /** Bits per channel. */
  depth: number;
  colourType: number;
  channels: number;
  interlaced: boolean;
}

export function readHeader(chunk: Chunk | undefined): Header {
  if (chunk?.type !== 'IHDR' || chunk.data.length !== HEADER_BYTES) throw damaged('PNG', 'it has no header');
  const view = new DataView(chunk.data.buffer, chunk.data.byteOffset);
  const size = { width: view.getUint32(0), height: view.getUint32(4) };
  const [depth, colourType, compression, filtering, interlace] = chunk.data.subarray(8);
  const layout = LAYOUTS[colourType];
  if (!layout?.depths.includes(depth) || compression !== 0 || filtering !== 0 || interlace > 1) {
    throw damaged('PNG', 'its header names an unknown encoding');
  }
  checkImageSize(size);
  return { ...size, depth, colourType, channels: layout.channels, interlaced: interlace === 1 };
}

export function writeHeader({ width, height, depth, colourType, interlaced }: Omit<Header, 'channels'>): Chunk {
  const data = new Uint8Array(HEADER_BYTES);
  const view = new DataView(data.buffer);
  view.setUint32(0, width);
  view.setUint32(4, height);
  data.set([depth, colourType, 0, 0, Number(interlaced)], 8);
  return { type: 'IHDR', data };
}
