import type { Job } from '../job';
import type { Cleanup, CleanupRole } from '../project/document';
import type { GreyImage, Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { paintRuns } from '../raster/runs';

/** The values of a role plane. 0 is a pixel that no edit covers, and stacked layers count up from `layer`. */
export const ROLE_CODES: Record<CleanupRole, number> = {
  restore: 0,
  // By now a fill is ink like any other: see `inkFills`.
  fill: 0,
  erase: 1,
  line: 2,
  exaggeration: 3,
  occurrence: 4,
  layer: 5,
};

export interface RolePlane extends GreyImage {
  /** The layer of each code from `ROLE_CODES.layer` up. */
  layerIds: (string | null)[];
}

export interface CleanedInk {
  /** The ink that is left. */
  mask: Mask;
  /** What the edits made of each pixel; null when there are none. */
  roles: RolePlane | null;
}

export function* applyCleanups(ink: InkMap, cleanups: readonly Cleanup[]): Job<CleanedInk> {
  const enabled = cleanups.filter((cleanup) => cleanup.enabled);
  if (enabled.length === 0) return { mask: ink.mask, roles: null };
  const { width, height } = ink.mask;
  const data = new Uint8Array(width * height);
  const layerIds = [...new Set(enabled.filter(({ role }) => role === 'layer').map(({ layerId }) => layerId))];
  for (const [index, { role, layerId, runs }] of enabled.entries()) {
    yield { stage: 'Applying clean-up', done: index / enabled.length };
    paintRuns(data, width, runs, ROLE_CODES[role] + (role === 'layer' ? layerIds.indexOf(layerId) : 0));
  }
  const bits = ink.mask.bits.slice();
  const { erase, line } = ROLE_CODES;
  for (let i = 0; i < data.length; i++) if (data[i] === erase || data[i] === line) bits[i] = 0;
  return { mask: { width, height, bits }, roles: { width, height, data, layerIds } };
}
