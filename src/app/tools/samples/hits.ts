import { drawnY, levelOfY } from '../../../core/document/drawnLevels';
import type { TableCell, TableRow, TableSeries } from '../../../core/table/table';
import { useDerived } from '../../store/derived';
import { useFocus } from '../../store/focus';
import { currentDocument } from '../../store/project';
import { columnAt } from '../columns/columnSelection';
import { nearest, type Pointer } from '../tool';
import { SAME_SAMPLE_PX, shownRows } from './activeSample';

/** The handle of a sample can be grabbed this many hit margins outside the frame. */
const HANDLE_REACH = 3;

export type Value = TableCell & { row: TableRow; series: TableSeries };

/** The level that the pointer stands for, which in a shifted column is not its y. */
export function levelAt({ at }: Pointer): number {
  const column = columnAt(currentDocument(), at);
  return column ? levelOfY(column, at.y) : at.y;
}

function besideFrame({ at, margin }: Pointer): boolean {
  const { frame } = currentDocument();
  return !frame || at.x < frame.left - HANDLE_REACH * margin || at.x > frame.right + HANDLE_REACH * margin;
}

/** The sample whose line is under the pointer. */
export function rowAt(pointer: Pointer): TableRow | null {
  return besideFrame(pointer) ? null : nearest(shownRows(), ({ y }) => y - pointer.at.y, pointer.margin);
}

/** Each series' value in the sample nearest the pointer, if that is within reach. */
function valuesNear({ at }: Pointer, reach: number): Value[] {
  const rows = shownRows();
  const values = useDerived.getState().table?.series.flatMap((series, index) => {
    const row = nearest(rows, ({ y }) => drawnY(series, y) - at.y, reach);
    return row ? { ...row.cells[index], row, series } : [];
  });
  // Last first: `nearest` takes the last among equals, and an absent layer shares its point with the one beneath.
  // The series that is being worked on comes before both.
  const active = useFocus.getState().activeCell?.seriesId;
  return values?.reverse().sort((a, b) => Number(a.series.id === active) - Number(b.series.id === active)) ?? [];
}

/** The point under the pointer. */
export function valueAt(pointer: Pointer): Value | null {
  return nearest(valuesNear(pointer, pointer.margin), ({ x }) => x - pointer.at.x, pointer.margin);
}

/** The nearest sample's value in the column under the pointer. In a stacked one, that of the nearest edge. */
export function cellAt(pointer: Pointer): Value | null {
  const column = columnAt(currentDocument(), pointer.at);
  const values = valuesNear(pointer, Infinity).filter(({ series }) => series.columnId === column?.id);
  return nearest(values, ({ x }) => x - pointer.at.x, Infinity);
}

export function isActive({ row, series }: Value): boolean {
  const { activeCell } = useFocus.getState();
  return activeCell?.sampleId === row.id && activeCell.seriesId === series.id;
}

/** The next layer of the column whose edge lies at the same point, going round. Itself, if there is no other. */
export function nextAtPoint({ row, series, x }: Value): TableSeries {
  const all = useDerived.getState().table?.series ?? [];
  const there = all.filter(
    ({ columnId }, index) => columnId === series.columnId && Math.abs(row.cells[index].x - x) <= SAME_SAMPLE_PX,
  );
  return there[(there.findIndex(({ id }) => id === series.id) + 1) % there.length] ?? series;
}
