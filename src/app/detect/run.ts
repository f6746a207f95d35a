import { create } from 'zustand';
import { type DetectionHost, detect, type Finder, type Finding, NO_DIAGRAM } from '../../core/detect/detect';
import { DETECTION_STAGES, type DetectionStage, type ProjectDocument } from '../../core/document/document';
import { messageOf } from '../../core/inputError';
import type { Progress } from '../../core/job';
import { tableProblems } from '../../core/table/table';
import { fitFrame } from '../canvas/view';
import { isAbort, runTask } from '../engine';
import { abortError } from '../engine/abort';
import { type StepId, useFocus } from '../store/focus';
import { currentDocument, editAutomatically, gestureEnded, settledDocument, useProject } from '../store/project';
import { resetWithProject } from '../tools/resetWithProject';
import { notify } from '../ui';
import { askForDiagram } from './DiagramPicker';
import { useDetectOnOpening } from './preference';

interface DetectionState {
  running: { stages: readonly DetectionStage[]; stage: DetectionStage; progress: Progress | null } | null;
  /** Why the last run came to nothing. */
  failure: string | null;
}

export const useDetection = create<DetectionState>(() => ({ running: null, failure: null }));
resetWithProject(useDetection);

const STAGE_OF: Record<Finder, DetectionStage> = {
  page: 'page',
  columns: 'columns',
  depthAxes: 'scales',
  scales: 'scales',
  names: 'names',
  check: 'names',
};

let latest: { controller: AbortController; ended: Promise<void> } | null = null;

export function cancelDetection(): void {
  latest?.controller.abort();
}

/** Resolves once no detection is running, however the last one ended. */
export async function detectionEnded(): Promise<void> {
  for (let awaited = null; awaited !== latest; ) {
    awaited = latest;
    await awaited?.ended;
  }
}

function appHost(stages: readonly DetectionStage[], signal: AbortSignal, changed: () => void): DetectionHost {
  let written: ProjectDocument | null = null;
  const settle = async <T>(answer: Promise<T>): Promise<T> => {
    const value = await answer;
    await gestureEnded();
    if (signal.aborted) throw abortError();
    return value;
  };
  return {
    document: settledDocument,
    find<Name extends Finder>(name: Name, document: ProjectDocument) {
      const show = (progress: Progress | null): void =>
        useDetection.setState({ running: { stages, stage: STAGE_OF[name], progress } });
      if (!signal.aborted) show(null);
      const answer = runTask('detectionFinding', { name }, { document, signal, background: true, onProgress: show });
      return settle(answer as Promise<Finding<Name>>);
    },
    change(recipe) {
      const before = currentDocument();
      editAutomatically('Detect', recipe, written);
      if (currentDocument() !== before) written = currentDocument();
      changed();
    },
    chooseDiagram: async (page) => (page.diagrams.length === 1 ? 0 : settle(askForDiagram(page, signal))),
  };
}

/** Where there is something to ask, or else where the table is checked. */
function landingStep(document: ProjectDocument): StepId {
  if (!document.frame) return 'image';
  if (document.columns.length === 0) return 'columns';
  return tableProblems(document).length > 0 || document.detection.depthAxes.length > 1 ? 'axes' : 'review';
}

async function run(stages: readonly DetectionStage[], controller: AbortController): Promise<void> {
  const before = settledDocument();
  // A whole run leads the way through the steps, until the user takes one themselves.
  let leading = stages.includes('page') || before.detection.pending.length > 0;
  const lead = (step: StepId): void => {
    if (!leading) return;
    useFocus.setState({ step });
    leading = true;
  };
  let hadColumns = before.columns.length > 0;
  const showColumns = (): void => {
    const { columns, frame } = settledDocument();
    if (leading && frame && columns.length > 0 && !hadColumns) {
      fitFrame(frame);
      lead('review');
    }
    hadColumns = columns.length > 0;
  };
  const subscriptions = [
    useFocus.subscribe((now, earlier) => void (leading &&= now.step === earlier.step)),
    useProject.subscribe((now, earlier) => {
      const isUndone = now.history.future.length > earlier.history.future.length;
      if (isUndone || now.id !== earlier.id) controller.abort();
    }),
  ];
  try {
    const isFound = await detect(appHost(stages, controller.signal, showColumns), stages);
    const after = settledDocument();
    if (!isFound) useDetection.setState({ failure: after.frame ? 'No columns were found in the frame.' : NO_DIAGRAM });
    else if (!leading) notify('Detection has finished. What you set yourself was kept.');
    lead(landingStep(after));
  } catch (error) {
    if (!isAbort(error)) useDetection.setState({ failure: `Detection failed. ${messageOf(error)}` });
  } finally {
    for (const unsubscribe of subscriptions) unsubscribe();
    if (latest?.controller === controller) useDetection.setState({ running: null });
  }
}

export function startDetection(stages: readonly DetectionStage[]): void {
  cancelDetection();
  useDetection.setState({ failure: null });
  const controller = new AbortController();
  latest = { controller, ended: run(stages, controller) };
}

/** What is to be detected on a page that has just been opened. */
export function stagesOnOpening(): DetectionStage[] {
  return useDetectOnOpening.getState().on ? [...DETECTION_STAGES] : [];
}

export function continueDetection(): void {
  const { pending } = settledDocument().detection;
  if (pending.length > 0) startDetection(pending);
}
