import type { LucideIcon } from 'lucide-react';
import type { Point } from '../../core/space';
import type { StepId } from '../store/focus';

export interface Modifiers {
  shift: boolean;
  /** Ctrl, or Command on a Mac. */
  toggle: boolean;
  alt: boolean;
}

export function modifiersOf(event: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>): Modifiers {
  return { shift: event.shiftKey, toggle: event.ctrlKey || event.metaKey, alt: event.altKey };
}

export interface Pointer extends Modifiers {
  at: Point;
  /** How near something must be to count as hit: a few screen pixels, given in working pixels. */
  margin: number;
}

/** What follows a press. It ends in exactly one of `click`, `drop` and `cancel`. */
export interface Gesture {
  /** Released without having moved. */
  click?(): void;
  drag?(pointer: Pointer): void;
  drop?(pointer: Pointer): void;
  /** Escape, a second finger, or the window lost the pointer. */
  cancel?(): void;
}

/** Tools read and write the stores. What they need drawn goes into a store that an overlay watches. */
export interface Tool {
  id: string;
  label: string;
  icon: LucideIcon;
  /** The letter that picks it. No two tools of one step have the same. */
  key: string;
  steps: readonly StepId[];
  /** One line under the canvas that says how to use it. */
  hint: string;
  /** A CSS cursor. */
  cursor(pointer: Pointer): string;
  /** Null lets the press pan the view. */
  press(pointer: Pointer): Gesture | null;
  doubleClick?(pointer: Pointer): void;
}

/** The item at the least distance, if that is within the margin. */
export function nearest<T>(items: Iterable<T>, distance: (item: T) => number, margin: number): T | null {
  let best: T | null = null;
  let least = margin;
  for (const item of items) {
    const away = Math.abs(distance(item));
    if (away <= least) [best, least] = [item, away];
  }
  return best;
}
