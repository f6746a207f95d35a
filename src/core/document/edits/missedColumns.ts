import { axisProblem } from '../axis';
import { columnAxis, columnEnd } from '../columns';
import type { Column, ProjectDocument, Remedy } from '../document';
import { release, subject } from '../subjects';
import { addColumn, changeColumns, moveBaseline, renameColumn, setColumnEnd } from './columns';
import { shareScale } from './scales';

export type Baseline = Pick<Column, 'start' | 'extent'>;

export interface Sweep {
  /** From left to right. */
  baselines: Baseline[];
  /** Columns that detection took for whole, but whose baselines are short. */
  shortened: (Baseline & Pick<Column, 'id'>)[];
  /** Where the line begins that closes the frame on the right, if one does. */
  wall: number | null;
}

/** Draws each like its neighbour, and to its scale. That is a guess, so the scale is asked about in its turn. */
function takeAfterNeighbours(document: ProjectDocument, ids: readonly string[]): void {
  const { columns } = document;
  const guessed = ids.filter((id) => {
    const index = columns.findIndex((column) => column.id === id);
    const model = [columns[index - 1], columns[index + 1]].find(
      (one) => one && !one.ignored && one.layers.length === 0 && !axisProblem(columnAxis(document, one)),
    );
    if (!model) return false;
    Object.assign(columns[index], { kind: model.kind, exaggeration: model.exaggeration });
    shareScale(document, model.id, [id]);
    return true;
  });
  if (guessed.length === 0) return;
  const [first, ...alsoColumnIds] = guessed;
  const message =
    alsoColumnIds.length === 0
      ? 'It was given the scale of its neighbour. Does that fit its printed numbers?'
      : 'Each was given the scale of its neighbour. Does that fit the printed numbers?';
  document.detection.doubts.push({ ...subject('scale', first), alsoColumnIds, message });
}

/** The column of a name that had none. */
export function addMissedColumn(
  document: ProjectDocument,
  { start, end, name }: Remedy & { type: 'add-column' },
): void {
  const id = addColumn(document, start);
  if (id === null) return;
  const { columns, frame } = document;
  renameColumn(document, id, name);
  setColumnEnd(document, id, Math.min(end, columns.find((column) => column.start > start)?.start ?? Infinity));
  if (frame) Object.assign(frame, { left: Math.min(frame.left, start), right: Math.max(frame.right, end) });
  takeAfterNeighbours(document, [id]);
}

/** Returns the ids of the new columns. */
export function addMissedBaselines(document: ProjectDocument, { baselines, shortened, wall }: Sweep): string[] {
  for (const { id, start, extent } of shortened) {
    changeColumns(document, [id], { extent });
    moveBaseline(document, id, start);
  }
  const ids = baselines.flatMap(({ start, extent }) => addColumn(document, start, extent) ?? []);
  // Beside a narrow column, a wall that leans would pass for its curve.
  for (const [index, { id }] of document.columns.entries())
    if (
      wall !== null &&
      (ids.includes(id) || shortened.some((one) => one.id === id)) &&
      columnEnd(document, index) > wall
    )
      setColumnEnd(document, id, wall);
  takeAfterNeighbours(document, ids);
  release(
    document,
    shortened.map(({ id }) => subject('layout', id)),
  );
  return ids;
}
