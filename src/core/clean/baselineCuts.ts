import type { ColumnGeometry } from '../document/drawing';
import type { Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { lengthCovered, stretchesOf } from '../raster/lines/verticalEdges';
import { dashGap, frameSlack, type VerticalLine } from '../raster/lines/verticalLines';
import type { Span } from '../space';
import { median, quantile, sum } from '../statistics';
import { type Cut, cutsAcross, tickCuts } from './rule';

export interface BaselineOptions {
  /** The thickest axis or tick to find, in pixels. */
  maxWidth: number;
  /** The longest tick, in pixels. At 0 ticks are left alone. */
  maxTickLength: number;
}

/** A row of a baseline that holds this many pixels' worth of ink more than the bare line shows a value. */
const SMALLEST_VALUE_PX = 0.25;
/** A line with this many short pieces is dashed. Wear and earlier clean-up break a solid one into long pieces. */
const MIN_DASHES = 4;
/** A piece this many times longer than a dash has a gap filled in. */
const MAX_DASH_RATIO = 1.5;
/** A baseline is as long as its fellows. A curve lying along an inset zero stops at the first and last sample. */
const MIN_RELATIVE_LENGTH = 0.96;

const rowsOf = (cuts: readonly Cut[]): number[] => cuts.map(({ along }) => along);

/** On a dashed baseline, a value too small to thicken the line still shows by filling the gaps. */
function outsideFilledGaps(ink: InkMap, cuts: Cut[]): Cut[] {
  const pieces = stretchesOf(rowsOf(cuts), 0);
  const longestDash = 2 * dashGap(ink, 0);
  const dashes = pieces.map(({ start, end }) => end - start).filter((length) => length <= longestDash);
  if (dashes.length < Math.max(MIN_DASHES, pieces.length / 2)) return cuts;
  const maxLength = MAX_DASH_RATIO * median(dashes) + 1;
  const filled = pieces.filter(({ start, end }) => end - start > maxLength);
  return cuts.filter(({ along }) => !filled.some(({ start, end }) => along >= start && along < end));
}

/** The darkness summed over a cut and its pale fringes. It tells values apart that the mask rounds to the same width. */
function weightOf({ darkness }: InkMap, { along, start, end }: Cut): number {
  const row = along * darkness.width;
  return sum(darkness.data.subarray(row + Math.max(0, start - 1), row + Math.min(darkness.width, end + 1)));
}

function ownCuts(ink: InkMap, cuts: Cut[], line: VerticalLine, back: 1 | -1 | null, options: BaselineOptions): Cut[] {
  const { maxWidth, maxTickLength } = options;
  const maxWeight = line.weight + 255 * SMALLEST_VALUE_PX + ink.noise * ink.strokeWidth;
  const bare = outsideFilledGaps(ink, cuts).filter(
    (cut) => cut.end - cut.start <= maxWidth + 2 && weightOf(ink, cut) <= maxWeight,
  );
  if (back === null) return bare;
  const thickness = bare.length > 0 ? median(bare.map(({ start, end }) => end - start)) : ink.strokeWidth;
  return [...bare, ...tickCuts(cuts, { side: back, thickness, maxLength: maxTickLength, maxWidth: maxWidth + 2 })];
}

/** The ink that belongs to the columns' baselines and panel sides alone, given the upright lines in these rows. */
export function baselineCuts(
  ink: InkMap,
  mask: Mask,
  lines: readonly VerticalLine[],
  rows: Span,
  columns: readonly ColumnGeometry[],
  options: BaselineOptions,
): Cut[] {
  const cutOptions = { wander: ink.strokeWidth / 2, reach: options.maxWidth + options.maxTickLength + 2 };
  const cutsOf = (source: Mask, line: VerticalLine): Cut[] =>
    cutsAcross(source, { ...line, upright: true, extent: rows }, cutOptions);
  const lengths = lines.map((line) =>
    lengthCovered(rowsOf(cutsOf(ink.mask, line)), dashGap(ink, rows.end - rows.start)),
  );
  const minLength = MIN_RELATIVE_LENGTH * quantile(lengths, 0.75);
  const whole = lines.filter((_, i) => lengths[i] >= minLength);
  const nearestLine = (x: number): VerticalLine | undefined =>
    whole
      .filter((line) => Math.abs(line.across - x) <= frameSlack(ink))
      .sort((a, b) => Math.abs(a.across - x) - Math.abs(b.across - x))[0];
  // The side of each line on which no data grows; null for a panel's side, which a curve may touch from within.
  const backs = new Map<VerticalLine | undefined, 1 | -1 | null>();
  for (const x of columns.flatMap(({ start, end }) => [start, end])) backs.set(nearestLine(x), null);
  for (const { origin, direction } of columns) backs.set(nearestLine(origin), direction > 0 ? -1 : 1);
  return [...backs].flatMap(([line, back]) => (line ? ownCuts(ink, cutsOf(mask, line), line, back, options) : []));
}
