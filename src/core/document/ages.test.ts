import { expect, test } from 'vitest';
import { drawnTable } from '../../testing/drawnTable';
import { missingAges } from '../table/ageWarning';
import { deriveTable } from '../table/table';

test('ages are interpolated, reach an end within a pixel, and are never extrapolated', () => {
  const { document, reading, table } = drawnTable([{ values: [1, 2, 3, 4, 5] }]);
  expect([table.ageName, missingAges(table)]).toEqual([null, null]);
  const points = [
    { depth: 10.5, age: -50 },
    { depth: 20, age: 100 },
    { depth: 45, age: 600 },
  ];
  const dated = deriveTable({ ...document, ages: { name: 'Age (BP)', points } }, reading);
  expect(dated.ageName).toBe('Age (BP)');
  expect(dated.rows.map(({ age }) => age)).toEqual([-50, 100, 300, 500, null]);
  expect(missingAges(dated)).toBe('1 of 5 samples lies beyond the depth-to-age table, and has no age.');
});
