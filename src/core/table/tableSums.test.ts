import { expect, test } from 'vitest';
import { drawnTable } from '../../testing/drawnTable';
import { guessSumColumns, missesFullSum, rowSums } from './tableSums';

const pine = { values: [50, 20, 10] };
const oak = { values: [20, 30, 10] };
const grass = { values: [30, 50, 80] };

test('only the chosen columns count, and a presence mark adds nothing', () => {
  const { table } = drawnTable([...[pine, oak, grass].map((one) => ({ ...one, inSum: true })), pine]);
  Object.assign(table.rows[2].cells[0], { occurrence: true, value: -9999 });
  expect(rowSums(table).map((one) => [one.sum, missesFullSum(one)])).toEqual([
    [100, false],
    [100, false],
    [90, true],
  ]);
});

test('there is no sum while one of its columns has no scale', () => {
  const unscaled = { ...oak, inSum: true, scale: { type: 'own' as const, marks: [], log: false } };
  expect(rowSums(drawnTable([{ ...pine, inSum: true }, unscaled]).table)).toEqual([]);
});

test.each([
  ['aquatics after the taxa', [pine, oak, grass, { values: [5, 9, 20] }], ['0', '1', '2']],
  [
    'a subtotal among them',
    [pine, oak, { values: [70, 50, 20] }, grass, { values: [0, 0.3, 0] }],
    ['0', '1', '3', '4'],
  ],
  ['another unit', [pine, { values: [0, 0.1, 0], unit: 'mg' }, oak, grass], ['0', '2', '3']],
])('the guess leaves out %s', (_, columns, expected) => {
  expect(guessSumColumns(drawnTable(columns).table)).toEqual(expected);
});
