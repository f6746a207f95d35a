import { create } from 'zustand';
import type { Box } from '../../core/space';

/** What the open panel offers. It is drawn on the canvas, and joins the document only if the user takes it. */
export const useProposals = create<{ frame: Box | null; baselines: readonly number[] }>(() => ({
  frame: null,
  baselines: [],
}));
