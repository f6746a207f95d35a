import { create } from 'zustand';
import { messageOf } from '../../core/inputError';
import { settledDocument, useProject } from '../store/project';
import { type StoredDocument, type StoredPicture, saveProject } from './database';
import { writeJournal } from './journal';

export type SaveState = { state: 'saved' | 'saving' } | { state: 'failed'; reason: string };

export const useSaveState = create<SaveState>(() => ({ state: 'saved' }));

function reasonFor(error: unknown): string {
  const full = error instanceof Error && error.name === 'QuotaExceededError';
  return full ? 'The browser’s storage is full.' : messageOf(error);
}

/**
 * Saves the open project after every undo step, until the function that it returns is called. IndexedDB runs the
 * writes in the order in which they start. `newPicture` goes with every write until one has succeeded.
 */
export function startAutosave(id: string, newPicture: StoredPicture | null): () => void {
  let picture = newPicture;
  let latest = settledDocument();
  let unsaved: StoredDocument | null = null;
  const listening = new AbortController();

  async function save(): Promise<void> {
    const stored = { id, savedAt: Date.now(), document: latest };
    const report = (state: SaveState): void => {
      if (unsaved === stored && !listening.signal.aborted) useSaveState.setState(state, true);
    };
    unsaved = stored;
    if (useSaveState.getState().state !== 'failed') report({ state: 'saving' });
    try {
      await saveProject(stored, picture);
      picture = null;
      report({ state: 'saved' });
      if (unsaved === stored) unsaved = null;
    } catch (error) {
      report({ state: 'failed', reason: reasonFor(error) });
    }
  }

  const unsubscribe = useProject.subscribe(() => {
    if (settledDocument() === latest) return;
    latest = settledDocument();
    void save();
  });
  const warnOfLoss = (event: Event): void => {
    if (picture || useSaveState.getState().state === 'failed') event.preventDefault();
  };
  window.addEventListener('pagehide', () => unsaved && writeJournal(unsaved), { signal: listening.signal });
  window.addEventListener('beforeunload', warnOfLoss, { signal: listening.signal });

  useSaveState.setState({ state: 'saved' }, true);
  if (picture) void save();
  return () => {
    unsubscribe();
    listening.abort();
  };
}
