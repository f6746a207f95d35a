import type { Table } from './table';

/** Says how many samples have no age; null if all have one, or there is no age column. */
export function missingAges({ ageName, rows }: Table): string | null {
  const count = ageName === null ? 0 : rows.filter(({ depth, age }) => depth !== null && age === null).length;
  if (count === 0) return null;
  const have =
    count === 1 ? 'lies beyond the depth-to-age table, and has' : 'lie beyond the depth-to-age table, and have';
  return `${count} of ${rows.length} samples ${have} no age.`;
}
