import { InputError } from '../../../core/inputError';
import { rangeOf, type Samples, type SampleType } from '../../../core/morphology/trees/plane';

export interface NumberFormat {
  /** In bytes. */
  size: number;
  /** An array type that holds every value exactly. */
  Type: SampleType;
  /** Wide integers are mostly NumPy's default type and not large, so they are narrowed where they fit. */
  wide: boolean;
  read(view: DataView, at: number, littleEndian: boolean): number;
}

function exact(value: bigint): number {
  if (Number.isSafeInteger(Number(value))) return Number(value);
  throw new InputError(`The value ${value} is too large to be held exactly.`);
}

const FORMATS: Partial<Record<string, [SampleType, NumberFormat['read']]>> = {
  u1: [Uint8Array, (view, at) => view.getUint8(at)],
  i1: [Int32Array, (view, at) => view.getInt8(at)],
  u2: [Uint16Array, (view, at, little) => view.getUint16(at, little)],
  i2: [Int32Array, (view, at, little) => view.getInt16(at, little)],
  u4: [Float64Array, (view, at, little) => view.getUint32(at, little)],
  i4: [Int32Array, (view, at, little) => view.getInt32(at, little)],
  u8: [Float64Array, (view, at, little) => exact(view.getBigUint64(at, little))],
  i8: [Float64Array, (view, at, little) => exact(view.getBigInt64(at, little))],
  f4: [Float32Array, (view, at, little) => view.getFloat32(at, little)],
  f8: [Float64Array, (view, at, little) => view.getFloat64(at, little)],
};

/** `kind` is `u` for unsigned, `i` for signed and `f` for floating point. */
export function numberFormat(kind: string, size: number): NumberFormat | null {
  const found = FORMATS[`${kind}${size}`];
  return found ? { size, Type: found[0], wide: kind !== 'f' && found[0] === Float64Array, read: found[1] } : null;
}

export function readNumbers(bytes: Uint8Array, format: NumberFormat, littleEndian: boolean): Samples {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const data = new format.Type(bytes.length / format.size);
  for (let i = 0; i < data.length; i++) data[i] = format.read(view, i * format.size, littleEndian);
  return format.wide && rangeOf(data).every((value) => value === (value | 0)) ? new Int32Array(data) : data;
}
