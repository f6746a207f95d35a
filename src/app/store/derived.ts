import { create } from 'zustand';
import type { Reading } from '../../core/document/reading';
import type { Size } from '../../core/space';
import type { Table } from '../../core/table/table';

/** What has been computed from the open document. Only `engine/` writes it. */
export interface DerivedState {
  /** Size of the working picture; null until it is decoded. */
  pictureSize: Size | null;
  reading: Reading | null;
  table: Table | null;
  /** What today's reader makes of the document, if that is not the reading which the document keeps. */
  newer: Reading | null;
  /** False while the reading belongs to an earlier state of the document. Nothing is exported until it is true. */
  upToDate: boolean;
  /** Why no reading is on its way although the present one is out of date: it failed, or was cancelled. */
  stopped: string | null;
}

export const nothingDerived: DerivedState = {
  pictureSize: null,
  reading: null,
  table: null,
  newer: null,
  upToDate: false,
  stopped: null,
};

export const useDerived = create<DerivedState>(() => nothingDerived);
