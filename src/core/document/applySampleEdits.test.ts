import { expect, test } from 'vitest';
import { applySampleEdits } from './applySampleEdits';

const pin = (y: number) => ({ id: 'pinned', y, corrections: {} });

test('deleting a sample leaves its close neighbour', () => {
  expect(applySampleEdits([10, 12, 30], { pinned: [], dismissed: [10.4] }).map(({ y }) => y)).toEqual([12, 30]);
});

test('a pinned sample replaces the found one at its level, even after that has shifted', () => {
  expect(applySampleEdits([11.5], { pinned: [pin(10)], dismissed: [] })).toEqual([{ id: 'pinned', y: 10 }]);
});

test('a moved sample takes its place in depth order', () => {
  expect(applySampleEdits([10, 30, 50], { pinned: [pin(20)], dismissed: [50] }).map(({ y }) => y)).toEqual([
    10, 20, 30,
  ]);
});
