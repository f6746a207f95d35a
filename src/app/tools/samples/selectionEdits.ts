import { counted } from '../../../core/counted';
import { readColumns } from '../../../core/document/columns';
import type { Correction } from '../../../core/document/document';
import { levelOfY } from '../../../core/document/drawnLevels';
import { correctCell, deleteSamples, replaceSamples } from '../../../core/document/edits/samples';
import { traceAt } from '../../../core/read/samples/traceAt';
import { mean } from '../../../core/statistics';
import type { TableRow, TableSeries } from '../../../core/table/table';
import { useDerived } from '../../store/derived';
import { currentDocument, edit } from '../../store/project';
import { notify } from '../../ui';
import { shownRows } from './activeSample';
import { currentSelection, deselect, type Selection, selectSamples } from './selection';

/** Selecting only depths selects every value of those samples. */
function selectedValues({ rows, series }: Selection): { row: TableRow; series: TableSeries }[] {
  const chosen = series.length > 0 ? series : (useDerived.getState().table?.series ?? []);
  return rows.flatMap((row) => chosen.map((one) => ({ row, series: one })));
}

export function correctSelection(label: string, correction: Correction | null): void {
  const values = selectedValues(currentSelection());
  edit(label, (draft) => {
    for (const { row, series } of values) correctCell(draft, row, series.id, correction && { ...correction });
  });
}

export function deleteSelectedSamples(): void {
  const { rows } = currentSelection();
  edit(rows.length === 1 ? 'Delete sample' : 'Delete samples', (draft) => deleteSamples(draft, rows));
  deselect();
}

export function mergeSelectedSamples(): void {
  const { rows } = currentSelection();
  edit('Merge samples', (draft) => {
    selectSamples(replaceSamples(draft, shownRows(), rows, [mean(rows.map(({ y }) => y))]), 'canvas');
  });
}

/** Puts the selected values on the traced curve: at their own level, or at the given y of the picture. */
export function fitSelection(pictureY?: number): void {
  const { reading } = useDerived.getState();
  const values = selectedValues(currentSelection());
  if (!reading || values.length === 0) return notify('Select the cells to fit first, on the picture or in the table.');
  const columns = readColumns(currentDocument());
  const fits = values.flatMap(({ row, series: { id, columnId } }) => {
    const column = columns.find((one) => one.id === columnId);
    const x = column ? traceAt(reading, id, column, pictureY === undefined ? row.y : levelOfY(column, pictureY)) : null;
    return x === null ? [] : { row, id, x };
  });
  edit('Fit to the curve', (draft) => {
    for (const { row, id, x } of fits) correctCell(draft, row, id, { type: 'position', x });
  });
  const left = values.length - fits.length;
  if (left > 0) notify(`${counted(left, 'value')} not changed: no curve can be seen there.`);
}
