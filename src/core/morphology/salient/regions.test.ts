import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { maskOf } from '../../../testing/testPictures';
import { runToEnd } from '../../job';
import { emptyMask, type Mask } from '../../raster/image';
import { type Connectivity, labelComponents } from '../../raster/label';
import { paintRuns } from '../../raster/runs';
import { anyElement, anyShapes, naiveDilate, naiveErode, naiveNot } from '../../raster/testMorphology';
import { compareMasks } from './compare';
import { splitComponents } from './fill';
import { maskPicture, overlayRegions } from './overlay';
import { detectRegions, REGION_TYPES } from './regions';

const area = ({ bits }: Mask) => bits.reduce((total, bit) => total + bit, 0);
const minus = (a: Mask, b: Mask) => ({ ...a, bits: a.bits.map((bit, i) => bit & ~b.bits[i]) });
const union = (like: Mask, masks: Mask[]) => ({
  ...like,
  bits: like.bits.map((_, i) => Number(masks.some(({ bits }) => bits[i]))),
});
const isInside = ({ width, height, bits }: Mask) =>
  bits.every((bit, i) => !bit || (i >= width && i < (height - 1) * width && i % width > 0 && i % width < width - 1));

const anyOptions = fc.record({
  element: anyElement,
  connectivity: fc.constantFrom<Connectivity>(4, 8),
  minArea: fc.constantFrom(0, 2, 5),
  maxArea: fc.constantFrom(6, Infinity),
  areaFactor: fc.constantFrom(0, 0.05),
});
type Options = typeof anyOptions extends fc.Arbitrary<infer T> ? T : never;

/** By the definitions, with every component alone on a canvas of its own. */
function naiveRegions(mask: Mask, { element, connectivity, minArea, maxArea, areaFactor }: Options) {
  const parts = (of: Mask) =>
    splitComponents(labelComponents(of, { connectivity })).map((runs) => {
      const part = emptyMask(of);
      paintRuns(part.bits, of.width, runs, 1);
      return part;
    });
  const kept = (of: Mask) => parts(of).filter((part) => isInside(part) && area(part) >= minArea);
  const clean = (of: Mask) =>
    union(
      of,
      kept(of).filter((part) => area(part) <= maxArea),
    );
  const fill = (of: Mask) => union(of, [of, ...parts(naiveNot(of)).filter(isInside)]);
  const significant = (part: Mask) => area(part) > areaFactor * part.bits.length;
  const topHat = (of: Mask) => minus(of, naiveDilate(naiveErode(of, element), element));
  const blackHat = (of: Mask) => minus(naiveErode(naiveDilate(of, element), element), of);
  const protrusions = (of: Mask) =>
    union(of, [
      clean(union(of, parts(fill(of)).filter(significant).map(topHat))),
      clean(union(of, kept(naiveNot(of)).filter(significant).map(fill).map(blackHat))),
    ]);
  const not = naiveNot(mask);
  return { holes: clean(not), islands: clean(mask), indentations: protrusions(not), protrusions: protrusions(mask) };
}

describe('detectRegions', () => {
  it('agrees with the definitions', () => {
    const seen = new Set<string>();
    const property = fc.property(anyShapes, anyOptions, (mask, options) => {
      const found = runToEnd(detectRegions(mask, options));
      const expected = naiveRegions(mask, options);
      for (const type of REGION_TYPES) {
        expect(found[type].bits.join(''), type).toBe(expected[type].bits.join(''));
        if (area(found[type]) > 0) seen.add(type);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
    expect(seen.size).toBe(4);
  });

  const specks = maskOf('.......', '.#.###.', '...#.#.', '...###.', '#......');

  it('picks small islands alone, and leaves the other types empty', () => {
    const found = runToEnd(detectRegions(specks, { types: ['islands'], minArea: 1, maxArea: 7 }));
    expect(found.islands).toEqual(maskOf('.......', '.#.....', '.......', '.......', '.......'));
    expect(area(found.holes)).toBe(0);
  });

  it('shows and compares what it found', () => {
    const [first, second] = [maskOf('##..'), maskOf('.##.')];
    const { data } = overlayRegions(maskPicture(maskOf('...#')), { holes: first, protrusions: second });
    expect([...data]).toEqual([0, 0, 255, 255, 255, 0, 0, 255, 255, 0, 0, 255, 255, 255, 255, 255]);
    expect(compareMasks(first, maskOf('.###'))).toEqual({ both: 1, onlyFirst: 1, onlySecond: 2 });
    expect(() => compareMasks(first, specks)).toThrow('4 × 1 and 7 × 5');
  });
});
