import type { ProjectDocument } from '../../../core/document/document';
import type { Table, TableRow } from '../../../core/table/table';
import { useDerived } from '../../store/derived';
import { type ActiveCell, type StepId, useFocus } from '../../store/focus';
import { currentDocument } from '../../store/project';

/** The steps in which samples are shown and corrected. */
export const SAMPLE_STEPS: readonly StepId[] = ['samples', 'review'];

/** Samples closer than this, in working pixels, are the same sample. */
export const SAME_SAMPLE_PX = 1;

/** The rows at the levels that the document gives them, which the reading follows only after a moment. */
export function rowsAsEdited(table: Table, { pinned }: ProjectDocument['samples']): TableRow[] {
  const levels = new Map(pinned.map(({ id, y }) => [id, y]));
  return table.rows.map((row) => {
    const y = levels.get(row.id) ?? row.y;
    return y === row.y ? row : { ...row, y };
  });
}

export function shownRows(): TableRow[] {
  const { table } = useDerived.getState();
  return table ? rowsAsEdited(table, currentDocument().samples) : [];
}

export interface SampleTarget {
  row: TableRow;
  /** Index into the table's series; null is the sample as a whole. */
  series: number | null;
}

export function targetOf(table: Table | null, active: ActiveCell | null): SampleTarget | null {
  const row = table?.rows.find(({ id }) => id === active?.sampleId);
  if (!table || !row) return null;
  const series = table.series.findIndex(({ id }) => id === active?.seriesId);
  return { row, series: series < 0 ? null : series };
}

export function useActiveTarget(): SampleTarget | null {
  return targetOf(
    useDerived((derived) => derived.table),
    useFocus((focus) => focus.activeCell),
  );
}

export function activateCell(sampleId: string, seriesId: string | null): void {
  useFocus.setState({ activeCell: { sampleId, seriesId, by: 'canvas' } });
}
