import { type Plane, type Samples, typeOf } from '../../../core/morphology/trees/plane';
import { type NumberFormat, numberFormat, readNumbers } from '../common/numbers';
import { checkPage, type DeepPlane } from '../common/pages';
import { type Directory, readDirectories } from '../common/tiffDirectory';
import { MODEL } from './colours';
import { type Layout, readBlocks, readLayout, unsupported } from './layout';
import { upright } from './openTiff';
import { blockUnpacker, PREDICTOR, readSampled } from './pixels';

const SAMPLE_KINDS: Partial<Record<number, string>> = { 1: 'u', 2: 'i', 3: 'f' };
const FLOAT_PREDICTOR = 3;

/** In place. Each sample is stored as its difference from the one before, with carries between its bytes. */
function undoDifferences(row: Uint8Array, size: number, littleEndian: boolean): void {
  for (let at = size; at < row.length; at += size) {
    for (let byte = 0, carry = 0; byte < size; byte++) {
      const i = at + (littleEndian ? byte : size - 1 - byte);
      const total = row[i] + row[i - size] + carry;
      row[i] = total;
      carry = total >> 8;
    }
  }
}

/** The row holds all the highest bytes, then all the next, each as a difference. The result is big-endian. */
function undoFloatPredictor(row: Uint8Array, size: number): Uint8Array {
  undoDifferences(row, 1, true);
  return row.map((_, i) => row[(i % size) * (row.length / size) + Math.floor(i / size)]);
}

function readWholeBytes(directory: Directory, layout: Layout, format: NumberFormat): Samples {
  const { width, height, blocks } = layout;
  const { size } = format;
  const predictor = directory.one('predictor', PREDICTOR.none);
  if (predictor > FLOAT_PREDICTOR) throw unsupported(`predictor ${predictor}`);
  const { rowBytes, unpack } = blockUnpacker(directory, layout);
  const bytes = new Uint8Array(width * height * size);
  for (const block of blocks) {
    const rows = unpack(block.planes[0], block);
    const kept = Math.min(block.width, width - block.left) * size;
    for (let y = 0; y < Math.min(block.height, height - block.top); y++) {
      // A copy, since uncompressed rows are the caller's bytes.
      let row: Uint8Array = new Uint8Array(rows.subarray(y * rowBytes, (y + 1) * rowBytes));
      if (predictor === PREDICTOR.difference) undoDifferences(row, size, directory.littleEndian);
      if (predictor === FLOAT_PREDICTOR) row = undoFloatPredictor(row, size);
      bytes.set(row.subarray(0, kept), ((block.top + y) * width + block.left) * size);
    }
  }
  return readNumbers(bytes, format, directory.littleEndian && predictor !== FLOAT_PREDICTOR);
}

/** Turned as the picture is, by turning the pixels' indices. */
function uprightPlane(samples: Samples, layout: Layout, directory: Directory): Plane {
  const indices = new Int32Array(samples.length).map((_, i) => i);
  const { width, height, data: turned } = upright(indices, layout, directory);
  const data = new (typeOf(samples))(width * height);
  new Int32Array(turned.buffer).forEach((from, to) => (data[to] = samples[from]));
  return { width, height, data };
}

/** A grey page whose samples are signed, floats, or deeper than 8 bits. */
export function decodeDeepTiff(bytes: Uint8Array, page: number): DeepPlane {
  const directories = readDirectories(bytes);
  checkPage(page, directories.length);
  const directory = directories[page - 1];
  const depth = directory.one('depth', 1);
  const kind = SAMPLE_KINDS[directory.one('sampleFormat', 1)] ?? 'other';
  const model = directory.one('photometric', MODEL.blackIsZero);
  if (kind === 'u' && depth <= 8) return 'shallow';
  if (directory.one('channels', 1) > 1 || model > MODEL.blackIsZero) return 'several channels';
  if (kind === 'u' && depth <= 16) {
    const layout = readLayout(bytes, directory);
    const levels = readSampled(directory, layout, (s, at) =>
      model === MODEL.whiteIsZero ? 2 ** depth - 1 - s[at] : s[at],
    );
    return uprightPlane(new Uint16Array(levels), layout, directory);
  }
  const format = numberFormat(kind, depth / 8);
  if (!format) throw unsupported(`this kind of ${depth}-bit sample`);
  const layout = readBlocks(bytes, directory);
  return uprightPlane(readWholeBytes(directory, layout, format), layout, directory);
}
