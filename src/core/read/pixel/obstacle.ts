import type { Interval } from '../../space';

/** An obstacle spans at most this many rows. */
const MAX_ROWS = 2;

/** Whether a peak or a trough is only a notch in a curve that slopes the same way on both sides of it. */
export function isObstacle(values: readonly number[], [start, end]: Interval): boolean {
  if (end - start > MAX_ROWS || start === 0 || end >= values.length - 1) return false;
  let before = start - 2;
  while (before >= 0 && values[before] === values[start - 1]) before--;
  let after = end + 1;
  while (after < values.length && values[after] === values[end]) after++;
  if (before <= 0 || after >= values.length) return false;
  return Math.sign(values[start - 1] - values[before]) === Math.sign(values[after] - values[end]);
}
