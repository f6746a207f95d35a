import type { Flag } from '../../../core/document/reading';
import type { Table, TableCell, TableRow } from '../../../core/table/table';

export interface Place {
  row: TableRow;
  seriesId: string;
  /** Index into the table's series. */
  series: number;
}

export interface FlaggedCell extends Place {
  cell: TableCell;
}

/** Down each column in turn, so that the eye stays on one curve. */
export function flaggedCells({ series, rows }: Table): FlaggedCell[] {
  return series.flatMap(({ id }, index) =>
    rows
      .filter(({ cells }) => cells[index].flags.length > 0)
      .map((row) => ({ row, seriesId: id, series: index, cell: row.cells[index] })),
  );
}

/** The next flagged cell from any cell, flagged or not, going round at the ends. */
export function neighbourOf(
  cells: readonly FlaggedCell[],
  from: { row: TableRow; series: number | null } | null,
  direction: 1 | -1,
): FlaggedCell | undefined {
  const ordered = direction === 1 ? cells : [...cells].reverse();
  if (!from) return ordered[0];
  const isBeyond = ({ series, row }: FlaggedCell): boolean =>
    direction * (series - (from.series ?? -1) || row.y - from.row.y) > 0;
  return ordered.find(isBeyond) ?? ordered[0];
}

/** Accepting dismisses all of a cell's flags, so one with a second reason is left to be looked at. */
export function flaggedOnlyFor(cells: readonly FlaggedCell[], flags: readonly Flag[]): FlaggedCell[] {
  return cells.filter(({ cell }) => cell.flags.every((flag) => flags.includes(flag)));
}
