import { counted } from '../../../core/counted';
import type { Column } from '../../../core/document/document';
import { changeColumns } from '../../../core/document/edits/columns';
import { matchingHeight } from '../../../core/pipeline/matchingHeight';
import { findToEdit } from '../../engine';
import { useDerived } from '../../store/derived';
import { edit } from '../../store/project';
import { notify, notifyError } from '../../ui';
import { idsOf } from './columnSelection';

/** Brings the first and last samples of the columns to those of the others. */
export function fitHeight(columns: readonly Column[]): void {
  const { table, upToDate } = useDerived.getState();
  if (!table || !upToDate) return notify('Not fitted: the table is still being read.');
  try {
    const placement = matchingHeight(table, idsOf(columns));
    edit('Fit the height', (draft) => changeColumns(draft, idsOf(columns), placement));
    if (!placement.stretch) notify(`They are as tall as the others, and are shifted by ${placement.shift} px.`);
  } catch (error) {
    notifyError(error);
  }
}

export async function readByColour(columns: readonly Column[]): Promise<void> {
  const colours = await findToEdit('curveColours', { columnIds: idsOf(columns) });
  edit('Read by colour', (draft) => {
    for (const { id, colour } of colours) changeColumns(draft, [id], { colour });
  });
  const left = columns.length - colours.length;
  if (left > 0) notify(`In ${counted(left, 'column')}, no one colour sets the curve apart from other ink.`);
}
