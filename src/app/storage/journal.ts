import * as z from 'zod/mini';
import { copyName, readRecords, type Save, saveProject, storedName } from './database';

const PREFIX = 'stratitrace.unsaved.';

const saveSchema = z.object({
  stored: z.object({ id: z.string(), savedAt: z.number(), revision: z.string(), document: z.looseObject({}) }),
  replaces: z.array(z.string()),
});

/** Null where localStorage is blocked or full, or an entry is not JSON. It is only a second line of defence. */
function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch {
    return null;
  }
}

/** A closing page cannot wait for IndexedDB, but it can write to localStorage, which is synchronous. */
export function writeJournal(save: Save): void {
  attempt(() => localStorage.setItem(PREFIX + save.stored.revision, JSON.stringify(save)));
}

export function clearJournal(revision: string): void {
  attempt(() => localStorage.removeItem(PREFIX + revision));
}

/** Returns the name of the copy, if the project has moved on and one was made. A deleted project stays deleted. */
async function finish(save: z.infer<typeof saveSchema>): Promise<string | null> {
  if (await saveProject(save, null)) return null;
  const { stored } = save;
  const { file, added, thumbnail = new Blob(), page = 0 } = (await readRecords(stored.id)).picture ?? {};
  if (!file) return null;
  const name = copyName(storedName(stored.document));
  // The revision serves as the id, so that two tabs that start together make one copy.
  const copy = { ...stored, id: stored.revision, document: { ...stored.document, name } };
  return (await saveProject({ stored: copy, replaces: [] }, { file, added, thumbnail, page })) ? name : null;
}

/** Finishes the saves that closed pages left behind, and returns the names of those that became copies. */
export async function replayJournal(): Promise<string[]> {
  const copies: string[] = [];
  for (const [key, text] of attempt(() => Object.entries<string>(localStorage)) ?? []) {
    const save = key.startsWith(PREFIX) && attempt(() => saveSchema.parse(JSON.parse(text)));
    if (!save) continue;
    const copy = await finish(save);
    if (copy) copies.push(copy);
    clearJournal(save.stored.revision);
  }
  return copies;
}
