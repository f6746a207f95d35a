import { clamp } from '../../core/space';
import type { Table } from '../../core/table/table';
import { type ActiveCell, useFocus } from '../store/focus';
import { extendSelection, selectSamples } from '../tools/samples/selection';

/** Column 0 is the depth; series i is column i + 1. */
export interface Position {
  row: number;
  column: number;
}

export function positionOf(table: Table, cell: ActiveCell | null): Position | null {
  const row = table.rows.findIndex(({ id }) => id === cell?.sampleId);
  return row < 0 ? null : { row, column: table.series.findIndex(({ id }) => id === cell?.seriesId) + 1 };
}

export function seriesIdAt(table: Table, column: number): string | null {
  return table.series[column - 1]?.id ?? null;
}

/** Stops at the table's edges. */
function cellAt(table: Table, { row, column }: Position): ActiveCell {
  const sampleId = table.rows[clamp(row, 0, table.rows.length - 1)].id;
  return { sampleId, seriesId: seriesIdAt(table, clamp(column, 0, table.series.length)), by: 'table' };
}

export function goTo(table: Table, at: Position): void {
  useFocus.setState({ activeCell: cellAt(table, at) });
}

export function extendTo(table: Table, at: Position): void {
  extendSelection(table, cellAt(table, at));
}

export function selectColumns(table: Table, seriesIds: readonly (string | null)[]): void {
  selectSamples(
    table.rows.map(({ id }) => id),
    'table',
    seriesIds,
  );
}

const PAGE_ROWS = 10;
const MOVES: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_ROWS, 0],
  PageDown: [PAGE_ROWS, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Null for a key that does not move. `far` goes to the table's edge, or with Home and End to its corner. */
export function movedBy(key: string, { row, column }: Position, far = false): Position | null {
  const move = MOVES[key];
  // With Ctrl, the page keys belong to the browser.
  if (!move || (far && key.startsWith('Page'))) return null;
  const [down, across] = far ? move.map((step) => step && step * Infinity) : move;
  const toCorner = far && (key === 'Home' || key === 'End');
  return { row: row + (toCorner ? across : down), column: column + across };
}
