import type { Span } from '../../space';
import type { ColumnKind } from '../columnKinds';
import { columnEnd, hasZeroAt } from '../columns';
import { type Column, newColumn, type ProjectDocument } from '../document';
import { clearScales, growsFromRight, releaseScales } from './scales';

/** Two baselines closer than this are one line, and would leave a column with nothing in it. */
export const MIN_COLUMN_WIDTH = 2;

function columnById(document: ProjectDocument, id: string): Column | undefined {
  return document.columns.find((column) => column.id === id);
}

/** Returns the new column's id, or null if a baseline is there already. A short one leaves the column before it whole. */
export function addColumn(document: ProjectDocument, start: number, extent?: Span): string | null {
  if (document.columns.some((column) => Math.abs(column.start - start) < MIN_COLUMN_WIDTH)) return null;
  const column = { ...newColumn(start), ...(extent && { extent }) };
  const index = document.columns.filter((other) => other.start < start).length;
  const before = document.columns.slice(0, index).findLast((other) => !other.extent);
  if (!extent && before && before.end !== null && before.end > start) {
    if (before.end >= start + MIN_COLUMN_WIDTH && !growsFromRight(document, before)) column.end = before.end;
    before.end = null;
  }
  if (!extent)
    for (const short of document.columns.slice(0, index))
      if (short.extent && (short.end ?? 0) > start) short.end = null;
  document.columns.splice(index, 0, column);
  return column.id;
}

/** A mark on a baseline goes with it. Other marks stay, since they stand on ticks of the picture, unless a bar gave them. */
function carryMarks({ scale }: Column, from: number, to: number): void {
  if (scale.type !== 'own') return;
  const isLength = scale.fromBar && hasZeroAt(scale, from);
  for (const mark of scale.marks) {
    if (mark.px === from) mark.px = to;
    else if (isLength) mark.px += to - from;
  }
}

/** The baseline stops short of its neighbours and of its own right edge. */
export function moveBaseline(document: ProjectDocument, id: string, x: number): void {
  const { columns } = document;
  const index = columns.findIndex((column) => column.id === id);
  if (index < 0) return;
  const column = columns[index];
  const low = (columns[index - 1]?.start ?? -Infinity) + MIN_COLUMN_WIDTH;
  const next = columns[index + 1]?.start ?? document.frame?.right ?? Infinity;
  const start = Math.max(low, Math.min(x, Math.min(next, column.end ?? Infinity) - MIN_COLUMN_WIDTH));
  carryMarks(column, column.start, start);
  column.start = start;
}

/** Null runs the column up to the next one. */
export function setColumnEnd(document: ProjectDocument, id: string, x: number | null): void {
  const column = columnById(document, id);
  if (!column) return;
  const end = x === null ? null : Math.max(x, column.start + MIN_COLUMN_WIDTH);
  // The right edge is a baseline only if the curve grows from it.
  if (end !== null && column.end !== null && growsFromRight(document, column)) carryMarks(column, column.end, end);
  column.end = end;
}

/**
 * Keeps each baseline where it is and puts its column on the other side, with a scale that has yet to be marked. A
 * column that has no room on the left of its baseline stays as it is.
 */
export function setGrowthSide(document: ProjectDocument, ids: readonly string[], fromRight: boolean): void {
  const { columns, frame } = document;
  const turning = columns.filter((one) => ids.includes(one.id) && growsFromRight(document, one) !== fromRight);
  for (const column of turning) {
    const index = columns.indexOf(column);
    const baseline = fromRight ? column.start : columnEnd(document, index);
    const before = columns[index - 1];
    const left = before ? (before.end ?? (before.start + baseline) / 2) + MIN_COLUMN_WIDTH : (frame?.left ?? 0);
    if (fromRight && baseline - left < MIN_COLUMN_WIDTH) continue;
    clearScales(document, [column.id]);
    column.start = fromRight ? left : Math.min(baseline, (columns[index + 1]?.start ?? Infinity) - MIN_COLUMN_WIDTH);
    column.end = fromRight ? baseline : null;
    if (fromRight) column.scale = { type: 'own', log: false, marks: [{ px: baseline, value: 0 }] };
  }
}

/** Null says that no exaggerated curve is drawn. */
export function setExaggeration(document: ProjectDocument, ids: readonly string[], factor: number | null): void {
  for (const column of document.columns) if (ids.includes(column.id)) column.exaggeration = factor;
}

export function renameColumn(document: ProjectDocument, id: string, name: string): void {
  const column = columnById(document, id);
  if (!column) return;
  column.name = name.trim();
  delete column.otherName;
}

/** Gives each of the columns the listed spelling that was offered for it. */
export function takeOtherNames(document: ProjectDocument, ids: readonly string[]): void {
  for (const { id, otherName } of document.columns)
    if (otherName && ids.includes(id)) renameColumn(document, id, otherName);
}

export function setColumnKind(document: ProjectDocument, ids: readonly string[], kind: ColumnKind): void {
  for (const column of document.columns) if (ids.includes(column.id)) column.kind = kind;
}

export type ColumnDetails = Pick<
  Column,
  'group' | 'unit' | 'shift' | 'stretch' | 'extent' | 'colour' | 'ignored' | 'inSum'
>;

export function changeColumns(document: ProjectDocument, ids: readonly string[], to: Partial<ColumnDetails>): void {
  for (const column of document.columns) if (ids.includes(column.id)) Object.assign(column, to);
}

/** What the columns covered is no longer read: the column on their left ends where it did. */
export function deleteColumns(document: ProjectDocument, ids: readonly string[]): void {
  const { columns } = document;
  if (!columns.some((column) => ids.includes(column.id))) return;
  releaseScales(document, ids);
  for (const [index, column] of columns.entries()) {
    if (index > 0 && ids.includes(column.id) && !column.extent) columns[index - 1].end ??= column.start;
  }
  document.columns = columns.filter((column) => !ids.includes(column.id));
}

/** For a line that is no baseline: each column goes, and the one on its left runs on over its place. */
export function joinColumnsToLeft(document: ProjectDocument, ids: readonly string[]): void {
  for (const id of ids) {
    const index = document.columns.findIndex((column) => column.id === id);
    if (index < 1) continue;
    const [before, { end, name }] = document.columns.slice(index - 1, index + 1);
    deleteColumns(document, [id]);
    before.end = end;
    // The false line may have been given the name of the column that it cut.
    before.name ||= name;
  }
}
