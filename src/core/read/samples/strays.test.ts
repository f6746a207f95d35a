import { expect, test } from 'vitest';
import { missedBends } from './strays';

const curve = (edgeAt) => ({ edges: Float32Array.from({ length: 200 }, (_, row) => edgeAt(row + 0.5)) });

test('a large bend between two levels gets a level', () => {
  const bends = missedBends([curve((row) => 60 - Math.abs(row - 80) / 2)], [0, 199], 2);
  expect(bends).toHaveLength(1);
  expect(Math.abs(bends[0] - 80)).toBeLessThan(1);
});

test('a straight piece gets none, however steep, and neither does a tick on it', () => {
  expect(
    missedBends([curve((row) => 3 * row), curve((row) => (Math.abs(row - 90) < 2 ? 50 : 10))], [0, 199], 2),
  ).toEqual([]);
});
