import { InputError } from '../../inputError';
import type { Mask } from '../../raster/image';

/** Counts of pixels. Two masks are equal when neither has any of its own. */
export interface MaskDifference {
  both: number;
  onlyFirst: number;
  onlySecond: number;
}

export function compareMasks(first: Mask, second: Mask): MaskDifference {
  if (first.width !== second.width || first.height !== second.height) {
    throw new InputError(
      `Masks of ${first.width} × ${first.height} and ${second.width} × ${second.height} pixels cannot be compared.`,
    );
  }
  const tally = [0, 0, 0, 0];
  for (let i = 0; i < first.bits.length; i++) tally[first.bits[i] + 2 * second.bits[i]]++;
  return { both: tally[3], onlyFirst: tally[1], onlySecond: tally[2] };
}
