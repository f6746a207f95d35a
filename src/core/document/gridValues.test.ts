import { expect, test } from 'vitest';
import { calibrate } from './axis';
import { gridValues } from './gridValues';

test.each([
  [0, 0.4, false, [0, 0.1, 0.2, 0.3, 0.4]],
  [35, -12, false, [-10, 0, 10, 20, 30]],
  [0.9, 30, true, [1, 2, 5, 10, 20]],
  [0.5, 2000, true, [1, 10, 100, 1000]],
])('the grid from %f to %f has round values', (from, to, log, expected) => {
  const axis = calibrate({
    log,
    marks: [
      { px: 0, value: from },
      { px: 100, value: to },
    ],
  })!;
  expect(gridValues(axis, { start: 0, end: 100 }, 20)).toEqual(expected);
});
