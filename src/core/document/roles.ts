import type { GreyImage } from '../raster/image';
import type { Runs } from '../raster/runs';
import type { CleanupRole } from './document';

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
