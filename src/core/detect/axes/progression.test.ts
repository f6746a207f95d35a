import { expect, test } from 'vitest';
import { bestProgression, linesThroughPairs } from './progression';

function axisOf(...values) {
  const numerals = values.map((value, index) => ({
    value,
    at: 50 + 60 * index,
    slack: 7,
    weight: 1,
    cuts: 0,
    line: { box: { height: 10 } },
    covers: { start: 45 + 60 * index, end: 55 + 60 * index },
  }));
  const evidence = { numerals, ticks: numerals.map(({ at }) => at), precision: 1.5 };
  return bestProgression(linesThroughPairs(evidence), evidence);
}

test('two labels make a linear axis, unless both are powers of ten', () => {
  expect(axisOf(20, 40).log).toBe(false);
  expect(axisOf(0.1, 1).log).toBe(true);
});

test('a misread label is left out', () => {
  const { labels, unit } = axisOf(0, 20, 46, 60);
  expect(labels.map(({ numeral }) => numeral.value)).toEqual([0, 20, 60]);
  expect(unit).toBeCloseTo(3);
});
