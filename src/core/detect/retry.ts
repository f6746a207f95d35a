import { type ColumnKind, isBarred } from '../document/columnKinds';
import { readColumns } from '../document/columns';
import type { ProjectDocument } from '../document/document';
import type { ColumnGeometry } from '../document/drawing';
import type { Reading, SampleReading } from '../document/reading';
import { isFree, subject } from '../document/subjects';
import { DATA_LABELS } from '../page/labelMap';
import { dataRows, labelShare } from '../page/profile';
import type { PageView } from '../page/view';
import { FittedReader } from '../read/fittedReader';
import { type Box, widened } from '../space';
import type { DetectContext } from './context';
import { type Misfit, misfitOf } from './doubts/fit';
import { type AxisWithBars, axisUnderBars } from './panels/barsOnAxis';
import { otherKinds } from './panels/content';

// The second thoughts of detection: where a reading does not follow the ink, other ways of reading are tried against it.

/** A false end lies within this many heights of the text from the data. */
const AXIS_REACH = 1.5;
const LEAST_AXIS = 0.04;
const END_CELLS = 2;
const ROUNDS = 2;
/** Another kind must leave no more than this share of the misfit. */
const BETTER = 0.6;
const MOST_PEAK = 2;

const costOf = ({ peak, whole }: Misfit): number => Math.min(MOST_PEAK, peak) / 2 + whole;

function looksLikeBars({ series, samples }: Reading, id: string): boolean {
  const index = series.findIndex(({ columnId }) => columnId === id);
  return samples.some(({ cells }) => cells[index]?.flags.includes('wrong-kind'));
}

/** By column id, the kinds that explain the ink better than those of the document. */
export async function betterKinds(
  { pipeline, run }: DetectContext,
  view: PageView,
  document: ProjectDocument & { frame: Box },
  reading: Reading,
): Promise<Record<string, ColumnKind>> {
  const { frame } = document;
  const kinds: Record<string, ColumnKind> = {};
  let doubtful = readColumns(document).flatMap((column) => {
    const [misfit, isBars] = [misfitOf(view, frame, column, reading), looksLikeBars(reading, column.id)];
    const isAstray = misfit.whole > 1 || (misfit.peak > 1 && !column.exaggeration);
    const guesses =
      isBars && !column.exaggeration
        ? (['bars'] as const)
        : isAstray
          ? otherKinds(view.labels, { ...frame, left: column.start, right: column.end - view.labels.cell }, column.kind)
          : [];
    const isOurs = isFree(document, subject('layout', column.id));
    return isOurs && guesses.length > 0 ? { column, guesses, most: isBars ? 1 : BETTER * costOf(misfit) } : [];
  });
  const [picture, ink] = [await run(pipeline.retouched(document)), await run(pipeline.ink(document))];
  const { roles } = await run(pipeline.cleaned(document));
  for (let round = 0; round < ROUNDS && doubtful.length > 0; round++) {
    const columns = doubtful.map(
      ({ column, guesses }): ColumnGeometry => ({ ...column, kind: guesses[round], exaggeration: null }),
    );
    const drawing = { picture, ink, roles, frame, columns };
    const tried = await run(new FittedReader().read(drawing, { type: 'found' }, { pinned: [], dismissed: [] }));
    const better = columns.filter(
      (column, index) => costOf(misfitOf(view, frame, column, tried)) < doubtful[index].most,
    );
    for (const { id, kind } of better) kinds[id] = kind;
    doubtful = doubtful.filter(({ column, guesses }) => !(column.id in kinds) && guesses.length > round + 1);
  }
  return kinds;
}

const overrunning = ({ cells }: SampleReading): number => cells.filter(({ flags }) => flags.includes('clipped')).length;

function isOnLine({ labels }: PageView, frame: Box, y: number): boolean {
  const around = widened({ ...frame, top: y, bottom: y }, 0, labels.cell / 2);
  // Baselines and walls cross every row.
  const line = labelShare(labels, ['axis', 'tick'], around) - labelShare(labels, ['axis', 'tick'], frame);
  return line > Math.max(LEAST_AXIS, 2 * labelShare(labels, DATA_LABELS, around));
}

/** The frame without a first or last sample that is an axis line. */
export function withoutFalseEnds(view: PageView, frame: Box, { samples }: Reading): Box {
  const { labels, textHeight } = view;
  const rows = dataRows(labels, frame);
  if (!rows || samples.length < 2) return frame;
  const edgeOf = (given: number, [end, next]: SampleReading[], data: number, inwards: number): number => {
    const gap = Math.abs(next.y - end.y);
    // A line on the frame's edge takes several columns to their walls, or far beyond a sample that all but touches it.
    const leaps = end.cells.filter(({ x }, at) => gap < labels.cell && x - next.cells[at].x > textHeight / 2).length;
    if (Math.abs(end.y - given) < labels.cell && Math.max(leaps, overrunning(end) - overrunning(next)) > 2)
      return end.y + inwards * Math.min(labels.cell, gap * (leaps > 2 ? 0.8 : 0.33));
    const away = inwards * (data - end.y);
    const edge = data - inwards * Math.min(labels.cell, away / 3);
    // A curve that ends on the axis loses its last rows to it in the labels, so the true end must have been found too.
    const isEnded = Math.abs(next.y - data) < END_CELLS * labels.cell && inwards * (next.y - edge) > 0;
    const isBeyond = isEnded && away > labels.cell / 2 && away < AXIS_REACH * textHeight;
    return isBeyond && isOnLine(view, frame, end.y - (inwards * labels.cell) / 2) ? edge : given;
  };
  return {
    ...frame,
    top: edgeOf(frame.top, samples.slice(0, 2), rows.start, 1),
    bottom: edgeOf(frame.bottom, samples.slice(-2).reverse(), rows.end, -1),
  };
}

/** The axis lines with bars on them, which the frame has left out. */
export function axesWithBars(
  view: PageView,
  document: ProjectDocument & { frame: Box },
  { samples }: Reading,
): AxisWithBars[] {
  const barred = readColumns(document).filter(({ kind }) => isBarred(kind));
  // A sample on the frame's edge is the side of a bar that the frame cuts.
  const { top, bottom } = widened(document.frame, 0, -view.labels.cell);
  const whole = samples.filter(({ y }) => y > top && y < bottom);
  const ends = [
    [1, whole.at(0)],
    [-1, whole.at(-1)],
  ] as const;
  return ends.flatMap(
    ([inwards, sample]) => (sample && axisUnderBars(view, document.frame, barred, inwards, sample.y)) ?? [],
  );
}
