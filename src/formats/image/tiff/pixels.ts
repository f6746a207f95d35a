import { tooFewPixels } from '../common/limits';
import type { Directory } from '../common/tiffDirectory';
import { BitReader } from './bits';
import { type Colouring, colouringOf, MODEL } from './colours';
import { yCbCrColours } from './colourSpaces';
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

/** YCbCr may be kept in units of several luminances and one pair of colour differences. */
function readSubsampled(directory: Directory, layout: Layout, [across, down]: number[]): Int32Array {
  const { width, height, depth, channelsPerPlane, blocks } = layout;
  const isPlain =
    depth === 8 && channelsPerPlane === 3 && directory.one('predictor', PREDICTOR.none) === PREDICTOR.none;
  if (!isPlain || ![across, down].every((step) => [1, 2, 4].includes(step)))
    throw unsupported('an unusual kind of subsampled YCbCr');
  const unitBytes = across * down + 2;
  const units = blocks.map((block) => ({
    ...block,
    width: Math.ceil(block.width / across),
    height: Math.ceil(block.height / down),
  }));
  const { rowBytes, unpack } = blockUnpacker(directory, { ...layout, channelsPerPlane: unitBytes, blocks: units });
  const colour = yCbCrColours(directory);
  const pixels = new Int32Array(width * height);
  blocks.forEach(({ left, top, planes, ...size }, index) => {
    const data = unpack(planes[0], units[index]);
    for (let y = 0; y < Math.min(size.height, height - top); y++) {
      for (let x = 0; x < Math.min(size.width, width - left); x++) {
        const unit = Math.floor(y / down) * rowBytes + Math.floor(x / across) * unitBytes;
        const luma = data[unit + (y % down) * across + (x % across)];
        pixels[(top + y) * width + left + x] = colour(luma, data[unit + unitBytes - 2], data[unit + unitBytes - 1]);
      }
    }
  });
  return pixels;
}

/** One opaque RGBA word for each pixel, in the order of the file. */
export async function readPixels(directory: Directory, layout: Layout): Promise<Int32Array> {
  if (directory.one('compression', 1) === JPEG_COMPRESSION)
    return (await import('./jpegBlocks')).readJpegBlocks(directory, layout);
  const [across = 2, down = 2] = directory.all('subsampling');
  const isSubsampled = directory.one('photometric', 0) === MODEL.yCbCr && layout.channels > 1 && across * down !== 1;
  if (isSubsampled) return readSubsampled(directory, layout, [across, down]);
  return readSampled(directory, layout, colouringOf(directory, layout));
}
