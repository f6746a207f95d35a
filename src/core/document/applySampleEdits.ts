import type { SampleEdits } from './document';

export interface Level {
  id: string;
  y: number;
}

/** A found sample moves by a pixel or two when the layout changes, and must still be known as the one the user edited. */
export const SAME_LEVEL_PX = 3;

/** Each edit claims at most the one nearest found level, so deleting a sample never takes a close neighbour with it. */
export function applySampleEdits(found: readonly number[], { pinned, dismissed }: SampleEdits): Level[] {
  const left = new Set(found);
  for (const y of [...dismissed, ...pinned.map((sample) => sample.y)]) {
    const nearest = found.reduce((best, level) => (Math.abs(level - y) < Math.abs(best - y) ? level : best), Infinity);
    if (Math.abs(nearest - y) <= SAME_LEVEL_PX) left.delete(nearest);
  }
  const kept = [...left].map((y) => ({ id: `found-${y.toFixed(2)}`, y }));
  return [...kept, ...pinned.map(({ id, y }) => ({ id, y }))].sort((a, b) => a.y - b.y);
}
