import { create } from 'zustand';

const STORAGE_KEY = 'stratitrace-detect-on-opening';

function isStoredOn(): boolean {
  try {
    return localStorage.getItem(STORAGE_KEY) !== 'false';
  } catch {
    return true;
  }
}

export const useDetectOnOpening = create<{ on: boolean }>(() => ({ on: isStoredOn() }));

export function setDetectOnOpening(on: boolean): void {
  useDetectOnOpening.setState({ on });
  try {
    localStorage.setItem(STORAGE_KEY, String(on));
  } catch {
    // Where storage is blocked, the choice lasts until the page closes.
  }
}
