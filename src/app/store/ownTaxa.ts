import { create } from 'zustand';
import { InputError } from '../../core/inputError';

const STORAGE_KEY = 'stratitrace-own-taxa';

function storedTaxa(): string[] {
  try {
    return localStorage.getItem(STORAGE_KEY)?.split('\n').filter(Boolean) ?? [];
  } catch {
    return [];
  }
}

/** The names that the user expects in their diagrams. They belong to the browser, and serve every project in it. */
export const useOwnTaxa = create<{ taxa: readonly string[] }>(() => ({ taxa: storedTaxa() }));

export function setOwnTaxa(taxa: readonly string[]): void {
  useOwnTaxa.setState({ taxa });
  try {
    localStorage.setItem(STORAGE_KEY, taxa.join('\n'));
  } catch {
    throw new InputError('The browser could not store your taxa. They are used until you close this tab.');
  }
}
