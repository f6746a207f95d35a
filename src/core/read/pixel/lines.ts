import { defaultPixelSettings, type LineOptions } from '../../document/pixelSettings';
import type { Mask } from '../../raster/image';
import { inkPerColumn, inkPerRow } from '../../raster/masks';
import { intersectRuns } from '../../raster/runAlgebra';
import { type Runs, runsOfMask } from '../../raster/runs';
import { consecutive, filterByWidth, indicesOf, indicesWhere, roundToEven } from './series';

export interface FoundLines {
  /** The ink to remove. */
  selection: Runs;
  /** The pixel rows, or pixel columns, to remember as lying under a line. */
  remembered: number[];
}

/** A pixel row or column counts as lying under a line once more than this share of it is selected. */
export const REMEMBERED_SHARE = 0.3;

function linesAmong(counts: Uint32Array, length: number, { fraction, minWidth, maxWidth }: LineOptions): number[] {
  const full = indicesWhere(counts, (count) => count / length > fraction);
  return filterByWidth(consecutive(full), minWidth, maxWidth).flatMap(indicesOf);
}

export function inkInRows(mask: Mask, rows: readonly number[]): Runs {
  return intersectRuns(
    runsOfMask(mask),
    rows.flatMap((y) => [y, 0, mask.width]),
  );
}

export function inkInPixelColumns(mask: Mask, xs: readonly number[]): Runs {
  const lines = consecutive([...new Set(xs)].sort((a, b) => a - b));
  const strips = indicesOf([0, mask.height]).flatMap((y) => lines.flatMap((line) => [y, ...line]));
  return intersectRuns(runsOfMask(mask), strips);
}

export function findHorizontalLines(
  mask: Mask,
  options: LineOptions = defaultPixelSettings().horizontalLines,
): FoundLines {
  const remembered = linesAmong(inkPerRow(mask), mask.width, options);
  return { selection: inkInRows(mask, remembered), remembered };
}

export function findVerticalLines(mask: Mask, options: LineOptions = defaultPixelSettings().verticalLines): FoundLines {
  const remembered = linesAmong(inkPerColumn(mask), mask.height, options);
  return { selection: inkInPixelColumns(mask, remembered), remembered };
}

/** Moves each column start to the middle of the removed line that begins there. */
export function centreStarts(starts: readonly number[], remembered: readonly number[]): number[] {
  const removed = new Set(remembered);
  return starts.map((start) => {
    let end = start;
    while (removed.has(end)) end++;
    return roundToEven((start + end) / 2);
  });
}
