import { produce } from 'immer';
import { Ruler } from 'lucide-react';
import { erase } from '../../../core/detect/erase';
import { applyNames } from '../../../core/detect/names';
import type { ColumnKind } from '../../../core/document/columnKinds';
import { type Mark, newId, type ProjectDocument } from '../../../core/document/document';
import { columnOfAxis, setAxisColumn } from '../../../core/document/edits/axisColumn';
import { setColumnKind } from '../../../core/document/edits/columns';
import { scaleOwner } from '../../../core/document/edits/scales';
import type { Span } from '../../../core/space';
import { findToEdit } from '../../engine';
import { currentDocument } from '../../store/project';
import { editColumns } from '../columns/addColumns';
import { idsOf, selectColumns } from '../columns/columnSelection';
import { toTickOrLine } from '../snapping';
import type { Tool } from '../tool';
import { offerScale, sharersOf } from './marks';
import { pressEnd } from './twoEnds';

export interface TypedAxis {
  span: Span;
  /** Where it is printed. */
  y: number;
  /** At its start and its end. */
  values: number[];
  /** Null leaves it to what the picture shows. */
  kind: ColumnKind | null;
}

/** Columns have been parted anew, so the names that detection gave them are read again in the same step. */
export async function setWholeAxis({ span, y, values, kind }: TypedAxis): Promise<void> {
  const { frame } = currentDocument();
  if (!frame) return;
  const found = await findToEdit('columnAlongAxis', { frame, axis: span, y });
  const marks: Mark[] = [span.start, span.end].map((px, index) => ({ px, value: values[index] }));
  const before = currentDocument();
  const known = columnOfAxis(before, span);
  const id = known?.id ?? newId();
  const layOut = (draft: ProjectDocument): void => {
    setAxisColumn(draft, id, marks, found);
    if (kind) setColumnKind(draft, [id], kind);
  };
  const laidOut = produce(before, layOut);
  const names = await findToEdit('namesOfLayout', { frame: laidOut.frame, columns: laidOut.columns });
  editColumns('Set a column from its axis', (draft) => {
    layOut(draft);
    if (found.remarks) erase(draft, 'remarks', found.remarks);
    applyNames(draft, names);
    return [id];
  });
  selectColumns([id]);
  const owner = known && scaleOwner(before, known);
  if (owner) offerScale(id, idsOf([owner, ...sharersOf(before, owner.id)]));
}

export const wholeAxisTool: Tool = {
  id: 'whole-axis',
  label: 'Whole axis',
  icon: Ruler,
  key: 'a',
  steps: ['axes'],
  hint: 'Drag along a column’s axis from its first tick to its last, and type their numbers. That sets its scale and its width, and adds it if it is missing.',
  cursor: () => 'crosshair',
  press: (pointer) => pressEnd(pointer, toTickOrLine),
};
