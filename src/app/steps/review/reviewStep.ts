import { ListChecks } from 'lucide-react';
import { counted } from '../../../core/counted';
import { missesFullSum, rowSums } from '../../../core/table/tableSums';
import type { Step } from '../step';
import { flaggedCells } from './flaggedCells';
import { ReviewPanel } from './ReviewPanel';

export const reviewStep: Step = {
  id: 'review',
  title: 'Review',
  icon: ListChecks,
  Panel: ReviewPanel,
  status(_document, table) {
    if (!table || table.rows.length === 0 || table.problems.length > 0) {
      return { state: 'todo', next: 'Check the table once it is read.' };
    }
    const flagged = flaggedCells(table).length;
    if (flagged > 0) return { state: 'attention', next: `Check ${counted(flagged, 'flagged value')}.` };
    const off = rowSums(table).filter(missesFullSum).length;
    if (off > 0) return { state: 'attention', next: `Check the sum of ${counted(off, 'sample')}.` };
    return { state: 'done', next: 'No flags are left. Export the table.' };
  },
};
