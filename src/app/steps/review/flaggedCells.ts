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

type Position = Pick<Place, 'row' | 'series'>;

/** The largest possible error first, in whole pixels. Among equals, down each column, so that the eye stays on one curve. */
function inOrder(a: Position, b: Position): number {
  const errorOf = ({ row, series }: Position): number =>
    Math.round(row.cells[series]?.possibleError ?? Number.MAX_SAFE_INTEGER);
  return errorOf(b) - errorOf(a) || a.series - b.series || a.row.y - b.row.y;
}

export function flaggedCells({ series, rows }: Table): FlaggedCell[] {
  return series
    .flatMap(({ id }, index) =>
      rows
        .filter(({ cells }) => cells[index].flags.length > 0)
        .map((row) => ({ row, seriesId: id, series: index, cell: row.cells[index] })),
    )
    .sort(inOrder);
}

/** The next flagged cell from any cell, going round at the ends. From one that was never flagged, that is the worst. */
export function neighbourOf(
  cells: readonly FlaggedCell[],
  from: { row: TableRow; series: number | null } | null,
  direction: 1 | -1,
): FlaggedCell | undefined {
  const ordered = direction === 1 ? cells : [...cells].reverse();
  if (!from) return ordered[0];
  const start = { row: from.row, series: from.series ?? -1 };
  return ordered.find((cell) => direction * inOrder(cell, start) > 0) ?? ordered[0];
}

/** Accepting dismisses all of a cell's flags, so one with a second reason is left to be looked at. */
export function flaggedOnlyFor(cells: readonly FlaggedCell[], flags: readonly Flag[]): FlaggedCell[] {
  return cells.filter(({ cell }) => cell.flags.every((flag) => flags.includes(flag)));
}
