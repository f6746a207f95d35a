import { Eraser } from 'lucide-react';
import { counted } from '../../../core/counted';
import type { Step } from '../step';
import { CleanPanel } from './CleanPanel';

export const cleanStep: Step = {
  id: 'clean',
  title: 'Clean',
  icon: Eraser,
  Panel: CleanPanel,
  status: ({ cleanups }) =>
    cleanups.length === 0
      ? { state: 'todo', next: 'Optional: remove lines and specks, mark symbols.' }
      : { state: 'done', next: `${counted(cleanups.filter(({ enabled }) => enabled).length, 'edit')} applied.` },
};
