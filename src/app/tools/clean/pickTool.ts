import { MousePointerClick } from 'lucide-react';
import type { Runs } from '../../../core/raster/runs';
import { runTask } from '../../engine';
import { marqueeDrag } from '../gestures';
import type { Pointer, Tool } from '../tool';
import { type SelectionMode, selectInk } from './inkSelection';

function selectionMode({ shift, toggle, alt }: Pointer): SelectionMode {
  if (alt) return 'subtract';
  return shift || toggle ? 'add' : 'replace';
}

export const pickTool: Tool = {
  id: 'pick',
  label: 'Pick features',
  icon: MousePointerClick,
  key: 'v',
  steps: ['clean'],
  hint: 'Click a feature, or drag a rectangle around several. Shift adds, Alt takes away, Delete removes.',
  cursor: () => 'crosshair',
  press(pointer) {
    const pick = (search: () => Promise<Runs>): void =>
      void selectInk(search, { label: 'Picked features', role: 'erase' }, selectionMode(pointer));
    return {
      ...marqueeDrag(pointer.at, (box) => pick(() => runTask('pickWithin', box))),
      click: () => pick(() => runTask('pickAt', { at: pointer.at, reach: pointer.margin })),
    };
  },
};
