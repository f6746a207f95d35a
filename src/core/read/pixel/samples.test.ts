import { expect, test } from 'vitest';
import { maskOf } from '../../../testing/testPictures';
import { defaultPixelSettings } from '../../document/pixelSettings';
import { findBars } from './bars';
import { bridgeRows, measureRows } from './digitize';
import { mergeExaggerated } from './exaggeration';
import { findSamples } from './findSamples';
import { assignOccurrences, findOccurrences } from './occurrences';
import { findPotentialSamples } from './potentialSamples';
import { groupPotentialSamples } from './sampleGroups';
import { roundToEven } from './series';
import { shiftMask, shiftTable } from './shiftColumns';

test('halves round to the even neighbour', () => {
  expect([0.5, 1.5, 2.5, 2.6, -1.5].map(roundToEven)).toEqual([0, 2, 2, 3, -2]);
});

test('a row is measured to its last ink, or counted, and hidden rows are bridged', () => {
  const mask = maskOf('#.#.', '....', '####');
  expect(measureRows(mask, [0, 4])).toEqual([3, 0, 4]);
  expect(measureRows(mask, [0, 4], true)).toEqual([2, 0, 4]);
  expect(bridgeRows([9, 2, 9, 4], new Set([0, 2]))).toEqual([1, 2, 3, 4]);
});

test('a bar of twice the usual thickness is listed, and split on request', () => {
  const values = [0, 5, 5, 0, 7, 7, 0, 3, 3, 4, 4, 0, 0];
  expect(findBars(values, false).tooLong).toEqual([[7, 11]]);
  const { bars } = findBars(values, false, { ...defaultPixelSettings().bars, split: true });
  expect(bars.map(({ height }) => height)).toEqual([5, 7, 3, 4]);
});

test('a notch in a slope suggests no sample, but the peak does', () => {
  const { included, excluded } = findPotentialSamples([1, 2, 3, 4, 6, 5, 6, 7, 8, 9, 8, 7, 6, 5]);
  expect(included).toEqual([[9, 10]]);
  expect(excluded).toContainEqual([4, 5]);
});

test('a minimum length works on a curve that touches zero', () => {
  expect(findPotentialSamples([3, 2, 0, 0, 2, 4, 4, 4, 2, 1], { minLength: 1 }).included).toEqual([[5, 8]]);
});

test('peaks of two columns make one sample, which takes the nearest occurrence', () => {
  const table = [
    [1, 2, 3, 4, 3, 2, 1],
    [5, 6, 7, 7, 7, 6, 5],
  ];
  const groups = groupPotentialSamples(table.map((lengths) => findPotentialSamples(lengths).included));
  const samples = findSamples(table, groups, { mergeDistance: null });
  expect(samples.map(({ row, values }) => [row, ...values].join())).toEqual(['0,1,5', '3,4,7', '6,1,5']);
  expect(samples.map(({ rough }) => rough.join(' '))).toEqual(['0,1 0,1', '3,4 2,5', '6,7 6,7']);
  const dot = findOccurrences(maskOf('..', '..', '.#'), [[0, 2]]);
  expect(assignOccurrences(samples, dot).map(({ size }) => size)).toEqual([0, 1, 0]);
  expect(findSamples([[0, 0, 0]], [])).toEqual([]);
});

test('only small values come from the exaggeration', () => {
  expect(mergeExaggerated([1, 2, 8], { lengths: [0, 17, 80], factor: 10 }, 100).lengths).toEqual([1, 1.7, 8]);
});

test('a shifted column moves up in the picture and in the table', () => {
  expect(shiftMask(maskOf('#.', '##'), [[1, 2]], [1])).toEqual(maskOf('##', '#.'));
  expect(shiftTable([[1, 2]], [1])).toEqual([[2, NaN]]);
});
