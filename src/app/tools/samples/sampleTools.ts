import { BetweenHorizontalStart, CircleDot, MousePointer2 } from 'lucide-react';
import { columnGeometry } from '../../../core/project/columns';
import type { ProjectDocument } from '../../../core/project/document';
import { addSample, correctCell, moveSample } from '../../../core/project/edits/samples';
import type { TableCell, TableRow, TableSeries } from '../../../core/project/table';
import { useDerived } from '../../store/derived';
import { useFocus } from '../../store/focus';
import { currentDocument, edit } from '../../store/project';
import { clamp } from '../../../core/space';
import { columnsBetween } from '../columns/columnSelection';
import { editingDrag } from '../gestures';
import { type Gesture, nearest, type Pointer, type Tool } from '../tool';
import { activateCell, rowsAsEdited } from './activeSample';

/** Samples closer than this, in working pixels, are the same sample. */
const SAME_SAMPLE_PX = 1;
/** The handle of a sample reaches this many hit margins to the left of the frame. */
const HANDLE_REACH = 3;

function shownRows(): TableRow[] {
  return useDerived.getState().table?.rows ?? [];
}

function rowAt({ at, margin }: Pointer, reach = margin): TableRow | null {
  const { table } = useDerived.getState();
  const { frame, samples } = currentDocument();
  if (!table || !frame || at.x < frame.left - HANDLE_REACH * margin || at.x > frame.right + margin) return null;
  return nearest(rowsAsEdited(table, samples), ({ y }) => y - at.y, reach);
}

type Value = TableCell & { series: TableSeries };

/** Last first: `nearest` takes the last among equals, and an absent layer shares its point with the one beneath. */
function valuesOf(row: TableRow): Value[] {
  return (
    useDerived
      .getState()
      .table?.series.map((series, index) => ({ ...row.cells[index], series }))
      .reverse() ?? []
  );
}

function valueAt(row: TableRow, { at, margin }: Pointer): Value | null {
  return nearest(valuesOf(row), ({ x }) => x - at.x, margin);
}

/** In a stacked column it is the layer whose edge is nearest. */
function seriesAt(row: TableRow, pointer: Pointer): TableSeries | undefined {
  const column = columnsBetween(currentDocument(), pointer.at.x, pointer.at.x).at(-1);
  const values = valuesOf(row).filter(({ series }) => series.columnId === column?.id);
  return nearest(values, ({ x }) => x - pointer.at.x, Infinity)?.series;
}

/** A value may run on into the next column, but stops at the edge from which its curve or layer grows. */
function placeValue(draft: ProjectDocument, row: TableRow, series: TableSeries, x: number): void {
  const index = draft.columns.findIndex(({ id }) => id === series.columnId);
  const { start, end, direction } = columnGeometry(draft, index);
  const from = valuesOf(row).find((value) => value.series.id === series.id)?.from;
  const held = direction > 0 ? Math.max(from ?? start, x) : Math.min(from ?? end, x);
  correctCell(draft, row, series.id, { type: 'position', x: held });
}

function addSampleAt({ at }: Pointer): void {
  const { frame } = currentDocument();
  if (!frame || at.y < frame.top || at.y > frame.bottom) return;
  const there = nearest(shownRows(), ({ y }) => y - at.y, SAME_SAMPLE_PX);
  let id = there?.id;
  if (!id) {
    edit('Add sample', (draft) => {
      id = addSample(draft, shownRows(), at.y);
    });
  }
  if (id) activateCell(id, null);
}

function dragSample(row: TableRow, pointer: Pointer): Gesture {
  const rows = shownRows();
  return editingDrag('Move sample', (draft, { y }) => {
    if (draft.frame) moveSample(draft, rows, row, clamp(row.y + y - pointer.at.y, draft.frame.top, draft.frame.bottom));
  });
}

export const editSamplesTool: Tool = {
  id: 'edit-samples',
  label: 'Select and move',
  icon: MousePointer2,
  key: 'v',
  steps: ['samples'],
  hint: 'Drag a point to change its value, or a line to move its sample. Double-click adds a sample.',
  cursor(pointer) {
    const row = rowAt(pointer);
    if (!row) return 'default';
    return valueAt(row, pointer) ? 'ew-resize' : 'ns-resize';
  },
  press(pointer) {
    const row = rowAt(pointer);
    if (!row) {
      useFocus.setState({ activeCell: null });
      return null;
    }
    const value = valueAt(row, pointer);
    activateCell(row.id, value?.series.id ?? null);
    if (!value) return dragSample(row, pointer);
    return editingDrag('Move value', (draft, { x }) =>
      placeValue(draft, row, value.series, value.x + x - pointer.at.x),
    );
  },
  doubleClick(pointer) {
    if (!rowAt(pointer)) addSampleAt(pointer);
  },
};

export const addSampleTool: Tool = {
  id: 'add-sample',
  label: 'Add sample',
  icon: BetweenHorizontalStart,
  key: 'a',
  steps: ['samples'],
  hint: 'Click at the depth of a missing sample. Its values are read from the curves.',
  cursor: () => 'crosshair',
  press: (pointer) => ({ click: () => addSampleAt(pointer), drop: addSampleAt }),
};

export const setValueTool: Tool = {
  id: 'set-value',
  label: 'Place value',
  icon: CircleDot,
  key: 'p',
  steps: ['samples'],
  hint: 'Click in a column to put the value of the nearest sample there.',
  cursor: () => 'crosshair',
  press(pointer) {
    const row = rowAt(pointer, Infinity);
    const series = row && seriesAt(row, pointer);
    if (!row || !series) return null;
    activateCell(row.id, series.id);
    const gesture = editingDrag('Place value', (draft, { x }) => placeValue(draft, row, series, x));
    return { ...gesture, click: () => gesture.drop?.(pointer) };
  },
};
