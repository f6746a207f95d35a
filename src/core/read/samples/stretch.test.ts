import { expect, test } from 'vitest';
import { findStretch, UNSTRETCHED } from './stretch';

const uneven = [10, 16, 31, 38, 47, 59, 102, 126, 170, 225, 238, 249, 282, 296];

test('finds the stretch between two plots of the same uneven samples', () => {
  const own = uneven.map((row) => 3 + 1.05 * row);
  expect(findStretch(uneven, own, 1.3)).toEqual({ offset: expect.closeTo(3), scale: expect.closeTo(1.05) });
});

test('does not line up other samples, nor even ones, which any stretch would fit', () => {
  const others = uneven.map((row) => 306 - row).reverse();
  expect(findStretch(uneven, others, 1.3)).toBe(UNSTRETCHED);
  const [even, wider] = [20, 21].map((step) => uneven.map((_, k) => step * k));
  expect(findStretch(even, wider, 1.3)).toBe(UNSTRETCHED);
});
