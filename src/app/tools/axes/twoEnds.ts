import { create } from 'zustand';
import type { Point } from '../../../core/space';
import { notify } from '../../ui';
import { resetWithProject } from '../resetWithProject';
import type { Gesture, Pointer } from '../tool';

/** Ends that are closer give a scale that is mostly the error of the two clicks. */
const SHORTEST_PX = 4;

/** The ends of a scale bar or an axis that have been clicked. With both, its numbers are being typed. */
export const useEnds = create<{ from: Point | null; to: Point | null }>(() => ({ from: null, to: null }));
resetWithProject(useEnds);

export function dropEnds(): void {
  useEnds.setState({ from: null, to: null });
}

/** Two clicks, or one drag. `onBoth` runs before the numbers are asked for. */
export function pressEnd(pointer: Pointer, snap: (pointer: Pointer) => Point, onBoth: () => void = () => {}): Gesture {
  const known = useEnds.getState();
  const first = known.to ? null : known.from;
  const from = first ?? snap(pointer);
  useEnds.setState({ from, to: null });

  function finish(end: Pointer): void {
    const to = snap(end);
    if (Math.abs(to.x - from.x) < SHORTEST_PX) {
      dropEnds();
      return notify('Click the two ends, along the direction in which the values grow.');
    }
    onBoth();
    useEnds.setState({ from, to });
  }

  return { click: () => first && finish(pointer), drop: finish, cancel: dropEnds };
}
