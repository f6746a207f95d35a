import { create } from 'zustand';

export type StepId = 'image' | 'columns' | 'axes' | 'clean' | 'samples' | 'review';

export interface ActiveCell {
  sampleId: string;
  /** Null is the depth of the sample. */
  seriesId: string | null;
  /** Who chose it. The other side brings it into view. */
  by: 'canvas' | 'table';
}

/** What the user is working on. It is not part of the document, so changing it is no undo step. */
export interface FocusState {
  step: StepId;
  selectedColumnIds: readonly string[];
  activeCell: ActiveCell | null;
}

export const initialFocus: FocusState = { step: 'image', selectedColumnIds: [], activeCell: null };

export const useFocus = create<FocusState>(() => initialFocus);
