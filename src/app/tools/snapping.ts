import { useEffect } from 'react';
import { create } from 'zustand';
import type { SnapTargets } from '../../../workers/tasks/layout';
import { nearestTick } from '../../core/page/ticks';
import { stageInputs } from '../../core/pipeline/pipeline';
import type { Point } from '../../core/space';
import { useTask } from '../engine';
import { useDocument } from '../store/project';
import { type Gesture, nearest, type Pointer } from './tool';

const NOTHING: SnapTargets = { depthTicks: [], scaleTicks: [], lines: [] };

/** Found ahead of any gesture, so that snapping never waits for the worker. */
export const useSnapTargets = create<SnapTargets>(() => NOTHING);

/** Keeps the targets those of the picture and its frame, for as long as the calling panel is open. */
export function useSnapping(): void {
  const document = useDocument((whole) => whole);
  const { frame } = document;
  const { result, pending } = useTask('snapTargets', frame && { frame }, stageInputs.ink(document));
  const targets = (pending ? null : result) ?? NOTHING;
  useEffect(() => {
    useSnapTargets.setState(targets);
    return () => useSnapTargets.setState(NOTHING);
  }, [targets]);
}

function targetsFor({ alt }: Pointer): SnapTargets {
  return alt ? NOTHING : useSnapTargets.getState();
}

export function toDepthTick(pointer: Pointer): Point {
  const { x, y } = pointer.at;
  return { x, y: nearestTick(targetsFor(pointer).depthTicks, y, x, pointer.margin)?.px ?? y };
}

export function toScaleTick(pointer: Pointer): Point {
  const { x, y } = pointer.at;
  return { x: nearestTick(targetsFor(pointer).scaleTicks, x, y, pointer.margin)?.px ?? x, y };
}

export function toLine(pointer: Pointer): Point {
  const { x, y } = pointer.at;
  return { x: nearest(targetsFor(pointer).lines, (line) => line - x, pointer.margin) ?? x, y };
}

/**
 * An axis may begin on its baseline, which has no tick, close to the last tick of the axis before. Otherwise a line is
 * no target: it may be the wall of a padded box, beside a tick too pale to be found.
 */
export function toTickOrLine(pointer: Pointer): Point {
  const { at } = pointer;
  const [tick, line] = [toScaleTick(pointer), toLine(pointer)];
  return line.x !== at.x && Math.abs(line.x - at.x) < Math.abs(tick.x - at.x) ? line : tick;
}

/** The same drag, with the pointer taken to be wherever `snap` puts it. */
export function snapped(gesture: Gesture, snap: (pointer: Pointer) => Point): Gesture {
  return {
    ...gesture,
    drag: (pointer) => gesture.drag?.({ ...pointer, at: snap(pointer) }),
    drop: (pointer) => gesture.drop?.({ ...pointer, at: snap(pointer) }),
  };
}
