import type { Job } from '../../job';
import { greyHistogram } from '../../raster/grey';
import type { GreyImage } from '../../raster/image';
import { type DataDrivenOptions, dataDrivenLevel } from './dataDriven';
import { otsuLevel } from './threshold';

export type Binarizer =
  { kind: 'threshold'; level?: number } | { kind: 'otsu' } | ({ kind: 'data-driven' } & DataDrivenOptions);

const MIDDLE_GREY = 127;

/** The level that a binarizer chooses, for `thresholdMask`. */
export function* chooseLevel(image: GreyImage, binarizer: Binarizer): Job<number> {
  if (binarizer.kind === 'threshold') return binarizer.level ?? MIDDLE_GREY;
  if (binarizer.kind === 'otsu') return otsuLevel(greyHistogram(image));
  return (yield* dataDrivenLevel(image, binarizer)).level;
}
