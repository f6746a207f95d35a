import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quantile } from './statistics';

test('a quantile is what sorting gives, with ties, infinities and NaN', () => {
  const value = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.double({ min: 0.1 }));
  const share = fc.oneof(fc.constantFrom(0, 0.5, 1), fc.double({ min: 0, max: 1, noNaN: true }));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 60, size: 'max' }), share, (values, at) => {
      const sorted = Float64Array.from(values).sort();
      const rank = at * (sorted.length - 1);
      const [low, high] = [Math.floor(rank), Math.ceil(rank)].map((index) => sorted.at(index) ?? NaN);
      expect(quantile(values, at)).toBe(rank % 1 === 0 ? low : low + (rank % 1) * (high - low));
    }),
    { seed: 1, numRuns: 500 },
  );
});
