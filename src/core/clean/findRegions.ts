import type { Job } from '../job';
import { detectDmsr } from '../morphology/salient/dmsr';
import { detectMssr } from '../morphology/salient/mssr';
import { detectRegionRuns, type RegionOptions, type RegionType } from '../morphology/salient/regions';
import { runsWithin } from '../raster/label';
import { closeRuns, dilateRuns, diskElement, openRuns } from '../raster/morphology';
import { intersectRuns, subtractRuns, unionRuns } from '../raster/runAlgebra';
import { type Runs, runsOfMask } from '../raster/runs';
import { type Span, wholeBox } from '../space';
import type { Patch } from './patch';
import { isPaper, type RegionSettings } from './regionSettings';

/** Sixteen thresholds tell what is stable as well as all 256 do, and soon enough for a slider. */
const MSSR_STEP = 16;
/** Most specks last through all the levels, so a high quantile of the counts would keep none of them. */
const MSSR_SHARE = 0;

/** One type of salient region, with ink as the set pixels, in the patch's coordinates. */
export function* findRegions(
  { darkness, mask }: Patch,
  type: RegionType,
  { detector, minArea, maxArea, radius }: Omit<RegionSettings, 'kind'>,
): Job<Runs> {
  const options: RegionOptions = {
    types: [type],
    minArea,
    maxArea,
    radius,
    areaFactor: maxArea / mask.bits.length,
    // A thin slanting line is one feature, and paper does not leak through it.
    connectivity: isPaper(type) ? 4 : 8,
  };
  if (detector === 'mask') return (yield* detectRegionRuns(mask, options))[type];
  const regions =
    detector === 'dmsr'
      ? yield* detectDmsr(darkness, options)
      : yield* detectMssr(darkness, { ...options, step: MSSR_STEP, share: MSSR_SHARE });
  const found = runsOfMask(regions[type]);
  if (isPaper(type)) return found;
  // A higher threshold than the mask's leaves out the fringe, which would stay behind as a ring.
  return intersectRuns(dilateRuns(found, [3, 3, 3], wholeBox(mask)), runsOfMask(mask));
}

/**
 * The paper that a closing turns into ink. Each of the `columns` is closed alone, so that no fill is joined to the next
 * baseline, and only where the result is a body, so that dashes and letters are not run together.
 */
export function* findGaps({ mask }: Patch, columns: readonly Span[], radius: number): Job<Runs> {
  const disk = diskElement(radius);
  let gaps: Runs = [];
  for (const [index, { start, end }] of columns.entries()) {
    yield { stage: 'Closing the fills', done: index / columns.length };
    const ink = runsWithin(mask, { ...wholeBox(mask), left: start, right: end });
    const closed = closeRuns(ink, disk, mask);
    const bodies = openRuns(closed, diskElement(radius >> 1), mask);
    gaps = unionRuns(gaps, subtractRuns(bodies, ink));
  }
  return gaps;
}
