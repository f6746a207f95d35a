import type { Doubt, ProjectDocument, Topic } from '../../core/document/document';
import { openDoubts } from '../../core/document/subjects';
import type { StepId } from '../store/focus';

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
