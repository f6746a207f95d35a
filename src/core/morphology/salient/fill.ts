import { type Components, type Connectivity, labelRuns, runsOfComponents } from '../../raster/label';
import { complementRuns } from '../../raster/morphology';
import { unionRuns } from '../../raster/runAlgebra';
import type { Runs } from '../../raster/runs';
import { type Size, wholeBox } from '../../space';

export interface SieveOptions {
  /** 4 by default. It serves set and unset pixels alike. */
  connectivity?: Connectivity;
  /** In pixels. Both limits are included. */
  minArea?: number;
  maxArea?: number;
  /** Also keep what touches the image's border. */
  keepBorder?: boolean;
}

export function componentsOf(runs: Runs, connectivity: Connectivity): Components {
  return labelRuns(new Int32Array(runs), connectivity);
}

export function touchesBorder({ boxes }: Components, label: number, { width, height }: Size): boolean {
  const at = 4 * label;
  return boxes[at] === 0 || boxes[at + 1] === 0 || boxes[at + 2] === width || boxes[at + 3] === height;
}

/** The components whose area is within the limits and that stay clear of the border. */
export function sieveComponents(
  components: Components,
  size: Size,
  options: Omit<SieveOptions, 'connectivity'> = {},
): Runs {
  const { minArea = 0, maxArea = Infinity, keepBorder = false } = options;
  const { areas } = components;
  return runsOfComponents(
    components,
    (label) =>
      areas[label] >= minArea && areas[label] <= maxArea && (keepBorder || !touchesBorder(components, label, size)),
  );
}

export function sieveRuns(runs: Runs, size: Size, options: SieveOptions = {}): Runs {
  return sieveComponents(componentsOf(runs, options.connectivity ?? 4), size, options);
}

/** Adds the unset components that `runs` encloses. */
export function fillHoles(runs: Runs, size: Size, options: Omit<SieveOptions, 'keepBorder'> = {}): Runs {
  return unionRuns(runs, sieveRuns(complementRuns(runs, wholeBox(size)), size, options));
}

/** The pixels of each component, in the order of their labels. */
export function splitComponents({ count, runs, labels }: Components): Runs[] {
  const parts = Array.from({ length: count }, (): number[] => []);
  labels.forEach((label, run) => parts[label].push(runs[3 * run], runs[3 * run + 1], runs[3 * run + 2]));
  return parts;
}
