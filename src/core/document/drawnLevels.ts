import type { Column } from './document';

/** How a column lies against the depth axis. */
export type Placement = Pick<Column, 'shift' | 'stretch'>;

/** A panel that differs from the others by more than this factor has a depth axis of its own, and is another part. */
export const MOST_STRETCH = 2;

/** The y at which a column draws a level of the depth axis. Columns are read with a shift of whole pixels. */
export function drawnY({ shift, stretch }: Placement, level: number): number {
  return Math.round(shift) + (stretch ? stretch.y + stretch.factor * (level - stretch.y) : level);
}

/** The level of the depth axis that a column draws at `y`. */
export function levelOfY({ shift, stretch }: Placement, y: number): number {
  const unshifted = y - Math.round(shift);
  return stretch ? stretch.y + (unshifted - stretch.y) / stretch.factor : unshifted;
}
