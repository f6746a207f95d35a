import { axisProblem } from '../document/axis';
import type { ColumnKind } from '../document/columnKinds';
import { readColumns } from '../document/columns';
import type { Column, ProjectDocument } from '../document/document';
import type { Reading } from '../document/reading';
import { isFree, subject } from '../document/subjects';
import { deriveTable } from '../table/table';
import type { DetectContext } from './context';
import { impossibleShares, misfitOf, missedLevels, unexplainedInk } from './doubts/misfits';
import { askOfColumns, askOfDiagram, type ColumnQuestion, type Question } from './doubts/question';
import { lookAt } from './look';

export interface Misfits {
  /** By column id, where another way of reading explains the ink better. */
  kinds: Record<string, ColumnKind>;
  ofColumns: ColumnQuestion[];
  ofDiagram: Question[];
}

/** What is tried next where a kind does not explain the ink. */
const SECOND_GUESS: Partial<Record<ColumnKind, ColumnKind>> = { line: 'area', points: 'line' };
const MISFIT = 'The values do not follow the ink everywhere. Check them against the picture.';

function looksLikeBars({ series, samples }: Reading, { id }: Column): boolean {
  const index = series.findIndex(({ columnId }) => columnId === id);
  return samples.some(({ cells }) => cells[index]?.flags.includes('wrong-kind'));
}

/** Reads the table and compares it with what the labeller takes for data. Where they differ, it tries another kind, and then asks. */
export async function findMisfits(context: DetectContext): Promise<Misfits> {
  const { pipeline, run } = context;
  const { frame, depthAxis } = context.document;
  if (!frame || axisProblem(depthAxis)) return { kinds: {}, ofColumns: [], ofDiagram: [] };
  const view = await lookAt(context, frame);
  const judge = async (
    kinds: Misfits['kinds'],
  ): Promise<{ document: ProjectDocument; reading: Reading; misfits: Map<string, number> }> => {
    const document = {
      ...context.document,
      columns: context.document.columns.map((column) => ({ ...column, kind: kinds[column.id] ?? column.kind })),
    };
    const reading = await run(pipeline.reading(document));
    return {
      document,
      reading,
      misfits: new Map(readColumns(document).map((column) => [column.id, misfitOf(view, frame, column, reading)])),
    };
  };
  const first = await judge({});
  const guesses = first.document.columns.flatMap((column): [string, ColumnKind][] => {
    if (!isFree(first.document, subject('layout', column.id)) || column.exaggeration) return [];
    const kind = looksLikeBars(first.reading, column)
      ? 'bars'
      : (first.misfits.get(column.id) ?? 0) > 1 && SECOND_GUESS[column.kind];
    return kind ? [[column.id, kind]] : [];
  });
  const second = await judge(Object.fromEntries(guesses));
  const kinds = Object.fromEntries(guesses.filter(([id]) => (second.misfits.get(id) ?? 0) < 1));
  const { document, reading, misfits } = await judge(kinds);
  return {
    kinds,
    ofColumns: [
      ...[...misfits].flatMap(([columnId, misfit]) => (misfit > 1 ? { columnId, message: MISFIT } : [])),
      ...impossibleShares(deriveTable(document, reading)),
    ],
    ofDiagram: [...missedLevels(view, frame, reading), ...unexplainedInk(view, frame, document)],
  };
}

export function applyMisfits(document: ProjectDocument, { kinds, ofColumns, ofDiagram }: Misfits): void {
  const isOurs = (id: string): boolean => isFree(document, subject('layout', id));
  for (const column of document.columns) if (column.id in kinds && isOurs(column.id)) column.kind = kinds[column.id];
  askOfColumns(
    document,
    'layout',
    ofColumns.filter(({ columnId }) => isOurs(columnId)),
  );
  if (isFree(document, subject('frame'))) askOfDiagram(document, 'frame', ofDiagram);
}
