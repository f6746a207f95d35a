import type { Point } from '../../../core/space';

const SIDES = 24;

/** A closed line for `Pen.lines`, with its radius in working pixels. */
export function circle({ x, y }: Point, radius: number): Point[] {
  return Array.from({ length: SIDES + 1 }, (_, i) => {
    const angle = (2 * Math.PI * i) / SIDES;
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
}
