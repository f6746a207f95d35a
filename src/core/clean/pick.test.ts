import { expect, test } from 'vitest';
import { maskOf } from '../../testing/testPictures';
import { pickComponents } from './pick';

const mask = maskOf('#.....', '.#..#.', '.#....', '.#..##');
const curve = [0, 0, 1, 1, 1, 2, 2, 1, 2, 3, 1, 2];

test('a click takes the whole feature, across corners', () => {
  expect(pickComponents(mask, { left: 1, top: 2, right: 1, bottom: 2 })).toEqual(curve);
});

test('a click on paper or off the picture takes nothing', () => {
  for (const x of [2.5, -3, 9]) expect(pickComponents(mask, { left: x, top: 3, right: x, bottom: 3 })).toEqual([]);
});

test('a rectangle takes what it touches, or only what it encloses', () => {
  const box = { left: 1, top: 1, right: 5, bottom: 3 };
  expect(pickComponents(mask, box)).toEqual([0, 0, 1, 1, 1, 2, 1, 4, 5, 2, 1, 2, 3, 1, 2]);
  expect(pickComponents(mask, box, { whollyInside: true })).toEqual([1, 4, 5]);
});

test('a feature on the border of the picture can be enclosed', () => {
  expect(pickComponents(mask, { left: -2, top: -2, right: 3, bottom: 9 }, { whollyInside: true })).toEqual(curve);
});
