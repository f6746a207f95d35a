import { ScanText } from 'lucide-react';
import { HARD_TO_READ, setReadName } from '../../../core/document/edits/detection';
import type { Box } from '../../../core/space';
import { findToEdit } from '../../engine';
import { edit } from '../../store/project';
import { notify, notifyError } from '../../ui';
import { marqueeDrag } from '../gestures';
import type { Tool } from '../tool';
import { selectedColumns } from './columnSelection';

async function readName(box: Box): Promise<void> {
  const selected = selectedColumns();
  if (selected.length !== 1) return notify('First select the column whose name this is, in the list.');
  const name = await findToEdit('nameInBox', { box });
  if (name.text === '') return notify('No text was found in that box.');
  edit('Read name', (draft) =>
    setReadName(draft, selected[0].id, { ...name, doubt: name.isUnsure ? HARD_TO_READ : null }),
  );
}

export const readNameTool: Tool = {
  id: 'read-name',
  label: 'Read a name',
  icon: ScanText,
  key: 't',
  steps: ['columns'],
  hint: 'Select a column in the list, then drag a box around its printed name.',
  cursor: () => 'crosshair',
  press: ({ at }) => marqueeDrag(at, (box) => void readName(box).catch(notifyError)),
};
