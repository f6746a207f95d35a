import { Unzlib } from 'fflate';
import { InputError, messageOf } from '../../core/inputError';
import { adler32 } from '../bytes/checksums';
import { cutShort, damaged } from '../bytes/damage';

/** A real numeric or logical array. Its values are in column-major order. */
export interface MatArray {
  dimensions: number[];
  values: ArrayLike<number>;
}

const HEADER_BYTES = 128;
const VERSION_5 = 0x0100;
const TYPE = { int32: 5, uint32: 6, matrix: 14, compressed: 15 };
/** The classes from double to uint64. The others are cells, structures, objects, text and sparse arrays. */
const NUMERIC_CLASSES = { first: 6, last: 15 };
const COMPLEX_FLAG = 0x0800;
/** Four masks of a 250-megapixel picture, at a byte a pixel. */
const MAX_BYTES = 2 ** 30;
/** Enough for the flags, dimensions and name of any variable, so that unwanted ones need not be unpacked. */
const HEAD_BYTES = 1024;
/** Deflate expands at most a thousandfold, so a slice of this size cannot overshoot a limit by much. */
const SLICE_BYTES = 4096;

const NUMBER_TYPES = new Map(
  Object.entries({
    1: Int8Array,
    2: Uint8Array,
    3: Int16Array,
    4: Uint16Array,
    5: Int32Array,
    6: Uint32Array,
    7: Float32Array,
    9: Float64Array,
  }).map(([type, array]) => [Number(type), array]),
);

interface Element {
  type: number;
  data: Uint8Array;
  /** Where the following element starts. */
  next: number;
}

function wordAt(bytes: Uint8Array, at: number, littleEndian: boolean): number {
  if (at + 4 > bytes.length) throw cutShort('MAT');
  return new DataView(bytes.buffer, bytes.byteOffset + at, 4).getUint32(0, littleEndian);
}

function elementAt(bytes: Uint8Array, at: number, littleEndian: boolean): Element {
  const tag = wordAt(bytes, at, littleEndian);
  // Up to four bytes of data may share eight with their tag.
  const small = tag >>> 16 !== 0;
  const length = small ? tag >>> 16 : wordAt(bytes, at + 4, littleEndian);
  if (small && length > 4) throw damaged('MAT', 'an element has a wrong length');
  const start = at + (small ? 4 : 8);
  if (start + length > bytes.length) throw cutShort('MAT');
  const type = tag & 0xffff;
  const next = small ? at + 8 : start + (type === TYPE.compressed ? length : 8 * Math.ceil(length / 8));
  return { type, data: bytes.subarray(start, start + length), next };
}

/** The first `wanted` bytes of a zlib stream, or all if it has fewer. Memory follows the data, never a declared size. */
function unpack(stream: Uint8Array, wanted: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const unzlib = new Unzlib((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < stream.length && length < wanted; at += SLICE_BYTES) {
      unzlib.push(stream.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= stream.length);
    }
  } catch (error) {
    throw damaged('MAT', `a variable cannot be unpacked (${messageOf(error)})`);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes.subarray(0, wanted);
}

/** By the element's type and not the array's class: MATLAB stores whole doubles in the smallest type that holds them. */
function numbersOf({ type, data }: Element, littleEndian: boolean): ArrayLike<number> {
  const NumberArray = NUMBER_TYPES.get(type);
  if (!NumberArray)
    throw new InputError(`The MAT file stores numbers in a type (${type}) that Stratitrace does not read.`);
  const size = NumberArray.BYTES_PER_ELEMENT;
  if (data.length % size !== 0) throw damaged('MAT', 'an element has a wrong length');
  const aligned = new Uint8Array(data);
  if (!littleEndian && size > 1)
    for (let at = 0; at < aligned.length; at += size) aligned.subarray(at, at + size).reverse();
  return new NumberArray(aligned.buffer);
}

function headOf(
  matrix: Uint8Array,
  littleEndian: boolean,
): { flags: number; shape: Element; name: string; next: number } {
  const flags = elementAt(matrix, 0, littleEndian);
  const shape = elementAt(matrix, flags.next, littleEndian);
  const name = elementAt(matrix, shape.next, littleEndian);
  if (flags.type !== TYPE.uint32) throw damaged('MAT', 'a variable has no class');
  return {
    flags: wordAt(flags.data, 0, littleEndian),
    shape,
    name: new TextDecoder().decode(name.data),
    next: name.next,
  };
}

function arrayOf(matrix: Uint8Array, littleEndian: boolean): MatArray {
  const { flags, shape, name, next } = headOf(matrix, littleEndian);
  const kind = flags & 0xff;
  if (kind < NUMERIC_CLASSES.first || kind > NUMERIC_CLASSES.last || flags & COMPLEX_FLAG) {
    throw new InputError(`${name} in the MAT file is not a full array of real numbers.`);
  }
  if (shape.type !== TYPE.int32 || shape.data.length > HEAD_BYTES) throw damaged('MAT', `${name} has no dimensions`);
  const dimensions = Array.from(numbersOf(shape, littleEndian));
  const values = numbersOf(elementAt(matrix, next, littleEndian), littleEndian);
  if (dimensions.some((length) => length < 0) || dimensions.reduce((a, b) => a * b, 1) !== values.length) {
    throw damaged('MAT', `the values of ${name} do not fit its dimensions`);
  }
  return { dimensions, values };
}

function isLittleEndian(bytes: Uint8Array): boolean {
  const mark = String.fromCharCode(...bytes.subarray(HEADER_BYTES - 2, HEADER_BYTES));
  if (mark !== 'IM' && mark !== 'MI') throw new InputError('The file is not a MAT file of version 5 to 7.');
  const littleEndian = mark === 'IM';
  if (new DataView(bytes.buffer, bytes.byteOffset).getUint16(HEADER_BYTES - 4, littleEndian) !== VERSION_5) {
    throw new InputError('Stratitrace does not read MAT files of version 7.3. Save it with the -v7 option.');
  }
  return littleEndian;
}

/** One variable of a MAT file in the version 5 layout, which MATLAB's -v6 and -v7, Octave and SciPy write. */
export function readMatVariable(bytes: Uint8Array, name: string): MatArray {
  const littleEndian = isLittleEndian(bytes);
  for (let at = HEADER_BYTES; at < bytes.length; ) {
    const { type, data, next } = elementAt(bytes, at, littleEndian);
    at = next;
    if (type === TYPE.matrix && headOf(data, littleEndian).name === name) return arrayOf(data, littleEndian);
    if (type !== TYPE.compressed) continue;
    const head = unpack(data, HEAD_BYTES);
    if (wordAt(head, 0, littleEndian) !== TYPE.matrix || headOf(head.subarray(8), littleEndian).name !== name) continue;
    const length = 8 + wordAt(head, 4, littleEndian);
    if (length > MAX_BYTES) throw new InputError(`${name} in the MAT file is above the limit of 1 GB.`);
    const whole = unpack(data, length);
    // fflate does not check this, and a flipped bit would otherwise pass as a different mask.
    if (adler32(whole) !== wordAt(data, data.length - 4, false)) throw damaged('MAT', `${name} fails its checksum`);
    return arrayOf(elementAt(whole, 0, littleEndian).data, littleEndian);
  }
  throw new InputError(`The MAT file has no variable named ${name}.`);
}
