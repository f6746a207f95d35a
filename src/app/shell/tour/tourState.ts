import { create } from 'zustand';
import { DETECTION_STAGES } from '../../../core/document/document';
import { detectionEnded, startDetection, useDetection } from '../../detect/run';
import { type StepId, useFocus } from '../../store/focus';
import { useProject } from '../../store/project';
import { resetWithProject } from '../../tools/resetWithProject';
import { notifyError } from '../../ui/messages';
import { LAKE } from '../examples';
import { openExample } from '../session';

export const STOPS: readonly { step: StepId; title: string; text: string }[] = [
  {
    step: 'image',
    title: 'Drop, check, export',
    text: 'Everything here was detected from the picture, so your work is to check it. The frame should hold the curves and leave out names and numbers. You can undo whatever you try.',
  },
  {
    step: 'columns',
    title: 'Check the columns and names',
    text: 'Each name stands above its printed original. Type over one that was misread. Whatever was doubtful is listed at the top of its step.',
  },
  {
    step: 'axes',
    title: 'Check the axes',
    text: 'The marks should sit on ticks and carry their numbers. Where an axis could not be read, click two ticks and type their values.',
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
    text: 'Where values are flagged, N goes to the next and Y accepts it. Try the row sums, lay the redrawn diagram over the original, then choose Export.',
  },
];

/** The index of the stop that is shown; null outside the tour. */
export const useTour = create<{ stop: number | null }>(() => ({ stop: null }));
resetWithProject(useTour);

export function goToStop(stop: number): void {
  useTour.setState({ stop });
  useFocus.setState({ step: STOPS[stop].step });
}

/** Opens the example as a new project, and begins once it is detected. */
export async function startTour(): Promise<void> {
  try {
    const id = await openExample(LAKE);
    if (id !== useProject.getState().id) return;
    if (!useDetection.getState().running) startDetection(DETECTION_STAGES);
    await detectionEnded();
    if (id === useProject.getState().id) goToStop(0);
  } catch (error) {
    notifyError(error);
  }
}
