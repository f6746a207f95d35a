import { create } from 'zustand';
import { loadSetup } from '../../export/setupFile';
import { type StepId, useFocus } from '../../store/focus';
import { useProject } from '../../store/project';
import { resetWithProject } from '../../tools/resetWithProject';
import { notifyError } from '../../ui/messages';
import { fetchExample, openExample } from '../session';

export const STOPS: readonly { step: StepId; title: string; text: string }[] = [
  {
    step: 'image',
    title: 'Frame the data',
    text: 'This example is already set up, and you can undo whatever you try. The frame holds the curves and leaves out names and numbers. Drag an edge to move it.',
  },
  {
    step: 'columns',
    title: 'One baseline per column',
    text: 'Baselines are proposed for you. Give each column its name, and say whether it is an area, a line, bars or a stack.',
  },
  {
    step: 'axes',
    title: 'Turn pixels into numbers',
    text: 'Click two ticks of the depth axis and type their values. Do the same for one column: others can share its scale.',
  },
  {
    step: 'clean',
    title: 'Remove what is not data',
    text: 'Try selecting the note among the curves and removing it. The picture itself never changes, so any removal can be taken back.',
  },
  {
    step: 'samples',
    title: 'The table follows the picture',
    text: 'Click a cell to find it on the diagram. Drag its point or type a number to correct it. Corrections survive every new reading.',
  },
  {
    step: 'review',
    title: 'Check, then export',
    text: 'Where values are flagged, N goes to the next and Y accepts it. Try the row sums, lay the redrawn diagram over the original, then choose Export CSV.',
  },
];

/** The index of the stop that is shown; null outside the tour. */
export const useTour = create<{ stop: number | null }>(() => ({ stop: null }));
resetWithProject(useTour);

export function goToStop(stop: number): void {
  useTour.setState({ stop });
  useFocus.setState({ step: STOPS[stop].step });
}

/** Opens the example as a new project, with its set-up. */
export async function startTour(): Promise<void> {
  try {
    const setup = await (await fetchExample('simulated-lake-setup.json')).blob();
    const id = await openExample();
    if (id !== useProject.getState().id) return;
    await loadSetup(new File([setup], 'simulated-lake-setup.json'));
    goToStop(0);
  } catch (error) {
    notifyError(error);
  }
}
