import type { Job } from '../job';
import type { Cleanup, CleanupRole } from '../project/document';
import type { GreyImage, Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { paintRuns, type Runs } from '../raster/runs';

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
  /** What was painted on the plane, in order. It tells where two planes differ without a look at their pixels. */
  coats: { code: number; runs: Runs }[];
}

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
