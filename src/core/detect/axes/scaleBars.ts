import { darknessProfile, spansAbove } from '../../page/profile';
import type { PageView, TextLine } from '../../page/view';
import { gapBetween, lengthOf, middleOf, type Span, widened } from '../../space';
import { bestOf, sum } from '../../statistics';
import { type Foothold, standsOnFoot } from './fitScales';
import { isPlain, type Numeral } from './numbers';
import { bestProgression, linesThroughPairs } from './progression';
import type { Ruler } from './rulers';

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
  if (!axis || axis.log || axis.unit < 0 || axis.labels.filter(({ numeral }) => isPlain(numeral)).length < 2)
    return null;
  const lengthOfLines = (numerals: readonly Numeral[]): number =>
    sum([...new Set(numerals.map(({ line }) => line))].map(({ box }) => box.length));
  const plain = ruler.numerals.filter(isPlain);
  if (lengthOfLines(axis.labels.map(({ numeral }) => numeral)) < 0.7 * lengthOfLines(plain)) return null;
  const far = axis.labels[axis.labels.length - 1].numeral;
  const home = columns.find(
    ({ start, end }) => axis.labels[0].numeral.at > start - far.slack && far.at < end + far.slack,
  );
  const startsAtZero = axis.labels[0].numeral.value === 0;
  return startsAtZero && !(home && standsOnFoot(axis, home, ruler.precision))
    ? { start: axis.zero, end: far.at, unit: axis.unit, lines: ruler.lines }
    : null;
}

/** A level stroke with one label, such as 50%, at its middle. */
function plainBar(view: PageView, { value, line }: Numeral): ScaleBar | null {
  const { box, bounds } = line;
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
  return stroke ? { ...stroke, unit: lengthOf(stroke) / value, lines: [line] } : null;
}

/** Percentages in a row that has few. One that labels the middle tick of a column's own axis has fellows. */
function lonePercentages(view: PageView, { lines, numerals }: Ruler): Numeral[] {
  const percentages = lines.filter((line) => /\d ?%$/.test(view.textOf(line)));
  return percentages.length > 3
    ? []
    : percentages.flatMap(
        (line) =>
          bestOf(
            numerals.filter((one) => one.line === line && one.value > 0 && isPlain(one)),
            ({ weight }) => weight,
          ) ?? [],
      );
}

/** From left to right. */
export function findScaleBars(view: PageView, rulers: readonly Ruler[], columns: readonly Foothold[]): ScaleBar[] {
  const holdsOthers = (bar: ScaleBar, { numerals }: Ruler): boolean =>
    numerals.some(
      (one) =>
        isPlain(one) && !bar.lines.includes(one.line) && gapBetween(bar, { start: one.at, end: one.at }) < one.slack,
    );
  return rulers
    .flatMap(
      (ruler) =>
        tickedBar(ruler, columns) ??
        lonePercentages(view, ruler)
          .flatMap((numeral) => plainBar(view, numeral) ?? [])
          .filter((bar) => !holdsOthers(bar, ruler)),
    )
    .sort((a, b) => a.start - b.start);
}

/** The first bar serves all columns, and a further one those that it stands under. */
export function barFor(bars: readonly ScaleBar[], column: Span): ScaleBar | undefined {
  return (
    bars.slice(1).find((bar) => -gapBetween(bar, column) > Math.min(lengthOf(bar), lengthOf(column)) / 2) ?? bars.at(0)
  );
}

export function withoutBars(rulers: readonly Ruler[], bars: readonly ScaleBar[]): Ruler[] {
  const isFree = (line: TextLine): boolean => !bars.some(({ lines }) => lines.includes(line));
  return rulers
    .map((ruler) => ({
      ...ruler,
      lines: ruler.lines.filter(isFree),
      numerals: ruler.numerals.filter(({ line }) => isFree(line)),
    }))
    .filter(({ lines }) => lines.length > 0);
}
