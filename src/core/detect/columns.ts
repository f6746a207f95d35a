import { columnEnd } from '../document/columns';
import type { Column, ProjectDocument } from '../document/document';
import { deleteColumns } from '../document/edits/columns';
import { isFree, isUntouchedColumn, propose, release, subject, subjectsOf } from '../document/subjects';
import type { InkMap } from '../raster/ink';
import type { Box, Span } from '../space';
import type { DetectContext } from './context';
import { inkDensity } from './inkDensity';
import { type ProposedColumns, proposeColumns } from './layout/proposeColumns';
import { INSET } from './scales';

/** Baselines this many pixels apart are the same line, placed a little differently. */
export const SAME_BASELINE_PX = 5;
/** A fill that grows from the right inks at least this share of a strip inside that edge, and so many times the left's. */
const FROM_RIGHT = { share: 0.5, ratio: 2 };

function leansOnRight(ink: InkMap, frame: Box, { start, end }: Span): boolean {
  const inset = 2 * ink.strokeWidth + 1;
  const shareAt = (x: number): number => inkDensity(ink, { ...frame, left: x - 1, right: x + 1 });
  const right = shareAt(end - inset);
  return right > FROM_RIGHT.share && right > FROM_RIGHT.ratio * shareAt(start + inset);
}

export async function findColumns({ pipeline, document, run }: DetectContext): Promise<ProposedColumns | null> {
  if (!document.frame) return null;
  const ink = await run(pipeline.ink(document));
  const found = await run(proposeColumns(await run(pipeline.retouched(document)), ink, document.frame));
  const { columns, frame } = found;
  for (const [index, { id, start }] of columns.entries()) {
    if (!leansOnRight(ink, frame, { start, end: columnEnd({ ...document, columns, frame }, index) })) continue;
    found.doubts.push({
      columnId: id,
      message: 'A curve here seems to grow from the right. Check its baseline and scale.',
    });
  }
  return found;
}

/** Columns that the user made, changed or deleted stay so. One that is found again keeps its name and scale. */
export function applyColumns(document: ProjectDocument, found: ProposedColumns | null): void {
  if (!found) return;
  const { detection } = document;
  if (document.columns.length === 0) detection.refusedBaselines = [];
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_BASELINE_PX;
  // Its scale may have moved a column's start inwards since it was found.
  const isSame = (known: Column, { start, end }: Column): boolean =>
    isNear(known.start, start) ||
    (known.start > start && known.start - start < INSET.share * ((end ?? known.end ?? start) - start));
  const isFound = (known: Column): boolean => found.columns.some((one) => isSame(known, one));
  const isMine = ({ id }: Column): boolean => isFree(document, subject('layout', id));
  const stale = document.columns.filter((column) => !isFound(column) && isUntouchedColumn(document, column));
  release(document, stale.flatMap(subjectsOf));
  deleteColumns(
    document,
    stale.map(({ id }) => id),
  );
  const kept = [...document.columns];
  const taken = kept.flatMap((column, index) =>
    isMine(column) && isFound(column)
      ? []
      : { start: column.start, end: column.end ?? kept[index + 1]?.start ?? column.start },
  );
  const doubtsOf = (id: string | null): string[] =>
    found.doubts.flatMap(({ columnId, message }) => (columnId === id ? message : []));
  for (const column of found.columns) {
    const { start, end, kind, exaggeration, layers } = column;
    const known = kept.find((one) => isSame(one, column));
    if (known && !isMine(known)) continue;
    if (known) {
      // Corrections and marked ink name their layers, so those stay.
      Object.assign(known, { end, kind, exaggeration, layers: known.layers.length > 0 ? known.layers : layers });
    } else {
      const isRefused = detection.refusedBaselines.some((x) => isNear(x, start));
      if (isRefused || taken.some((span) => start > span.start && start < span.end - SAME_BASELINE_PX)) continue;
      document.columns.push({ ...column });
    }
    propose(document, subject('layout', (known ?? column).id), doubtsOf(column.id));
  }
  document.columns.sort((a, b) => a.start - b.start);
  propose(document, subject('columns'), doubtsOf(null));
  if (isFree(document, subject('frame')) && kept.every(isFound)) document.frame = found.frame;
}
