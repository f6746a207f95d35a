import type { Table } from '../../core/project/table';
import { clamp } from '../../core/space';
import type { ActiveCell } from '../store/focus';
import { activate } from './tableEdits';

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
export function goTo(table: Table, { row, column }: Position): void {
  const sample = table.rows[clamp(row, 0, table.rows.length - 1)];
  activate(sample.id, seriesIdAt(table, clamp(column, 0, table.series.length)));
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

/** Null for a key that does not move. */
export function movedBy(key: string, { row, column }: Position): Position | null {
  const move = MOVES[key];
  return move ? { row: row + move[0], column: column + move[1] } : null;
}
