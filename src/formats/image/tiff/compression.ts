import type { Size } from '../../../core/space';
import { MAX_DEFLATE_RATIO } from '../../bytes/inflate';
import type { Directory } from '../common/tiffDirectory';
import { type FaxCoding, unpackFax } from './fax';
import { unsupported } from './layout';
import { unpackBits, unpackDeflate, unpackLzw } from './unpack';

export interface Compression {
  /** The fewest bytes that can hold a block of `size` bytes, so that a header which declares more is found out. */
  leastBytes(size: number, block: Size): number;
  unpack(packed: Uint8Array, size: number, block: Size): Uint8Array;
}

function fax(coding: FaxCoding): Compression {
  return { leastBytes: (_, { height }) => height / 8, unpack: (packed, _, block) => unpackFax(packed, block, coding) };
}

function packing(bestRatio: number, unpack: Compression['unpack']): Compression {
  return { leastBytes: (size) => size / bestRatio, unpack };
}

const NAMES: Partial<Record<number, string>> = {
  6: 'old-style JPEG',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50000: 'Zstandard',
  50001: 'WebP',
};

export function compressionOf(directory: Directory): Compression {
  const code = directory.one('compression', 1);
  const stripRows = Math.min(directory.one('rowsPerStrip', 0), directory.one('height', 0));
  const deflate = packing(MAX_DEFLATE_RATIO, (packed, size, { height }) =>
    unpackDeflate(packed, (size / height) * Math.max(height, stripRows)),
  );
  const byCode: Partial<Record<number, Compression>> = {
    1: packing(1, (packed) => packed),
    2: fax('huffman'),
    3: fax(directory.one('faxOptions', 0) & 1 ? 'g3-2d' : 'g3'),
    4: fax('g4'),
    5: packing(2731, unpackLzw),
    8: deflate,
    32773: packing(64, unpackBits),
    32946: deflate,
  };
  const compression = byCode[code];
  if (!compression) throw unsupported(`${NAMES[code] ?? `type ${code}`} compression`);
  return compression;
}
