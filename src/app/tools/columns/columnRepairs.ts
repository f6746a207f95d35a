import { counted } from '../../../core/counted';
import { type ColumnKind, hasLayers } from '../../../core/document/columnKinds';
import { columnEnd, columnName } from '../../../core/document/columns';
import type { Column, ProjectDocument } from '../../../core/document/document';
import {
  deleteColumns,
  joinColumnsToLeft,
  setColumnEnd,
  setColumnKind,
  setExaggeration,
} from '../../../core/document/edits/columns';
import { growsFromRight } from '../../../core/document/edits/scales';
import { useDerived } from '../../store/derived';
import { currentDocument, edit, type Recipe } from '../../store/project';
import { offer } from '../offers';
import { idsOf, selectColumns, selectedColumns } from './columnSelection';

/** A curve that comes this close to the end of its column runs on beyond it. */
const CUT_PX = 3;

/** The column on the left, if it could run on over this one. */
function neighbourOf(document: ProjectDocument, column: Column): Column | undefined {
  const before = document.columns[document.columns.indexOf(column) - 1];
  return before && !before.ignored && !growsFromRight(document, before) ? before : undefined;
}

/** A false baseline stands in the curve on its left, and so cuts it off. */
function cutsNeighbour(document: ProjectDocument, column: Column): boolean {
  const [before, { table }] = [neighbourOf(document, column), useDerived.getState()];
  if (!before || !table) return false;
  const end = columnEnd(document, document.columns.indexOf(before));
  const series = table.series.flatMap(({ columnId }, index) => (columnId === before.id ? index : []));
  return table.rows.some(({ cells }) =>
    series.some((index) => cells[index].x >= end - CUT_PX || cells[index].flags.includes('clipped')),
  );
}

function nameOf(document: ProjectDocument, column: Column): string {
  return columnName(document, document.columns.indexOf(column));
}

function joinOthers(document: ProjectDocument, done: readonly string[]): { label: string; recipe: Recipe } | false {
  const alike = document.columns.filter(
    (one) => !done.includes(one.id) && one.name === '' && cutsNeighbour(document, one),
  );
  const label = `Delete ${counted(alike.length, 'more unnamed line')} that ${alike.length === 1 ? 'cuts' : 'cut'} a curve`;
  return alike.length > 0 && { label, recipe: (draft) => joinColumnsToLeft(draft, idsOf(alike)) };
}

/** The column on the left runs on over each that had cut its curve, or over all if `joining`. The other way is offered. */
export function deleteSelectedColumns(joining = false): void {
  const [document, selected] = [currentDocument(), selectedColumns()];
  const joined = selected.filter((column) =>
    joining ? column !== document.columns[0] : cutsNeighbour(document, column),
  );
  const others = joined.length > 0 && joinOthers(document, idsOf(selected));
  edit(joining ? 'Join columns' : selected.length === 1 ? 'Delete column' : 'Delete columns', (draft) => {
    joinColumnsToLeft(draft, idsOf(joined));
    if (!joining) deleteColumns(draft, idsOf(selected));
  });
  selectColumns([]);
  const before = selected.length === 1 ? neighbourOf(document, selected[0]) : undefined;
  if (!before) return offer('The curves on their left now run on.', [others]);
  const endAt = (label: string, end: number | null): { label: string; recipe: Recipe } => ({
    label,
    recipe: (draft) => setColumnEnd(draft, before.id, end),
  });
  if (joined.length === 0)
    return offer(`${nameOf(document, before)} ends where it did.`, [endAt('Let it run on', selected[0].end)]);
  const earlierEnd = columnEnd(document, document.columns.indexOf(before));
  offer(`${nameOf(document, before)} now runs on past that line.`, [others, endAt('End it there', earlierEnd)]);
}

/** Makes a change to some columns, and offers it for the others that were as they were. */
function changeAndOffer(
  label: string,
  columns: readonly Column[],
  field: 'kind' | 'exaggeration',
  change: (draft: ProjectDocument, ids: string[]) => void,
): void {
  const [{ [field]: was, layers }] = columns;
  const isAlike = (one: Column): boolean => !one.ignored && one[field] === was && one.layers.length === layers.length;
  const others = currentDocument().columns.filter((one) => isAlike(one) && !idsOf(columns).includes(one.id));
  edit(label, (draft) => change(draft, idsOf(columns)));
  const isChanged = currentDocument().columns.find(({ id }) => id === columns[0].id)?.[field] !== was;
  offer(`${counted(others.length, 'other column')} ${others.length === 1 ? 'is' : 'are'} still set as this was.`, [
    isChanged &&
      others.length > 0 && {
        label: others.length === 1 ? 'Change it too' : 'Change them too',
        recipe: (draft) => change(draft, idsOf(others)),
      },
  ]);
}

export function changeKind(columns: readonly Column[], kind: ColumnKind): void {
  const change = (draft: ProjectDocument, ids: string[]): void => setColumnKind(draft, ids, kind);
  // A diagram seldom has more than one column with layers.
  if (hasLayers(kind)) edit('Set column kind', (draft) => change(draft, idsOf(columns)));
  else changeAndOffer('Set column kind', columns, 'kind', change);
}

export function changeExaggeration(columns: readonly Column[], factor: number | null): void {
  changeAndOffer('Set exaggeration', columns, 'exaggeration', (draft, ids) => setExaggeration(draft, ids, factor));
}
