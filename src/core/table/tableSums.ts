import type { Table, TableCell, TableRow } from './table';

export const FULL_SUM = 100;
/** Percentage points. Each drawn value is good to a few tenths, and a few dozen of them add up to about this. */
export const SUM_TOLERANCE = 3;
/** Percentage points. Two choices of columns that miss 100 by amounts this close are equally good. */
const EQUAL_MISS = 0.5;

export interface RowSum {
  row: TableRow;
  sum: number;
}

/** A presence mark's number is a code, not a share. */
function shareOf({ value, occurrence }: TableCell): number {
  return occurrence ? 0 : (value ?? 0);
}

/** Empty while no column belongs to the sum, or one that does has no scale. */
export function rowSums({ series, rows }: Table): RowSum[] {
  const members = series.flatMap(({ inSum }, index) => (inSum ? [index] : []));
  if (members.length === 0 || members.some((index) => !series[index].calibration)) return [];
  return rows.map((row) => ({ row, sum: members.reduce((sum, index) => sum + shareOf(row.cells[index]), 0) }));
}

export function missesFullSum({ sum }: RowSum): boolean {
  return Math.abs(sum - FULL_SUM) > SUM_TOLERANCE;
}

interface Candidate {
  id: string;
  stacked: boolean;
  shares: number[];
}

/** The columns whose unit and values allow them to be percentages. */
function candidatesOf({ series, rows }: Table): Candidate[] {
  const columns = new Map<string, Candidate>();
  series.forEach(({ columnId, kind, unit, calibration }, index) => {
    if (!calibration || !/^\s*$|%|per\s?cent/i.test(unit)) return;
    const column = columns.get(columnId) ?? { id: columnId, stacked: kind === 'stacked', shares: rows.map(() => 0) };
    rows.forEach(({ cells }, row) => (column.shares[row] += shareOf(cells[index])));
    columns.set(columnId, column);
  });
  const isShare = (value: number): boolean => value > -SUM_TOLERANCE && value < FULL_SUM + SUM_TOLERANCE;
  return [...columns.values()].filter(({ shares }) => shares.every(isShare));
}

/** The mean distance from 100 of the sums once `shares` are added `times` times. */
function missOf(sums: readonly number[], shares: readonly number[], times: number): number {
  return sums.reduce((miss, sum, row) => miss + Math.abs(sum + times * shares[row] - FULL_SUM), 0) / sums.length;
}

interface Choice {
  columns: Candidate[];
  miss: number;
}

/** Taxa of the sum usually stand together, with aquatics and spores after them. */
function neighbourChoices(columns: readonly Candidate[]): Choice[] {
  return columns.flatMap((first, from) => {
    let sums = first.shares.map(() => 0);
    return columns.slice(from).map(({ shares }, count) => {
      const miss = missOf(sums, shares, 1);
      sums = sums.map((sum, row) => sum + shares[row]);
      return { columns: columns.slice(from, from + count + 1), miss };
    });
  });
}

/** Subtotals stand among the taxa. Leaving one out brings the sum much nearer to 100. */
function withoutSubtotals(columns: Candidate[]): Choice {
  const sums = columns[0].shares.map((_, row) => columns.reduce((sum, { shares }) => sum + shares[row], 0));
  const miss = missOf(sums, sums, 0);
  const misses = columns.map(({ shares }) => missOf(sums, shares, -1));
  const least = Math.min(...misses);
  if (columns.length === 1 || least > miss - EQUAL_MISS) return { columns, miss };
  return withoutSubtotals(columns.filter((_, index) => index !== misses.indexOf(least)));
}

/**
 * The ids of the most columns that add up to about 100 together. A stacked summary does so alone, so it is proposed
 * only where there is nothing else.
 */
export function guessSumColumns(table: Table): string[] {
  const candidates = candidatesOf(table);
  if (candidates.length === 0 || table.rows.length === 0) return [];
  const plain = candidates.filter(({ stacked }) => !stacked);
  const columns = plain.length > 0 ? plain : candidates;
  const choices = [...neighbourChoices(columns), withoutSubtotals(columns)];
  const least = choices.reduce((best, { miss }) => Math.min(best, miss), Infinity);
  const [widest] = choices
    .filter(({ miss }) => miss <= least + EQUAL_MISS)
    .sort((a, b) => b.columns.length - a.columns.length);
  return widest.columns.map(({ id }) => id);
}
