import { create } from 'zustand';
import { axisProblem } from '../../../core/document/axis';
import { columnAxis } from '../../../core/document/columns';
import type { Column, Mark, ProjectDocument } from '../../../core/document/document';
import { addScaleMark, changeMark, deleteMark, editableAxis } from '../../../core/document/edits/scales';
import type { Point } from '../../../core/space';
import { currentDocument, edit } from '../../store/project';
import { idsOf, selectColumns, selectedColumns } from '../columns/columnSelection';
import { resetWithProject } from '../resetWithProject';

export interface PlacedMark extends Mark {
  /** Null on the depth axis. */
  columnId: string | null;
  /** Its place in its axis; null for a new mark, which joins the document only once it has a value. */
  index: number | null;
}

/** The mark whose value is being typed, and where on the picture its field stands. */
export const useOpenMark = create<{ open: { mark: PlacedMark; at: Point } | null }>(() => ({ open: null }));
resetWithProject(useOpenMark);

export function closeMark(): void {
  useOpenMark.setState({ open: null });
}

export function marksOf(document: ProjectDocument, columnId: string | null): PlacedMark[] {
  return editableAxis(document, columnId)?.marks.map((mark, index) => ({ ...mark, columnId, index })) ?? [];
}

export function columnsWithoutScale(document: ProjectDocument): Column[] {
  return document.columns.filter((column) => !column.ignored && axisProblem(columnAxis(document, column)) !== null);
}

function addToScale(columnId: string, mark: Mark): void {
  const selected = idsOf(selectedColumns());
  const served = selected.includes(columnId) ? selected : [];
  edit('Add scale mark', (draft) => addScaleMark(draft, columnId, mark, served));
  // Left selected, the columns would lose this finished scale to the next one that is marked among them.
  if (marksOf(currentDocument(), columnId).length >= 2) selectColumns([columnId]);
}

export function setMarkValue({ columnId, index, px }: PlacedMark, value: number): void {
  if (index !== null) edit('Change mark', (draft) => changeMark(draft, columnId, index, { value }));
  else if (columnId === null) edit('Add depth mark', (draft) => draft.depthAxis.marks.push({ px, value }));
  else addToScale(columnId, { px, value });
}

export function removeMark({ columnId, index }: PlacedMark): void {
  if (index !== null) edit('Delete mark', (draft) => deleteMark(draft, columnId, index));
}
