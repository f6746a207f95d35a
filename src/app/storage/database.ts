import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { InputError, messageOf } from '../../core/inputError';
import type { ProjectDocument } from '../../core/project/document';
import { parseDocument } from '../../core/project/validate';

export interface StoredDocument {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Not to be trusted until it is parsed. */
  document: unknown;
}

export interface StoredPicture {
  /** The file exactly as the user gave it. */
  file: Blob;
  thumbnail: Blob;
}

/** Pictures are kept apart, by project id, so that saving an edit writes only the small document. */
interface Schema extends DBSchema {
  documents: { key: string; value: StoredDocument };
  pictures: { key: string; value: StoredPicture };
}

export interface ProjectSummary {
  id: string;
  name: string;
  savedAt: number;
  thumbnail: Blob | null;
  /** Why it cannot be opened. */
  problem: string | null;
}

const STORES = ['documents', 'pictures'] as const;

let connection: Promise<IDBPDatabase<Schema>> | null = null;

async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => {
    connection = null;
  };
  connection ??= openDB<Schema>('stratitrace', 1, {
    upgrade(db) {
      db.createObjectStore('documents', { keyPath: 'id' });
      db.createObjectStore('pictures');
    },
    terminated: forget,
  });
  connection.catch(forget);
  return connection;
}

/** The picture and the document are written together or not at all. */
export async function saveProject(stored: StoredDocument, picture: StoredPicture | null): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  await Promise.all([
    transaction.objectStore('documents').put(stored),
    picture && transaction.objectStore('pictures').put(picture, stored.id),
    transaction.done,
  ]);
}

/** Leaves a project alone that has been saved again, or deleted, since. */
export async function saveIfNewer(stored: StoredDocument): Promise<void> {
  const transaction = (await database()).transaction('documents', 'readwrite');
  const before = await transaction.store.get(stored.id);
  await Promise.all([before && before.savedAt <= stored.savedAt && transaction.store.put(stored), transaction.done]);
}

function nameOf({ document }: StoredDocument): string {
  const name = (document as { name?: unknown } | null | undefined)?.name;
  return typeof name === 'string' ? name : 'Unnamed project';
}

function documentOf(stored: StoredDocument): ProjectDocument {
  try {
    return parseDocument(stored.document);
  } catch (error) {
    throw new InputError(`“${nameOf(stored)}” cannot be opened. ${messageOf(error)}`);
  }
}

export async function loadProject(id: string): Promise<{ document: ProjectDocument; file: Blob }> {
  const db = await database();
  const [stored, picture] = await Promise.all([db.get('documents', id), db.get('pictures', id)]);
  if (!stored) throw new InputError('That project is not in this browser. It may have been deleted.');
  if (!picture) throw new InputError(`“${nameOf(stored)}” cannot be opened. Its picture is missing.`);
  return { document: documentOf(stored), file: picture.file };
}

function problemOf(stored: StoredDocument): string | null {
  try {
    parseDocument(stored.document);
    return null;
  } catch (error) {
    return messageOf(error);
  }
}

/** Last edited first. A damaged project is listed too, so that it can be deleted. */
export async function listProjects(): Promise<ProjectSummary[]> {
  const db = await database();
  const all = (await db.getAll('documents')).sort((a, b) => b.savedAt - a.savedAt);
  return Promise.all(
    all.map(async (stored) => ({
      id: stored.id,
      name: nameOf(stored),
      savedAt: stored.savedAt,
      thumbnail: (await db.get('pictures', stored.id))?.thumbnail ?? null,
      problem: problemOf(stored),
    })),
  );
}

export async function renameProject(id: string, name: string): Promise<void> {
  const { document } = await loadProject(id);
  await saveProject({ id, savedAt: Date.now(), document: { ...document, name } }, null);
}

export async function deleteProject(id: string): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  await Promise.all([...STORES.map((store) => transaction.objectStore(store).delete(id)), transaction.done]);
}
