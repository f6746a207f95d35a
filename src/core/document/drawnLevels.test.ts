import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawnY, levelOfY } from './drawnLevels';

test('a stretch leaves its own level in place, but for the shift', () => {
  const placement = { shift: 3, stretch: { y: 100, factor: 1.5 } };
  expect([60, 100, 200].map((level) => drawnY(placement, level))).toEqual([43, 103, 253]);
});

test('the level of a drawn y is the level that was drawn', () => {
  const px = fc.integer({ min: -2000, max: 2000 });
  const property = fc.property(px, px, px, fc.integer({ min: 50, max: 200 }), (level, shift, y, percent) => {
    const placement = { shift, stretch: { y, factor: percent / 100 } };
    expect(levelOfY(placement, drawnY(placement, level))).toBeCloseTo(level, 6);
  });
  fc.assert(property, { seed: 14 });
});
