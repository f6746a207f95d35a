import { BetweenVerticalStart, MousePointer2, SquareDashedMousePointer } from 'lucide-react';
import type { Column } from '../../../core/document/document';
import { moveBaseline, setColumnEnd } from '../../../core/document/edits/columns';
import { baselineOf, growsFromRight } from '../../../core/document/edits/scales';
import { currentDocument } from '../../store/project';
import { editingDrag, marqueeDrag } from '../gestures';
import { snapped, toLine } from '../snapping';
import { type Gesture, nearest, type Pointer, type Tool } from '../tool';
import { addColumns } from './addColumns';
import {
  clickColumn,
  columnAt,
  columnsBetween,
  extendColumnSelection,
  idsOf,
  selectColumns,
  selectedColumns,
} from './columnSelection';
import { sweepDrag } from './sweep';

/** A line can be grabbed from at most this share of its column's width, which leaves room to start a selection. */
const GRAB_SHARE = 1 / 3;

function withinFrameHeight({ at, margin }: Pointer): boolean {
  const { frame } = currentDocument();
  return frame !== null && at.y >= frame.top - margin && at.y <= frame.bottom + margin;
}

function baselineAt(pointer: Pointer): Column | null {
  if (!withinFrameHeight(pointer)) return null;
  const document = currentDocument();
  const { columns } = document;
  const { x } = pointer.at;
  const next = columns.findIndex(({ start }) => start > x);
  const gap = next > 0 ? columns[next].start - columns[next - 1].start : Infinity;
  return nearest(columns, (column) => baselineOf(document, column) - x, Math.min(pointer.margin, GRAB_SHARE * gap));
}

function rightEdgeAt(pointer: Pointer): Column | null {
  if (!withinFrameHeight(pointer)) return null;
  return nearest(selectedColumns(), ({ end }) => (end ?? Infinity) - pointer.at.x, pointer.margin);
}

function selectionGesture(pointer: Pointer): Gesture {
  const { at, shift, toggle } = pointer;
  const select = shift || toggle ? extendColumnSelection : selectColumns;
  return {
    ...marqueeDrag(at, ({ left, right }) => select(idsOf(columnsBetween(currentDocument(), left, right)))),
    click() {
      const column = baselineAt(pointer) ?? columnAt(currentDocument(), at);
      if (column) clickColumn(column.id, pointer);
      else select([]);
    },
  };
}

function addColumnAt(pointer: Pointer): void {
  const at = toLine(pointer);
  const { frame } = currentDocument();
  if (!frame || at.x >= frame.right) return;
  const ids = addColumns('Add column', [at.x]);
  if (ids.length > 0) selectColumns(ids);
}

export const editColumnsTool: Tool = {
  id: 'edit-columns',
  label: 'Select and move',
  icon: MousePointer2,
  key: 'v',
  steps: ['columns'],
  hint: 'Drag a baseline to move it (Alt stops snapping). Click or drag across columns to select them; Shift and Ctrl add. Double-click adds one.',
  cursor: (pointer) => (baselineAt(pointer) || rightEdgeAt(pointer) ? 'ew-resize' : 'default'),
  press(pointer) {
    const selection = selectionGesture(pointer);
    const moved = baselineAt(pointer);
    if (moved) {
      const move = growsFromRight(currentDocument(), moved) ? setColumnEnd : moveBaseline;
      return {
        ...selection,
        ...snapped(
          editingDrag('Move baseline', (draft, { x }) => move(draft, moved.id, x)),
          toLine,
        ),
      };
    }
    const resized = rightEdgeAt(pointer);
    if (!resized) return selection;
    return snapped(
      editingDrag('Move right edge', (draft, { x }) => setColumnEnd(draft, resized.id, x)),
      toLine,
    );
  },
  doubleClick(pointer) {
    if (withinFrameHeight(pointer) && !baselineAt(pointer)) addColumnAt(pointer);
  },
};

export const addColumnTool: Tool = {
  id: 'add-column',
  label: 'Add column',
  icon: BetweenVerticalStart,
  key: 'a',
  steps: ['columns'],
  hint: 'Click the baseline of a column: the vertical line from which its curve grows. Or drag across several, to add them all. Alt stops snapping.',
  cursor: () => 'crosshair',
  press: (pointer) => ({ ...sweepDrag(pointer, addColumnAt), click: () => addColumnAt(pointer) }),
};

export const selectColumnsTool: Tool = {
  id: 'select-columns',
  label: 'Select columns',
  icon: SquareDashedMousePointer,
  key: 'v',
  steps: ['axes'],
  hint: 'Click or drag across the columns that are drawn to one scale; Shift and Ctrl add.',
  cursor: () => 'default',
  press: selectionGesture,
};
