import { InputError } from '../../inputError';
import type { Box, Size } from '../../space';

export type Samples = Uint8Array | Uint16Array | Int32Array | Float32Array | Float64Array;
export interface SampleType {
  new (length: number): Samples;
  new (buffer: ArrayBuffer, byteOffset: number): Samples;
  readonly BYTES_PER_ELEMENT: number;
}

/** One band, row by row. A `GreyImage` is a plane. */
export interface Plane extends Size {
  data: Samples;
}

export function typeOf(samples: Samples): SampleType {
  return samples.constructor as SampleType;
}

export function holdsFractions(samples: Samples): boolean {
  return samples instanceof Float32Array || samples instanceof Float64Array;
}

/** The least and the greatest value. NaN is passed over. */
export function rangeOf(values: ArrayLike<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return [low, high];
}

/** Levels must be ordered and have finite differences, so missing values cannot be let through. */
export function checkPlane({ width, height, data }: Plane, what: string): void {
  if (data.length === 0 || data.length !== width * height) {
    throw new InputError(`The ${what} has ${data.length} values for ${width} × ${height} pixels.`);
  }
  if (!holdsFractions(data)) return;
  const at = data.findIndex((value) => !Number.isFinite(value));
  if (at < 0) return;
  throw new InputError(`The ${what} holds ${data[at]} at x = ${at % width}, y = ${Math.floor(at / width)}.`);
}

/** The box is in whole pixels and lies inside the plane. */
export function cropPlane(plane: Plane, { left, top, right, bottom }: Box): Plane {
  const [width, height] = [right - left, bottom - top];
  const data = new (typeOf(plane.data))(width * height);
  for (let y = 0; y < height; y++) {
    const start = (top + y) * plane.width + left;
    data.set(plane.data.subarray(start, start + width), y * width);
  }
  return { width, height, data };
}
