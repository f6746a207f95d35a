import type { Job } from '../job';
import { findVerticalLines, frameSlack, type VerticalLine } from '../layout/verticalLines';
import type { Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { unionRuns } from '../raster/runAlgebra';
import type { Runs } from '../raster/runs';
import { type Box, pixelBox, type Span } from '../space';
import { median, sum } from '../statistics';
import type { ColumnGeometry } from '../trace/types';
import { bareCuts, findLevelRules, type LevelRule, shareInked } from './levelRules';
import { type Cut, cutsAcross, runsOfCuts, tickCuts } from './rule';

export interface AxisOptions {
  /** The thickest axis or tick to find, in pixels. */
  maxWidth: number;
  /** The longest tick, in pixels. At 0 ticks are left alone. */
  maxTickLength: number;
  /** How far an x-axis may lie from the frame's top or bottom, in pixels. */
  maxDistance: number;
}

export function axisDefaults({ strokeWidth }: Pick<InkMap, 'strokeWidth'>): AxisOptions {
  return { maxWidth: 3 * strokeWidth, maxTickLength: 6 * strokeWidth + 4, maxDistance: 6 * strokeWidth + 4 };
}

/** An x-axis runs along at least half of this share of the columns. The flat end of a curve does in few of them. */
const MIN_AXIS_COLUMN_SHARE = 0.7;
/** A row of a baseline that holds this many pixels' worth of ink more than the bare line shows a value. */
const SMALLEST_VALUE_PX = 0.25;

function xAxisCuts(rule: LevelRule, outwards: 1 | -1, spans: readonly Span[], options: AxisOptions): Cut[] {
  const { cuts, thickness } = rule;
  const size = { thickness, maxLength: options.maxTickLength, maxWidth: options.maxWidth + 2 };
  // On the data's side, a stub at a baseline may be a dash or a small value.
  const inner = tickCuts(cuts, { ...size, side: outwards > 0 ? -1 : 1 }).filter(({ along }) =>
    spans.every(({ start }) => Math.abs(along - start) > size.maxWidth),
  );
  const outer = tickCuts(cuts, { ...size, side: outwards });
  const innerAt = new Set(inner.map(({ along }) => along));
  const outerAt = new Set(outer.map(({ along }) => along));
  const clearInside = ({ start, end, centre }: Cut): boolean =>
    (outwards > 0 ? centre - start : end - centre) <= thickness / 2 + 1;
  const ticked = cuts.filter((cut) => innerAt.has(cut.along) || (outerAt.has(cut.along) && clearInside(cut)));
  return [...bareCuts(rule), ...outer, ...ticked];
}

/** The pixels of the axes along the frame's top and bottom, and of their ticks, wherever no data touches them. */
export function* findXAxes(
  ink: InkMap,
  mask: Mask,
  frame: Box,
  columns: readonly ColumnGeometry[],
  options: Partial<AxisOptions> = {},
): Job<Runs> {
  const settings = { ...axisDefaults(ink), ...options };
  const { maxWidth, maxTickLength, maxDistance } = settings;
  const spans: readonly Span[] = columns.length > 0 ? columns : [{ start: frame.left, end: frame.right }];
  const isAxis = (rule: LevelRule): boolean =>
    spans.filter(({ start, end }) => shareInked(rule, start, end) > 0.5).length >= MIN_AXIS_COLUMN_SHARE * spans.length;
  let cuts: Cut[] = [];
  for (const outwards of [-1, 1] as const) {
    const y = outwards > 0 ? frame.bottom : frame.top;
    const band = {
      left: frame.left - maxWidth,
      right: frame.right + maxWidth,
      top: y - maxDistance,
      bottom: y + maxDistance,
    };
    const rules = yield* findLevelRules(ink, mask, band, maxWidth, maxWidth + maxTickLength + 2);
    cuts = cuts.concat(rules.filter(isAxis).flatMap((rule) => xAxisCuts(rule, outwards, spans, settings)));
  }
  return runsOfCuts(cuts, false);
}

/** The darkness summed over a cut and its pale fringes. It tells values apart that the mask rounds to the same width. */
function weightOf({ darkness }: InkMap, { along, start, end }: Cut): number {
  const row = along * darkness.width;
  return sum(darkness.data.subarray(row + Math.max(0, start - 1), row + Math.min(darkness.width, end + 1)));
}

function baselineCuts(ink: InkMap, cuts: Cut[], line: VerticalLine, back: 1 | -1 | null, options: AxisOptions): Cut[] {
  const { maxWidth, maxTickLength } = options;
  const maxWeight = line.weight + 255 * SMALLEST_VALUE_PX + ink.noise * ink.strokeWidth;
  const bare = cuts.filter((cut) => cut.end - cut.start <= maxWidth + 2 && weightOf(ink, cut) <= maxWeight);
  if (back === null) return bare;
  const thickness = bare.length > 0 ? median(bare.map(({ start, end }) => end - start)) : ink.strokeWidth;
  return [...bare, ...tickCuts(cuts, { side: back, thickness, maxLength: maxTickLength, maxWidth: maxWidth + 2 })];
}

/**
 * The pixels of the columns' baselines and panel sides, solid or dashed, and of the ticks behind them. A row in which
 * the line is even slightly thicker than elsewhere holds a small value, and is left whole.
 */
export function* findYAxes(
  ink: InkMap,
  mask: Mask,
  frame: Box,
  columns: readonly ColumnGeometry[],
  options: Partial<AxisOptions> = {},
): Job<Runs> {
  const settings = { ...axisDefaults(ink), ...options };
  const { top, bottom } = pixelBox(frame, mask);
  const reach = settings.maxWidth + settings.maxTickLength + 2;
  const lines = yield* findVerticalLines(ink, frame);
  const nearestLine = (x: number): VerticalLine | undefined =>
    lines
      .filter((line) => Math.abs(line.across - x) <= frameSlack(ink))
      .sort((a, b) => Math.abs(a.across - x) - Math.abs(b.across - x))[0];
  // The side of each line on which no data grows; null for a panel's side, which a curve may touch from within.
  const backs = new Map<VerticalLine | undefined, 1 | -1 | null>();
  for (const x of columns.flatMap(({ start, end }) => [start, end])) backs.set(nearestLine(x), null);
  for (const { origin, direction } of columns) backs.set(nearestLine(origin), direction > 0 ? -1 : 1);
  const cuts = [...backs].flatMap(([line, back]) => {
    if (!line) return [];
    const rule = { ...line, upright: true, extent: { start: top, end: bottom } };
    return baselineCuts(ink, cutsAcross(mask, rule, { wander: ink.strokeWidth / 2, reach }), line, back, settings);
  });
  return runsOfCuts(cuts, true);
}

/** `findXAxes` and `findYAxes` together. `mask` is the ink that earlier clean-up has left. */
export function* findAxes(
  ink: InkMap,
  mask: Mask,
  frame: Box,
  columns: readonly ColumnGeometry[],
  options: Partial<AxisOptions> = {},
): Job<Runs> {
  const level = yield* findXAxes(ink, mask, frame, columns, options);
  return unionRuns(level, yield* findYAxes(ink, mask, frame, columns, options));
}
