import { AlignCenterHorizontal } from 'lucide-react';
import { create } from 'zustand';
import type { ProjectDocument } from '../../../core/document/document';
import { drawnY } from '../../../core/document/drawnLevels';
import { changeColumns } from '../../../core/document/edits/columns';
import type { Point } from '../../../core/space';
import { currentDocument, edit } from '../../store/project';
import { editingDrag } from '../gestures';
import { resetWithProject } from '../resetWithProject';
import type { Pointer, Tool } from '../tool';
import { columnAt, idsOf, selectedColumns } from './columnSelection';

/** The level of the depth axis that the columns' marks stand for. Null is the top of the frame. */
export const useAlignLevel = create<{ level: number | null }>(() => ({ level: null }));
resetWithProject(useAlignLevel);

function moveLevel({ at }: Pointer): void {
  useAlignLevel.setState({ level: at.y });
}

export const alignTool: Tool = {
  id: 'align-columns',
  label: 'Align',
  icon: AlignCenterHorizontal,
  key: 'g',
  steps: ['columns'],
  hint: 'Click left of the columns to choose a level. Then drag each column’s mark to where it draws that level.',
  cursor: () => 'ns-resize',
  press(pointer) {
    const document = currentDocument();
    const column = columnAt(document, pointer.at);
    if (!column) return { click: () => moveLevel(pointer), drag: moveLevel };
    const selected = selectedColumns();
    const ids = idsOf(selected.includes(column) ? selected : [column]);
    const level = useAlignLevel.getState().level ?? document.frame?.top ?? 0;
    // Columns are read with a shift of whole pixels.
    const align = (draft: ProjectDocument, { y }: Point): void =>
      changeColumns(draft, ids, { shift: Math.round(y - drawnY({ ...column, shift: 0 }, level)) || 0 });
    return {
      ...editingDrag('Align columns', align),
      click: () => edit('Align columns', (draft) => align(draft, pointer.at)),
    };
  },
};
