import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wholeBox } from '../space';
import { closeRuns, dilateRuns, diskElement, erodeRuns, openRuns } from './morphology';
import { runsOfMask } from './runs';
import { anyElement, anyShapes, naiveDilate, naiveErode } from './testMorphology';

describe('morphology on runs', () => {
  it('draws small disks as OpenCV does', () => {
    expect([0, 1, 2].map(diskElement)).toEqual([[1], [1, 3, 1], [1, 5, 5, 5, 1]]);
  });

  it('agrees with trying the element at every pixel', () => {
    const property = fc.property(anyShapes, anyElement, (mask, element) => {
      const runs = runsOfMask(mask);
      const [eroded, dilated] = [naiveErode(mask, element), naiveDilate(mask, element)];
      expect(erodeRuns(runs, element, wholeBox(mask))).toEqual(runsOfMask(eroded));
      expect(dilateRuns(runs, element, wholeBox(mask))).toEqual(runsOfMask(dilated));
      expect(openRuns(runs, element, mask)).toEqual(runsOfMask(naiveDilate(eroded, element)));
      expect(closeRuns(runs, element, mask)).toEqual(runsOfMask(naiveErode(dilated, element)));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
