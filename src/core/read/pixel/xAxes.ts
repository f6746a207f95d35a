import { defaultPixelSettings, type LineOptions } from '../../document/pixelSettings';
import type { Mask } from '../../raster/image';
import { componentsTouching, inkPerRow, maskOfRuns, without } from '../../raster/masks';
import { intersectRuns, unionRuns } from '../../raster/runAlgebra';
import type { Runs } from '../../raster/runs';
import type { Interval } from '../../space';
import { type FoundLines, inkInRows, REMEMBERED_SHARE } from './lines';
import { consecutive, filterByWidth, indicesOf, indicesWhere } from './series';
import { findSmallParts } from './smallParts';

/** Axes are sought in this share of the height at the top and at the bottom. */
const MARGIN_SHARE = 0.05;
/** The rows of one axis differ in length by no more than this share. */
const LENGTH_TOLERANCE = 0.05;
/** A tick is at most twice as thick as its axis, and as long as this share of the box's width. */
const TICK_SHARE = 0.01;

function axisInMargin(mask: Mask, [top, bottom]: Interval, fromBelow: boolean, options: LineOptions): Runs {
  const { width } = mask;
  const margin = { width, height: bottom - top, bits: mask.bits.subarray(top * width, bottom * width) };
  const ink = inkPerRow(margin);
  const inwards = indicesWhere(ink, (count) => count / width > options.fraction);
  if (fromBelow) inwards.reverse();
  const cut = inwards.findIndex(
    (y, i) => i > 0 && Math.abs(ink[y] - ink[inwards[i - 1]]) > LENGTH_TOLERANCE * ink[inwards[i - 1]],
  );
  const alike = (cut < 0 ? inwards : inwards.slice(0, cut)).sort((a, b) => a - b);
  const rows = filterByWidth(consecutive(alike), options.minWidth, options.maxWidth).flatMap(indicesOf);
  const axis = inkInRows(margin, rows);
  const pieces = findSmallParts(without(margin, axis), 2 * rows.length * Math.ceil(TICK_SHARE * width));
  const ticks = intersectRuns(pieces, componentsTouching(margin, axis));
  return unionRuns(axis, ticks).map((value, i) => (i % 3 === 0 ? value + top : value));
}

/** Axes along the top and the bottom of the box, with their ticks. */
export function findXAxes(mask: Mask, options: LineOptions = defaultPixelSettings().xAxes): FoundLines {
  const { height } = mask;
  const margin = Math.max(2, Math.ceil(MARGIN_SHARE * height));
  const selection = unionRuns(
    axisInMargin(mask, [0, Math.min(height, margin + 1)], false, options),
    axisInMargin(mask, [Math.max(0, height - margin), height], true, options),
  );
  const ink = inkPerRow(mask);
  const lost = inkPerRow(maskOfRuns(mask, selection));
  return { selection, remembered: indicesOf([0, height]).filter((y) => lost[y] > REMEMBERED_SHARE * ink[y]) };
}
