import type { Job } from '../../job';
import type { Mask } from '../../raster/image';
import type { InkMap } from '../../raster/ink';
import { shareOfWidthInked } from '../../raster/inkShare';
import { labelComponents } from '../../raster/label';
import { findVerticalEdges, stretchesOf } from '../../raster/lines/verticalEdges';
import { dashGap, findVerticalLines, frameSlack } from '../../raster/lines/verticalLines';
import type { Box, Span } from '../../space';
import { median, quantile, sum } from '../../statistics';
import { narrowestColumn, proposeBaselines } from './proposeBaselines';

/** A diagram is at least this share of the page's height. */
const MIN_HEIGHT_SHARE = 0.1;
/** Lines of one diagram end within this share of their length of each other, and of its axes. */
const END_TOLERANCE = 0.04;
/** Ticks and their numbers begin within this share of the height below the frame. */
const SCALE_DEPTH = 0.03;
/** An axis runs along at least this share of the frame's width. */
const MIN_AXIS_SHARE = 0.6;
/** Of rules this close to the longest, the innermost is the edge: a scale may hang beyond the border. */
const NEARLY_LONGEST = 0.9;
/** Ticks make this many times more strokes beside an axis than the baselines and curves account for. */
const MIN_TICKS_PER_LINE = 1.5;
const TICK_STROKES = 6;
/** A column this many times wider than usual has more than one tick, or it is a panel of text. */
const WIDE_COLUMN = 1.5;
const UNBROKEN_SHARE = 0.97;
const INNER_END_QUANTILE = 0.75;
/** A column's name begins within this share of the height above it. */
const HEADING_HEIGHT = 0.06;
const MIN_HEADING_SHARE = 0.25;
const MAX_LOOSE_SHARE = 0.015;
/** A first line with less than this share of a narrow column before the next one is the depth axis. */
const DEPTH_AXIS_GAP = 0.4;
/** Beside the largest diagram, another needs this many lines and this share of its weight. A legend has neither. */
const MIN_LINES = 4;
const MIN_SCORE_SHARE = 0.12;

interface Upright extends Span {
  x: number;
}

function boxOf(uprights: readonly Upright[]): Box {
  return {
    left: Math.min(...uprights.map(({ x }) => x)),
    right: Math.max(...uprights.map(({ x }) => x)),
    // Letters above a line can pass for more of its dashes.
    top: quantile(
      uprights.map(({ start }) => start),
      INNER_END_QUANTILE,
    ),
    bottom: median(uprights.map(({ end }) => end)),
  };
}

function overlap(a: Box, b: Box): boolean {
  const slack = END_TOLERANCE * (a.bottom - a.top);
  return a.left - slack <= b.right && b.left - slack <= a.right && a.top + slack < b.bottom && b.top + slack < a.bottom;
}

/** The families of upright lines that start and end together, one for each diagram, largest first. */
function* findFamilies(ink: InkMap): Job<Upright[][]> {
  const { width, height } = ink.mask;
  const minLength = MIN_HEIGHT_SHARE * height;
  const edges = yield* findVerticalEdges(ink, { left: 0, top: 0, right: width, bottom: height }, minLength / 2);
  const uprights = edges
    .flatMap((edge) => stretchesOf(edge.rows, dashGap(ink, height / 2)).map((span) => ({ ...span, x: edge.across })))
    .filter(({ start, end }) => end - start >= minLength);
  const families = uprights.map(({ start, end }) =>
    uprights.filter(
      (other) => Math.max(Math.abs(other.start - start), Math.abs(other.end - end)) <= END_TOLERANCE * (end - start),
    ),
  );
  // Squared, so that a few full-height lines outvote many stretches of curve.
  const score = (family: Upright[]): number => sum(family.map(({ start, end }) => (end - start) ** 2));
  const kept: Upright[][] = [];
  for (const family of families.sort((a, b) => score(b) - score(a))) {
    const isMinor = kept.length > 0 && (family.length < MIN_LINES || score(family) < MIN_SCORE_SHARE * score(kept[0]));
    if (!isMinor && !kept.some((other) => overlap(boxOf(other), boxOf(family)))) kept.push(family);
  }
  return kept;
}

function strokesInRow(mask: Mask, box: Box, y: number): number {
  return labelComponents(mask, { within: { ...box, top: y, bottom: y + 1 } }).count;
}

/** The share of the rows with ink that stands clear of the panel's left side. */
function looseShare({ mask, strokeWidth }: InkMap, { left, top, right, bottom }: Box): number {
  let loose = 0;
  for (let y = Math.ceil(top); y < bottom; y++) {
    const row = mask.bits.subarray(
      y * mask.width + Math.ceil(left + strokeWidth),
      y * mask.width + Math.floor(right - 2 * strokeWidth),
    );
    if (row.includes(0) && row.includes(1, row.indexOf(0) + strokeWidth)) loose++;
  }
  return loose / (bottom - top);
}

function widthsOf(starts: readonly number[]): number[] {
  return starts.slice(1).map((x, i) => x - starts[i]);
}

/** A panel's side may lie as close to an inset zero, but it turns a corner at the top. */
function withoutDepthAxis(ink: InkMap, starts: number[], top: number): number[] {
  const [first, ...others] = widthsOf(starts);
  if (others.length < 2 || first >= DEPTH_AXIS_GAP * quantile(others, 0.25)) return starts;
  const corner = { left: starts[0], right: starts[1], top: top - ink.strokeWidth, bottom: top + ink.strokeWidth };
  return shareOfWidthInked(ink.mask, corner) === 1 ? starts : starts.slice(1);
}

/** Baselines run on into ticks or stop short of the axis, so the nearest rule across the diagram marks its edge better. */
function snapToAxis({ mask, strokeWidth }: InkMap, box: Box, lines: number, outwards: 1 | -1): number {
  const y = outwards > 0 ? box.bottom : box.top;
  const reach = Math.ceil(END_TOLERANCE * (box.bottom - box.top));
  const share = (row: number): number => shareOfWidthInked(mask, { ...box, top: row, bottom: row + 1 });
  const rows = Array.from({ length: 2 * reach + 1 }, (_, i) => Math.round(y) + outwards * (i - reach));
  const shares = rows.map(share);
  const floor = Math.max(MIN_AXIS_SHARE, NEARLY_LONGEST * Math.max(...shares));
  const first = shares.findIndex((value) => value >= floor);
  if (first < 0) return y;
  let last = first;
  while (shares[last + 1] >= floor) last++;
  // More rows than a rule has are fills, and the diagram ends where they do.
  const isRule = last - first < 2 * strokeWidth + 1;
  const centre = (rows[first] + rows[last] + 1) / 2;
  // A rule inside the baselines' ends is an axis only if unbroken or ticked; otherwise it closes the curves' outlines.
  const inside = (y - centre) * outwards > strokeWidth;
  const strokes = (row: number, offset: number): number => strokesInRow(mask, box, row + offset * outwards);
  const ticked =
    strokes(rows[last], 2) > MIN_TICKS_PER_LINE * lines ||
    strokes(rows[first], -1) > MIN_TICKS_PER_LINE * strokes(rows[first], -TICK_STROKES * strokeWidth);
  return isRule && (!inside || ticked || shares[first] >= UNBROKEN_SHARE) ? centre : y;
}

/** Where the ink that follows the last baseline gives out. */
function endOfInk(ink: InkMap, from: number, top: number, bottom: number): number {
  let end = Math.ceil(from);
  for (let x = end; x < ink.mask.width && x - end < 2 * narrowestColumn(ink); x++) {
    if (shareOfWidthInked(ink.mask, { left: x, right: x + 1, top, bottom }) > 0) end = x + 1;
  }
  return end;
}

/**
 * Where the columns have scales beneath them, panels without one at either side (depth axes, lithology, zone names) are
 * left out.
 */
function* frameOf(ink: InkMap, uprights: readonly Upright[]): Job<Box | null> {
  const rough = boxOf(uprights);
  rough.right = endOfInk(ink, rough.right, rough.top, rough.bottom);
  const top = snapToAxis(ink, rough, uprights.length, -1);
  const bottom = snapToAxis(ink, rough, uprights.length, 1);
  const starts = yield* proposeBaselines(
    ink,
    { ...rough, right: rough.right + 2 * narrowestColumn(ink), top, bottom },
    true,
  );
  if (starts.length === 0) return null;

  const slack = frameSlack(ink);
  const beneath = { top: bottom + ink.strokeWidth + 1, bottom: bottom + slack + SCALE_DEPTH * (bottom - top) };
  const usualWidth = median(widthsOf(starts));
  const scaled = starts.filter((x, i) => {
    const right = i + 1 < starts.length ? starts[i + 1] - 2 * narrowestColumn(ink) : rough.right - slack;
    const foot = { left: x, right: x + narrowestColumn(ink), top: bottom - slack, bottom: beneath.bottom };
    const marks = {
      ...beneath,
      left: right - x > WIDE_COLUMN * usualWidth ? x + slack : x - 1,
      right: Math.max(x + slack, right),
    };
    return shareOfWidthInked(ink.mask, foot) === 1 && shareOfWidthInked(ink.mask, marks) > 0;
  });
  const columns = withoutDepthAxis(ink, 2 * scaled.length >= starts.length ? scaled : starts, top);
  let last = columns[columns.length - 1];
  // Narrow columns at the end may have no scale. Unlike zone names and dendrograms, all their ink is on the baseline.
  for (const [i, x] of starts.entries()) {
    if (x <= last) continue;
    const panel = { left: x, right: starts[i + 1] ?? rough.right, top, bottom };
    const heading = {
      left: x - slack,
      right: x + 2 * narrowestColumn(ink),
      top: top - HEADING_HEIGHT * (bottom - top),
      bottom: top - slack,
    };
    if (shareOfWidthInked(ink.mask, heading) < MIN_HEADING_SHARE || looseShare(ink, panel) > MAX_LOOSE_SHARE) break;
    last = x;
  }
  const end = endOfInk(ink, last, top, beneath.bottom);
  const after = yield* findVerticalLines(ink, { left: columns[0], right: end, top, bottom });
  const right =
    after.find((line) => line.across >= last + narrowestColumn(ink))?.across ??
    Math.min(ink.mask.width, Math.max(end, last + narrowestColumn(ink)));
  return right - columns[0] >= narrowestColumn(ink) ? { left: columns[0], top, right, bottom } : null;
}

export interface FoundDiagram {
  /** Its data area. */
  frame: Box;
  /** Diagrams above each other may share one row of names and one of scales. This is the box that those lie around. */
  labelled: Box;
}

/** Panels further apart than this share of their height have labels of their own between them. */
const STACKED_GAP_SHARE = 0.15;
/** Diagrams within this share of each other's area are equally large. */
const SAME_SIZE_SHARE = 0.85;

/** The diagrams on a page, largest first; none if nothing looks like one. Of equal ones the lowest leads, since it has the scales. */
export function* findDiagrams(ink: InkMap): Job<FoundDiagram[]> {
  const frames: Box[] = [];
  for (const family of yield* findFamilies(ink)) {
    const frame = yield* frameOf(ink, family);
    if (frame) frames.push(frame);
  }
  const area = ({ left, top, right, bottom }: Box): number => (right - left) * (bottom - top);
  frames.sort((a, b) =>
    Math.min(area(a), area(b)) > SAME_SIZE_SHARE * Math.max(area(a), area(b)) ? b.top - a.top : area(b) - area(a),
  );
  return frames.map((frame) => {
    const labelled = { ...frame };
    const gap = STACKED_GAP_SHARE * (frame.bottom - frame.top);
    const aligned = frames.filter(({ left }) => Math.abs(left - frame.left) <= frameSlack(ink));
    for (const { top, bottom } of [...aligned, ...aligned, ...aligned]) {
      if (top < labelled.bottom + gap && bottom > labelled.top - gap)
        Object.assign(labelled, { top: Math.min(labelled.top, top), bottom: Math.max(labelled.bottom, bottom) });
    }
    return { frame, labelled };
  });
}

/** The data area of the largest diagram on the page, or null if nothing looks like one. */
export function* proposeFrame(ink: InkMap): Job<Box | null> {
  return (yield* findDiagrams(ink))[0]?.frame ?? null;
}
