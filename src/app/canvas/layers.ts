import { create } from 'zustand';

/** What the Clean step shows under its overlays. */
export const useLayers = create<{ showInk: boolean }>(() => ({ showInk: true }));
