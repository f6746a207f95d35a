import type { ColumnGeometry } from '../../document/drawing';
import type { Reading } from '../../document/reading';
import { isBarColumn } from './tracedBars';

/** Above what a trace loses by being stored in 32 bits. */
const STORAGE_ERROR_PX = 0.01;

/** x of a series' traced edge at a level; null where it is hidden, cut off or outside the frame. */
export function traceAt({ series, top }: Reading, seriesId: string, column: ColumnGeometry, y: number): number | null {
  const trace = series.find(({ id }) => id === seriesId)?.trace ?? [];
  const above = Math.floor(y - top - 0.5);
  const between = trace[above] + (y - top - 0.5 - above) * (trace[above + 1] - trace[above]);
  const x = isBarColumn(column) || !Number.isFinite(between) ? trace[Math.floor(y - top)] : between;
  if (!Number.isFinite(x)) return null;
  return Math.abs(x - column.origin) < STORAGE_ERROR_PX ? column.origin : x;
}
