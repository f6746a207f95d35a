import type { Mask } from '../../raster/image';
import { labelComponents, runsOfComponents } from '../../raster/label';
import type { Runs } from '../../raster/runs';

/** Parts of fewer than `size` pixels. Pixels that meet only at a corner are separate parts here. */
export function findSmallParts(mask: Mask, size = 10): Runs {
  const components = labelComponents(mask, { connectivity: 4 });
  return runsOfComponents(components, (label) => components.areas[label] < size);
}
