import { columnEnd } from '../../../core/document/columns';
import type { Column, ProjectDocument } from '../../../core/document/document';
import type { Point } from '../../../core/space';
import { useFocus } from '../../store/focus';
import { currentDocument, useDocument } from '../../store/project';
import type { Modifiers } from '../tool';

/** The selection may name columns that an undo has taken away; they are left out. */
export function selectedColumns(): Column[] {
  const ids = useFocus.getState().selectedColumnIds;
  return currentDocument().columns.filter(({ id }) => ids.includes(id));
}

export function useSelectedColumns(): Column[] {
  const ids = useFocus((focus) => focus.selectedColumnIds);
  return useDocument((document) => document.columns).filter(({ id }) => ids.includes(id));
}

export function idsOf(columns: readonly Column[]): string[] {
  return columns.map(({ id }) => id);
}

export function selectColumns(ids: readonly string[]): void {
  useFocus.setState({ selectedColumnIds: ids });
}

export function selectAllColumns(): void {
  selectColumns(idsOf(currentDocument().columns));
}

export function extendColumnSelection(ids: readonly string[]): void {
  selectColumns([...new Set([...useFocus.getState().selectedColumnIds, ...ids])]);
}

/** As in a file list: Ctrl adds or takes away one, and Shift adds all from the last one chosen. */
export function clickColumn(id: string, { shift, toggle }: Modifiers): void {
  const selected = useFocus.getState().selectedColumnIds;
  if (toggle) return selectColumns(selected.includes(id) ? selected.filter((one) => one !== id) : [...selected, id]);
  const all = idsOf(currentDocument().columns);
  const ends = [all.indexOf(selected.at(-1) ?? id), all.indexOf(id)];
  if (!shift || ends[0] < 0) return selectColumns([id]);
  extendColumnSelection(all.slice(Math.min(...ends), Math.max(...ends) + 1));
}

export function columnsBetween(document: ProjectDocument, left: number, right: number): Column[] {
  return document.columns.filter(({ start }, index) => start <= right && columnEnd(document, index) > left);
}

/** A column with a short baseline has only the rows beside it. */
export function columnAt(document: ProjectDocument, { x, y }: Point): Column | undefined {
  return columnsBetween(document, x, x).findLast(({ extent }) => !extent || (y >= extent.start && y <= extent.end));
}
