import type { Size } from '../../../core/space';
import { unreadablePixels } from '../common/limits';
import { BitReader } from './bits';
import { MAKE_UP, RUN_CODES } from './faxCodes';

/** Modified Huffman with rows on byte boundaries, the two forms of ITU-T T.4 (Group 3), and T.6 (Group 4). */
export type FaxCoding = 'huffman' | 'g3' | 'g3-2d' | 'g4';

const LONGEST_CODE = 13;
/** An end-of-line mark is this many zeros, or more, and a one. */
const END_OF_LINE_ZEROS = 11;

/** Codes have a leading 1, as in `faxCodes`. A number is the step from the change of colour in the row above. */
const MODES = new Map<number, number | 'pass' | 'horizontal'>([
  [0b1_1, 0],
  [0b1_011, 1],
  [0b1_010, -1],
  [0b1_000011, 2],
  [0b1_000010, -2],
  [0b1_0000011, 3],
  [0b1_0000010, -3],
  [0b1_001, 'horizontal'],
  [0b1_0001, 'pass'],
]);

function readCode<T>(bits: BitReader, codes: Map<number, T>): T {
  for (let code = 1, length = 0; length < LONGEST_CODE; length++) {
    code = (code << 1) | bits.read(1);
    const meaning = codes.get(code);
    if (meaning !== undefined) return meaning;
  }
  throw unreadablePixels('TIFF');
}

function readRun(bits: BitReader, colour: number): number {
  for (let total = 0; ; ) {
    const run = readCode(bits, RUN_CODES[colour]);
    total += run;
    if (run < MAKE_UP) return total;
  }
}

/** A row is the list of places at which the colour changes, starting from white. */
function readRowAlone(bits: BitReader, width: number): number[] {
  const changes: number[] = [];
  for (let x = 0; x < width; ) changes.push((x += readRun(bits, changes.length & 1)));
  return changes;
}

function readRowBelow(bits: BitReader, width: number, above: readonly number[]): number[] {
  const changes: number[] = [];
  for (let x = -1, next = 0; x < width; ) {
    const colour = changes.length & 1;
    while (next < above.length && above[next] <= x) next++;
    const facing = next + ((next & 1) ^ colour);
    const mode = readCode(bits, MODES);
    if (mode === 'pass') x = above[facing + 1] ?? width;
    else if (mode === 'horizontal') {
      const middle = Math.max(x, 0) + readRun(bits, colour);
      changes.push(middle, (x = middle + readRun(bits, 1 - colour)));
    } else {
      const change = (above[facing] ?? width) + mode;
      if (change < Math.max(x, 0)) throw unreadablePixels('TIFF');
      changes.push((x = change));
    }
  }
  return changes;
}

function readRow(bits: BitReader, coding: FaxCoding, width: number, above: readonly number[]): number[] {
  if (coding === 'huffman') bits.skipToByte();
  else if (coding !== 'g4' && bits.peek(END_OF_LINE_ZEROS) === 0) while (bits.read(1) === 0);
  const refersToAbove = coding === 'g4' || (coding === 'g3-2d' && bits.read(1) === 0);
  return refersToAbove ? readRowBelow(bits, width, above) : readRowAlone(bits, width);
}

/** Rows of one bit to a pixel, set for the runs that the coding calls black. */
export function unpackFax(packed: Uint8Array, { width, height }: Size, coding: FaxCoding): Uint8Array {
  const bits = new BitReader(packed);
  const rowBytes = Math.ceil(width / 8);
  const out = new Uint8Array(rowBytes * height);
  let changes: number[] = [];
  for (let y = 0; y < height; y++) {
    changes = readRow(bits, coding, width, changes);
    if (changes[changes.length - 1] > width) throw unreadablePixels('TIFF');
    for (let i = 0; i < changes.length; i += 2) {
      const end = changes[i + 1] ?? width;
      for (let x = changes[i]; x < end; x++) out[y * rowBytes + (x >> 3)] |= 0x80 >> (x & 7);
    }
  }
  return out;
}
