import { columnAxis, columnEnd, columnGeometry } from '../columns';
import type { Axis, Column, Mark, ProjectDocument, Scale } from '../document';

/** The column that holds the marks which this one is read by. */
export function scaleOwner(document: ProjectDocument, column: Column): Column {
  const { scale } = column;
  return scale.type === 'own' ? column : (document.columns.find(({ id }) => id === scale.columnId) ?? column);
}

export function scaleSharers(document: ProjectDocument, ownerId: string): Column[] {
  return document.columns.filter(({ scale }) => scale.type === 'shared' && scale.columnId === ownerId);
}

/** The axis whose marks can be edited: a column's own, or the depth axis for null. */
export function editableAxis(document: ProjectDocument, columnId: string | null): Axis | null {
  if (columnId === null) return document.depthAxis;
  const scale = document.columns.find(({ id }) => id === columnId)?.scale;
  return scale?.type === 'own' ? scale : null;
}

/** Whether the column's zero is its right edge. A lone zero mark there says so before the scale is complete. */
export function growsFromRight(document: ProjectDocument, column: Column): boolean {
  const { end, origin, originIsZero } = columnGeometry(document, document.columns.indexOf(column));
  const { marks } = columnAxis(document, column);
  return marks.length === 1 ? marks[0].px === end && marks[0].value === 0 : originIsZero && origin === end;
}

/** The x of the line from which the column's curve grows. */
export function baselineOf(document: ProjectDocument, column: Column): number {
  return growsFromRight(document, column) ? columnEnd(document, document.columns.indexOf(column)) : column.start;
}

function emptyScale(): Scale {
  return { type: 'own', marks: [], log: false };
}

/** Before columns go or lose their scale, each hands its marks to a column that shares them, so no value changes. */
export function releaseScales(document: ProjectDocument, ids: readonly string[]): void {
  for (const id of ids) {
    const [heir, ...others] = scaleSharers(document, id).filter((column) => !ids.includes(column.id));
    if (!heir) continue;
    heir.scale = { type: 'own', ...columnAxis(document, heir) };
    for (const column of others) column.scale = { type: 'shared', columnId: heir.id };
  }
}

/**
 * Lets the columns be read by the scale of `sourceId`. A scale is always shared straight from its owner. Shared scales
 * line up on the left, so one that grows from the right is copied to each column's right edge instead.
 */
export function shareScale(document: ProjectDocument, sourceId: string, ids: readonly string[]): void {
  const source = document.columns.find(({ id }) => id === sourceId);
  if (!source) return;
  const owner = scaleOwner(document, source);
  const columnId = owner.id;
  const takers = ids.filter((id) => id !== columnId);
  releaseScales(document, takers);
  const copied = growsFromRight(document, owner);
  const { marks, log } = columnAxis(document, owner);
  const ownerEnd = columnEnd(document, document.columns.indexOf(owner));
  for (const [index, column] of document.columns.entries()) {
    if (!takers.includes(column.id)) continue;
    const moved = marks.map(({ px, value }) => ({ px: px - ownerEnd + columnEnd(document, index), value }));
    column.scale = copied ? { type: 'own', marks: moved, log } : { type: 'shared', columnId };
  }
}

export function clearScales(document: ProjectDocument, ids: readonly string[]): void {
  releaseScales(document, ids);
  for (const column of document.columns) if (ids.includes(column.id)) column.scale = emptyScale();
}

/**
 * Marks the scale of a column, which then also serves `servedIds`. A column that shared a scale starts one of its own:
 * a mark meant for it must not bend the scale of the others.
 */
export function addScaleMark(document: ProjectDocument, id: string, mark: Mark, servedIds: readonly string[]): void {
  if (!editableAxis(document, id)) clearScales(document, [id]);
  editableAxis(document, id)?.marks.push(mark);
  shareScale(document, id, servedIds);
}

export function changeMark(document: ProjectDocument, columnId: string | null, index: number, to: Partial<Mark>): void {
  const mark = editableAxis(document, columnId)?.marks[index];
  if (mark) Object.assign(mark, to);
}

export function deleteMark(document: ProjectDocument, columnId: string | null, index: number): void {
  editableAxis(document, columnId)?.marks.splice(index, 1);
}

export function setLogarithmic(document: ProjectDocument, columnId: string | null, log: boolean): void {
  const axis = editableAxis(document, columnId);
  if (axis) axis.log = log;
}
