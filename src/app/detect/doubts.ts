import { create } from 'zustand';
import { columnEnd } from '../../core/document/columns';
import type { Doubt, ProjectDocument, Topic } from '../../core/document/document';
import { dismissDoubts } from '../../core/document/edits/detection';
import { doubtedIds, doubtedNames, openDoubts } from '../../core/document/subjects';
import { textBounds } from '../../core/page/textBox';
import type { Box } from '../../core/space';
import { bringIntoView } from '../canvas/view';
import { type StepId, useFocus } from '../store/focus';
import { currentDocument, edit, useDocument } from '../store/project';
import { resetWithProject } from '../tools/resetWithProject';
import { shortList } from '../ui/numberText';

export const STEP_OF: Record<Topic, StepId> = {
  turn: 'image',
  frame: 'image',
  columns: 'columns',
  layout: 'columns',
  name: 'columns',
  depth: 'axes',
  'depth-name': 'axes',
  scale: 'axes',
};

/** Review has them all. */
export function doubtsOfStep(document: ProjectDocument, step: StepId): Doubt[] {
  return openDoubts(document).filter(({ topic }) => step === 'review' || STEP_OF[topic] === step);
}

/** The question that the user turned to, and whether they have put the questions away. */
export const useAsking = create<{ key: string | null; hidden: boolean }>(() => ({ key: null, hidden: false }));
resetWithProject(useAsking);

export function keyOf({ topic, columnId, message, box }: Doubt): string {
  return JSON.stringify([topic, columnId, message, box]);
}

/** The open step's doubts, and the one that is asked on the picture: the weightiest, unless the user chose another. */
export function useQuestion(): { doubts: Doubt[]; asked: Doubt | undefined } {
  const step = useFocus((focus) => focus.step);
  const doubts = doubtsOfStep(
    useDocument((whole) => whole),
    step,
  );
  const { key, hidden } = useAsking();
  return { doubts, asked: hidden ? undefined : (doubts.find((doubt) => keyOf(doubt) === key) ?? doubts[0]) };
}

export function columnsLabel(document: ProjectDocument, doubt: Doubt): string {
  return shortList(doubtedNames(document, doubt));
}

/** The part of the frame that each column of the doubt has. */
export function doubtedBoxes(document: ProjectDocument, doubt: Doubt): Box[] {
  const { frame, columns } = document;
  const ids = doubtedIds(doubt);
  return columns.flatMap(({ id, start }, index) =>
    frame && ids.includes(id) ? { ...frame, left: start, right: columnEnd(document, index) } : [],
  );
}

/** Where to look; null if the doubt is of the diagram as a whole. */
export function placeOf(document: ProjectDocument, doubt: Doubt): Box | null {
  if (doubt.box) return doubt.box;
  const name = doubt.topic === 'name' && document.columns.find(({ id }) => id === doubt.columnId)?.nameBox;
  return name ? textBounds(name) : (doubtedBoxes(document, doubt)[0] ?? null);
}

export function ask(doubt: Doubt): void {
  useAsking.setState({ key: keyOf(doubt), hidden: false });
  const place = placeOf(currentDocument(), doubt);
  if (place) bringIntoView(place);
}

export function dismiss(doubts: readonly Doubt[]): void {
  edit('Mark as checked', (draft) => dismissDoubts(draft, doubts));
}
