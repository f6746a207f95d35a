import type { Cleanup } from '../document/document';
import { ROLE_CODES, type RolePlane } from '../document/roles';
import type { Job } from '../job';
import type { Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { paintRuns } from '../raster/runs';

export interface CleanedInk {
  /** The ink that is left. */
  readonly mask: Mask;
  /** What the edits made of each pixel; null when there are none. */
  roles: RolePlane | null;
}

function inkLeft({ width, height, bits: found }: Mask, { coats, data }: RolePlane): Mask {
  const bits = found.slice();
  const removes = (code: number): boolean => code === ROLE_CODES.erase || code === ROLE_CODES.line;
  for (const { runs } of coats.filter(({ code }) => removes(code))) {
    for (let i = 0; i < runs.length; i += 3) {
      const row = runs[i] * width;
      const end = row + Math.min(width, runs[i + 2]);
      for (let at = row + Math.max(0, runs[i + 1]); at < end; at++) if (removes(data[at])) bits[at] = 0;
    }
  }
  return { width, height, bits };
}

export function* applyCleanups(ink: InkMap, cleanups: readonly Cleanup[]): Job<CleanedInk> {
  const enabled = cleanups.filter((cleanup) => cleanup.enabled);
  if (enabled.length === 0) return { mask: ink.mask, roles: null };
  const { width, height } = ink.mask;
  const data = new Uint8Array(width * height);
  const layerIds = [...new Set(enabled.filter(({ role }) => role === 'layer').map(({ layerId }) => layerId))];
  const coats = enabled.map(({ role, layerId, runs }) => ({
    code: ROLE_CODES[role] + (role === 'layer' ? layerIds.indexOf(layerId) : 0),
    runs,
  }));
  for (const [index, { code, runs }] of coats.entries()) {
    yield { stage: 'Applying clean-up', done: index / coats.length };
    paintRuns(data, width, runs, code);
  }
  const roles = { width, height, data, layerIds, coats };
  let mask: Mask | undefined;
  return {
    roles,
    // Reading needs only the roles, so the copy of the whole mask waits until a tool asks for it.
    get mask(): Mask {
      return (mask ??= inkLeft(ink.mask, roles));
    },
  };
}
