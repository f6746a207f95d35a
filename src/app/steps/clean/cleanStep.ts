import { Eraser } from 'lucide-react';
import { counted, type Step } from '../step';
import { CleanPanel } from './CleanPanel';

export const cleanStep: Step = {
  id: 'clean',
  title: 'Clean',
  icon: Eraser,
  Panel: CleanPanel,
  status: ({ cleanups }) =>
    cleanups.length === 0
      ? { state: 'todo', next: 'Optional: remove lines, text and specks.' }
      : { state: 'done', next: `${counted(cleanups.length, 'removal')} made.` },
};
