import { create } from 'zustand';
import type { ProjectDocument } from '../../core/document/document';
import type { Box, Point } from '../../core/space';
import { cancelGesture, commitGesture, previewGesture } from '../store/project';
import type { Gesture, Pointer } from './tool';

/** A drag that shows its edit as it goes and ends as one undo step. */
export function editingDrag(label: string, recipe: (draft: ProjectDocument, at: Point) => void): Gesture {
  const drag = ({ at }: Pointer): void => previewGesture((draft) => recipe(draft, at));
  return {
    drag,
    drop(pointer) {
      drag(pointer);
      commitGesture(label);
    },
    cancel: cancelGesture,
  };
}

export function boxBetween(a: Point, b: Point): Box {
  return { left: Math.min(a.x, b.x), top: Math.min(a.y, b.y), right: Math.max(a.x, b.x), bottom: Math.max(a.y, b.y) };
}

/** The rectangle being dragged out, if any. */
export const useMarquee = create<{ box: Box | null }>(() => ({ box: null }));

export function marqueeDrag(from: Point, onDrop: (box: Box) => void): Gesture {
  const cancel = (): void => useMarquee.setState({ box: null });
  return {
    drag: ({ at }) => useMarquee.setState({ box: boxBetween(from, at) }),
    drop({ at }) {
      cancel();
      onDrop(boxBetween(from, at));
    },
    cancel,
  };
}
