import { columnEnd } from '../../document/columns';
import type { ProjectDocument } from '../../document/document';
import type { ColumnGeometry } from '../../document/drawing';
import type { Reading } from '../../document/reading';
import { DATA_LABELS } from '../../page/labelMap';
import { dataRows, labelProfile, labelShare, spansAbove } from '../../page/profile';
import type { PageView } from '../../page/view';
import { type Box, gapBetween, lengthOf, type Span, widened } from '../../space';
import type { Table } from '../../table/table';
import type { ColumnQuestion, Question } from './question';

/** The first and last levels may differ from the ink's by this share of the frame. */
const LEVEL_SLACK = 0.025;
/** Ink is worth a question if it shows in this share of the rows. */
const NOTICEABLE = 0.12;
const MOST_PERCENT = 110;

/** Those rows, and any further ones through which a line was traced without a break, which the labeller may take for a baseline. */
function alongLines(rows: Span, { series, top }: Reading, columns: readonly ColumnGeometry[], clearance: number): Span {
  let { start, end } = rows;
  for (const { columnId, trace } of series) {
    const column = columns.find(({ id, kind }) => id === columnId && kind === 'line');
    const isClear = (y: number): boolean =>
      column !== undefined && trace[Math.floor(y - top)] > column.start + clearance;
    while (isClear(start - 1)) start--;
    while (isClear(end + 1)) end++;
  }
  return { start, end };
}

/** Whether the samples begin and end where the data do. */
export function missedLevels(
  view: PageView,
  frame: Box,
  reading: Reading,
  columns: readonly ColumnGeometry[],
): Question[] {
  const { samples } = reading;
  const labelled = dataRows(view.labels, widened(frame, 0, 3 * view.textHeight));
  if (!labelled || samples.length === 0) return [];
  const rows = alongLines(labelled, reading, columns, view.textHeight);
  const slack = LEVEL_SLACK * (frame.bottom - frame.top) + 2 * view.labels.cell;
  const ends = [
    ['first', rows.start, samples[0].y],
    ['last', rows.end, samples[samples.length - 1].y],
  ] as const;
  return ends.flatMap(([which, inked, read]) => {
    const box = { ...frame, top: Math.min(inked, read), bottom: Math.max(inked, read) };
    const weight = (box.bottom - box.top) / (frame.bottom - frame.top);
    return box.bottom - box.top > slack
      ? {
          message: `The ${which} sample is not at the ${which} level that has data. Check the frame and the samples there.`,
          box,
          weight,
        }
      : [];
  });
}

/** Data ink beside the columns, or between them. */
export function unexplainedInk({ labels, textHeight }: PageView, frame: Box, document: ProjectDocument): Question[] {
  const columns = document.columns.map(({ start }, index) => ({ start, end: columnEnd(document, index) }));
  const spans = spansAbove(
    labelProfile(labels, DATA_LABELS, widened(frame, 20 * textHeight, 0), 'x'),
    NOTICEABLE / 2,
  ).filter(
    (span) =>
      lengthOf(span) > textHeight &&
      labelShare(labels, ['other'], widened({ ...frame, left: span.start, right: span.end }, 2 * textHeight, 0)) <
        NOTICEABLE / 4 &&
      columns.every((column) => gapBetween(column, span) > -lengthOf(span) / 2),
  );
  return spans.slice(0, 1).map(({ start, end }) => ({
    message: 'Some ink looks like data, but lies in no column. Is a column missing?',
    box: { ...frame, left: start, right: end },
    weight: spans.length / columns.length,
    answers: [{ label: 'Add it', remedy: { type: 'add-column', start, end, name: '' } }],
  }));
}

/** Values above 100 in a column whose name says that they are percentages. */
export function impossibleShares({ series, rows }: Table): ColumnQuestion[] {
  return series.flatMap(({ name, columnId }, index) =>
    /%|percent/i.test(name) && rows.some(({ cells }) => (cells[index].value ?? 0) > MOST_PERCENT)
      ? { columnId, message: 'Some values are above 100 %. Check the scale.' }
      : [],
  );
}
