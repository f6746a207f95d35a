import { expect, test } from 'vitest';
import { newDocument } from '../../core/document/document';
import { drawnTable } from '../../testing/drawnTable';
import { applySetup, writeSetup } from './setup';

const { document } = drawnTable([{ values: [1, 2] }]);
const ages = { name: 'Age', points: [0, 30].map((depth) => ({ depth, age: 9 * depth })) };

test('a set-up carries the ages, and leaves them alone if it has none', () => {
  expect(applySetup(writeSetup({ ...document, ages }), newDocument('a.png')).ages).toEqual(ages);
  expect(applySetup(writeSetup(document), { ...document, ages }).ages).toEqual(ages);
});

test('ages out of order are refused', () => {
  const setup = writeSetup({ ...document, ages: { ...ages, points: ages.points.toReversed() } });
  expect(() => applySetup(setup, document)).toThrow('ages.points must give two or more rising depths');
});
