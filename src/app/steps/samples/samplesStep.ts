import { Rows3 } from 'lucide-react';
import { counted } from '../../../core/counted';
import type { Step } from '../step';
import { SamplesPanel } from './SamplesPanel';

export const samplesStep: Step = {
  id: 'samples',
  title: 'Samples',
  icon: Rows3,
  Panel: SamplesPanel,
  status({ columns }, table) {
    if (!table || columns.length === 0) return { state: 'todo', next: 'They are read once there are columns.' };
    if (table.rows.length === 0) return { state: 'attention', next: 'No samples were found. Add them by hand.' };
    const samples = counted(table.rows.length, 'sample');
    if (table.problems.length > 0) return { state: 'todo', next: `${samples}, waiting for the axes.` };
    return { state: 'done', next: `Check the ${samples}, then export.` };
  },
};
