import { columnAxis, columnEnd, columnGeometry, hasZeroAt } from '../columns';
import type { Column, Mark, ProjectDocument, Scale, ValueAxis } from '../document';

/** Fewer than a double has, so that 3 × 0.1 is 0.3. */
const PRODUCT_DIGITS = 12;

/** The column that holds the marks which this one is read by. */
export function scaleOwner(document: ProjectDocument, column: Column): Column {
  const { scale } = column;
  return scale.type === 'own' ? column : (document.columns.find(({ id }) => id === scale.columnId) ?? column);
}

export function scaleSharers(document: ProjectDocument, ownerId: string): Column[] {
  return document.columns.filter(({ scale }) => scale.type === 'shared' && scale.columnId === ownerId);
}

/** The axis whose marks can be edited: a column's own, or the depth axis for null. */
export function editableAxis(document: ProjectDocument, columnId: string | null): ValueAxis | null {
  if (columnId === null) return document.depthAxis;
  const scale = document.columns.find(({ id }) => id === columnId)?.scale;
  return scale?.type === 'own' ? scale : null;
}

/** Whether the column's zero is its right edge. */
export function growsFromRight(document: ProjectDocument, column: Column): boolean {
  const axis = columnAxis(document, column);
  return !hasZeroAt(axis, column.start) && hasZeroAt(axis, columnEnd(document, document.columns.indexOf(column)));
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

/** Lets the columns be read by the scale of `sourceId`. A scale is always shared straight from its owner. */
export function shareScale(document: ProjectDocument, sourceId: string, ids: readonly string[]): void {
  const source = document.columns.find(({ id }) => id === sourceId);
  if (!source) return;
  const columnId = scaleOwner(document, source).id;
  const takers = ids.filter((id) => id !== columnId);
  releaseScales(document, takers);
  for (const column of document.columns) if (takers.includes(column.id)) column.scale = { type: 'shared', columnId };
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
  const axis = editableAxis(document, id);
  axis?.marks.push(mark);
  delete axis?.fromBar;
  shareScale(document, id, servedIds);
}

export function changeMark(document: ProjectDocument, columnId: string | null, index: number, to: Partial<Mark>): void {
  const axis = editableAxis(document, columnId);
  if (!axis?.marks[index]) return;
  Object.assign(axis.marks[index], to);
  if (to.px !== undefined) delete axis.fromBar;
}

export function deleteMark(document: ProjectDocument, columnId: string | null, index: number): void {
  editableAxis(document, columnId)?.marks.splice(index, 1);
}

export function setLogarithmic(document: ProjectDocument, columnId: string | null, log: boolean): void {
  const axis = editableAxis(document, columnId);
  if (axis) axis.log = log;
}

/** Gives the columns a scale of their own if they share one with others, so that a change to it reaches only them. */
export function detachScales(document: ProjectDocument, ids: readonly string[]): void {
  releaseScales(document, ids);
  const heirs = new Map<string, string>();
  for (const column of document.columns) {
    if (!ids.includes(column.id) || column.scale.type === 'own' || ids.includes(column.scale.columnId)) continue;
    const heir = heirs.get(column.scale.columnId);
    heirs.set(column.scale.columnId, heir ?? column.id);
    column.scale = heir ? { type: 'shared', columnId: heir } : { type: 'own', ...columnAxis(document, column) };
  }
}

/** Multiplies the numbers of the columns' scales, and of no other. Without columns, those of the depth axis. */
export function rescale(document: ProjectDocument, ids: readonly string[], factor: number): void {
  detachScales(document, ids);
  for (const id of ids.length > 0 ? ids : [null]) {
    for (const mark of editableAxis(document, id)?.marks ?? []) {
      if (mark.value !== null) mark.value = Number((mark.value * factor).toPrecision(PRODUCT_DIGITS));
    }
  }
}

/** Gives the columns, and no others, the scale of a bar that is `length` pixels long and stands for `value`. */
export function setScaleByBar(document: ProjectDocument, ids: readonly string[], length: number, value: number): void {
  const zeros = document.columns.flatMap((column, index) => {
    const { origin, direction, originIsZero } = columnGeometry(document, index);
    const way = originIsZero ? direction : growsFromRight(document, column) ? -1 : 1;
    return ids.includes(column.id) ? { column, way, zero: originIsZero ? origin : baselineOf(document, column) } : [];
  });
  clearScales(document, ids);
  const owners = new Map<number, string>();
  for (const { column, way, zero } of zeros) {
    // A scale is shared from baseline to baseline, so a zero inside its panel needs marks of its own.
    const isOnBaseline = zero === (way > 0 ? column.start : columnEnd(document, document.columns.indexOf(column)));
    const owner = isOnBaseline ? owners.get(way) : undefined;
    const marks = [
      { px: zero, value: 0 },
      { px: zero + way * length, value },
    ];
    column.scale = owner ? { type: 'shared', columnId: owner } : { type: 'own', log: false, marks, fromBar: true };
    if (isOnBaseline && !owner) owners.set(way, column.id);
  }
}
