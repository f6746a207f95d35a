import { expect, test } from 'vitest';
import { multiplierIn } from './multipliers';
import { parseNumber } from './numbers';

test.each([
  ['0', [0]],
  ['-2.5', [-2.5]],
  ['0,25', [0.25]],
  ['40%', [40]],
  ['12,000', [12000, 12]],
  ['1.500', [1.5, 1500]],
  ['10 000', [10000]],
  ['1e+05', [100000]],
  ['10⁻³', [0.001]],
  ['2×10⁴', [20000]],
  ['020', []],
  ['1.2.3', []],
])('the label %s may mean %j', (label, values) => {
  expect(parseNumber(label)).toEqual(values);
});

test('only a note that is nothing but a multiplier multiplies', () => {
  expect(['×1000', '(x 10³)', '1e6', 'x5', 'Pollen ×1000 grains'].map(multiplierIn)).toEqual([
    1000,
    1000,
    1e6,
    null,
    null,
  ]);
});
