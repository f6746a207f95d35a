import type { Mask } from '../../raster/image';
import { labelPixels, partsInColumn } from '../../raster/masks';
import { unionRuns } from '../../raster/runAlgebra';
import type { Runs } from '../../raster/runs';
import type { Interval } from '../../space';

/** Parts that touch the end of a column, and those that steps of at most `maxStep` pixels along a row lead on to. */
export function findPartsAtColumnEnds(mask: Mask, columns: readonly Interval[], maxStep = 2): Runs {
  const { components, plane } = labelPixels(mask);
  const parts = columns.map(([start, end]) => {
    const met = new Set<number>();
    for (let row = 0; row < plane.length; row += mask.width) {
      if (plane[row + end - 1] === 0) continue;
      for (let x = end - 1, last = x; x >= start && last - x <= maxStep; x--) {
        if (plane[row + x] === 0) continue;
        met.add(plane[row + x]);
        last = x;
      }
    }
    return partsInColumn(components, met, [start, end]);
  });
  return parts.reduce(unionRuns, []);
}
