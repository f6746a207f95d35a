import type { Level } from '../applySampleEdits';
import type { ProjectDocument } from '../document';
import { pin } from './samples';

/** Pins the cells' samples, so that what was accepted stays at its level. */
export function acceptCells(
  draft: ProjectDocument,
  cells: readonly { row: Level; seriesId: string; cell: { x: number } }[],
): void {
  for (const { row, seriesId, cell } of cells) {
    const sample = pin(draft, row);
    sample.accepted = [...sample.accepted.filter((other) => other.seriesId !== seriesId), { seriesId, x: cell.x }];
  }
}

/** Every accepted cell shows its flags again. */
export function reopenAccepted(draft: ProjectDocument): void {
  for (const sample of draft.samples.pinned) if (sample.accepted.length > 0) sample.accepted = [];
}

/** Exactly these columns add up to 100 %. */
export function setSumColumns(draft: ProjectDocument, columnIds: readonly string[]): void {
  for (const column of draft.columns) column.inSum = columnIds.includes(column.id);
}
