import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evenCount, fitLine, pixelOf } from './fit';

test('one misread number cannot bend the line, whatever it says', () => {
  const cases = [
    fc.integer({ min: 4, max: 10 }),
    fc.nat(),
    fc.integer({ min: -99, max: 999 }),
    fc.constantFrom(-3, 2.5),
  ] as const;
  fc.assert(
    fc.property(...cases, (count, which, misread, slope) => {
      const sightings = Array.from({ length: count }, (_, i) => ({
        px: 900 + slope * 50 * i,
        value: 50 * i,
        tolerance: 1,
      }));
      sightings[which % count].value = misread;
      const fit = fitLine(sightings);
      expect(fit && pixelOf(fit.line, 500)).toBeCloseTo(900 + slope * 500);
    }),
    { seed: 1 },
  );
});

test('a line is logarithmic only when a third number says so', () => {
  const decades = [1, 10, 100].map((value, i) => ({ px: 100 * i, value, tolerance: 1 }));
  expect(fitLine(decades)?.line.log).toBe(true);
  expect(fitLine(decades.slice(1))?.line.log).toBe(false);
});

test('counting goes on past a gap and a misread number', () => {
  expect(evenCount([300, 320, null, 860, 380, 400])).toEqual([0, 1, 4, 5]);
});
