import { applySampleEdits } from '../document/applySampleEdits';
import type { ImportedSamples, SampleEdits } from '../document/document';
import type { ColumnGeometry } from '../document/drawing';
import type { CellReading, Reading, SampleReading } from '../document/reading';

/**
 * Puts an imported project's lengths in place of those that were read. What that project does not have, such as a
 * sample or a column that was added or a sample that was moved, stays as it was read from the picture.
 */
export function withImported(
  reading: Reading,
  { ys, lengths }: ImportedSamples,
  columns: readonly ColumnGeometry[],
  edits: SampleEdits,
): Reading {
  const rows = new Map(ys.map((y, row) => [y, row]));
  const read = new Map(reading.samples.map(({ id, cells }) => [id, cells]));
  const geometries = new Map(columns.map((column) => [column.id, column]));
  const samples = applySampleEdits(ys, edits).map(({ id, y }): SampleReading => {
    const row = rows.get(y);
    const reached = new Map<string, number>();
    const cells = reading.series.map((series, index): CellReading => {
      const { start = 0, origin = 0, kind } = geometries.get(series.columnId) ?? {};
      const blank = { x: origin, uncertainty: 0, occurrence: false, flags: [] };
      const length = row === undefined ? undefined : lengths[series.id]?.[row];
      if (length === undefined) return read.get(id)?.[index] ?? { ...blank, flags: ['outside'] };
      if (length === null) return { ...blank, occurrence: true };
      const from = reached.get(series.columnId) ?? start;
      reached.set(series.columnId, from + length);
      return { ...blank, x: from + length, from: kind === 'stacked' ? from : undefined, importedLength: length };
    });
    return { id, y, cells };
  });
  return { ...reading, series: reading.series.map((series) => ({ ...series, exact: undefined })), samples };
}
