import { create } from 'zustand';
import { counted } from '../../../core/counted';
import { axisProblem } from '../../../core/document/axis';
import { columnAxis } from '../../../core/document/columns';
import type { Column, Mark, ProjectDocument } from '../../../core/document/document';
import {
  addScaleMark,
  changeMark,
  clearScales,
  deleteMark,
  detachScales,
  editableAxis,
  scaleOwner,
  scaleSharers,
  shareScale,
} from '../../../core/document/edits/scales';
import type { Point } from '../../../core/space';
import { currentDocument, edit } from '../../store/project';
import { idsOf, selectColumns, selectedColumns } from '../columns/columnSelection';
import { offer } from '../offers';
import { resetWithProject } from '../resetWithProject';

export interface PlacedMark extends Mark {
  /** Null on the depth axis. */
  columnId: string | null;
  /** Its place in its axis; null for a new mark, which joins the document only once it has a value. */
  index: number | null;
}

/** The mark whose value is being typed, where on the picture its field stands, and whether it is for its column alone. */
export const useOpenMark = create<{ open: { mark: PlacedMark; at: Point; alone: boolean } | null }>(() => ({
  open: null,
}));
resetWithProject(useOpenMark);

/** The mark that was last placed or grabbed, which the arrow keys move. */
export const useChosenMark = create<{ chosen: { columnId: string | null; index: number } | null }>(() => ({
  chosen: null,
}));
resetWithProject(useChosenMark);

export function chooseMark({ columnId, index }: Pick<PlacedMark, 'columnId' | 'index'>): void {
  useChosenMark.setState({ chosen: index === null ? null : { columnId, index } });
}

export function closeMark(): void {
  useOpenMark.setState({ open: null });
}

export function marksOf(document: ProjectDocument, columnId: string | null): PlacedMark[] {
  return editableAxis(document, columnId)?.marks.map((mark, index) => ({ ...mark, columnId, index })) ?? [];
}

export function columnsWithoutScale(document: ProjectDocument): Column[] {
  return document.columns.filter((column) => !column.ignored && axisProblem(columnAxis(document, column)) !== null);
}

/** The other columns that are read by this one's marks. */
export function sharersOf(document: ProjectDocument, columnId: string | null): Column[] {
  return columnId === null ? [] : scaleSharers(document, columnId).filter(({ ignored }) => !ignored);
}

/** A new mark in a finished scale that others share is meant for its own column, and begins a scale for it. */
export function beginsOwnScale(document: ProjectDocument, { columnId, index }: PlacedMark): boolean {
  const axis = editableAxis(document, columnId);
  return index === null && axis !== null && !axisProblem(axis) && sharersOf(document, columnId).length > 0;
}

/** The columns whose values a mark will change. `alone`, the user has asked that it leave a shared scale as it is. */
export function changedBy(document: ProjectDocument, { columnId, index }: PlacedMark, alone: boolean): Column[] {
  const selected = idsOf(selectedColumns());
  const ids = [
    columnId,
    ...(index === null && columnId && selected.includes(columnId) ? selected : []),
    ...(alone ? [] : idsOf(sharersOf(document, columnId))),
  ];
  return document.columns.filter(({ id }) => ids.includes(id));
}

/** The columns whose shared scale a column has left, until its own is finished and can be offered to them. */
const useLeftBehind = create<Partial<Record<string, string[]>>>(() => ({}));
resetWithProject(useLeftBehind);

/** Offers a column's new scale to those with which it shared its old one. */
export function offerScale(columnId: string, sharerIds: readonly string[]): void {
  const others = sharerIds.filter((id) => id !== columnId);
  const label = `Give it to the ${counted(others.length, 'column')} that had the same`;
  offer('This column has a scale of its own now.', [
    others.length > 0 && { label, recipe: (draft) => shareScale(draft, columnId, others) },
  ]);
}

function addToScale(columnId: string, mark: Mark, alone: boolean): void {
  const [document, selected] = [currentDocument(), idsOf(selectedColumns())];
  const served = selected.includes(columnId) ? selected : [];
  const column = document.columns.find(({ id }) => id === columnId);
  if (column && (alone || column.scale.type === 'shared')) {
    const owner = scaleOwner(document, column);
    useLeftBehind.setState({
      [columnId]: idsOf([owner, ...sharersOf(document, owner.id)]).filter(
        (id) => id !== columnId && !served.includes(id),
      ),
    });
  }
  edit('Add scale mark', (draft) => {
    if (alone) clearScales(draft, [columnId]);
    addScaleMark(draft, columnId, mark, served);
  });
  if (marksOf(currentDocument(), columnId).length < 2) return;
  // Left selected, the columns would lose this finished scale to the next one that is marked among them.
  selectColumns([columnId]);
  offerScale(columnId, useLeftBehind.getState()[columnId] ?? []);
  useLeftBehind.setState({ [columnId]: undefined });
}

/** `alone`, the columns that share the mark's scale keep it as it was. */
export function setMarkValue({ columnId, index, px }: PlacedMark, value: number, alone = false): void {
  if (index !== null) {
    edit('Change mark', (draft) => {
      if (alone && columnId !== null) detachScales(draft, [columnId]);
      changeMark(draft, columnId, index, { value });
    });
  } else if (columnId === null) edit('Add depth mark', (draft) => draft.depthAxis.marks.push({ px, value }));
  else addToScale(columnId, { px, value }, alone);
  chooseMark({ columnId, index: index ?? marksOf(currentDocument(), columnId).length - 1 });
}

export function removeMark({ columnId, index }: PlacedMark): void {
  useChosenMark.setState({ chosen: null });
  if (index !== null) edit('Delete mark', (draft) => deleteMark(draft, columnId, index));
}
