import { ArrowRightToLine, Blend, Shapes, SquareCheckBig, SquareX } from 'lucide-react';
import { extendRightwards } from '../../../core/clean/shapes';
import { columnGeometry } from '../../../core/document/columns';
import { unionRuns } from '../../../core/raster/runAlgebra';
import type { Runs } from '../../../core/raster/runs';
import type { Action } from '../../actions';
import { runTask } from '../../engine';
import { currentDocument } from '../../store/project';
import { clearInkSelection, selectInk, useInkSelection } from '../../tools/clean/inkSelection';
import { useSelectionSettings } from '../../tools/clean/settings';

type Task = 'pixelsOutside' | 'grownToFeatures' | 'pixelsAmong';

function ask(task: Task, runs: Runs, signal: AbortSignal): Promise<Runs> {
  return runTask(task, { source: useSelectionSettings.getState().source, runs }, { signal });
}

function reshape(change: (runs: Runs, signal: AbortSignal) => Promise<Runs>): void {
  const find = (signal: AbortSignal): Promise<Runs> => change(useInkSelection.getState().selection?.runs ?? [], signal);
  selectInk({ label: 'Selected pixels', role: 'erase', mode: 'replace', find });
}

async function rightwards(runs: Runs, signal: AbortSignal): Promise<Runs> {
  const document = currentDocument();
  const columns = document.columns.map((_, index) => columnGeometry(document, index));
  return unionRuns(runs, await ask('pixelsAmong', extendRightwards(runs, columns), signal));
}

/** `enabled` says whether anything is selected. */
export function selectionCommands(enabled: boolean): Action[] {
  return [
    {
      id: 'select-all-ink',
      label: 'Select all',
      icon: SquareCheckBig,
      keys: ['Mod+A'],
      run: () => reshape((_, signal) => ask('pixelsOutside', [], signal)),
    },
    { id: 'deselect-ink', label: 'Deselect', icon: SquareX, keys: ['Escape'], enabled, run: clearInkSelection },
    {
      id: 'invert-ink',
      label: 'Invert the selection',
      icon: Blend,
      keys: ['i'],
      enabled,
      run: () => reshape((runs, signal) => ask('pixelsOutside', runs, signal)),
    },
    {
      id: 'grow-ink',
      label: 'Grow to whole features',
      icon: Shapes,
      keys: ['g'],
      enabled,
      run: () => reshape((runs, signal) => ask('grownToFeatures', runs, signal)),
    },
    {
      id: 'extend-ink',
      label: 'Select everything rightwards',
      icon: ArrowRightToLine,
      keys: ['Shift+G'],
      enabled,
      run: () => reshape(rightwards),
    },
  ];
}
