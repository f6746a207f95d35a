import { type Column, newColumn, newDocument, type ProjectDocument } from '../core/document/document';
import type { Flag, Reading } from '../core/document/reading';
import { deriveTable, type Table } from '../core/table/table';

const COLUMN_WIDTH = 100;
const SAMPLE_SPACING = 10;

/** A project as if these values had been read, a pixel to a unit. Its columns have the ids "0", "1" and so on. */
export function drawnTable(columns: readonly (Partial<Column> & { values: number[]; flags?: Flag[][] })[]): {
  document: ProjectDocument;
  reading: Reading;
  table: Table;
} {
  const document = newDocument('drawn.png');
  const marksFrom = (px: number): { px: number; value: number }[] => [0, 1].map((value) => ({ px: px + value, value }));
  const bottom = SAMPLE_SPACING * (columns[0].values.length + 1);
  document.frame = { left: 0, top: 0, right: COLUMN_WIDTH * columns.length, bottom };
  document.depthAxis.marks = marksFrom(0);
  document.columns = columns.map(({ values: _values, flags: _flags, ...settings }, index) => ({
    ...newColumn(COLUMN_WIDTH * index),
    id: String(index),
    scale: { type: 'own', marks: marksFrom(COLUMN_WIDTH * index), log: false },
    ...settings,
  }));
  const reading: Reading = {
    top: 0,
    series: document.columns.map(({ id }) => ({ id, columnId: id, trace: new Float32Array() })),
    samples: columns[0].values.map((_, row) => ({
      id: `sample-${row}`,
      y: SAMPLE_SPACING * (row + 1),
      cells: columns.map(({ values, flags }, index) => ({
        x: COLUMN_WIDTH * index + values[row],
        uncertainty: 0,
        occurrence: false,
        flags: flags?.[row] ?? [],
      })),
    })),
    zones: [],
  };
  return { document, reading, table: deriveTable(document, reading) };
}
