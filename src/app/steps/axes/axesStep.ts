import { Ruler } from 'lucide-react';
import { counted } from '../../../core/counted';
import { axisProblem } from '../../../core/document/axis';
import { columnsWithoutScale } from '../../tools/axes/marks';
import type { Step } from '../step';
import { AxesPanel } from './AxesPanel';

export const axesStep: Step = {
  id: 'axes',
  title: 'Axes',
  icon: Ruler,
  Panel: AxesPanel,
  status(document) {
    const { depthAxis, columns } = document;
    const lacking = columnsWithoutScale(document).length;
    const problem = axisProblem(depthAxis);
    if (depthAxis.marks.length === 0) {
      return { state: lacking < columns.length ? 'attention' : 'todo', next: 'Mark two ticks of the depth axis.' };
    }
    if (problem) return { state: 'attention', next: `The depth axis ${problem}.` };
    if (columns.length === 0) return { state: 'attention', next: 'Set the columns, then their scales.' };
    if (lacking > 0) return { state: 'attention', next: `Give ${counted(lacking, 'column')} a scale.` };
    return { state: 'done', next: 'Every axis is calibrated.' };
  },
};
