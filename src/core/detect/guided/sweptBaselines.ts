import type { ProjectDocument } from '../../document/document';
import type { Baseline, Sweep } from '../../document/edits/missedColumns';
import { isFree, subject } from '../../document/subjects';
import type { Job } from '../../job';
import type { InkMap } from '../../raster/ink';
import { acrossAt } from '../../raster/lines/alignment';
import { findVerticalEdges, stretchesOf } from '../../raster/lines/verticalEdges';
import { dashGap, frameSlack } from '../../raster/lines/verticalLines';
import { type Box, lengthOf, middleOf, overlap, type Point, type Span, widened } from '../../space';
import { bestOf } from '../../statistics';
import { SAME_BASELINE_PX } from '../columns';

/** Shares of the frame's height: the shortest baseline, and the gap at either end that does not make one short. */
const SHORTEST = 0.06;
const END_GAP = 0.08;
/** Dashes show in at least this share of a line's rows. A curve that wanders across its place shows in fewer. */
const LEAST_SHOWN = 0.4;
/** An edge that follows another within so many strokes is its curve, at a small value. */
const LEAST_STROKES = 2;

/** The straight upright edges that a stroke crosses, however short, from left to right. Upright lettering has such edges too. */
export function* sweptBaselines(
  ink: InkMap,
  frame: Box,
  [from, to]: readonly Point[],
  lettering: readonly Box[],
): Job<Omit<Sweep, 'shortened'>> {
  const height = frame.bottom - frame.top;
  const gap = dashGap(ink, height);
  const edges = yield* findVerticalEdges(ink, frame, LEAST_SHOWN * SHORTEST * height);
  const side = frame.right - frameSlack(ink);
  const wall = edges.find(({ across, rows }) => across > side && rows.length > LEAST_SHOWN * height);
  const crossed = edges.flatMap((edge): Baseline | [] => {
    const isLetter = (y: number): boolean =>
      lettering.some((box) => overlap(box, widened({ left: edge.across, right: edge.across, top: y, bottom: y }, 0.5)));
    const rows = edge.rows.filter((y) => !isLetter(y));
    const isLine = (span: Span): boolean =>
      lengthOf(span) >= SHORTEST * height &&
      rows.filter((row) => row >= span.start && row < span.end).length >= LEAST_SHOWN * lengthOf(span);
    const share = (edge.across - from.x) / (to.x - from.x);
    const y = from.y + share * (to.y - from.y);
    const stretches = stretchesOf(rows, gap).filter(isLine);
    if (!(share >= 0 && share <= 1) || !stretches.some(({ start, end }) => y >= start - gap && y <= end + gap))
      return [];
    const [top, bottom] = [stretches[0].start, stretches[stretches.length - 1].end];
    const extent = {
      start: top - frame.top < END_GAP * height ? frame.top : top,
      end: frame.bottom - bottom < END_GAP * height ? frame.bottom : bottom,
    };
    const start = acrossAt(edge, middleOf(extent)) + ink.strokeWidth / 2;
    if (start > side) return [];
    return lengthOf(extent) < height ? { start, extent } : { start };
  });
  return {
    baselines: crossed.filter(
      ({ start }, index) => !(start - crossed[index - 1]?.start < LEAST_STROKES * ink.strokeWidth),
    ),
    wall: wall ? Math.min(acrossAt(wall, frame.top), acrossAt(wall, frame.bottom)) : null,
  };
}

/** Tells the new baselines from those that have a column. Where they crowd, a column is that of its nearest alone. */
export function matchBaselines(document: ProjectDocument, baselines: readonly Baseline[]): Omit<Sweep, 'wall'> {
  const pairs = document.columns.flatMap((column) => {
    const near = baselines.filter(({ start }) => Math.abs(start - column.start) <= SAME_BASELINE_PX);
    const own = bestOf(near, ({ start }) => -Math.abs(start - column.start));
    return own ? { column, own } : [];
  });
  return {
    baselines: baselines.filter((one) => !pairs.some(({ own }) => own === one)),
    shortened: pairs.flatMap(({ column: { id, extent }, own }) =>
      own.extent && !extent && isFree(document, subject('layout', id)) ? { id, ...own } : [],
    ),
  };
}
