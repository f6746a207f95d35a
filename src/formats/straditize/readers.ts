import type { Calibration } from '../../core/document/axis';
import type { ColumnKind } from '../../core/document/columnKinds';
import { columnEnd } from '../../core/document/columns';
import type { ProjectDocument } from '../../core/document/document';
import type { TableRow, TableSeries } from '../../core/table/table';

/** All that straditize knows of an axis: two pixels, and then their two values. */
export type Translation = [number, number, number, number];

/** Two scales that agree to this many digits are the same one, moved. */
const SAME_SCALE_DIGITS = 12;

export function translationOf(calibration: Calibration, from: number, to: number): Translation {
  return [from, to, calibration.toValue(from), calibration.toValue(to)];
}

/** The pixel that the translation turns into `value`. */
export function pixelOf([from, to, first, last]: Translation, value: number): number {
  const pixel = from + ((value - first) * (to - from)) / (last - first);
  // Whole pixels stay whole, in spite of the rounding error of going there and back.
  return Math.abs(pixel - Math.round(pixel)) < 1e-9 ? Math.round(pixel) : pixel;
}

/** One of straditize's columns: a series of the table, between whole pixels of the picture. */
export interface FileColumn {
  series: TableSeries;
  start: number;
  end: number;
  exaggeration: number | null;
  translation: Translation;
  reader: number;
}

/** straditize gives one kind, scale and factor to a reader, so the columns that agree in those share one. */
export interface FileReader {
  kind: ColumnKind;
  translation: Translation;
  factor: number;
  columns: FileColumn[];
}

export function assignReaders(
  document: ProjectDocument,
  series: readonly (TableSeries & { calibration: Calibration })[],
  rows: readonly TableRow[],
): { columns: FileColumn[]; readers: FileReader[] } {
  const readers: FileReader[] = [];
  const indices = new Map<string, number>();
  const columns = series.map((one, place): FileColumn => {
    const index = document.columns.findIndex(({ id }) => id === one.columnId);
    const { kind, exaggeration } = document.columns[index];
    const start = Math.round(document.columns[index].start);
    const end = Math.max(start + 1, Math.round(columnEnd(document, index)));
    // A logarithmic scale may grow so far beyond the data that a straight one to its end could not tell them apart.
    const reach = one.calibration.log
      ? rows.reduce((most, { cells }) => Math.max(most, cells[place].x), start + 1)
      : end;
    const translation = translationOf(one.calibration, start, reach);
    const [, , first, last] = translation;
    const scale = [first, (last - first) / (reach - start)].map((value) => value.toPrecision(SAME_SCALE_DIGITS));
    const key = JSON.stringify([kind === 'stacked' ? one.columnId : kind, scale, exaggeration]);
    const reader = indices.get(key) ?? readers.push({ kind, translation, factor: 0, columns: [] }) - 1;
    indices.set(key, reader);
    const column = { series: one, start, end, exaggeration, translation, reader };
    readers[reader].columns.push(column);
    return column;
  });
  const exaggerated = readers.flatMap((reader): FileReader[] => {
    const factor = reader.columns[0].exaggeration;
    return factor ? [{ ...reader, translation: [0, 0, 0, 0], factor }] : [];
  });
  return { columns, readers: [...readers, ...exaggerated] };
}
