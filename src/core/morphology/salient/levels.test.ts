import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runToEnd } from '../../job';
import { greyHistogram } from '../../raster/grey';
import { type Connectivity, labelComponents } from '../../raster/label';
import { quantile } from '../../statistics';
import { countComponents } from './componentCounts';
import { dataDrivenLevel } from './dataDriven';
import { detectDmsr } from './dmsr';
import { detectMssr, keepPersistent } from './mssr';
import { detectRegions, REGION_TYPES } from './regions';
import { otsuLevel, thresholdMask } from './threshold';

const anyGrey = fc
  .tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 12 }))
  .chain(([width, height]) =>
    fc
      .array(fc.constantFrom(0, 1, 2, 3, 5, 9, 10, 254, 255), { minLength: width * height, maxLength: width * height })
      .map((data) => ({ width, height, data: Uint8Array.from(data) })),
  );
const anyConnectivity = fc.constantFrom<Connectivity>(4, 8);
const row = (...data: number[]) => ({ width: data.length, height: 1, data: Uint8Array.from(data) });

describe('choosing a level', () => {
  it('sets exactly the greys above any level', () => {
    const image = row(...Array.from({ length: 259 }, (_, i) => (i * 37) % 256));
    for (let level = -1; level <= 256; level += 0.5) {
      expect(thresholdMask(image, level).bits.join('')).toBe(image.data.map((grey) => Number(grey > level)).join(''));
    }
  });

  it('counts in one flood what labelling each level counts', () => {
    const minAreas = [0, 2, 7.5];
    const anyLevels = fc.subarray([0, 1, 2, 4, 5, 9, 100, 254]);
    const property = fc.property(anyGrey, anyLevels, anyConnectivity, (image, levels, connectivity) => {
      const areas = levels.map((level) => labelComponents(thresholdMask(image, level), { connectivity }).areas);
      const expected = minAreas.map((least) => areas.map((all) => all.filter((area) => area >= least).length));
      expect(runToEnd(countComponents(image, greyHistogram(image), levels, minAreas, connectivity))).toEqual(expected);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it('takes the lowest of the levels that split equally well', () => {
    expect(otsuLevel(greyHistogram(row(10, 20, 200, 210)))).toBe(20);
    expect(otsuLevel(greyHistogram(row(9, 9)))).toBe(0);
  });

  it('still chooses when a kind of component never occurs, or there are no levels to try', () => {
    const image = row(200, 100, 200, 10, 10);
    expect(runToEnd(dataDrivenLevel(image, { minArea: 99, largeShare: 0 })).level).toBe(100);
    expect(runToEnd(dataDrivenLevel(image, { offset: 0 })).level).toBe(otsuLevel(greyHistogram(image)));
  });

  it('copes with a single pixel', () => {
    expect([...runToEnd(detectDmsr(row(7))).islands.bits]).toEqual([0]);
  });
});

describe('detectMssr', () => {
  it('counts every level, including those that give the same mask', () => {
    const property = fc.property(anyGrey, anyConnectivity, fc.constantFrom(1, 3), (image, connectivity, step) => {
      const options = { connectivity, radius: 1, minArea: 1, maxLevel: 12, step };
      const { counts } = runToEnd(detectMssr(image, options));
      const each = Array.from({ length: 12 / step + 1 }, (_, i) =>
        runToEnd(detectRegions(thresholdMask(image, i * step), options)),
      );
      for (const type of REGION_TYPES) {
        expect([...counts[type]]).toEqual(
          Array.from(image.data, (_, at) => each.filter((one) => one[type].bits[at]).length),
        );
      }
    });
    fc.assert(property, { seed: 4, numRuns: 40 });
  });

  it('keeps the counts above the interpolated quantile of those that are not zero', () => {
    const property = fc.property(fc.array(fc.nat(9)), fc.constantFrom(0, 0.25, 0.5, 0.75, 1), (more, share) => {
      const counts = Uint16Array.of(0, 1, 2, ...more);
      const cut = quantile(counts.filter(Boolean), share);
      expect([...keepPersistent(counts, share)]).toEqual(Array.from(counts, (count) => Number(count > cut)));
    });
    fc.assert(property, { seed: 5 });
  });

  it('refuses a picture that would not fit in memory before it starts', () => {
    expect(() => detectMssr({ ...row(1), width: 15_000, height: 15_000 }).next()).toThrow('MB of memory');
  });

  it('refuses levels that make no range', () => {
    expect(() => runToEnd(detectMssr(row(1), { step: 0 }))).toThrow('step of at least 1');
    expect(() => runToEnd(detectMssr(row(1), { minLevel: 9, maxLevel: 8 }))).toThrow('above the highest');
  });
});
