import type { Job } from '../job';
import type { Cleanup, CleanupRole } from '../project/document';
import type { GreyImage, Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { paintRuns } from '../raster/runs';

/** The values of a role plane. 0 is a pixel that no edit covers. */
export const ROLE_CODES: Record<CleanupRole, number> = { erase: 1, line: 2 };

export interface CleanedInk {
  /** The ink that is left. */
  mask: Mask;
  /** What the edits made of each pixel, as `ROLE_CODES`; null when there are none. */
  roles: GreyImage | null;
}

export function* applyCleanups(ink: InkMap, cleanups: readonly Cleanup[]): Job<CleanedInk> {
  if (cleanups.length === 0) return { mask: ink.mask, roles: null };
  const { width, height } = ink.mask;
  const bits = ink.mask.bits.slice();
  const data = new Uint8Array(width * height);
  for (const [index, { role, runs }] of cleanups.entries()) {
    yield { stage: 'Applying clean-up', done: index / cleanups.length };
    paintRuns(data, width, runs, ROLE_CODES[role]);
    paintRuns(bits, width, runs, 0);
  }
  return { mask: { width, height, bits }, roles: { width, height, data } };
}
