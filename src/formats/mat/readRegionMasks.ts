import { InputError } from '../../core/inputError';
import { mapRegions, REGION_TYPES, type Regions } from '../../core/morphology/salient/regions';
import { emptyMask } from '../../core/raster/image';
import { checkImageSize } from '../image/common/limits';
import { readMatVariable } from './readMat';

const VARIABLE = 'saliency_masks';

/** The four masks as the MATLAB detectors save them: one array of rows × columns × 4. Any value but 0 is set. */
export function readRegionMasks(bytes: Uint8Array): Regions {
  const { dimensions, values } = readMatVariable(bytes, VARIABLE);
  const [height, width, planes] = dimensions;
  if (dimensions.length !== 3 || planes !== REGION_TYPES.length) {
    throw new InputError(`${VARIABLE} must be rows × columns × 4, not ${dimensions.join(' × ')}.`);
  }
  checkImageSize({ width, height });
  return mapRegions((type) => {
    const mask = emptyMask({ width, height });
    let at = REGION_TYPES.indexOf(type) * width * height;
    for (let x = 0; x < width; x++) for (let y = 0; y < height; y++) mask.bits[y * width + x] = values[at++] ? 1 : 0;
    return mask;
  });
}
