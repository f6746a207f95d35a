import { expect, test } from 'vitest';
import { maskOf } from '../../testing/testPictures';
import { areaOfRuns, runsOfMask } from '../raster/runs';
import { extendRightwards, runsOfShape } from './shapes';

const path = (...xys: number[][]) => xys.map(([x, y]) => ({ x, y }));

test('a lasso takes the pixels whose centres it encloses', () => {
  const points = path([0, 0], [1, 0], [1, 2], [3, 2], [3, 0], [4, 0], [4, 3], [0, 3]);
  expect(runsOfShape({ type: 'polygon', points })).toEqual(runsOfMask(maskOf('#..#', '#..#', '####')));
});

test('a brush leaves no gap between distant points', () => {
  const area = areaOfRuns(runsOfShape({ type: 'stroke', points: path([20, 20], [80, 100]), radius: 6 }));
  expect(area / (100 * 12 + 36 * Math.PI)).toBeCloseTo(1, 1);
});

test('a click with a rectangle or the finest brush takes its pixel', () => {
  expect(runsOfShape({ type: 'box', box: { left: 2.1, right: 2.1, top: 5, bottom: 5 } })).toEqual([5, 2, 3]);
  expect(runsOfShape({ type: 'stroke', points: path([2.1, 5.1]), radius: 0.5 })).toEqual([5, 2, 3]);
});

test('rightwards stops at the end of each column', () => {
  const columns = [
    { start: 0, end: 10 },
    { start: 10, end: 20 },
  ];
  expect(extendRightwards([0, 2, 3, 0, 5, 6, 0, 14, 15, 1, 30, 31], columns)).toEqual([0, 2, 10, 0, 14, 20, 1, 30, 31]);
});
