import { create } from 'zustand';
import type { Cleanup } from '../../../core/document/document';
import { stageInputs } from '../../../core/pipeline/pipeline';
import { intersectRuns, subtractRuns, unionRuns } from '../../../core/raster/runAlgebra';
import type { Runs } from '../../../core/raster/runs';
import { useProject } from '../../store/project';
import { notifyError } from '../../ui';
import { type SelectionMode, useSelectionSettings } from './settings';

/** Selected pixels, with the name and role that their edit will have if they are removed. */
export type InkSelection = Pick<Cleanup, 'label' | 'role' | 'runs'>;

/** Any way of finding pixels: a tool, a finder or a command. */
export interface Search extends Omit<InkSelection, 'runs'> {
  find(this: void, signal: AbortSignal): Promise<Runs>;
  /** The mode chosen in the panel, unless given. */
  mode?: SelectionMode;
  /** A search takes the place of the one with the same key, so a slider keeps what was added or taken away since. */
  key?: string;
  /** Lets the search before it finish, so that the selection follows a drag that never pauses. */
  quick?: boolean;
}

type Term = InkSelection & { mode: SelectionMode; key?: string };

/** `selection` is what the `terms` come to, in order. */
export const useInkSelection = create<{ selection: InkSelection | null; terms: Term[]; searching: boolean }>(() => ({
  selection: null,
  terms: [],
  searching: false,
}));

/** Searches run one after another, so that quick clicks combine in the order in which they were made. */
let searches: Promise<unknown> = Promise.resolve();
let running: AbortController | null = null;
const unfinished = new Map<AbortController, Search>();

export function inkVersion({ id, history } = useProject.getState()): string {
  return JSON.stringify([id, stageInputs.cleaned(history.present)]);
}

export function clearInkSelection(): void {
  for (const controller of unfinished.keys()) controller.abort();
  useInkSelection.setState({ selection: null, terms: [] });
}

// A selection is made of the ink as it was, and goes when that changes.
useProject.subscribe((now, before) => {
  const inUse = useInkSelection.getState().terms.length > 0 || unfinished.size > 0;
  if (inUse && inkVersion(now) !== inkVersion(before)) clearInkSelection();
});

const COMBINE = { add: unionRuns, subtract: subtractRuns, intersect: intersectRuns };

function combine(before: InkSelection | null, { label, role, runs, mode }: Term): InkSelection | null {
  if (!before?.runs.length) return mode === 'replace' || mode === 'add' ? { label, role, runs } : null;
  return mode === 'replace' ? { label, role, runs } : { ...before, runs: COMBINE[mode](before.runs, runs) };
}

function include(term: Term): void {
  const { terms: old } = useInkSelection.getState();
  const revised = old.find(({ key }) => key !== undefined && key === term.key);
  const terms = revised
    ? old.map((one) => (one === revised ? { ...term, mode: one.mode } : one))
    : [...(term.mode === 'replace' ? [] : old), term];
  const selection = terms.reduce(combine, null);
  useInkSelection.setState({ terms, selection: selection?.runs.length ? selection : null });
}

/** The one way into the selection. Combining, previewing and applying are the same for every search. */
export function selectInk(search: Search): void {
  const { find, mode = useSelectionSettings.getState().mode, quick, ...term } = search;
  for (const [other, { key }] of unfinished)
    if (key !== undefined && key === term.key && !(quick && other === running)) other.abort();
  const controller = new AbortController();
  const { signal } = controller;
  unfinished.set(controller, search);
  useInkSelection.setState({ searching: true });
  searches = searches
    .then(async () => {
      if (signal.aborted) return;
      running = controller;
      const runs = await find(signal);
      if (!signal.aborted) include({ ...term, mode, runs });
    })
    .catch((error: unknown) => signal.aborted || notifyError(error))
    .finally(() => {
      unfinished.delete(controller);
      useInkSelection.setState({ searching: unfinished.size > 0 });
    });
}

/** Acts on the selection once the searches under way are in it, so that a quick Delete never takes the one before. */
export function withSelection(act: (selection: InkSelection) => void): void {
  searches = searches
    .then(() => {
      const { selection } = useInkSelection.getState();
      if (selection) act(selection);
    })
    .catch(notifyError);
}
