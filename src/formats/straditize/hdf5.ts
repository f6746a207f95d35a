import { File as Hdf5File, ready } from 'h5wasm';
import { newId } from '../../core/document/document';

export type Disk = Awaited<typeof ready>['FS'];

/** Lends a path on the library's own disk, which lies in memory. */
export async function withPath<T>(work: (disk: Disk, path: string) => T): Promise<T> {
  const library = await ready;
  // Otherwise a failed read is only printed, and leaves zeros where the data should be.
  library.activate_throwing_error_handler();
  const path = `/${newId()}.nc`;
  try {
    return work(library.FS, path);
  } finally {
    if (library.FS.readdir('/').includes(path.slice(1))) library.FS.unlink(path);
  }
}

export function withFile<T>(path: string, mode: 'r' | 'w', work: (file: Hdf5File) => T): T {
  // NetCDF needs the order in which variables were made.
  const file = new Hdf5File(path, mode, { track_order: mode === 'w' });
  try {
    return work(file);
  } finally {
    file.close();
  }
}
