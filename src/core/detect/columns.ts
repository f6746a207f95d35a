import { isBarred } from '../document/columnKinds';
import type { Column, ProjectDocument } from '../document/document';
import { deleteColumns } from '../document/edits/columns';
import { isFree, isUntouchedColumn, propose, release, subject, subjectsOf } from '../document/subjects';
import type { Job } from '../job';
import type { PageView } from '../page/view';
import type { InkMap } from '../raster/ink';
import type { Runs } from '../raster/runs';
import { axisSpans } from './axes/axisSpans';
import { findRulers } from './axes/rulers';
import type { Box } from '../space';
import { INSET } from './panels/foot';
import { type DetectContext, labelledBox } from './context';
import { askOfColumns, type ColumnQuestion } from './doubts/question';
import { lookAt } from './look';
import { clearOfAxes } from './panels/clearOfAxes';
import { findPanels } from './panels/findPanels';
import type { Panel } from './panels/panelEnds';
import { erase } from './erase';
import { findRemarks } from './panels/remarks';
import { styleColumns } from './panels/styles';

export interface ProposedColumns {
  /** Without names or scales. */
  columns: Column[];
  /** The frame without the panels at its sides that hold no data. */
  frame: Box;
  doubts: ColumnQuestion[];
  /** What its names and scales lie around. */
  labelled: Box;
  remarks: Runs;
}

/** Baselines this many pixels apart are the same line, placed a little differently. */
export const SAME_BASELINE_PX = 5;
/** In heights of the text. A lone axis further off may be a scale bar or a legend. */
const NEAR_RULER = 3;

/** The value axes say how many panels there are, and the labeller where they start. */
export function panelsIn(view: PageView, ink: InkMap, frame: Box, labelled: Box, mayWiden: boolean): Job<Panel[]> {
  const axes = findRulers(view, labelled).flatMap((ruler) => {
    const spans = axisSpans(ruler);
    return ruler.away < NEAR_RULER || spans.length > 1 ? spans : [];
  });
  return findPanels(view, ink, { frame, labelled, axes, mayWiden });
}

export async function findColumns(context: DetectContext): Promise<ProposedColumns | null> {
  const { pipeline, document, run } = context;
  if (!document.frame) return null;
  const view = await lookAt(context, document.frame);
  const [ink, picture] = [await run(pipeline.ink(document)), await run(pipeline.retouched(document))];
  const labelled = labelledBox(document.frame, document);
  const panels = await run(panelsIn(view, ink, document.frame, labelled, isFree(document, subject('frame'))));
  if (panels.length === 0) return { columns: [], frame: document.frame, labelled, doubts: [], remarks: [] };
  const frame = { ...document.frame, left: panels[0].start, right: panels[panels.length - 1].end };
  const { columns, doubts } = await run(styleColumns(view, { picture, ink, roles: null, frame }, panels));
  const isBars = columns.filter(({ kind }) => isBarred(kind)).length > columns.length / 2;
  return {
    columns,
    doubts,
    labelled,
    frame: clearOfAxes(view, ink, frame, isBars),
    remarks: findRemarks(view, ink.mask, frame),
  };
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
  const doubts: ColumnQuestion[] = [];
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
    const columnId = (known ?? column).id;
    propose(document, subject('layout', columnId));
    doubts.push(...found.doubts.flatMap((doubt) => (doubt.columnId === column.id ? { ...doubt, columnId } : [])));
  }
  document.columns.sort((a, b) => a.start - b.start);
  propose(document, subject('columns'));
  askOfColumns(document, 'layout', doubts);
  erase(document, 'remarks', found.remarks);
  if (isFree(document, subject('frame')) && kept.every(isFound)) {
    document.frame = found.frame;
    erase(document, 'axis', []);
    detection.stack = { top: found.labelled.top, bottom: found.labelled.bottom };
  }
}
