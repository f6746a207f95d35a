import { expect, test } from 'vitest';
import { seededRandom } from '../../generator/random';
import { IDENTITY } from './planeMap';
import { resampleGrey } from './resample';

test.each([0.4, 1, 1.2, 1.7, 2.5, 3.3])('the short cut for level rows changes no pixel, at a step of %f', (step) => {
  const random = seededRandom(1);
  const image = { width: 90, height: 70, data: Uint8Array.from({ length: 90 * 70 }, () => 256 * random()) };
  const level = { ...IDENTITY, xx: step, yy: step, dx: -3.3, dy: -2.1 };
  const size = { width: 100, height: 80 };
  // Too slight a turn to move any point, but one that rules the short cut out.
  const expected = resampleGrey(image, { ...level, xy: 1e-200 }, size);
  expect(new Set(expected.data).size).toBeGreaterThan(50);
  expect(resampleGrey(image, level, size)).toEqual(expected);
});
