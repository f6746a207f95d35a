import { BetweenHorizontalStart, CircleDot, Magnet, MousePointer2 } from 'lucide-react';
import { columnGeometry } from '../../../core/document/columns';
import type { ProjectDocument } from '../../../core/document/document';
import { addSample, correctCell, moveSample } from '../../../core/document/edits/samples';
import type { Candidate } from '../../../core/read/samples/candidates';
import { clamp } from '../../../core/space';
import type { TableRow } from '../../../core/table/table';
import { useDerived } from '../../store/derived';
import { currentDocument, edit } from '../../store/project';
import { editingDrag, marqueeDrag } from '../gestures';
import { type Gesture, nearest, type Pointer, type Tool } from '../tool';
import { activateCell, SAME_SAMPLE_PX, SAMPLE_STEPS, shownRows } from './activeSample';
import { isOpen, useCandidates } from './candidates';
import { cellAt, isActive, levelAt, nextAtPoint, rowAt, type Value, valueAt } from './hits';
import { currentSelection, deselect, extendSelection, selectSamples, toggleSample } from './selection';
import { fitSelection } from './selectionEdits';

/** A value may run on into the next column, but stops at the edge from which its curve or layer grows. */
export function placeValue(draft: ProjectDocument, { row, series, from }: Value, x: number): void {
  const index = draft.columns.findIndex(({ id }) => id === series.columnId);
  const { start, end, direction } = columnGeometry(draft, index);
  const held = direction > 0 ? Math.max(from ?? start, x) : Math.min(from ?? end, x);
  correctCell(draft, row, series.id, { type: 'position', x: held });
}

function candidateAt(pointer: Pointer): Candidate | null {
  const [rows, level] = [shownRows(), levelAt(pointer)];
  const near = useCandidates.getState().candidates.filter(({ y }) => Math.abs(y - level) <= pointer.margin);
  return nearest(
    near.filter((one) => isOpen(one, rows)),
    ({ y }) => y - level,
    pointer.margin,
  );
}

function addSampleAt(pointer: Pointer): void {
  const { frame } = currentDocument();
  const level = candidateAt(pointer)?.y ?? levelAt(pointer);
  if (!frame || level < frame.top || level > frame.bottom) return;
  // A sample that was just added is not among the rows until it has been read.
  const known = [...shownRows(), ...currentDocument().samples.pinned];
  const there = nearest(known, ({ y }) => y - level, SAME_SAMPLE_PX);
  if (there) activateCell(there.id, null);
  else edit('Add sample', (draft) => activateCell(addSample(draft, shownRows(), level), null));
}

function dragSample(row: TableRow, pointer: Pointer): Gesture {
  const rows = shownRows();
  return editingDrag('Move sample', (draft, { y }) => {
    if (draft.frame) moveSample(draft, rows, row, clamp(row.y + y - pointer.at.y, draft.frame.top, draft.frame.bottom));
  });
}

function selectSeveral(pointer: Pointer): Gesture {
  return {
    ...marqueeDrag(pointer.at, ({ top, bottom }) => {
      const kept = pointer.toggle ? currentSelection().rows : [];
      const rows = [...shownRows().filter(({ y }) => y >= top && y <= bottom), ...kept];
      selectSamples(
        rows.map(({ id }) => id),
        'canvas',
      );
    }),
    click() {
      const [row, { table }] = [rowAt(pointer), useDerived.getState()];
      if (!row || !table) return;
      if (pointer.toggle) toggleSample(row.id, 'canvas');
      else extendSelection(table, { sampleId: row.id, seriesId: valueAt(pointer)?.series.id ?? null, by: 'canvas' });
    },
  };
}

export const editSamplesTool: Tool = {
  id: 'edit-samples',
  label: 'Select and move',
  icon: MousePointer2,
  key: 'v',
  steps: SAMPLE_STEPS,
  hint: 'Drag a point to change its value, or a line to move its sample; arrow keys nudge. Shift-drag selects several. Double-click adds one.',
  cursor(pointer) {
    if (pointer.shift || pointer.toggle) return 'crosshair';
    if (valueAt(pointer)) return 'ew-resize';
    if (rowAt(pointer)) return 'ns-resize';
    return candidateAt(pointer) ? 'copy' : 'default';
  },
  press(pointer) {
    if (pointer.shift || pointer.toggle) return selectSeveral(pointer);
    const value = valueAt(pointer);
    const row = value?.row ?? rowAt(pointer);
    if (!row) {
      deselect();
      return candidateAt(pointer) && { click: () => addSampleAt(pointer) };
    }
    const wasActive = value !== null && isActive(value);
    activateCell(row.id, value?.series.id ?? null);
    if (!value) return dragSample(row, pointer);
    return {
      ...editingDrag('Move value', (draft, { x }) => placeValue(draft, value, value.x + x - pointer.at.x)),
      // Layers of no thickness share a point, and each click on it takes the next.
      click: () => wasActive && activateCell(row.id, nextAtPoint(value).id),
    };
  },
  doubleClick(pointer) {
    if (!rowAt(pointer) && !valueAt(pointer)) addSampleAt(pointer);
  },
};

export const addSampleTool: Tool = {
  id: 'add-sample',
  label: 'Add sample',
  icon: BetweenHorizontalStart,
  key: 'a',
  steps: SAMPLE_STEPS,
  hint: 'Click at the depth of a missing sample, or on a candidate. Its values are read from the curves.',
  cursor: (pointer) => (candidateAt(pointer) ? 'copy' : 'crosshair'),
  press: (pointer) => ({ click: () => addSampleAt(pointer), drop: addSampleAt }),
};

export const setValueTool: Tool = {
  id: 'set-value',
  label: 'Place value',
  icon: CircleDot,
  key: 'p',
  steps: SAMPLE_STEPS,
  hint: 'Click in a column to put the value of the nearest sample there.',
  cursor: () => 'crosshair',
  press(pointer) {
    const value = cellAt(pointer);
    if (!value) return null;
    activateCell(value.row.id, value.series.id);
    const gesture = editingDrag('Place value', (draft, { x }) => placeValue(draft, value, x));
    return { ...gesture, click: () => gesture.drop?.(pointer) };
  },
};

export const fitTool: Tool = {
  id: 'fit-values',
  label: 'Fit to a row',
  icon: Magnet,
  key: 't',
  steps: SAMPLE_STEPS,
  hint: 'Click a row of the picture: the selected cells take the values that their curves have there.',
  cursor: () => 'crosshair',
  press: ({ at }) => ({ click: () => fitSelection(at.y) }),
};
