import type { Interval } from '../space';
import type { Mask } from './image';
import { labelComponents, runsOfComponents } from './label';
import type { Runs } from './runs';

/** Parts that have at least `minPixels` in each of two or more columns. */
export function findCrossColumnParts(mask: Mask, columns: readonly Interval[], minPixels = 50): Runs {
  const components = labelComponents(mask);
  const { count, runs, labels } = components;
  const columnsMet = new Uint32Array(count);
  for (const [start, end] of columns) {
    const areas = new Uint32Array(count);
    labels.forEach((label, run) => {
      areas[label] += Math.max(0, Math.min(end, runs[3 * run + 2]) - Math.max(start, runs[3 * run + 1]));
    });
    areas.forEach((area, label) => {
      if (area > 0 && area >= minPixels) columnsMet[label]++;
    });
  }
  return runsOfComponents(components, (label) => columnsMet[label] >= 2);
}
