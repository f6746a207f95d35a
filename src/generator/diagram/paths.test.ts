import { expect, test } from 'vitest';
import { Dice } from '../dice';
import { pathThrough, stretchesOff } from './paths';

test.each(['smooth', 'steps'])('a %s path meets every sample and passes none', (path) => {
  const dice = new Dice(1);
  const samples = Array.from({ length: 40 }, (_, index) => [dice.size(1, 100), 3 * index + dice.next()]);
  const corners = pathThrough(samples, path);
  expect(corners).toEqual(expect.arrayContaining(samples));
  for (const [x, y] of corners.slice(0, -1)) {
    const around = samples
      .slice(samples.findLastIndex(([, level]) => level <= y))
      .slice(0, 2)
      .map(([value]) => value);
    expect(x).toBeGreaterThanOrEqual(Math.min(...around) - 1e-9);
    expect(x).toBeLessThanOrEqual(Math.max(...around) + 1e-9);
  }
});

test('a curve is cut where it rests on its foot', () => {
  const samples = [2, 0, 0, 0, 3, 0, 1, 0, 0].map((x, y) => [x, y]);
  expect(stretchesOff(samples, 0).map((stretch) => stretch.map(([, y]) => y))).toEqual([
    [0, 1],
    [3, 4, 5, 6, 7],
  ]);
});
