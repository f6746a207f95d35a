import type { Level } from '../../samples/applySampleEdits';
import type { ProjectDocument } from '../document';

/** Pins the cells' samples, so that what was accepted stays at its level. */
export function acceptCells(draft: ProjectDocument, cells: readonly { row: Level; seriesId: string }[]): void {
  const { pinned } = draft.samples;
  for (const { row, seriesId } of cells) {
    const sample = pinned.find(({ id }) => id === row.id);
    if (!sample) pinned.push({ id: row.id, y: row.y, corrections: {}, accepted: [seriesId] });
    else if (!sample.accepted.includes(seriesId)) sample.accepted.push(seriesId);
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
