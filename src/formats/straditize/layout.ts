import type { ColumnKind } from '../../core/document/columnKinds';

/** straditize's class for each kind of column. */
export const READER_CLASSES: Record<ColumnKind, string> = {
  area: 'DataReader',
  line: 'LineDataReader',
  bars: 'BarDataReader',
  'rounded-bars': 'RoundedBarDataReader',
  stacked: 'StackedReader',
  points: 'LineDataReader',
  lines: 'LineDataReader',
};

/** Stands among the lengths for a presence mark. */
export const OCCURRENCE = -9999;

/** straditize counts pixel rows, and the middle of row i lies at i + 0.5 here. */
export const ROW_CENTRE = 0.5;

export const DEPTH_NAME_KEY = 'Y-axis name';
