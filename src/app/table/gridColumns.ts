import { type ColumnDef, createColumnHelper, tableFeatures } from '@tanstack/react-table';
import type { Calibration } from '../../core/document/axis';
import type { Table, TableRow } from '../../core/table/table';
import { cellNote, numberText } from './cellText';

/** How one cell is shown. */
export interface CellView {
  text: string;
  note: string;
  mark: 'edited' | 'flagged' | undefined;
  /** Nothing, or nothing known: shown faintly, so that the data stand out. */
  empty: boolean;
  presence?: boolean;
}

export const features = tableFeatures({});
const helper = createColumnHelper<typeof features, TableRow>();

function depthView({ depth, y, pinned }: TableRow, calibration: Calibration | null, given: boolean): CellView {
  return {
    text: numberText(depth, y, calibration, pinned || given),
    note: pinned ? 'This sample was added, moved or corrected by hand.' : '',
    mark: pinned ? 'edited' : undefined,
    empty: depth === null,
  };
}

/** `depthsGiven` says that the user chose the depths, which are then shown in full. */
export function gridColumns(
  table: Table,
  depth: Calibration | null,
  depthsGiven: boolean,
): ColumnDef<typeof features, TableRow>[] {
  const values = table.series.map(({ id, name, calibration }, index) =>
    helper.accessor(
      ({ cells }): CellView => {
        const cell = cells[index];
        const flagged = cell.flags.length > 0 ? 'flagged' : undefined;
        return {
          text: numberText(cell.value, cell.x, calibration, cell.edited || cell.occurrence),
          note: cellNote(cell),
          mark: cell.edited ? 'edited' : flagged,
          empty: !cell.value,
          presence: cell.occurrence,
        };
      },
      { id, header: name },
    ),
  );
  return helper.columns([
    helper.accessor((row) => depthView(row, depth, depthsGiven), { id: 'depth', header: table.depthName }),
    ...values,
  ]);
}
