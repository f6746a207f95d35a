import { calibrate } from './axis';
import { hasLayers } from './columnKinds';
import type { Axis, Column, ProjectDocument, ValueAxis } from './document';
import type { ColumnGeometry } from './drawing';

/** A zero mark this close to the baseline means the baseline: nobody clicks more exactly. */
const ZERO_SNAP_PX = 2;

/** A short baseline ends a column only if it runs beside all of it. */
function endsColumn({ extent }: Column, before: Column): boolean {
  return (
    !extent || (before.extent !== undefined && extent.start <= before.extent.start && extent.end >= before.extent.end)
  );
}

export function columnEnd({ columns, frame }: ProjectDocument, index: number): number {
  const column = columns[index];
  if (column.end !== null) return column.end;
  let next = index + 1;
  while (next < columns.length && !endsColumn(columns[next], column)) next++;
  return columns[next]?.start ?? frame?.right ?? column.start;
}

/** What tells the column's ink from that of others in its place. Layers are told apart in their own ways. */
function ownInkOf(document: ProjectDocument, index: number): Pick<ColumnGeometry, 'colour' | 'extent' | 'insets'> {
  const { kind, colour, extent } = document.columns[index];
  if (hasLayers(kind)) return {};
  const end = columnEnd(document, index);
  const insets = document.columns
    .slice(index + 1)
    .flatMap((other) => (other.extent && other.start < end ? { start: other.start, extent: other.extent } : []));
  return { ...(colour && { colour }), ...(extent && { extent }), ...(insets.length > 0 && { insets }) };
}

/** The heading of a column, which has one even before the user names it. */
export function columnName(document: ProjectDocument, index: number): string {
  return document.columns[index].name.trim() || `Column ${index + 1}`;
}

/** A lone zero mark counts, before the scale is complete. */
export function hasZeroAt(axis: Axis, x: number): boolean {
  const calibration = calibrate(axis);
  const zero = calibration ? calibration.toPixel(0) : axis.marks.find(({ value }) => value === 0)?.px;
  return Math.abs((zero ?? NaN) - x) <= ZERO_SNAP_PX;
}

/** The column's marks where they stand in this column, whether they are its own or shared. */
export function columnAxis(document: ProjectDocument, column: Column): ValueAxis {
  const { scale } = column;
  if (scale.type === 'own') return scale;
  const owner = document.columns.find((other) => other.id === scale.columnId);
  if (owner?.scale.type !== 'own') return { marks: [], log: false };
  const [from, to] = [owner, column].map(({ id }) =>
    columnEnd(
      document,
      document.columns.findIndex((one) => one.id === id),
    ),
  );
  const offset =
    hasZeroAt(owner.scale, from) && !hasZeroAt(owner.scale, owner.start) ? to - from : column.start - owner.start;
  const marks = owner.scale.marks.map((mark) => ({ ...mark, px: mark.px + offset }));
  return { marks, log: owner.scale.log, ...(owner.scale.fromBar && { fromBar: true }) };
}

/** What the reader needs to know of a column. Names and numbers are left out, so changing them re-reads nothing. */
export function columnGeometry(document: ProjectDocument, index: number): ColumnGeometry {
  const column = document.columns[index];
  const { id, kind, start, exaggeration, stretch } = column;
  const end = columnEnd(document, index);
  const calibration = calibrate(columnAxis(document, column));
  const zero = calibration && !calibration.log ? calibration.toPixel(0) : NaN;
  const snapped = [start, end].find((edge) => Math.abs(zero - edge) <= ZERO_SNAP_PX);
  const inset = zero > start && zero < end ? zero : undefined;
  const growsLeft = calibration !== null && calibration.toValue(end) < calibration.toValue(start);
  const origin = snapped ?? inset ?? (growsLeft ? end : start);
  const originIsZero = snapped !== undefined || inset !== undefined;
  const layers = hasLayers(kind) ? column.layers.map((layer) => ({ id: layer.id, seed: layer.seed })) : [];
  return {
    id,
    kind,
    start,
    end,
    origin,
    originIsZero,
    direction: growsLeft ? -1 : 1,
    exaggeration,
    shift: Math.round(column.shift),
    layers,
    ...(stretch && { stretch }),
    ...ownInkOf(document, index),
  };
}

/** A box leaves up to this share of its width behind zero. More is room for negative values. */
const MAX_PADDING_SHARE = 0.1;
/** In a narrow box the padding is a larger share. */
const MAX_PADDING_PX = 8;

/** Whether the column's values are amounts, which may be absent but are never negative. */
export function startsAtZero({ originIsZero, origin, start, end, direction }: ColumnGeometry): boolean {
  const behind = direction > 0 ? origin - start : end - origin;
  return originIsZero && behind <= Math.max(MAX_PADDING_PX, MAX_PADDING_SHARE * (end - start));
}

/** The columns that are read. */
export function readColumns(document: ProjectDocument): ColumnGeometry[] {
  return document.columns.flatMap((column, index) => (column.ignored ? [] : columnGeometry(document, index)));
}

/** The columns with their indexes, as they are printed: from the left, or from the top of a horizontal diagram. */
export function inTableOrder({
  columns,
  horizontal,
}: Pick<ProjectDocument, 'columns' | 'horizontal'>): [number, Column][] {
  return horizontal ? [...columns.entries()].reverse() : [...columns.entries()];
}
