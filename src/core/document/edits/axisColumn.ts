import { gapBetween, lengthOf, type Span } from '../../space';
import { bestOf } from '../../statistics';
import { columnEnd } from '../columns';
import { type Column, type Mark, newColumn, type ProjectDocument } from '../document';
import { isFree, isUntouchedColumn, release, subject, subjectsOf } from '../subjects';
import { deleteColumns, MIN_COLUMN_WIDTH } from './columns';
import { clearScales } from './scales';

/** What the picture shows along a value axis that the user has pointed out. */
export interface AxisColumn extends Pick<Column, 'kind' | 'colour'> {
  /** From its first tick to its last, and on as far as its curve goes. */
  span: Span;
  /** The rows of the frame, without this axis and its numbers if they lay within. */
  rows: Span;
}

/** Shares of the shorter of a column and an axis: they are one if they overlap by more. */
const SAME = 0.5;
/** A column whose scale the user has set must agree this well with the longer of the two. */
const SAME_AS_SET = 0.6;
/** A column may reach this share of its axis beyond either end of it. What goes further holds another column. */
const OVERHANG = 0.9;

function spanOf(document: ProjectDocument, column: Column): Span {
  return { start: column.start, end: columnEnd(document, document.columns.indexOf(column)) };
}

/** The column that an axis belongs to, if there is one yet. */
export function columnOfAxis(document: ProjectDocument, axis: Span): Column | undefined {
  const shared = (column: Column): number => -gapBetween(spanOf(document, column), axis);
  const isSame = (column: Column): boolean => {
    const lengths = [lengthOf(spanOf(document, column)), lengthOf(axis)];
    return isFree(document, subject('scale', column.id))
      ? shared(column) > SAME * Math.min(...lengths)
      : shared(column) > SAME_AS_SET * Math.max(...lengths) || shared(column) >= lengthOf(axis);
  };
  return bestOf(document.columns.filter(isSame), shared);
}

/** The sides of a box stay if they are near: its zero need not be the first tick, nor its end the last. */
function boundsOf(known: Column | undefined, span: Span): Span {
  const reach = OVERHANG * lengthOf(span);
  if (!known) return span;
  const { start, end } = known;
  return {
    start: start < span.start && start > span.start - reach && (end ?? -Infinity) > span.end ? start : span.start,
    end: end !== null && end > span.end && end < span.end + reach ? end : span.end,
  };
}

/**
 * Makes the column of a value axis, with two of its ticks as marks, out of what detection had put there. The frame grows
 * to hold it. If no column has that id, one is added.
 */
export function setAxisColumn(document: ProjectDocument, id: string, marks: readonly Mark[], found: AxisColumn): void {
  const places = marks.map(({ px }) => px);
  const axis = { start: Math.min(...places), end: Math.max(...places) };
  const known = document.columns.find((column) => column.id === id);
  const { start, end } = boundsOf(known, found.span);
  const isFalse = (one: Column): boolean =>
    one !== known &&
    (Math.abs(one.start - start) < MIN_COLUMN_WIDTH ||
      (isUntouchedColumn(document, one) && one.start > axis.start && spanOf(document, one).end < end));
  const falseOnes = document.columns.filter(isFalse);
  release(document, falseOnes.flatMap(subjectsOf));
  deleteColumns(
    document,
    falseOnes.map((one) => one.id),
  );
  const column = known ?? { ...newColumn(start), id };
  if (!known) document.columns.push(column);
  if (!known || (isFree(document, subject('layout', column.id)) && column.layers.length === 0))
    column.kind = found.kind;
  if (found.colour) column.colour ??= found.colour;
  clearScales(document, [column.id]);
  Object.assign(column, { start, end, scale: { type: 'own', log: false, marks: marks.map((mark) => ({ ...mark })) } });
  document.columns.sort((a, b) => a.start - b.start);
  // A column that the user has made keeps its end, so that two curves may reach into each other's panels.
  const before = document.columns[document.columns.indexOf(column) - 1];
  if (before?.end && isFree(document, subject('layout', before.id))) before.end = Math.min(before.end, start);
  release(document, [subject('layout', column.id), subject('scale', column.id)]);
  const { frame } = document;
  if (frame) {
    const [left, right] = [Math.min(frame.left, start), Math.max(frame.right, end)];
    Object.assign(frame, { left, right, top: found.rows.start, bottom: found.rows.end });
  }
}
