import { create } from 'zustand';
import { type Level, SAME_LEVEL_PX } from '../../../core/document/applySampleEdits';
import type { Candidate } from '../../../core/read/samples/candidates';

/** Empty unless the user has asked to see them. */
export const useCandidates = create<{ candidates: readonly Candidate[] }>(() => ({ candidates: [] }));

/** No sample stands for it yet. */
export function isOpen({ y }: Candidate, rows: readonly Level[]): boolean {
  return rows.every((row) => Math.abs(row.y - y) > SAME_LEVEL_PX);
}
