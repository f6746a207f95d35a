import { counted } from '../counted';
import { SAME_LEVEL_PX } from '../document/applySampleEdits';
import type { Table, TableCell, TableRow } from '../table/table';

export interface Changes {
  /** Samples that only one of the tables has. */
  added: TableRow[];
  lost: TableRow[];
  /** The largest first. `name` is that of the series, or of the depth. */
  values: { row: TableRow; name: string; from: number | null; to: number | null }[];
}

/** Exports round to a tenth of a pixel. Half of that is also far above what two computers' arithmetic differs by. */
const SAME_PX = 0.05;

function shiftOf(a: TableCell, b: TableCell): number {
  if (a.value === b.value) return 0;
  if (a.occurrence !== b.occurrence || a.value === null || b.value === null) return Number.MAX_VALUE;
  return Math.max(Math.abs(a.x - b.x), Math.abs((a.from ?? 0) - (b.from ?? 0)));
}

/** How the tables of two readings of one document differ. */
export function compareTables(before: Table, after: Table): Changes {
  const added = new Set(after.rows);
  const lost: TableRow[] = [];
  const values: (Changes['values'][number] & { shift: number })[] = [];
  for (const row of before.rows) {
    const away = ({ y }: TableRow): number => Math.abs(y - row.y);
    const [twin] = [...added].filter((one) => away(one) <= SAME_LEVEL_PX).sort((a, b) => away(a) - away(b));
    if (!twin) {
      lost.push(row);
      continue;
    }
    added.delete(twin);
    values.push({ row, name: before.depthName, from: row.depth, to: twin.depth, shift: away(twin) });
    for (const [index, { id, name }] of before.series.entries()) {
      const [was, is] = [row.cells[index], twin.cells[after.series.findIndex((one) => one.id === id)]];
      values.push({
        row,
        name,
        from: was.value,
        to: is?.value ?? null,
        shift: is ? shiftOf(was, is) : Number.MAX_VALUE,
      });
    }
  }
  return {
    added: [...added],
    lost,
    values: values.filter(({ shift }) => shift > SAME_PX).sort((a, b) => b.shift - a.shift),
  };
}

/** "changes 3 values and adds 1 sample"; null if nothing differs. */
export function describeChanges({ added, lost, values }: Changes): string | null {
  const say = (verb: string, { length }: readonly unknown[], noun: string): string[] =>
    length > 0 ? [`${verb} ${counted(length, noun)}`] : [];
  const all = [...say('changes', values, 'value'), ...say('adds', added, 'sample'), ...say('drops', lost, 'sample')];
  return new Intl.ListFormat('en-GB').format(all) || null;
}
