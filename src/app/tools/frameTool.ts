import { Frame } from 'lucide-react';
import { setFrame } from '../../core/document/edits/frame';
import { useDerived } from '../store/derived';
import { currentDocument } from '../store/project';
import { boxBetween, editingDrag } from './gestures';
import { nearest, type Pointer, type Tool } from './tool';

interface Grip {
  side: 'left' | 'right' | null;
  end: 'top' | 'bottom' | null;
}

/** The edges of the frame under the pointer: two at a corner. */
function gripAt({ at, margin }: Pointer): Grip {
  const { frame } = currentDocument();
  const near =
    frame &&
    at.x >= frame.left - margin &&
    at.x <= frame.right + margin &&
    at.y >= frame.top - margin &&
    at.y <= frame.bottom + margin;
  if (!near) return { side: null, end: null };
  return {
    side: nearest(['left', 'right'] as const, (edge) => frame[edge] - at.x, margin),
    end: nearest(['top', 'bottom'] as const, (edge) => frame[edge] - at.y, margin),
  };
}

export const frameTool: Tool = {
  id: 'frame',
  label: 'Frame',
  icon: Frame,
  key: 'r',
  steps: ['image'],
  hint: 'Drag a rectangle around the curves. Drag an edge or a corner to adjust it.',
  cursor(pointer) {
    const { side, end } = gripAt(pointer);
    if (side && end) return (side === 'left') === (end === 'top') ? 'nwse-resize' : 'nesw-resize';
    if (side) return 'ew-resize';
    return end ? 'ns-resize' : 'crosshair';
  },
  press(pointer) {
    const size = useDerived.getState().pictureSize;
    if (!size) return null;
    const { frame } = currentDocument();
    const { side, end } = gripAt(pointer);
    if (!frame || (!side && !end)) {
      return editingDrag('Draw the frame', (draft, at) => setFrame(draft, boxBetween(pointer.at, at), size));
    }
    return editingDrag('Adjust the frame', (draft, at) => {
      const box = { ...frame };
      if (side) box[side] = at.x;
      if (end) box[end] = at.y;
      setFrame(draft, box, size);
    });
  },
};
