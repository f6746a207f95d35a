import type { ColumnGeometry } from '../document/drawing';
import type { Job } from '../job';
import type { Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { findVerticalLines } from '../raster/lines/verticalLines';
import { unionRuns } from '../raster/runAlgebra';
import type { Runs } from '../raster/runs';
import { type Box, pixelBox, type Span } from '../space';
import { type BaselineOptions, baselineCuts } from './baselineCuts';
import { bareCuts, findLevelRules, type LevelRule, shareInked } from './levelRules';
import { type Cut, runsOfCuts, tickCuts } from './rule';

export interface AxisOptions extends BaselineOptions {
  /** How far an x-axis may lie outside the frame, in pixels. Inside, where the data ends, it is half as far. */
  maxDistance: number;
}

export function axisDefaults({ strokeWidth }: Pick<InkMap, 'strokeWidth'>): AxisOptions {
  return { maxWidth: 3 * strokeWidth, maxTickLength: 6 * strokeWidth + 4, maxDistance: 4 * strokeWidth + 10 };
}

/** An x-axis runs along at least half of this share of the columns. The flat end of a curve does in few of them. */
const MIN_AXIS_COLUMN_SHARE = 0.7;

function xAxisCuts(rule: LevelRule, outwards: 1 | -1, spans: readonly Span[], options: AxisOptions): Cut[] {
  const { cuts, thickness } = rule;
  const size = { thickness, maxLength: options.maxTickLength, maxWidth: options.maxWidth + 2 };
  // On the data's side, a stub at a baseline may be a dash or a small value.
  const inner = tickCuts(cuts, { ...size, side: outwards > 0 ? -1 : 1, squareEnded: true }).filter(({ along }) =>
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
      top: y - (outwards > 0 ? maxDistance / 2 : maxDistance),
      bottom: y + (outwards > 0 ? maxDistance : maxDistance / 2),
    };
    const rules = yield* findLevelRules(ink, mask, band, maxWidth, maxWidth + maxTickLength + 2);
    cuts = cuts.concat(rules.filter(isAxis).flatMap((rule) => xAxisCuts(rule, outwards, spans, settings)));
  }
  return runsOfCuts(cuts, false);
}

/**
 * The pixels of the columns' baselines and panel sides, solid or dashed, and of the ticks behind them. Rows in which
 * the line is even slightly thicker than elsewhere, or its gaps are filled, hold a small value and are left whole.
 */
export function* findYAxes(
  ink: InkMap,
  mask: Mask,
  frame: Box,
  columns: readonly ColumnGeometry[],
  options: Partial<AxisOptions> = {},
): Job<Runs> {
  const { top, bottom } = pixelBox(frame, mask);
  const lines = yield* findVerticalLines(ink, frame);
  const settings = { ...axisDefaults(ink), ...options };
  return runsOfCuts(baselineCuts(ink, mask, lines, { start: top, end: bottom }, columns, settings), true);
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
