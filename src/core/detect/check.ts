import { axisProblem } from '../document/axis';
import { readColumns } from '../document/columns';
import type { ProjectDocument } from '../document/document';
import { isFree, subject } from '../document/subjects';
import { deriveTable } from '../table/table';
import type { DetectContext } from './context';
import { impossibleShares, misfitOf, missedLevels, unexplainedInk } from './doubts/misfits';
import { askOfColumns, askOfDiagram, type ColumnQuestion, type Question } from './doubts/question';
import { lookAt } from './look';

export interface Misfits {
  ofColumns: ColumnQuestion[];
  ofDiagram: Question[];
}

/** Reads the table, draws it again and compares it with what the labeller takes for data. */
export async function findMisfits(context: DetectContext): Promise<Misfits> {
  const { pipeline, document, run } = context;
  const { frame } = document;
  if (!frame || axisProblem(document.depthAxis)) return { ofColumns: [], ofDiagram: [] };
  const view = await lookAt(context, frame);
  const reading = await run(pipeline.reading(document));
  const columns = readColumns(document);
  const message = 'The values do not follow the ink everywhere. Check them against the picture.';
  const misfits = columns.flatMap((column) =>
    misfitOf(view, frame, column, reading) > 1 ? { columnId: column.id, message } : [],
  );
  return {
    ofColumns: [...misfits, ...impossibleShares(deriveTable(document, reading))],
    ofDiagram: [...missedLevels(view, frame, reading), ...unexplainedInk(view, frame, document)],
  };
}

export function applyMisfits(document: ProjectDocument, { ofColumns, ofDiagram }: Misfits): void {
  askOfColumns(
    document,
    'layout',
    ofColumns.filter(({ columnId }) => isFree(document, subject('layout', columnId))),
  );
  if (isFree(document, subject('frame'))) askOfDiagram(document, 'frame', ofDiagram);
}
