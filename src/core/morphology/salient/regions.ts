import type { Job } from '../../job';
import { emptyMask, type Mask } from '../../raster/image';
import { type Components, type Connectivity, labelComponents, runsOfComponents } from '../../raster/label';
import { closeRuns, complementRuns, openRuns, type StructuringElement } from '../../raster/morphology';
import { normaliseRuns, subtractRuns, unionRuns } from '../../raster/runAlgebra';
import { paintRuns, type Runs } from '../../raster/runs';
import { pixelBox, type Size, wholeBox } from '../../space';
import { checkMemory } from '../trees/memory';
import { componentsOf, fillHoles, sieveComponents, sieveRuns, splitComponents, touchesBorder } from './fill';
import { type ScaleOptions, scaleFor } from './scale';

/** In the order of their codes, 1 to 4, and of the planes in a MAT file. */
export const REGION_TYPES = ['holes', 'islands', 'indentations', 'protrusions'] as const;
export type RegionType = (typeof REGION_TYPES)[number];

/** The four may overlap. A type that was not asked for is empty. */
export type Regions<T = Mask> = Record<RegionType, T>;

export interface RegionOptions extends ScaleOptions {
  /** All four by default. */
  types?: readonly RegionType[];
  /** In place of the disk. */
  element?: StructuringElement;
  /** The greatest area of a region in pixels. None by default. */
  maxArea?: number;
  /** Only components above this share of the image have protrusions and indentations. 0.05 by default. */
  areaFactor?: number;
  /** 4 by default. It serves set and unset pixels alike. */
  connectivity?: Connectivity;
}

export function mapRegions<T>(make: (type: RegionType) => T): Regions<T> {
  return Object.fromEntries(REGION_TYPES.map((type) => [type, make(type)])) as Regions<T>;
}

/** Measured on pure noise: the copies of a mask's runs that are alive at once. */
const BYTES_PER_RUN = 300;

interface Settings {
  size: Size;
  element: StructuringElement;
  connectivity: Connectivity;
  minArea: number;
  maxArea: number | undefined;
  /** The least area of a shape or hole that is searched for protrusions. */
  significantArea: number;
}

/** What juts into a hole. Filling looks only at the hole's own rows and one each side, as there may be thousands. */
function juttingInto(hole: Runs, { size, element, connectivity }: Settings): Runs {
  const { top, bottom } = pixelBox({ ...wholeBox(size), top: hole[0] - 1, bottom: hole[hole.length - 3] + 2 }, size);
  const moved = (runs: Runs, dy: number): Runs => runs.map((value, i) => (i % 3 === 0 ? value + dy : value));
  const filled = moved(
    fillHoles(moved(hole, -top), { width: size.width, height: bottom - top }, { connectivity }),
    top,
  );
  return subtractRuns(closeRuns(filled, element, size), filled);
}

/** What juts out of the large shapes, and into their large holes. `gaps` are the components of all that is not shape. */
function* protrusionsOf(gaps: Components, stage: string, settings: Settings): Job<Runs> {
  const { size, element, connectivity, minArea, maxArea, significantArea } = settings;
  // Filled, the shapes are everything but the gaps that reach the border.
  const outside = runsOfComponents(gaps, (label) => touchesBorder(gaps, label, size));
  const filled = complementRuns(outside, wholeBox(size));
  const bodies = sieveRuns(filled, size, { connectivity, minArea: significantArea, keepBorder: true });
  // The element is connected, so opening the shapes together is the same as opening each alone. Closing is not.
  const outward = subtractRuns(bodies, openRuns(bodies, element, size));
  const largeHoles = sieveComponents(gaps, size, { minArea: Math.max(minArea, significantArea) });
  const holes = splitComponents(componentsOf(largeHoles, connectivity));
  const inward: Runs[] = [];
  for (const hole of holes) {
    yield { stage, done: (inward.length + 1) / (holes.length + 1) };
    inward.push(juttingInto(hole, settings));
  }
  const clean = (runs: Runs): Runs => sieveRuns(runs, size, { connectivity, minArea, maxArea });
  return unionRuns(clean(outward), clean(normaliseRuns(inward.flat())));
}

/** As `detectRegions`, with the results as runs. */
export function* detectRegionRuns(mask: Mask, options: RegionOptions = {}): Job<Regions<Runs>> {
  const { types = REGION_TYPES, maxArea, areaFactor = 0.05, connectivity = 4 } = options;
  const size = { width: mask.width, height: mask.height };
  const { element: disk, minArea } = scaleFor(mask.bits.length, options);
  const { element = disk } = options;
  const significantArea = Math.floor(areaFactor * mask.bits.length) + 1;
  const settings = { size, element, connectivity, minArea, maxArea, significantArea };
  let set: Components | undefined;
  let unset: Components | undefined;
  const regions = mapRegions((): Runs => []);
  for (const type of types) {
    const stage = `Finding ${type}`;
    yield { stage, done: 0 };
    const components =
      type === 'islands' || type === 'indentations'
        ? (set ??= labelComponents(mask, { connectivity }))
        : (unset ??= labelComponents(mask, { connectivity, value: 0 }));
    checkMemory(BYTES_PER_RUN * components.labels.length);
    regions[type] =
      type === 'holes' || type === 'islands'
        ? sieveComponents(components, size, { minArea, maxArea })
        : yield* protrusionsOf(components, stage, settings);
  }
  return regions;
}

/**
 * The salient regions of a binary image (Ranguelova and Pauwels 2006). Islands are set components clear of the border,
 * protrusions are the parts of large ones that the element does not fit, and holes and indentations are the same for
 * the unset pixels.
 */
export function* detectRegions(mask: Mask, options: RegionOptions = {}): Job<Regions> {
  const runs = yield* detectRegionRuns(mask, options);
  return mapRegions((type) => {
    const region = emptyMask(mask);
    paintRuns(region.bits, mask.width, runs[type], 1);
    return region;
  });
}
