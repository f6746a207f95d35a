import { Dataset, type File as Hdf5File } from 'h5wasm';
import type { InputError } from '../../core/inputError';
import { damaged } from '../bytes/damage';
import { checkUnpackedSize } from '../bytes/limits';

/** Of HDF5's classes of type. */
const INTEGER = 0;
const FLOAT = 1;
const TEXT = 3;
/** Deflate packs no better than about a thousand to one, so a file cannot hold more than this for each of its bytes. */
const BEST_PACKING = 1100;
/** Pictures are read in bands of about this many bytes, since the library copies what it reads twice. */
const BAND_BYTES = 64 * 2 ** 20;

export function damagedProject(cause: string): InputError {
  return damaged('straditize', cause);
}

/** The length of each dimension; null takes any. */
type Shape = readonly (number | null)[];

function product(shape: readonly number[]): number {
  return shape.reduce((a, b) => a * b, 1);
}

/** The variables of a NetCDF-4 file. Each is checked for its type, shape and size before it is read. */
export class Variables {
  private readonly names: Set<string>;

  constructor(
    private readonly file: Hdf5File,
    private readonly fileBytes: number,
  ) {
    this.names = new Set(file.keys());
  }

  private dataset(name: string): Dataset | null {
    const found = this.names.has(name) ? this.file.get(name) : null;
    return found instanceof Dataset ? found : null;
  }

  shape(name: string): number[] | null {
    return this.dataset(name)?.shape ?? null;
  }

  private checked(name: string, expected: Shape, types: readonly number[]): Dataset | null {
    const dataset = this.dataset(name);
    const shape = dataset?.shape;
    if (!dataset || !shape || product(shape) === 0) return null;
    const { type, size, chunks } = dataset.metadata;
    const fits = shape.length === expected.length && shape.every((length, i) => length === (expected[i] ?? length));
    if (!fits || !types.includes(type)) throw damagedProject(`“${name}” has the wrong shape or type`);
    if (product(shape) * size > BEST_PACKING * this.fileBytes)
      throw damagedProject(`“${name}” declares more data than the file holds`);
    checkUnpackedSize(product(chunks ?? []) * size);
    return dataset;
  }

  /** Flat, with the last dimension running fastest. Empty if the variable is absent. */
  numbers(name: string, shape: Shape): number[] {
    const dataset = this.checked(name, shape, [INTEGER, FLOAT]);
    if (!dataset) return [];
    // The copies in the library, in a typed array and in the list.
    checkUnpackedSize(3 * Float64Array.BYTES_PER_ELEMENT * product(dataset.shape ?? []));
    return Array.from(dataset.value as ArrayLike<number | bigint>, Number);
  }

  /** For places and factors, which cannot be missing. */
  finite(name: string, shape: Shape): number[] {
    const values = this.numbers(name, shape);
    if (!values.every(Number.isFinite)) throw damagedProject(`“${name}” lacks a number`);
    return values;
  }

  texts(name: string, length: number | null): string[] {
    return (this.checked(name, [length], [TEXT])?.value ?? []) as string[];
  }

  /** The picture at `leading`, which indexes the dimensions before its own. */
  pixels(name: string, shape: readonly number[], leading: readonly number[]): Uint8Array {
    const dataset = this.checked(name, shape, [INTEGER, FLOAT]);
    if (!dataset) throw damagedProject(`“${name}” is missing`);
    const target = new Uint8Array(product(shape.slice(leading.length)));
    const height = shape[leading.length];
    const perRow = target.length / height;
    const band = Math.ceil(BAND_BYTES / (perRow * dataset.metadata.size));
    const before = leading.map((index): [number, number] => [index, index + 1]);
    for (let top = 0; top < height; top += band) {
      const values = dataset.slice([...before, [top, Math.min(height, top + band)]]) as ArrayLike<number | bigint>;
      if (values instanceof Uint8Array) target.set(values, top * perRow);
      else for (let i = 0; i < values.length; i++) target[top * perRow + i] = Number(values[i]);
    }
    return target;
  }

  /** The global attributes as text, without NetCDF's own. */
  attributes(): [string, string][] {
    return Object.entries(this.file.attrs)
      .filter(([key, { metadata }]) => !key.startsWith('_') && [INTEGER, FLOAT, TEXT].includes(metadata.type))
      .map(([key, attribute]) => [key, [attribute.json_value ?? ''].flat().join(', ').trim()]);
  }
}
