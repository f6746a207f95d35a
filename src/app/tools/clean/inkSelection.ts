import { create } from 'zustand';
import type { Cleanup } from '../../../core/project/document';
import { addCleanup } from '../../../core/project/edits/cleanups';
import { stageInputs } from '../../../core/project/pipeline';
import { subtractRuns, unionRuns } from '../../../core/raster/runAlgebra';
import type { Runs } from '../../../core/raster/runs';
import { edit, useProject } from '../../store/project';
import { notifyError } from '../../ui';

/** Pixels that wait to be removed, with the name and role that their edit will have. */
export type InkSelection = Pick<Cleanup, 'label' | 'role' | 'runs'>;
export type SelectionMode = 'replace' | 'add' | 'subtract';

export const useInkSelection = create<{ selection: InkSelection | null }>(() => ({ selection: null }));

/** Searches run one after another, so that quick clicks combine in the order in which they were made. */
let searches: Promise<unknown> = Promise.resolve();

function inkVersion({ id, history } = useProject.getState()): string {
  return JSON.stringify([id, stageInputs.cleaned(history.present)]);
}

export function clearInkSelection(): void {
  useInkSelection.setState({ selection: null });
}

// A selection is made of the ink as it was, and goes when that changes.
useProject.subscribe((now, before) => {
  if (useInkSelection.getState().selection && inkVersion(now) !== inkVersion(before)) clearInkSelection();
});

function combine(before: InkSelection | null, found: InkSelection, mode: SelectionMode): InkSelection | null {
  if (mode === 'replace') return found;
  if (mode === 'subtract') return before && { ...before, runs: subtractRuns(before.runs, found.runs) };
  return before ? { ...before, runs: unionRuns(before.runs, found.runs) } : found;
}

/** Resolves to what the search found, or to null if it failed or came too late to count. */
export function selectInk(
  search: () => Promise<Runs>,
  kind: Omit<InkSelection, 'runs'>,
  mode: SelectionMode = 'replace',
): Promise<Runs | null> {
  const version = inkVersion();
  const outcome = searches
    .then(search)
    .then((runs) => {
      if (inkVersion() !== version) return null;
      const selection = combine(useInkSelection.getState().selection, { ...kind, runs }, mode);
      useInkSelection.setState({ selection: selection?.runs.length ? selection : null });
      return runs;
    })
    .catch((error: unknown) => {
      notifyError(error);
      return null;
    });
  searches = outcome;
  return outcome;
}

export function removeSelectedInk(): void {
  const { selection } = useInkSelection.getState();
  if (selection) edit(`Remove ${selection.label.toLowerCase()}`, (draft) => addCleanup(draft, selection));
}
