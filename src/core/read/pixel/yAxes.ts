import { defaultPixelSettings, type LineOptions } from '../../document/pixelSettings';
import type { GreyImage, Mask } from '../../raster/image';
import { labelComponents, runsOfComponents } from '../../raster/label';
import { componentsTouching, inkPerColumn, maskOfRuns, without } from '../../raster/masks';
import { intersectRuns } from '../../raster/runAlgebra';
import { type Runs, runsOfMask } from '../../raster/runs';
import type { Interval } from '../../space';
import { median, sum } from '../../statistics';
import { toBinary } from './binarize';
import { type FoundLines, inkInPixelColumns, REMEMBERED_SHARE } from './lines';
import { filterByWidth, indicesOf, lengthOf } from './series';
import { findSmallParts } from './smallParts';

/** An axis is sought within this share of the box's width from its column's start. */
const REACH_SHARE = 0.05;
/** The pixel columns of one axis differ in length by less than this share, and in grey by at most this much. */
const LENGTH_TOLERANCE = 0.05;
const TONE_TOLERANCE = 9;
/** Lighter greys are taken for the blurred rim of a line. */
export const PALE = 150;
/** Less ink than this share is nothing: between two lines, or beside an axis. */
const SPARSE_SHARE = 0.1;
/** A tick's length and greatest height, as shares of the box's height. */
const TICK_SHARE = 0.01;
const TICK_HEIGHT_SHARE = 0.02;

function commonestTone({ width, height, data }: GreyImage, x: number): number {
  const counts = new Uint32Array(256);
  for (let y = 0; y < height; y++) counts[data[y * width + x]]++;
  return counts.indexOf(Math.max(...counts));
}

function linesOfColumn(grey: GreyImage, ink: Uint32Array, [start, end]: Interval, fraction: number): Interval[] {
  const reach = Math.max(2, start + REACH_SHARE * grey.width);
  const lines: [number, number][] = [];
  let lastTone = 0;
  for (let x = start; x < end && x <= reach; x++) {
    if (!(ink[x] / grey.height > fraction)) continue;
    const tone = commonestTone(grey, x);
    const latest = lines.at(-1);
    if (latest?.[1] === x) {
      const first = ink[lines[0][0]];
      const sameTone = Math.abs(tone - lastTone) <= TONE_TOLERANCE || tone > PALE || lastTone > PALE;
      if (!sameTone || Math.abs(ink[x] - first) >= LENGTH_TOLERANCE * first) continue;
      latest[1]++;
    } else {
      if (latest && sum(ink.subarray(latest[1], x)) >= SPARSE_SHARE * grey.height * (x - latest[1])) break;
      lines.push([x, x + 1]);
    }
    lastTone = tone;
  }
  return lines;
}

function findTicks(mask: Mask, axes: Runs, lineWidth: number): Runs {
  const pieces = findSmallParts(without(mask, axes), 2 * lineWidth * Math.ceil(TICK_SHARE * mask.height));
  const groups = labelComponents(maskOfRuns(mask, pieces));
  const heights = new Map<number, number>();
  const tall = new Set<number>();
  groups.labels.forEach((label, run) => {
    for (let x = groups.runs[3 * run + 1]; x < groups.runs[3 * run + 2]; x++) {
      const key = label * mask.width + x;
      const height = (heights.get(key) ?? 0) + 1;
      heights.set(key, height);
      if (height > Math.ceil(TICK_HEIGHT_SHARE * mask.height)) tall.add(label);
    }
  });
  return intersectRuns(
    runsOfComponents(groups, (label) => !tall.has(label)),
    componentsTouching(mask, axes),
  );
}

function spreadThroughPale({ width, height, bits }: Mask, { data }: GreyImage): void {
  for (let row = 0; row < width * height; row += width) {
    for (let at = row + 1; at < row + width; at++) if (bits[at - 1] && data[at] > PALE) bits[at] = 1;
    for (let at = row + width - 2; at >= row; at--) if (bits[at + 1] && data[at] > PALE) bits[at] = 1;
  }
}

function selectFullHeight({ width, height, bits }: Mask, [start, end]: Interval): void {
  for (let y = 0; y < height; y++) bits.fill(1, y * width + start, y * width + end);
}

/** The line at the start of each column, with its ticks and its blurred rim. */
export function findYAxes(
  grey: GreyImage,
  columns: readonly Interval[],
  options: LineOptions = defaultPixelSettings().yAxes,
): FoundLines {
  const mask = toBinary(grey);
  const ink = inkPerColumn(mask);
  const candidates = columns.flatMap((column) => linesOfColumn(grey, ink, column, options.fraction));
  if (candidates.length === 0) return { selection: [], remembered: [] };
  const lineWidth = options.maxWidth ?? Math.ceil(median(candidates.map(lengthOf)));
  const lines = filterByWidth(candidates, options.minWidth, lineWidth);
  const axes = inkInPixelColumns(mask, lines.flatMap(indicesOf));

  const selected = maskOfRuns(mask, findTicks(mask, axes, lineWidth));
  for (const line of lines) selectFullHeight(selected, line);
  spreadThroughPale(selected, grey);
  const spread = inkPerColumn(selected);
  for (const [start] of lines) {
    const last = indicesOf([start, start + lineWidth + 1]).findLast((x) => spread[x] > SPARSE_SHARE * mask.height);
    selectFullHeight(selected, [start, (last ?? start) + 1]);
  }

  const taken = inkPerColumn(selected);
  return {
    selection: intersectRuns(runsOfMask(selected), runsOfMask(mask)),
    remembered: indicesOf([0, mask.width]).filter((x) => taken[x] > REMEMBERED_SHARE * ink[x]),
  };
}
