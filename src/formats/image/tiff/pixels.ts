import { tooFewPixels } from '../common/limits';
import type { Directory } from '../common/tiffDirectory';
import { BitReader } from './bits';
import { type Colouring, colouringOf } from './colours';
import { compressionOf } from './compression';
import { type Block, type Layout, unsupported } from './layout';

const JPEG_COMPRESSION = 7;
const LOW_BIT_FIRST = 2;
export const PREDICTOR = { none: 1, difference: 2 };

const REVERSED_BITS = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number.parseInt(byte.toString(2).padStart(8, '0').split('').reverse().join(''), 2),
);

function sampleReader(row: Uint8Array, depth: number, littleEndian: boolean): () => number {
  let at = 0;
  if (depth === 8) return () => row[at++];
  if (depth === 16) return littleEndian ? () => row[at++] | (row[at++] << 8) : () => (row[at++] << 8) | row[at++];
  const bits = new BitReader(row);
  return () => bits.read(depth);
}

/** Refuses blocks that are too short for their pixels, before room is made for those. */
export function blockUnpacker(
  directory: Directory,
  { depth, channelsPerPlane, blocks }: Layout,
): { rowBytes: number; unpack(packed: Uint8Array, block: Block): Uint8Array } {
  const compression = compressionOf(directory);
  const reversed = directory.one('fillOrder', 1) === LOW_BIT_FIRST;
  const rowBytes = Math.ceil((blocks[0].width * channelsPerPlane * depth) / 8);
  for (const block of blocks) {
    const least = compression.leastBytes(rowBytes * block.height, block);
    if (block.planes.some(({ length }) => length < least)) throw tooFewPixels('TIFF');
  }

  function unpack(packed: Uint8Array, block: Block): Uint8Array {
    const size = rowBytes * block.height;
    const rows = compression.unpack(reversed ? packed.map((byte) => REVERSED_BITS[byte]) : packed, size, block);
    if (rows.length < size) throw tooFewPixels('TIFF');
    return rows;
  }

  return { rowBytes, unpack };
}

export function readSampled(directory: Directory, layout: Layout, colouring: Colouring): Int32Array {
  const { width, height, depth, channels, blocks } = layout;
  const predictor = directory.one('predictor', PREDICTOR.none);
  if (predictor > PREDICTOR.difference) throw unsupported(`predictor ${predictor}`);
  const { rowBytes, unpack } = blockUnpacker(directory, layout);
  const pixels = new Int32Array(width * height);
  const mask = 2 ** depth - 1;
  for (const block of blocks) {
    const planes = block.planes.map((packed) => unpack(packed, block));
    const columns = Math.min(block.width, width - block.left);
    const samples = new Uint16Array(columns * channels);
    for (let y = 0; y < Math.min(block.height, height - block.top); y++) {
      planes.forEach((rows, plane) => {
        const next = sampleReader(rows.subarray(y * rowBytes), depth, directory.littleEndian);
        for (let i = plane; i < samples.length; i += planes.length) samples[i] = next();
      });
      if (predictor === PREDICTOR.difference) {
        for (let i = channels; i < samples.length; i++) samples[i] = (samples[i] + samples[i - channels]) & mask;
      }
      const first = (block.top + y) * width + block.left;
      for (let x = 0; x < columns; x++) pixels[first + x] = colouring(samples, x * channels);
    }
  }
  return pixels;
}

/** Each block is a JPEG file, whose tables may be kept apart in one that has nothing else. */
async function readJpeg(directory: Directory, { width, height, channels, blocks }: Layout): Promise<Int32Array> {
  // Whether such samples count ink or light differs from one program to the next.
  if (channels > 3) throw unsupported('JPEG compression of CMYK or alpha');
  if (blocks[0].planes.length > 1) throw unsupported('JPEG compression of separate channels');
  const { decodeJpeg } = await import('../jpeg/decodeJpeg');
  const tables = directory.all('jpegTables').slice(0, -2);
  const pixels = new Int32Array(width * height);
  const bytes = new Uint8Array(pixels.buffer);
  for (const { left, top, planes, ...size } of blocks) {
    const body = planes[0].subarray(tables.length > 0 ? 2 : 0);
    const file = new Uint8Array(tables.length + body.length);
    file.set(tables);
    file.set(body, tables.length);
    const part = await decodeJpeg(file);
    const [columns, rows] = [Math.min(size.width, width - left), Math.min(size.height, height - top)];
    if (part.width < columns || part.height < rows) throw tooFewPixels('TIFF');
    for (let y = 0; y < rows; y++) {
      bytes.set(part.data.subarray(4 * y * part.width, 4 * (y * part.width + columns)), 4 * ((top + y) * width + left));
    }
  }
  return pixels;
}

/** One opaque RGBA word for each pixel, in the order of the file. */
export async function readPixels(directory: Directory, layout: Layout): Promise<Int32Array> {
  const isJpeg = directory.one('compression', 1) === JPEG_COMPRESSION;
  return isJpeg ? readJpeg(directory, layout) : readSampled(directory, layout, colouringOf(directory, layout));
}
