import { ListChecks } from 'lucide-react';
import { counted } from '../../../core/counted';
import type { Table } from '../../../core/table/table';
import { missesFullSum, rowSums } from '../../../core/table/tableSums';
import type { Step, StepStatus } from '../step';
import { flaggedCells } from './flaggedCells';
import { ReviewPanel } from './ReviewPanel';

/** The rail asks at every move of a drag, through which a large table stays the same. */
const statuses = new WeakMap<Table, StepStatus>();

function statusOf(table: Table): StepStatus {
  const flagged = flaggedCells(table).length;
  if (flagged > 0) return { state: 'attention', next: `Check ${counted(flagged, 'flagged value')}.` };
  const off = rowSums(table).filter(missesFullSum).length;
  if (off > 0) return { state: 'attention', next: `Check the sum of ${counted(off, 'sample')}.` };
  return { state: 'done', next: 'No flags are left. Export the table.' };
}

export const reviewStep: Step = {
  id: 'review',
  title: 'Review',
  icon: ListChecks,
  Panel: ReviewPanel,
  status(_document, table) {
    if (!table || table.rows.length === 0 || table.problems.length > 0) {
      return { state: 'todo', next: 'Check the table once it is read.' };
    }
    const status = statuses.get(table) ?? statusOf(table);
    statuses.set(table, status);
    return status;
  },
};
