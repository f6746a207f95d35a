import { VectorSquare } from 'lucide-react';
import { create } from 'zustand';
import { sourcePoint } from '../../../core/document/transform';
import { InputError } from '../../../core/inputError';
import { areCorners, inClockwiseOrder } from '../../../core/raster/perspective';
import type { Point } from '../../../core/space';
import { resetWithProject } from '../resetWithProject';
import type { Pointer, Tool } from '../tool';
import { tryPictureChange } from './changePicture';

/** Those that have been clicked, until there are four. */
export const useCorners = create<{ points: readonly Point[] }>(() => ({ points: [] }));
resetWithProject(useCorners);

export function dropCorners(): void {
  useCorners.setState({ points: [] });
}

function addCorner({ at }: Pointer): void {
  const points = [...useCorners.getState().points, at];
  if (points.length < 4) return useCorners.setState({ points });
  dropCorners();
  tryPictureChange('Correct the perspective', (transform, source) => {
    const corners = inClockwiseOrder(points.map((point) => sourcePoint(point, transform, source)));
    if (!areCorners(corners))
      throw new InputError('Those four points are not the corners of a rectangle. Click them again.');
    // The corners make the picture level, so an earlier rotation would tilt it.
    return { ...transform, corners, rotation: 0 };
  });
}

export const cornersTool: Tool = {
  id: 'corners',
  label: 'Perspective',
  icon: VectorSquare,
  key: 'p',
  steps: ['image'],
  hint: 'Click four points that are the corners of a large rectangle on the paper, such as those of the data frame.',
  cursor: () => 'crosshair',
  press: (pointer) => ({ click: () => addCorner(pointer), drop: addCorner }),
};
