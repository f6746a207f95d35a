import { darknessProfile, spansAbove } from '../../page/profile';
import { spellingsWithin } from '../../page/recognise';
import { runsAt } from '../../page/textBox';
import type { PageView, TextLine } from '../../page/view';
import {
  acrossOf,
  type Box,
  boxAround,
  downOf,
  gapBetween,
  lengthOf,
  middleOf,
  overlap,
  type Span,
  widened,
} from '../../space';
import { bestOf, sum } from '../../statistics';
import { type Foothold, standsOnFoot } from './fitScales';
import { isPlain, type Numeral } from './numbers';
import { bestProgression, linesThroughPairs } from './progression';
import { LABEL_REACH, type Ruler } from './rulers';

/** A scale that stands apart from the columns. */
export interface ScaleBar extends Span {
  /** Pixels per unit. */
  unit: number;
  /** Its labels, which are no column's. */
  lines: TextLine[];
}

/** In heights of its label: how far from it a plain bar may lie, and how long it may be. */
const PLAIN_BAR = { away: 1.5, longest: 30 };

/** A row whose labels make one axis that is no column's own. */
function tickedBar(ruler: Ruler, columns: readonly Foothold[]): ScaleBar | null {
  const axis = bestProgression(linesThroughPairs(ruler), ruler);
  if (!axis || axis.log || axis.unit < 0) return null;
  const firm = axis.labels.filter(({ numeral }) => isPlain(numeral));
  // Any two numbers make an axis.
  if (firm.length + firm.filter(({ tick }) => tick !== null).length < 4) return null;
  const lengthOfLines = (numerals: readonly Numeral[]): number =>
    sum([...new Set(numerals.map(({ line }) => line))].map(({ box }) => box.length));
  const plain = ruler.numerals.filter(isPlain);
  if (lengthOfLines(axis.labels.map(({ numeral }) => numeral)) < 0.7 * lengthOfLines(plain)) return null;
  const far = axis.labels[axis.labels.length - 1].numeral;
  const home = columns.find(
    ({ start, end }) => axis.labels[0].numeral.at > start - far.slack && far.at < end + far.slack,
  );
  const [first, second] = axis.labels.map(({ numeral }) => numeral.value);
  // A lone 0 is easily missed. Labels that cross from one column into the next are still no column's.
  const startsAtZero = first === 0 || (second === 2 * first && !home && firm.length > 3);
  return startsAtZero && !(home && standsOnFoot(axis, home, ruler.precision))
    ? { start: axis.zero, end: far.at, unit: axis.unit, lines: ruler.lines }
    : null;
}

/** A level stroke with one label, such as 50%, at its middle. */
function plainBar(view: PageView, line: TextLine): ScaleBar | null {
  const { box, bounds } = line;
  const value = parseFloat((line.printed ?? spellingsWithin(view.frames(box), '0123456789 %')[0]).text);
  const reach = PLAIN_BAR.away * box.height;
  const strokes = [
    { ...bounds, top: bounds.top - reach, bottom: bounds.top - 1 },
    { ...bounds, top: bounds.bottom + 1, bottom: bounds.bottom + reach },
  ].flatMap((beside) => {
    const { origin, values } = darknessProfile(view.darkness, beside, 'y');
    const darkest = Math.max(...values);
    const top = origin + values.indexOf(darkest);
    const row = widened({ ...bounds, top, bottom: top + 1 }, PLAIN_BAR.longest * box.height, 0);
    return spansAbove(darknessProfile(view.darkness, row, 'x'), darkest / 2).filter(
      (span) =>
        Math.abs(middleOf(span) - box.centre.x) < box.height / 2 &&
        lengthOf(span) > box.length / 2 &&
        span.start > row.left + 1,
    );
  });
  const stroke = bestOf(strokes, lengthOf);
  return stroke && value > 0 ? { ...stroke, unit: lengthOf(stroke) / value, lines: [line] } : null;
}

/** A percent sign may stand apart from its number. */
function withItsSign(view: PageView, line: TextLine): TextLine {
  if (line.printed) return line;
  const { box } = line;
  const sign = view.lines.find(
    (other) =>
      other.box.centre.x > box.centre.x &&
      overlap(other.bounds, widened(line.bounds, box.height, 0)) &&
      view.textOf(other) === '%',
  );
  if (!sign) return line;
  const bounds = boxAround([line.bounds, sign.bounds]);
  const across = acrossOf(bounds);
  return { ...line, bounds, box: { ...box, centre: { ...box.centre, x: middleOf(across) }, length: lengthOf(across) } };
}

/** Percentages above or below the panels, if there are few. Many are the labels of the columns' own axes. */
function lonePercentages(view: PageView, labelled: Box): TextLine[] {
  const found = view.lines
    .filter(({ box, bounds }) => {
      const away = gapBetween(downOf(bounds), downOf(labelled));
      const isNear =
        away > 0 && away < LABEL_REACH * view.textHeight && gapBetween(acrossOf(bounds), acrossOf(labelled)) < 0;
      return isNear && runsAt(box, 0);
    })
    .map((line) => withItsSign(view, line))
    .filter((line) => /^.{0,2}\d.?%$/.test(view.textOf(line)));
  return found.length > 3 ? [] : found;
}

/** From left to right. */
export function findScaleBars(
  view: PageView,
  labelled: Box,
  rulers: readonly Ruler[],
  columns: readonly Foothold[],
): ScaleBar[] {
  // A stroke with other labels along it is an axis.
  const holdsOthers = (bar: ScaleBar): boolean =>
    rulers
      .flatMap(({ numerals }) => numerals.filter(isPlain))
      .some(
        ({ line, at, slack }) =>
          !overlap(line.bounds, bar.lines[0].bounds) &&
          gapBetween(downOf(line.bounds), downOf(bar.lines[0].bounds)) < 0 &&
          gapBetween(bar, { start: at, end: at }) < slack,
      );
  return [
    ...rulers.flatMap((ruler) => tickedBar(ruler, columns) ?? []),
    ...lonePercentages(view, labelled)
      .flatMap((line) => plainBar(view, line) ?? [])
      .filter((bar) => !holdsOthers(bar)),
  ].sort((a, b) => a.start - b.start);
}

/** The first bar serves all columns, and a further one those that it stands under. */
export function barFor(bars: readonly ScaleBar[], column: Span): ScaleBar | undefined {
  return (
    bars.slice(1).find((bar) => -gapBetween(bar, column) > Math.min(lengthOf(bar), lengthOf(column)) / 2) ?? bars.at(0)
  );
}

export function withoutBars(rulers: readonly Ruler[], bars: readonly ScaleBar[]): Ruler[] {
  const isFree = (line: TextLine): boolean =>
    !bars.some(({ lines }) => lines.some(({ bounds }) => overlap(bounds, line.bounds)));
  return rulers
    .map((ruler) => ({
      ...ruler,
      lines: ruler.lines.filter(isFree),
      numerals: ruler.numerals.filter(({ line }) => isFree(line)),
    }))
    .filter(({ lines }) => lines.length > 0);
}
