import type { Dataset, File as Hdf5File } from 'h5wasm';
import { withFile, withPath } from './hdf5';

export interface Variable {
  /** By name. A variable that is its own only dimension labels it. */
  dimensions: Record<string, number>;
  data: string[] | Uint8Array | Int8Array | Int32Array | Float64Array;
  attributes?: Record<string, string>;
}

/** How NetCDF marks a dimension that has no variable of its own. */
const BARE_DIMENSION = 'This is a netCDF dimension but not a netCDF variable.';
const CHUNK_BYTES = 2 ** 20;

function create(file: Hdf5File, name: string, { dimensions, data }: Variable): Dataset {
  const shape = Object.values(dimensions);
  const plain = { name, data, shape, track_order: true };
  // NetCDF has no empty dimensions, only unlimited ones that have yet to grow.
  if (data.length === 0) return file.create_dataset({ ...plain, maxshape: [null], chunks: [1] });
  if (Array.isArray(data) || shape.length < 2) return file.create_dataset(plain);
  const chunks = [...shape];
  let room = CHUNK_BYTES / data.BYTES_PER_ELEMENT;
  for (let i = shape.length - 1; i >= 0; room /= chunks[i--]) chunks[i] = Math.min(shape[i], Math.ceil(room));
  return file.create_dataset({ ...plain, chunks, compression: 'gzip' });
}

/** NetCDF's names begin with a letter or digit, and hold no slash or control character. */
function attributeName(key: string): string {
  const name = key.replace(/[/\p{Cc}]/gu, '-').trim();
  return /^[\p{L}\d]/u.test(name) ? name : `Key ${name}`.trim();
}

/** A NetCDF-4 file, which is HDF5 with a dimension scale attached to each dimension of each variable. */
export function writeNetcdf(
  variables: Record<string, Variable>,
  attributes: readonly [string, string][],
): Promise<Uint8Array<ArrayBuffer>> {
  const lengths: Record<string, number> = Object.assign({}, ...Object.values(variables).map((one) => one.dimensions));
  return withPath((disk, path) => {
    withFile(path, 'w', (file) => {
      for (const [name, length] of Object.entries(lengths)) {
        const bare = { dimensions: { [name]: length }, data: new Uint8Array(length) };
        create(file, name, variables[name] ?? bare).make_scale(name in variables ? name : BARE_DIMENSION);
      }
      for (const [name, variable] of Object.entries(variables)) {
        if (name in lengths) continue;
        const dataset = create(file, name, variable);
        for (const [key, text] of Object.entries(variable.attributes ?? {})) dataset.create_attribute(key, text);
        for (const [i, dimension] of Object.keys(variable.dimensions).entries()) dataset.attach_scale(i, dimension);
      }
      const named = new Map(attributes.map(([key, value]) => [attributeName(key), value]));
      for (const [name, value] of named) file.create_attribute(name, value);
    });
    return new Uint8Array(disk.readFile(path));
  });
}
