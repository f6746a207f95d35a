import { findGridLines, findTicks, strokeBefore, type Tick } from '../../page/ticks';
import type { PageView, TextLine } from '../../page/view';
import { type Box, widened } from '../../space';
import { distanceToNearest, groupRuns, median, quantile } from '../../statistics';
import { angleOfLabels, isPlain, mayBeNumbers, readNumerals } from './numbers';
import type { Evidence } from './progression';

/** A row of labels above or below the panels, with its ticks. */
export interface Ruler extends Evidence {
  lines: TextLine[];
  /** 1 below the panels, and -1 above. */
  side: 1 | -1;
  /** From the panels to its labels, in heights of the text. */
  away: number;
}

/** In heights of the text: how far from the panels labels may stand, how ragged a row of them is, and a tick's length. */
export const LABEL_REACH = 9;
const RAGGED = 1;
const TICK_ROOM = 2.3;
/** What is smaller than this share of its fellows is a speck or a tick. */
const LEAST_HEIGHT = 0.7;
/** Ticks are the ends of a grid if more than this share lie on its lines. */
const ON_GRID = 0.7;

const precisionOf = ({ textHeight }: PageView): number => Math.max(1.3, 0.17 * textHeight);

/** The ticks along the top or the bottom of the panels, whether they have labels or not. */
export function edgeTicks(view: PageView, labelled: Box, side: 1 | -1): number[] {
  const edge = side > 0 ? labelled.bottom : labelled.top;
  const rows = [edge - side * view.textHeight, edge + side * (TICK_ROOM + 0.7) * view.textHeight].sort((a, b) => a - b);
  return findTicks(view, { ...widened(labelled, view.textHeight), top: rows[0], bottom: rows[1] }, 'x').map(
    ({ px }) => px,
  );
}

/** A grid serves where too few ticks are drawn. The ends of its lines pass for ticks, but not all of them do. */
function withGrid(view: PageView, labelled: Box, drawn: readonly Tick[], labels: number): number[] {
  const [ticks, grid] = [drawn, findGridLines(view, labelled, 'x')].map((lines) => lines.map(({ px }) => px));
  if (ticks.length < labels / 3) return grid;
  const onGrid = ticks.filter((px) => distanceToNearest(grid, px) < view.labels.cell);
  // A minor line beside a tick would compete with it for its label.
  const missed = grid.filter((px) => distanceToNearest(ticks, px) > view.textHeight);
  return onGrid.length > ON_GRID * ticks.length ? [...ticks, ...missed] : ticks;
}

function rulersOn(view: PageView, labelled: Box, side: 1 | -1): Ruler[] {
  const { textHeight } = view;
  const away = ({ bounds }: TextLine): number =>
    (side > 0 ? bounds.top - labelled.bottom : labelled.top - bounds.bottom) / textHeight;
  const lines = view.lines
    .filter((line) => away(line) > -0.4 && away(line) < LABEL_REACH)
    .filter(({ bounds }) => bounds.right > labelled.left - textHeight && bounds.left < labelled.right + textHeight)
    .filter((line) => mayBeNumbers(view, line))
    .sort((a, b) => away(a) - away(b));
  // Upright labels may be flush at their far ends, so a row holds all that overlap its first ones.
  const inRow = (line: TextLine, row: TextLine[]): boolean =>
    away(line) <
    median(row.map((one) => away(one) + Math.max(RAGGED, (one.bounds.bottom - one.bounds.top) / textHeight - 0.3)));
  return groupRuns(lines, inRow).map((all) => {
    const usual = quantile(
      all.map(({ box }) => box.height),
      0.8,
    );
    const row = all.filter(({ box }) => box.height > LEAST_HEIGHT * usual);
    const near = median(row.map(away));
    const edge = (side > 0 ? labelled.bottom : labelled.top) + side * Math.min(...row.map(away)) * textHeight;
    const [top, bottom] = [edge, edge - side * (TICK_ROOM + near - away(row[0])) * textHeight].sort((a, b) => a - b);
    const drawn = findTicks(view, { ...widened(labelled, 2 * textHeight), top, bottom }, 'x');
    const seen = withGrid(view, labelled, drawn, row.length);
    // In small print the labeller misses ticks that the grey levels show, just before a label.
    const unticked = row.filter(
      ({ box }) => distanceToNearest(seen, box.centre.x) > box.height / 2 && box.length < 4 * box.height,
    );
    const ticks = [
      ...seen,
      ...unticked.flatMap(
        ({ bounds, box }) => strokeBefore(view, box.centre.x, side > 0 ? bounds.top : bounds.bottom, side) ?? [],
      ),
    ].sort((a, b) => a - b);
    const numerals = readNumerals(view, row, angleOfLabels(view, row), 'x', side > 0 ? -1 : 1);
    return { lines: row, side, away: near, numerals, ticks, precision: precisionOf(view) };
  });
}

/** Ticks that the labeller takes wholly for text, which the view cannot drop, pass for figures, but never for numbers of several. */
function areTicksOf(row: Ruler, next: Ruler | undefined): boolean {
  const longOnes = ({ numerals }: Ruler): number =>
    new Set(numerals.filter((one) => isPlain(one) && Math.abs(one.value) > 11).map(({ line }) => line)).size;
  return (
    next !== undefined &&
    next.away - row.away < TICK_ROOM &&
    longOnes(row) === 0 &&
    longOnes(next) > Math.max(2, row.lines.length / 2)
  );
}

/** Nearest first. */
export function findRulers(view: PageView, labelled: Box): Ruler[] {
  return ([1, -1] as const)
    .flatMap((side) => rulersOn(view, labelled, side).filter((row, index, all) => !areTicksOf(row, all.at(index + 1))))
    .sort((a, b) => a.away - b.away);
}
