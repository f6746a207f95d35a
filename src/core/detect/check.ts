import { axisProblem } from '../document/axis';
import type { ColumnKind } from '../document/columnKinds';
import { readColumns } from '../document/columns';
import type { Column, ProjectDocument } from '../document/document';
import { isFree, subject } from '../document/subjects';
import type { Runs } from '../raster/runs';
import { type Box, boxAround, gapBetween } from '../space';
import { deriveTable } from '../table/table';
import type { DetectContext } from './context';
import { misfitOf, overruns } from './doubts/fit';
import { impossibleShares, missedLevels, unexplainedInk } from './doubts/misfits';
import { askOfColumns, askOfDiagram, type ColumnQuestion, type Question } from './doubts/question';
import { erase } from './erase';
import { lookAt } from './look';
import { axesWithBars, betterKinds, withoutFalseEnds } from './retry';

export interface Misfits {
  frame: Box;
  /** What to erase, so that the bars on an axis line can be read. */
  bareAxis: Runs;
  /** By column id, where another way of reading explains the ink better. */
  kinds: Record<string, ColumnKind>;
  ofColumns: ColumnQuestion[];
  ofDiagram: Question[];
}

const MISFIT = 'The values do not follow the ink everywhere. Check them against the picture.';
const ON_AXIS = 'The bars of the first or last sample lie on the axis line, which may hide them. Check that sample.';

const restyled = (column: Column, kinds: Misfits['kinds']): Pick<Column, 'kind' | 'exaggeration'> =>
  column.id in kinds ? { kind: kinds[column.id], exaggeration: null } : column;

/** Reads the table and compares it with what the labeller takes for data. Where they differ, it tries again, and then asks. */
export async function findMisfits(context: DetectContext): Promise<Misfits | null> {
  const { pipeline, run, document: given } = context;
  if (!given.frame || axisProblem(given.depthAxis)) return null;
  const view = await lookAt(context, given.frame);
  const first = await run(pipeline.reading(given));
  const mayMove = isFree(given, subject('frame'));
  const trimmed = mayMove ? withoutFalseEnds(view, given.frame, first) : given.frame;
  const axes = mayMove ? axesWithBars(view, { ...given, frame: trimmed }, first) : [];
  const { top, bottom } = boxAround([trimmed, ...axes.map(({ band }) => band)]);
  const [frame, bareAxis] = [{ ...trimmed, top, bottom }, axes.flatMap(({ bare }) => Array.from(bare))];
  const framed = { ...given, frame };
  if (axes.length > 0) erase(framed, 'axis', bareAxis);
  const kinds = await betterKinds(context, view, framed, await run(pipeline.reading(framed)));
  const document = { ...framed, columns: given.columns.map((column) => ({ ...column, ...restyled(column, kinds) })) };
  const reading = await run(pipeline.reading(document));
  const astray = readColumns(document).flatMap((column) => {
    const { peak, whole } = misfitOf(view, frame, column, reading);
    return peak > 1 || whole > 1 || overruns(reading, column) ? column.id : [];
  });
  const onAxis = axes.flatMap(({ band, bars }) =>
    readColumns(document).flatMap((column) =>
      bars.some((bar) => gapBetween(bar, column) < -1)
        ? { columnId: column.id, message: ON_AXIS, box: band, weight: 0.1 }
        : [],
    ),
  );
  return {
    frame,
    bareAxis,
    kinds,
    ofColumns: [
      ...astray.map((columnId) => ({ columnId, message: MISFIT })),
      ...onAxis,
      ...impossibleShares(deriveTable(document, reading)),
    ],
    ofDiagram: [...missedLevels(view, frame, reading, readColumns(document)), ...unexplainedInk(view, frame, document)],
  };
}

export function applyMisfits(document: ProjectDocument, found: Misfits | null): void {
  if (!found) return;
  const isOurs = (id: string): boolean => isFree(document, subject('layout', id));
  for (const column of document.columns) if (isOurs(column.id)) Object.assign(column, restyled(column, found.kinds));
  askOfColumns(
    document,
    'layout',
    found.ofColumns.filter(({ columnId }) => isOurs(columnId)),
  );
  if (!isFree(document, subject('frame'))) return;
  if (document.frame) Object.assign(document.frame, found.frame);
  if (found.bareAxis.length > 0) erase(document, 'axis', found.bareAxis);
  askOfDiagram(document, 'frame', found.ofDiagram);
}
