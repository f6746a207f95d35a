import type { Job } from '../../job';
import type { InkMap } from '../../raster/ink';
import { shareOfWidthInked } from '../../raster/inkShare';
import { acrossAt } from '../../raster/lines/alignment';
import { findVerticalEdges, stretchesOf, type VerticalEdge } from '../../raster/lines/verticalEdges';
import { findVerticalLines, frameSlack, type VerticalLine } from '../../raster/lines/verticalLines';
import { type Box, pixelBox } from '../../space';
import { median } from '../../statistics';

/** No column is narrower than this many strokes: a closer line is a curve that keeps near its baseline. */
const NARROWEST_COLUMN_STROKES = 4;
/** Without a line, a column shows by at least this share of the frame's rows starting at one x. */
const MIN_ALIGNED_SHARE = 0.02;
/** Left of such a start there is paper in nearly every row. */
const MAX_INK_BEFORE_START = 0.05;
const MIN_NARROW_COLUMNS = 4;

export function narrowestColumn(ink: InkMap): number {
  return NARROWEST_COLUMN_STROKES * ink.strokeWidth + 1;
}

/** The right side of a boxed panel: at both of its ends a rule arrives from the left and goes no further. */
function closesPanel(ink: InkMap, line: VerticalLine): boolean {
  const { mask, strokeWidth } = ink;
  const ends = [
    { y: line.rows[0], step: -1 },
    { y: line.rows[line.rows.length - 1], step: 1 },
  ];
  return ends.every(({ y, step }) => {
    // The frame may have cut the line short of its corner.
    while (mask.bits[(y + step) * mask.width + Math.floor(acrossAt(line, y))]) y += step;
    const x = acrossAt(line, y);
    const rows = { top: y - frameSlack(ink), bottom: y + frameSlack(ink) };
    const arrives = shareOfWidthInked(mask, { ...rows, left: x - 2 * narrowestColumn(ink), right: x }) === 1;
    return arrives && shareOfWidthInked(mask, { ...rows, left: x, right: x + 2 * strokeWidth + 2 }) < 1;
  });
}

function standsFree({ mask, strokeWidth }: InkMap, edge: VerticalEdge, { top, bottom }: Box): boolean {
  let inked = 0;
  for (let y = top; y < bottom; y++) {
    const x = Math.floor(acrossAt(edge, y) - strokeWidth / 2 - 1.5);
    if (x >= 0) inked += mask.bits[y * mask.width + x];
  }
  return inked <= MAX_INK_BEFORE_START * (bottom - top) && 2 * inked < edge.rows.length;
}

/** Where bars or fills line up on their left with no line drawn. */
function* findBareStarts(ink: InkMap, frame: Box): Job<number[]> {
  const box = pixelBox({ ...frame, left: frame.left - frameSlack(ink) }, ink.mask);
  const height = box.bottom - box.top;
  const edges = yield* findVerticalEdges(ink, box, Math.max(3, MIN_ALIGNED_SHARE * height));
  // One short stretch could be any mark; several, or a long one, share a baseline.
  const repeats = (edge: VerticalEdge): boolean =>
    stretchesOf(edge.rows, 0).length > 2 || edge.rows.length > height / 10;
  return edges.filter((edge) => repeats(edge) && standsFree(ink, edge, box)).map((edge) => edge.across);
}

/** In a small picture, columns may be narrower than a curve ever keeps to its baseline. Then several are equally narrow. */
function leastSpacing(ink: InkMap, starts: readonly number[]): number {
  const gaps = starts.slice(1).map((x, i) => x - starts[i]);
  const narrow = gaps.filter((gap) => gap > 2 * ink.strokeWidth + 1 && gap < narrowestColumn(ink) + 1);
  const usual = median(narrow);
  const alike = narrow.filter((gap) => Math.abs(gap - usual) <= 1);
  return alike.length >= MIN_NARROW_COLUMNS ? Math.min(narrowestColumn(ink), usual - 2) : narrowestColumn(ink);
}

function spacedOut(starts: readonly number[], spacing: number): number[] {
  const kept: number[] = [];
  for (const x of starts) if (x - (kept.at(-1) ?? -Infinity) >= spacing) kept.push(x);
  return kept;
}

/** The centre of each column's baseline, or of a boxed panel's left side, left to right, at the frame's mid-height. */
export function* proposeBaselines(ink: InkMap, frame: Box, mayBeginWithAxis = false): Job<number[]> {
  const lines = yield* findVerticalLines(ink, frame);
  const opensColumn = (x: number): boolean => x < frame.right - frameSlack(ink);
  const drawn = lines
    .filter((line) => !closesPanel(ink, line))
    .map((line) => line.across)
    .filter(opensColumn);
  const bare = (yield* findBareStarts(ink, frame)).filter(
    (x) => opensColumn(x) && lines.every((line) => Math.abs(line.across - x) >= narrowestColumn(ink)),
  );
  // Presence dots and inset zeros line up too, but hardly more than once to a drawn baseline.
  const starts = bare.length > drawn.length ? [...drawn, ...bare].sort((a, b) => a - b) : drawn;
  // A depth axis may stand closer to the first baseline than columns do to each other, and must not take its place.
  const first = mayBeginWithAxis && starts[1] - starts[0] > 2 * ink.strokeWidth + 1 ? 1 : 0;
  return [...starts.slice(0, first), ...spacedOut(starts.slice(first), leastSpacing(ink, starts))];
}
