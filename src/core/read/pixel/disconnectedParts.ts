import type { Mask } from '../../raster/image';
import { labelPixels, partsInColumn } from '../../raster/masks';
import { unionRuns } from '../../raster/runAlgebra';
import type { Runs } from '../../raster/runs';
import type { Interval } from '../../space';

export interface DisconnectedOptions {
  /** The gap to the ink before it, in pixels, that makes a part disconnected. 0 ignores gaps. */
  fromLast?: number;
  /** A part that comes nearer than this to the column's start is never disconnected. */
  fromStart?: number;
  /** Select the whole part, not only what lies in the column where it is disconnected. */
  crossColumn?: boolean;
}

export function findDisconnectedParts(
  mask: Mask,
  columns: readonly Interval[],
  options: DisconnectedOptions = {},
): Runs {
  const { fromLast = 5, fromStart = 10, crossColumn = false } = options;
  if (fromLast === 0 && fromStart === 0) return [];
  const { components, plane } = labelPixels(mask);
  const parts = columns.map(([start, end]) => {
    const flagged = new Set<number>();
    const anchored = new Set<number>();
    for (let row = 0; row < plane.length; row += mask.width) {
      let triggered = false;
      for (let x = start, previous = -1; x < end; x++) {
        const label = plane[row + x];
        if (label === 0) continue;
        if (previous < 0 || label !== plane[row + previous]) {
          triggered ||= fromLast > 0 ? previous >= 0 && x - previous > fromLast : x - start >= fromStart;
        }
        if (triggered) flagged.add(label);
        if (x - start < fromStart) anchored.add(label);
        previous = x;
      }
    }
    for (const label of anchored) flagged.delete(label);
    return partsInColumn(components, flagged, crossColumn ? [0, mask.width] : [start, end]);
  });
  return parts.reduce(unionRuns, []);
}
