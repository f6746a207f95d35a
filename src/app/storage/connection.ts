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
  thumbnail: Blob;
  /** The page that the thumbnail shows. */
  page: number;
}

/** Pictures are kept apart, by project id, so that saving an edit writes only the small document. */
interface Schema extends DBSchema {
  documents: { key: string; value: StoredDocument };
  pictures: { key: string; value: StoredPicture };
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
