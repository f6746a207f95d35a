import { Spline } from 'lucide-react';
import { drawnY } from '../../../core/document/drawnLevels';
import type { Point } from '../../../core/space';
import { useDerived } from '../../store/derived';
import { useFocus } from '../../store/focus';
import { editingDrag } from '../gestures';
import type { Tool } from '../tool';
import { activateCell, SAMPLE_STEPS, shownRows } from './activeSample';
import { cellAt } from './hits';
import { placeValue } from './sampleTools';

/** Where the stroke last crossed a level, or where it ends if that is within reach of it; null if it is nowhere near. */
function crossing(stroke: readonly Point[], y: number, reach: number): number | null {
  for (let index = stroke.length - 1; index > 0; index--) {
    const [a, b] = [stroke[index - 1], stroke[index]];
    if ((a.y - y) * (b.y - y) <= 0 && a.y !== b.y) return a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  }
  return [stroke[stroke.length - 1], stroke[0]].find((end) => Math.abs(end.y - y) <= reach)?.x ?? null;
}

export const drawEdgeTool: Tool = {
  id: 'draw-edge',
  label: 'Draw an edge',
  icon: Spline,
  key: 'd',
  steps: SAMPLE_STEPS,
  hint: 'Drag along a curve, or a boundary in a stack: every sample that you pass follows. It is the selected layer’s, or else the nearest.',
  cursor: () => 'crosshair',
  press(pointer) {
    const [nearest, { table }] = [cellAt(pointer), useDerived.getState()];
    if (!nearest || !table) return null;
    const active = table.series.find(({ id }) => id === useFocus.getState().activeCell?.seriesId);
    const series = active?.columnId === nearest.series.columnId ? active : nearest.series;
    const [rows, index, stroke] = [shownRows(), table.series.indexOf(series), [pointer.at]];
    activateCell(nearest.row.id, series.id);
    return editingDrag('Draw an edge', (draft, at) => {
      stroke.push(at);
      for (const row of rows) {
        const x = crossing(stroke, drawnY(series, row.y), pointer.margin / 2);
        if (x !== null) placeValue(draft, { ...row.cells[index], row, series }, x);
      }
    });
  },
};
