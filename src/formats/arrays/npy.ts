import { type Unzipped, unzipSync, zipSync } from 'fflate';
import { InputError } from '../../core/inputError';
import { checkMemory } from '../../core/morphology/trees/memory';
import { type Samples, type SampleType, typeOf } from '../../core/morphology/trees/plane';
import { cutShort, damaged } from '../bytes/damage';
import { numberFormat, readNumbers } from '../image/common/numbers';

/** The last axis runs fastest. */
export interface NdArray {
  shape: readonly number[];
  data: Samples;
}

const MAGIC = '\x93NUMPY';
const ALIGNMENT = 64;
/** Typed arrays are little-endian on every machine that runs a browser. */
const DESCRIPTORS = new Map<unknown, string>([
  [Uint8Array, '|u1'],
  [Uint16Array, '<u2'],
  [Int32Array, '<i4'],
  [Float32Array, '<f4'],
  [Float64Array, '<f8'],
]);

export function isNpy(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC;
}

export function isNpz(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';
}

/** NumPy's array file, version 1.0, full of zeros. `data` is a view of its values. */
export function emptyNpy(
  shape: readonly number[],
  Type: SampleType,
): { bytes: Uint8Array<ArrayBuffer>; data: Samples } {
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const fields = `{'descr': '${DESCRIPTORS.get(Type)}', 'fortran_order': False, 'shape': (${tuple}), }`;
  const textStart = MAGIC.length + 4;
  const dataStart = Math.ceil((textStart + fields.length + 1) / ALIGNMENT) * ALIGNMENT;
  const text = `${fields.padEnd(dataStart - textStart - 1)}\n`;
  const head = MAGIC + String.fromCharCode(1, 0, text.length & 255, text.length >> 8) + text;
  const bytes = new Uint8Array(dataStart + shape.reduce((total, length) => total * length, Type.BYTES_PER_ELEMENT));
  bytes.set(Uint8Array.from(head, (character) => character.charCodeAt(0)));
  return { bytes, data: new Type(bytes.buffer, dataStart) };
}

export function encodeNpy({ shape, data }: NdArray): Uint8Array<ArrayBuffer> {
  const file = emptyNpy(shape, typeOf(data));
  file.data.set(data);
  return file.bytes;
}

function fromFortranOrder(columns: Samples, shape: readonly number[]): Samples {
  const data = new (typeOf(columns))(columns.length);
  for (let from = 0; from < data.length; from++) {
    let [to, rest] = [0, from];
    for (const length of shape) {
      to = to * length + (rest % length);
      rest = Math.floor(rest / length);
    }
    data[to] = columns[from];
  }
  return data;
}

/** Reads booleans, integers and floats of either byte order. */
export function decodeNpy(bytes: Uint8Array): NdArray {
  if (!isNpy(bytes)) throw damaged('NumPy', 'it has no header');
  const textStart = MAGIC.length + (bytes[MAGIC.length] === 1 ? 4 : 6);
  const textLength = bytes.subarray(MAGIC.length + 2, textStart).reduceRight((total, byte) => 256 * total + byte, 0);
  const dataStart = textStart + textLength;
  if (dataStart > bytes.length) throw cutShort('NumPy');
  const text = new TextDecoder().decode(bytes.subarray(textStart, dataStart));
  const tuple = /'shape':\s*\(([\d\s,L]*)\)/.exec(text)?.[1];
  if (tuple === undefined) throw damaged('NumPy', 'its header gives no shape');
  const [, order, kind = '', size] = /'descr':\s*'([<>|=])(\w)(\d+)'/.exec(text) ?? [];
  const format = numberFormat(kind === 'b' ? 'u' : kind, Number(size));
  if (!format) throw new InputError('The NumPy array must hold booleans, integers, or floats of 32 or 64 bits.');
  const shape = (tuple.match(/\d+/g) ?? []).map(Number);
  const dataEnd = dataStart + shape.reduce((total, length) => total * length, format.size);
  if (!(dataEnd <= bytes.length)) throw cutShort('NumPy');
  const data = readNumbers(bytes.subarray(dataStart, dataEnd), format, order !== '>');
  return { shape, data: /'fortran_order':\s*True/.test(text) ? fromFortranOrder(data, shape) : data };
}

/** NumPy's archive of named arrays. `extras` are other files to put beside them. */
export function encodeNpz(arrays: Record<string, NdArray>, extras: Unzipped = {}): Uint8Array<ArrayBuffer> {
  const files = Object.fromEntries(Object.entries(arrays).map(([name, array]) => [`${name}.npy`, encodeNpy(array)]));
  // The lightest packing takes most of what there is to gain from long runs.
  return zipSync({ ...extras, ...files }, { level: 1 }) as Uint8Array<ArrayBuffer>;
}

/** The files of an archive, by name. */
export function openNpz(bytes: Uint8Array, memoryLimit?: number): Partial<Unzipped> {
  let total = 0;
  function fits({ originalSize }: { originalSize: number }): boolean {
    total += originalSize;
    // Once unpacked, and once more as arrays.
    checkMemory(2 * total, memoryLimit);
    return true;
  }
  try {
    return unzipSync(bytes, { filter: fits });
  } catch (error) {
    throw error instanceof InputError ? error : damaged('NumPy', 'its archive cannot be unpacked');
  }
}
