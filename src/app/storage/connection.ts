import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { messageOf } from '../../core/inputError';

export interface StoredDocument {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** New with every save, so that a tab can tell whether another one has saved since. */
  revision: string;
  /** Not to be trusted until it is parsed. */
  document: unknown;
}

export interface StoredPicture {
  /** The file exactly as the user gave it. */
  file: Blob;
  /** So too the files of further parts, by their ids. */
  added?: Record<string, Blob>;
  thumbnail: Blob;
  /** The page that the thumbnail shows. */
  page: number;
}

/** What the start screen needs of a project's pictures. Format 1 kept Blobs here, the file among them. */
export interface Cover {
  thumbnail: ArrayBuffer | Blob;
  page: number;
  file?: Blob;
}

/** The ids of the project and of its file. That of the file which it began with is empty. */
export type FileKey = [string, string];

/**
 * Pictures are kept apart, so that saving an edit writes only the small document: a cover by project id, and each file
 * by its key. They are stored as bytes, since WebKit's private windows refuse Blobs.
 */
interface Schema extends DBSchema {
  documents: { key: string; value: StoredDocument };
  pictures: { key: string | FileKey; value: Cover | ArrayBuffer };
}

let connection: Promise<IDBPDatabase<Schema>> | null = null;

export async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => {
    connection = null;
  };
  connection ??= openDB<Schema>('stratitrace', 1, {
    upgrade(db) {
      db.createObjectStore('documents', { keyPath: 'id' });
      db.createObjectStore('pictures');
    },
    // A newer Stratitrace in another tab would otherwise wait for this one to close.
    blocking(_current, _wanted, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  connection.catch(forget);
  return connection;
}

/** Why the database could not be read or written, as a sentence. */
export function storageProblem(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'The browser’s storage is full.';
  if (name === 'VersionError') return 'A newer version of Stratitrace has taken over the browser’s storage.';
  return `The browser’s storage is not available (${messageOf(error).replace(/\.$/, '')}).`;
}
