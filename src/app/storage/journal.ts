import { type StoredDocument, saveIfNewer } from './database';

const PREFIX = 'stratitrace.unsaved.';

/** A closing page cannot wait for IndexedDB, but it can write to localStorage, which is synchronous. */
export function writeJournal(stored: StoredDocument): void {
  localStorage.setItem(PREFIX + stored.id, JSON.stringify(stored));
}

/** Finishes the saves that closed pages left behind. */
export async function replayJournal(): Promise<void> {
  for (const [key, text] of Object.entries<string>(localStorage)) {
    if (!key.startsWith(PREFIX)) continue;
    await saveIfNewer(JSON.parse(text) as StoredDocument);
    localStorage.removeItem(key);
  }
}
