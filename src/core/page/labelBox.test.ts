import { expect, test } from 'vitest';
import { withMinus } from './labelBox';

const NUMBER = { centre: { x: 70, y: 30 }, angle: 0, length: 30, height: 14 };

function darknessWith(...boxes) {
  const [width, height] = [120, 60];
  const data = new Uint8Array(width * height);
  for (const [left, top, right, bottom] of [[55, 23, 85, 37], ...boxes])
    for (let y = top; y < bottom; y++) data.fill(255, y * width + left, y * width + right);
  return { width, height, data };
}

test('a minus that stands apart is taken into its number', () => {
  const box = withMinus(darknessWith([42, 30, 51, 32]), NUMBER);
  expect(Math.abs(box.centre.x - box.length / 2 - 42)).toBeLessThan(1.5);
  expect(box.centre.x + box.length / 2).toBeCloseTo(85);
});

test.each([
  ['bare paper', []],
  ['another figure', [[42, 23, 51, 37]]],
  ['a decimal point', [[49, 35, 51, 37]]],
  ['a long line', [[10, 30, 51, 32]]],
])('%s is no minus', (_, boxes) => {
  expect(withMinus(darknessWith(...boxes), NUMBER)).toBeNull();
});
