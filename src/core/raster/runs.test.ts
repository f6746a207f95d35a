import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMask } from '../../testing/testPictures';
import { intersectRuns, normaliseRuns, subtractRuns, unionRuns } from './runAlgebra';
import { areaOfRuns, paintRuns, runsOfMask } from './runs';

const seeded = { seed: 1 };

test('runs paint back the mask they came from', () => {
  fc.assert(
    fc.property(anyMask(11, 5), (mask) => {
      const plane = new Uint8Array(55);
      paintRuns(plane, 11, runsOfMask(mask), 1);
      expect(plane).toEqual(mask.bits);
      expect(areaOfRuns(runsOfMask(mask))).toBe(mask.bits.filter(Boolean).length);
    }),
    seeded,
  );
});

test('painting cuts runs off at the border rather than wrapping them', () => {
  const plane = new Uint8Array(6);
  paintRuns(plane, 3, [-1, 0, 3, 0, 2, 9, 1, -4, 1, 2, 0, 3], 7);
  expect([...plane]).toEqual([0, 0, 7, 7, 0, 0]);
});

test.each([
  ['union', unionRuns, (a: number, b: number) => a | b],
  ['difference', subtractRuns, (a: number, b: number) => a & ~b],
  ['intersection', intersectRuns, (a: number, b: number) => a & b],
])('the %s of runs equals that of their pixels', (_, operation, perPixel) => {
  fc.assert(
    fc.property(anyMask(13, 4), anyMask(13, 4), (a, b) => {
      const bits = a.bits.map((bit, i) => perPixel(bit, b.bits[i]));
      expect(operation(runsOfMask(a), runsOfMask(b))).toEqual(runsOfMask({ ...a, bits }));
    }),
    seeded,
  );
});

test('normalising sorts runs, joins those that touch and drops empty ones', () => {
  expect(normaliseRuns([2, 4, 6, 0, 3, 5, 2, 0, 9, 0, 1, 3, 1, 2, 2])).toEqual([0, 1, 5, 2, 0, 9]);
});
