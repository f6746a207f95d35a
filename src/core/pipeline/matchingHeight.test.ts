import { expect, test } from 'vitest';
import { drawnY } from '../document/drawnLevels';
import type { Table } from '../table/table';
import { matchingHeight } from './matchingHeight';

/** Column `a` has samples at 10 and 110, and `b` at the given levels. */
function tableOf(own: number[]): Table {
  const rows = [...new Set([10, 110, ...own])]
    .sort((p, q) => p - q)
    .map((y) => ({ y, cells: [{ empty: y !== 10 && y !== 110 }, { empty: !own.includes(y) }] }));
  return { series: ['a', 'b'].map((columnId) => ({ columnId, shift: 0 })), rows } as Table;
}

test('a taller column is stretched so that its ends meet those of the others', () => {
  const placement = matchingHeight(tableOf([14, 134]), ['b']);
  expect(drawnY(placement, 10)).toBeCloseTo(14);
  expect(drawnY(placement, 110)).toBeCloseTo(134);
});

test('a column that is as tall as the others is only shifted', () => {
  expect(matchingHeight(tableOf([16, 116]), ['b'])).toEqual({ shift: 6 });
});

test('a height is matched only to other columns of a like height', () => {
  expect(() => matchingHeight(tableOf([14, 134]), ['a', 'b'])).toThrow('Select only');
  expect(() => matchingHeight(tableOf([14, 40]), ['b'])).toThrow('differ too much');
});
