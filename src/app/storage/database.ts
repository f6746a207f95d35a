import { newId, type ProjectDocument } from '../../core/document/document';
import { damagedProject, ProjectError, type ProjectFault, restoreDocument } from '../../core/document/migrate';
import { addedFiles } from '../../core/document/parts';
import { InputError, messageOf } from '../../core/inputError';
import { database, type StoredDocument, type StoredPicture } from './connection';
import { announceChange } from './otherTabs';
import { filesOf, pictureEntries, readPicture } from './pictures';

export interface Save {
  stored: StoredDocument;
  /** The revisions that it follows from. Any other in the database is somebody else's work. */
  replaces: readonly string[];
}

export interface LoadedProject {
  document: ProjectDocument;
  revision: string;
  picture: StoredPicture;
}

export interface ProjectSummary {
  id: string;
  name: string;
  savedAt: number | null;
  thumbnail: Blob | null;
  /** Why it cannot be opened. */
  problem: { fault: ProjectFault; message: string } | null;
}

/** What the database has under one id. Any part of it may be missing or damaged. */
interface Records {
  stored?: Partial<StoredDocument>;
  picture?: Partial<StoredPicture>;
}

const STORES = ['documents', 'pictures'] as const;

export function newSave(id: string, document: unknown, replaces: readonly string[]): Save {
  return { stored: { id, savedAt: Date.now(), revision: newId(), document }, replaces };
}

function revisionOf({ revision }: Partial<StoredDocument>): string {
  return typeof revision === 'string' ? revision : '';
}

/** Getting a picture's bytes takes a moment, in which a later save must not overtake it. */
let turn: Promise<unknown> = Promise.resolve();

/**
 * Writes the document, and the picture if one is given, together or not at all. False, with nothing written, if
 * another tab has saved or deleted the project since. Check and write are one transaction, so no tab comes between.
 */
export async function saveProject({ stored, replaces }: Save, picture: StoredPicture | null): Promise<boolean> {
  const ready = turn.then(
    async () => [await database(), picture ? await pictureEntries(stored.id, picture) : []] as const,
  );
  turn = ready.catch(() => {});
  const [db, entries] = await ready;
  const transaction = db.transaction(STORES, 'readwrite');
  const write = async (): Promise<boolean> => {
    const documents = transaction.objectStore('documents');
    const before = await documents.get(stored.id);
    const follows = before ? [...replaces, stored.revision].includes(revisionOf(before)) : picture !== null;
    if (!follows) return false;
    // The picture goes first: if it is refused on the spot, the transaction must not end with the document alone.
    for (const [key, value] of entries) await transaction.objectStore('pictures').put(value, key);
    await documents.put(stored);
    return true;
  };
  const [saved] = await Promise.all([write(), transaction.done]);
  if (saved) announceChange(stored.id);
  return saved;
}

export async function readRecords(id: string, withBytes = true): Promise<Records> {
  const transaction = (await database()).transaction(STORES);
  const [stored, picture] = await Promise.all([
    transaction.objectStore('documents').get(id),
    readPicture(transaction.objectStore('pictures'), id, withBytes),
    transaction.done,
  ]);
  return { stored, picture };
}

export function storedName(document: unknown): string {
  const name = (document as { name?: unknown } | null | undefined)?.name;
  return typeof name === 'string' ? name : 'Unnamed project';
}

export function copyName(name: string): string {
  return `${name} (copy)`;
}

function restore({ stored = {}, picture }: Records): LoadedProject {
  const document = restoreDocument(stored.document);
  const { file, added = {}, thumbnail, page } = picture ?? {};
  if (!(file instanceof Blob)) throw damagedProject('its picture is missing');
  if (addedFiles(document).some((id) => !added[id])) throw damagedProject('the picture of a part is missing');
  // A thumbnail of no page is drawn again once the project is open.
  const shown = thumbnail instanceof Blob && page ? { thumbnail, page } : { thumbnail: new Blob(), page: 0 };
  return { document, revision: revisionOf(stored), picture: { file, added, ...shown } };
}

export async function loadProject(id: string): Promise<LoadedProject> {
  const records = await readRecords(id);
  if (!records.stored) throw new InputError('That project is not in this browser. It may have been deleted.');
  try {
    return restore(records);
  } catch (error) {
    throw new InputError(`“${storedName(records.stored.document)}” cannot be opened. ${messageOf(error)}`);
  }
}

function problemOf(records: Records): ProjectSummary['problem'] {
  try {
    restore(records);
    return null;
  } catch (error) {
    return { fault: error instanceof ProjectError ? error.fault : 'damaged', message: messageOf(error) };
  }
}

async function summarize(id: string): Promise<ProjectSummary> {
  // A record that the browser cannot read back is listed as damaged, like one that we cannot.
  const records = await readRecords(id, false).catch((): Records => ({}));
  const { stored, picture } = records;
  const savedAt = typeof stored?.savedAt === 'number' ? new Date(stored.savedAt).getTime() : NaN;
  return {
    id,
    name: storedName(stored?.document),
    savedAt: Number.isNaN(savedAt) ? null : savedAt,
    thumbnail: picture?.thumbnail instanceof Blob ? picture.thumbnail : null,
    problem: problemOf(records),
  };
}

/** Last edited first. A damaged project is listed too, so that it can be downloaded or deleted. */
export async function listProjects(): Promise<ProjectSummary[]> {
  const ids = await (await database()).getAllKeys('documents');
  return (await Promise.all(ids.map(summarize))).sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
}

export async function renameProject(id: string, name: string): Promise<void> {
  const { document, revision } = await loadProject(id);
  if (await saveProject(newSave(id, { ...document, name }, [revision]), null)) return;
  throw new InputError(`“${document.name}” was not renamed, because another tab has just changed it.`);
}

export async function deleteProject(id: string): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const deletions = STORES.map((store) => transaction.objectStore(store).delete(id));
  await Promise.all([...deletions, transaction.objectStore('pictures').delete(filesOf(id)), transaction.done]);
  announceChange(id);
}
