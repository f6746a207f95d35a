import { Crop, RulerDimensionLine } from 'lucide-react';
import { create } from 'zustand';
import { cropped, straightened } from '../../../core/document/transform';
import { pixelBox, type Point } from '../../../core/space';
import { useDerived } from '../../store/derived';
import { notify } from '../../ui';
import { marqueeDrag } from '../gestures';
import { resetWithProject } from '../resetWithProject';
import type { Pointer, Tool } from '../tool';
import { tryPictureChange } from './changePicture';

/** Two points nearer than this many hit margins give an angle that is mostly the unsteadiness of the hand. */
const SHORTEST_LINE_MARGINS = 8;

/** The first of the two points, while the second is being chosen. */
export const useStraightening = create<{ from: Point | null }>(() => ({ from: null }));
resetWithProject(useStraightening);

export function stopStraightening(): void {
  useStraightening.setState({ from: null });
}

function straighten(from: Point, { at, margin }: Pointer): void {
  stopStraightening();
  if (Math.hypot(at.x - from.x, at.y - from.y) < SHORTEST_LINE_MARGINS * margin) {
    return notify('Choose two points further apart, such as the ends of the depth axis.');
  }
  tryPictureChange('Straighten the picture', (transform) => straightened(transform, from, at));
}

export const straightenTool: Tool = {
  id: 'straighten',
  label: 'Straighten',
  icon: RulerDimensionLine,
  key: 's',
  steps: ['image'],
  hint: 'Click both ends of a long line that should be level or plumb, or drag along it.',
  cursor: () => 'crosshair',
  press(pointer) {
    const { from } = useStraightening.getState();
    if (!from) useStraightening.setState({ from: pointer.at });
    return {
      click: () => from && straighten(from, pointer),
      drop: (end) => straighten(from ?? pointer.at, end),
      cancel: stopStraightening,
    };
  },
};

export const cropTool: Tool = {
  id: 'crop',
  label: 'Crop',
  icon: Crop,
  key: 'c',
  steps: ['image'],
  hint: 'Drag a rectangle around the diagram with its names and numbers. The rest is hidden, not lost.',
  cursor: () => 'crosshair',
  press({ at }) {
    const size = useDerived.getState().pictureSize;
    if (!size) return null;
    return marqueeDrag(at, (box) =>
      tryPictureChange('Crop the picture', (transform, source) => cropped(transform, pixelBox(box, size), source)),
    );
  },
};
