import { Columns3 } from 'lucide-react';
import { counted } from '../../../core/counted';
import { hasLayers } from '../../../core/document/columnKinds';
import type { Step } from '../step';
import { ColumnsPanel } from './ColumnsPanel';

export const columnsStep: Step = {
  id: 'columns',
  title: 'Columns',
  icon: Columns3,
  Panel: ColumnsPanel,
  status({ columns, frame }) {
    if (columns.length === 0) return { state: 'todo', next: 'Give each column a baseline.' };
    if (columns.every(({ ignored }) => ignored)) return { state: 'attention', next: 'Every column is ignored.' };
    const outside = frame ? columns.findIndex(({ start }) => start >= frame.right) : -1;
    if (outside >= 0) return { state: 'attention', next: `Column ${outside + 1} lies outside the frame.` };
    const bare = columns.findIndex(({ kind, layers, ignored }) => !ignored && hasLayers(kind) && layers.length === 0);
    if (bare >= 0) return { state: 'attention', next: `Find the layers of column ${bare + 1}.` };
    const unnamed = columns.filter(({ name, ignored }) => !ignored && name === '').length;
    if (unnamed > 0) return { state: 'attention', next: `Name ${counted(unnamed, 'column')}.` };
    return { state: 'done', next: `${counted(columns.length, 'column')}, all named.` };
  },
};
