import type { Job } from '../../job';
import type { GreyImage, Mask } from '../../raster/image';
import { type Binarizer, chooseLevel } from './binarize';
import { detectRegions, type RegionOptions, type Regions } from './regions';
import { scaleFor } from './scale';
import { thresholdMask } from './threshold';

export interface DmsrOptions extends RegionOptions {
  /** Data-driven by default, which takes the detector's least area and connectivity unless it has its own. */
  binarizer?: Binarizer;
}

export interface DmsrResult extends Regions {
  level: number;
  binarized: Mask;
}

/** Data-driven morphology salient regions (Ranguelova 2016): the regions at one well-chosen threshold. */
export function* detectDmsr(image: GreyImage, options: DmsrOptions = {}): Job<DmsrResult> {
  const { binarizer = { kind: 'data-driven' }, connectivity } = options;
  const { minArea } = scaleFor(image.data.length, options);
  const level = yield* chooseLevel(
    image,
    binarizer.kind === 'data-driven'
      ? { ...binarizer, minArea: binarizer.minArea ?? minArea, connectivity: binarizer.connectivity ?? connectivity }
      : binarizer,
  );
  const binarized = thresholdMask(image, level);
  return { level, binarized, ...(yield* detectRegions(binarized, options)) };
}
