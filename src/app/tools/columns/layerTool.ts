import { Pipette } from 'lucide-react';
import { hasLayers } from '../../../core/document/columnKinds';
import type { Column } from '../../../core/document/document';
import { addLayer, changeLayer } from '../../../core/document/edits/layers';
import { currentDocument, edit } from '../../store/project';
import { notify } from '../../ui';
import { editingDrag } from '../gestures';
import { nearest, type Pointer, type Tool } from '../tool';
import { columnsBetween, selectColumns } from './columnSelection';

function layeredColumnAt({ at }: Pointer): Column | undefined {
  const document = currentDocument();
  const { frame } = document;
  if (!frame || at.y < frame.top || at.y > frame.bottom) return undefined;
  return columnsBetween(document, at.x, at.x).findLast(({ kind }) => hasLayers(kind));
}

/** The index of the layer whose point is under the pointer. */
function seedAt(column: Column | undefined, { at, margin }: Pointer): number | null {
  const away = column?.layers.map(({ seed }) => (seed ? Math.hypot(seed.x - at.x, seed.y - at.y) : Infinity)) ?? [];
  return nearest(away.keys(), (index) => away[index], margin);
}

function pickLayer(pointer: Pointer): void {
  const column = layeredColumnAt(pointer);
  if (!column)
    return notify(
      'Layers belong to a stacked column. Select the column and set it to “Stacked areas”, or to “Several curves”.',
    );
  selectColumns([column.id]);
  edit('Add layer', (draft) => addLayer(draft, column.id, pointer.at));
}

export const pickLayerTool: Tool = {
  id: 'pick-layer',
  label: 'Pick layers',
  icon: Pipette,
  key: 'l',
  steps: ['columns'],
  hint: 'Click well inside each layer of a stacked column, from the baseline outwards, or on each of several curves. Drag a point to move it.',
  cursor: (pointer) => (seedAt(layeredColumnAt(pointer), pointer) === null ? 'crosshair' : 'move'),
  press(pointer) {
    const column = layeredColumnAt(pointer);
    const index = seedAt(column, pointer);
    if (!column || index === null) return { click: () => pickLayer(pointer), drop: pickLayer };
    selectColumns([column.id]);
    return editingDrag('Move layer point', (draft, seed) => changeLayer(draft, column.id, index, { seed }));
  },
};
