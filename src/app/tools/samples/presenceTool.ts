import { Plus } from 'lucide-react';
import type { ProjectDocument } from '../../../core/document/document';
import { correctCell } from '../../../core/document/edits/samples';
import { useDerived } from '../../store/derived';
import { edit } from '../../store/project';
import { editingDrag } from '../gestures';
import type { Pointer, Tool } from '../tool';
import { activateCell, SAMPLE_STEPS } from './activeSample';
import { cellAt, type Value, valueAt } from './hits';

/** A mark that the user set gives way to the value that was read. One that was read becomes an absence. */
function removeMark(draft: ProjectDocument, { row, series }: Value): void {
  const { reading } = useDerived.getState();
  const index = reading?.series.findIndex(({ id }) => id === series.id) ?? -1;
  const wasRead = reading?.samples.find(({ id }) => id === row.id)?.cells[index]?.occurrence;
  correctCell(draft, row, series.id, wasRead ? { type: 'value', value: 0 } : null);
}

function addMark(draft: ProjectDocument, { row, series }: Value): void {
  correctCell(draft, row, series.id, { type: 'occurrence' });
}

/** A mark is shown on the baseline, half of it over the column before. */
function target(pointer: Pointer): Value | null {
  const point = valueAt(pointer);
  return point?.occurrence ? point : cellAt(pointer);
}

export const presenceTool: Tool = {
  id: 'presence',
  label: 'Presence marks',
  icon: Plus,
  key: 'o',
  steps: SAMPLE_STEPS,
  hint: 'Click in a column to add a presence mark to the nearest sample. Click a mark to delete it, or drag it to move it.',
  cursor: (pointer) => (target(pointer)?.occurrence ? 'move' : 'crosshair'),
  press(pointer) {
    const cell = target(pointer);
    if (!cell) return null;
    activateCell(cell.row.id, cell.series.id);
    if (!cell.occurrence) {
      const add = (): void => edit('Mark as present', (draft) => addMark(draft, cell));
      return { click: add, drop: add };
    }
    const move = editingDrag('Move presence mark', (draft, at) => {
      const to = cellAt({ ...pointer, at });
      if (!to || (to.row.id === cell.row.id && to.series.id === cell.series.id)) return;
      removeMark(draft, cell);
      addMark(draft, to);
    });
    return { ...move, click: () => edit('Delete presence mark', (draft) => removeMark(draft, cell)) };
  },
};
