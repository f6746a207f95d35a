import type { ProjectDocument } from '../../core/document/document';
import { InputError } from '../../core/inputError';
import type { StraditizeContent } from './writeProject';

export type { StraditizeContent };

// oxlint-disable no-control-regex -- file signatures are binary
const HDF5 = /^\x89HDF\r\n\x1a\n/;
const CLASSIC_NETCDF = /^CDF[\x01\x02\x05]/;
/** A pickle of protocol 2 to 5 that begins by naming one of straditize's classes. */
const PICKLE = /^\x80[\x02-\x05].*straditize/s;
const HEAD_BYTES = 256;

function head(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
}

/** Also true of its relatives that cannot be opened, for which `readStraditize` says what to do. */
export function isStraditize(bytes: Uint8Array): boolean {
  return [HDF5, CLASSIC_NETCDF, PICKLE].some((signature) => signature.test(head(bytes)));
}

/** `picture` is a PNG file. The HDF5 library is large, so it is loaded on first use. */
export async function readStraditize(
  bytes: Uint8Array,
  fileName: string,
): Promise<{ picture: Uint8Array<ArrayBuffer>; document: ProjectDocument }> {
  if (PICKLE.test(head(bytes))) {
    throw new InputError('Only Python can read a .pkl project. Open it in straditize and save it as a .nc file.');
  }
  if (!HDF5.test(head(bytes))) throw new InputError('This is not a straditize project, which is a NetCDF-4 file.');
  return (await import('./readProject')).readProject(bytes, fileName);
}

/** A NetCDF-4 file in straditize's layout, from which it exports the values of `content.table`. */
export async function writeStraditize(content: StraditizeContent): Promise<Uint8Array<ArrayBuffer>> {
  return (await import('./writeProject')).writeProject(content);
}
