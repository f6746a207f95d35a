import { defaultPixelSettings, type PixelSettings } from '../../document/pixelSettings';
import type { Interval } from '../../space';
import { median } from '../../statistics';
import { isObstacle } from './obstacle';
import { indicesOf, lengthOf, roundToEven } from './series';

export interface Bar {
  rows: Interval;
  height: number;
}

export interface FoundBars {
  bars: Bar[];
  /** Bars that may be several, as they were before any splitting. */
  tooLong: Interval[];
}

/** Bars outside these multiples of the median length are scraps, or several bars. */
const SHORTEST = 0.4;
const LONGEST = 1.7;

function cutIntoBars(values: readonly number[], tolerance: number, rounded: boolean): Interval[] {
  const bars: Interval[] = [];
  const last = values.length - 1;
  let start = 0;
  let falling = false;
  values.forEach((value, y) => {
    if (!values[y - 1]) {
      start = y;
      return;
    }
    const change = value ? value - values[y - 1] : 0;
    const waist = rounded && falling && change > 0 && !isObstacle(values, [y, y]);
    if (change !== 0) falling = change < 0;
    if (value && y < last && !waist && Math.abs(value - values[start]) <= tolerance) return;
    bars.push([start, y === last ? y + 1 : y]);
    start = y;
  });
  return bars;
}

function medianLength(bars: readonly Interval[]): number {
  return median(bars.map(lengthOf));
}

function dropScraps(bars: Interval[]): Interval[] {
  const shortest = SHORTEST * medianLength(bars);
  return bars.filter((bar) => lengthOf(bar) >= shortest);
}

function splitBar(bar: Interval, usual: number): Interval[] {
  const step = roundToEven(usual);
  return indicesOf([0, Math.ceil(lengthOf(bar) / usual)]).map((i) => [bar[0] + i * step, bar[0] + (i + 1) * step]);
}

/** The bars in a column's lengths, in which 0 and NaN are empty rows. */
export function findBars(
  values: readonly number[],
  rounded: boolean,
  options: PixelSettings['bars'] = defaultPixelSettings().bars,
): FoundBars {
  const { minLength, maxLength, split } = options;
  const all = cutIntoBars(values, rounded ? options.roundedTolerance : options.tolerance, rounded);
  let bars = dropScraps(all.filter((bar) => lengthOf(bar) >= (minLength ?? 0)));
  const tooLong: Interval[] = [];
  const takeLongerThan = (limit: number): void => {
    const usual = medianLength(bars);
    tooLong.push(...bars.filter((bar) => lengthOf(bar) > limit));
    if (split) bars = bars.flatMap((bar) => (lengthOf(bar) > limit ? splitBar(bar, usual) : [bar]));
  };
  if (maxLength !== null) takeLongerThan(maxLength);
  takeLongerThan(LONGEST * medianLength(bars));
  const heightOf = (rows: Interval): number => Math.max(0, ...values.slice(...rows).filter(Boolean));
  return { bars: dropScraps(bars).map((rows) => ({ rows, height: heightOf(rows) })), tooLong };
}

/** Each bar's height in its rows and, as straditize has it, in the row after them. NaN elsewhere. */
export function barsToRows(bars: readonly Bar[], rowCount: number): number[] {
  const values = Array.from({ length: rowCount }, () => NaN);
  for (const { rows, height } of bars) values.fill(height, rows[0], rows[1] + 1);
  return values;
}
