import { expect, test } from 'vitest';
import { Tridiagonal } from './tridiagonal';

test('a chain of measured differences adds up its values and its variances', () => {
  const system = new Tridiagonal(3);
  system.observe(0, 5, 1);
  system.observePair(0, -1, 1, 2, 1 / 4);
  system.observePair(1, -1, 1, -3, 1 / 9);
  const { values, variances } = system.solve();
  expect([...values]).toEqual([5, 7, 4].map((value) => expect.closeTo(value)));
  expect([...variances]).toEqual([1, 5, 14].map((value) => expect.closeTo(value)));
});
