import type { ColumnGeometry } from '../document/drawing';
import type { Job } from '../job';
import type { Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { frameSlack } from '../raster/lines/verticalLines';
import type { Runs } from '../raster/runs';
import type { Box, Span } from '../space';
import { bareCuts, findLevelRules, type LevelRule, shareInked } from './levelRules';
import { runsOfCuts } from './rule';

export interface ZoneLineOptions {
  /** The thickest line to find, in pixels. */
  maxWidth: number;
  /** The longest gap between two dashes, in pixels. */
  maxGap: number;
  /** The share of the columns that a line must cross. */
  minColumnShare: number;
}

export function zoneLineDefaults({ strokeWidth }: Pick<InkMap, 'strokeWidth'>): ZoneLineOptions {
  return { maxWidth: 3 * strokeWidth, maxGap: 6 * strokeWidth + 4, minColumnShare: 0.75 };
}

/** Even a dotted line inks this share of a column's far half, where the bar of a rare taxon never comes. */
const MIN_FAR_SHARE = 0.2;
/** In this share of the height at the top and bottom, a line is an axis or closes the curves' outlines. */
const END_MARGIN = 0.02;

function crosses(rule: LevelRule, { start, end }: Span, maxGap: number): boolean {
  let reached = start;
  for (const { along } of rule.cuts) if (along >= reached && along - reached <= maxGap) reached = along + 1;
  const middle = (start + end) / 2;
  const sparserHalf = Math.min(shareInked(rule, start, middle), shareInked(rule, middle, end));
  return end - reached <= maxGap && sparserHalf >= MIN_FAR_SHARE;
}

/**
 * The pixels of solid or dashed lines that cross most columns. Thin data never qualifies, as it stops short of its
 * column's end. Where a fill, a bar or a curve meets a line, the pixels are the data's and are left out. Lines on the
 * frame's top and bottom are axes. `mask` is the ink that earlier clean-up has left.
 */
export function* findZoneLines(
  ink: InkMap,
  mask: Mask,
  frame: Box,
  columns: readonly ColumnGeometry[],
  options: Partial<ZoneLineOptions> = {},
): Job<Runs> {
  const { maxWidth, maxGap, minColumnShare } = { ...zoneLineDefaults(ink), ...options };
  const spans: readonly Span[] = columns.length > 0 ? columns : [{ start: frame.left, end: frame.right }];
  const rules = yield* findLevelRules(ink, mask, frame, maxWidth, maxWidth);
  const slack = Math.max(2 * frameSlack(ink), END_MARGIN * (frame.bottom - frame.top));
  const zoneLines = rules
    .filter(({ across }) => across > frame.top + slack && across < frame.bottom - slack)
    .filter((rule) => spans.filter((span) => crosses(rule, span, maxGap)).length >= minColumnShare * spans.length);
  return runsOfCuts(zoneLines.flatMap(bareCuts), false);
}
