import type { ColumnGeometry } from '../document/drawing';
import { drawnY } from '../document/drawnLevels';
import type { CellReading, Reading } from '../document/reading';

/** The reading with 0 above and below each short baseline, where a reader sees only that the record has ended. */
export function withAbsences(reading: Reading, columns: readonly ColumnGeometry[]): Reading {
  const short = reading.series.map(({ columnId }) =>
    columns.find(({ id, extent, originIsZero }) => id === columnId && extent && originIsZero),
  );
  if (!short.some(Boolean)) return reading;
  const cellAt = (cell: CellReading, column: ColumnGeometry | undefined, level: number): CellReading => {
    if (!column?.extent || cell.flags.includes('outside')) return cell;
    const y = drawnY(column, level);
    const isBeyond = y < column.extent.start - 1 || y > column.extent.end + 1;
    return isBeyond ? { x: column.origin, uncertainty: 0, occurrence: false, flags: [] } : cell;
  };
  const samples = reading.samples.map((sample) => ({
    ...sample,
    cells: sample.cells.map((cell, index) => cellAt(cell, short[index], sample.y)),
  }));
  return { ...reading, samples };
}
