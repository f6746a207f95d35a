import type { Table } from './table';

const MOST_NAMED = 3;

/** Says which columns have more samples than the picture can show; null if none has. */
export function denseRecord({ series }: Table): string | null {
  const names = series.flatMap(({ dense, name }) => (dense ? name : []));
  if (names.length === 0) return null;
  const where = names.length > MOST_NAMED ? `${names.length} of ${series.length} columns` : names.join(', ');
  return `In ${where}, the points lie too close together to tell apart. The rows follow the curves and keep their peaks, but are not the original counts.`;
}
