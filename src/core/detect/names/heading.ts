import { extentOf, findGlyphs, type Glyph, glyphsOf, keepPixels, textAxes } from '../../page/glyphs';
import type { InkMap } from '../../raster/ink';
import { shareOfWidthInked } from '../../raster/inkShare';
import { labelRuns } from '../../raster/label';
import type { Box, Point, Span } from '../../space';
import { median, quantile, sum } from '../../statistics';
import { lengthOf } from '../layout/spans';

/** The ink above a diagram, sorted into what may be letters and what is drawn with a ruler. */
export interface Heading {
  letters: Glyph[];
  rules: Glyph[];
  /** The direction in which the names run away from the diagram: 0 for level names, and otherwise up to 180. */
  angle: number;
  /** The height of a capital. */
  size: number;
}

/** Names lie within this share of the diagram's longer side above it. */
const HEADING_SHARE = 0.6;
const DIRECTIONS = Array.from({ length: 12 }, (_, i) => textAxes(15 * i).along);
/** A stroke this many times longer than it is wide on average is a rule: the tallest letters have about 12. */
const RULE_SLENDERNESS = 16;
/** The rest of these lengths are in letters. A rule is longer than any letter, and thinner than a row of them. */
const RULE_LENGTH = 2.5;
const RULE_WIDTH = 0.44;
/** Titles lie further than this from the lowest text. */
const NEAR = 8;
/** Ink this far apart mostly lies in different letters of one word. */
const PAIR_REACH: Span = { start: 1.5, end: 4 };
/** A row of scale numbers or ticks is no taller than this, and this much paper parts it from the names. */
const SCALE_ROW = 3.5;
const SCALE_GAP = 0.3;
/** A frame may reach into the names by this share of its height. */
const FRAME_ERROR = 0.06;
/** Shares of the diagram's width: a row through the names has more ink than one through ticks, and an axis more still. */
const TEXT_ROW = 0.06;
const AXIS_ROW = 0.5;
const SAMPLE_POINTS = 1500;
/** Angles in degrees: how far votes spread, how far the fine search goes, and what counts as level or upright. */
const VOTE_SPREAD = 12;
const FINE_REACH = 10;
const SQUARE_TOLERANCE = 4;
const LEVEL_TOLERANCE = 12;
/** About a third of the letters are capitals or have ascenders or descenders. */
const TALL_QUANTILE = 0.8;

function narrowest(glyph: Glyph): number {
  return Math.min(...DIRECTIONS.map((direction) => lengthOf(extentOf([glyph], direction))));
}

function diagonal({ box }: Glyph): number {
  return Math.hypot(box.right - box.left, box.bottom - box.top);
}

/** The centres of the glyphs' pixels. */
export function pixelsOf(glyphs: readonly Glyph[]): Point[] {
  const points: Point[] = [];
  for (const { runs } of glyphs) {
    for (let run = 0; run < runs.length; run += 3) {
      for (let x = runs[run + 1]; x < runs[run + 2]; x++) points.push({ x: x + 0.5, y: runs[run] + 0.5 });
    }
  }
  return points;
}

function bestOf(candidates: readonly number[], score: (candidate: number) => number): number {
  const scores = candidates.map(score);
  return candidates[scores.indexOf(Math.max(...scores))];
}

/** Pairs of pixels vote for their direction; then the angle is refined until the ink falls into the sharpest lines. */
export function findTextAngle(glyphs: readonly Glyph[], letter: number): number {
  const all = pixelsOf(glyphs);
  const stride = Math.max(1, all.length / SAMPLE_POINTS);
  const points = Array.from({ length: Math.floor(all.length / stride) }, (_, i) => all[Math.floor(i * stride)]);
  const votes = new Float64Array(180);
  for (const [i, a] of points.entries()) {
    for (let j = 0; j < i; j++) {
      const [dx, dy] = [points[j].x - a.x, a.y - points[j].y];
      const distance = Math.sqrt(dx * dx + dy * dy) / letter;
      if (distance < PAIR_REACH.start || distance > PAIR_REACH.end) continue;
      votes[(Math.round((Math.atan2(dy, dx) * 180) / Math.PI) + 360) % 180]++;
    }
  }
  const rough = bestOf([...votes.keys()], (angle) =>
    sum(votes.map((count, i) => count * Math.max(0, VOTE_SPREAD - Math.abs(((i - angle + 270) % 180) - 90)))),
  );
  if (Math.min(rough, 180 - rough) <= LEVEL_TOLERANCE) return 0;
  const near = Array.from({ length: 4 * FINE_REACH + 1 }, (_, i) => rough - FINE_REACH + i / 2);
  // Bins of several pixels, or the pixel grid would favour its own diagonals.
  const bin = Math.max(1.5, letter / 4);
  const fine = bestOf(near, (angle) => {
    const { down } = textAxes(angle);
    const counts = new Map<number, number>();
    for (const { x, y } of all) {
      const at = (x * down.x + y * down.y) / bin;
      const below = Math.floor(at);
      counts.set(below, (counts.get(below) ?? 0) + 1 - (at - below));
      counts.set(below + 1, (counts.get(below + 1) ?? 0) + at - below);
    }
    return sum([...counts.values()].map((count) => count ** 2));
  });
  return Math.abs(fine - 90) <= SQUARE_TOLERANCE ? 90 : fine;
}

/** The width of a letter, or the height of a word whose letters touch. Dots and specks have too little ink to count. */
export function letterWidth(glyphs: readonly Glyph[]): number {
  const usualArea = quantile(
    glyphs.map(({ area }) => area),
    TALL_QUANTILE,
  );
  return median(glyphs.filter(({ area }) => area >= usualArea / 4).map(narrowest));
}

export function capitalHeight(glyphs: readonly Glyph[], angle: number, letter: number): number {
  const { down } = textAxes(angle);
  const heights = glyphs.map((glyph) => lengthOf(extentOf([glyph], down))).filter((height) => height >= 0.7 * letter);
  // Taller ones are letters of two names that touch.
  const limit = 1.6 * median(heights);
  return quantile(
    heights.filter((height) => height <= limit),
    TALL_QUANTILE,
  );
}

/** Leaves out the rows of ticks and scale numbers that lie between the diagram and taller names. */
function aboveScale(glyphs: Glyph[], letter: number): Glyph[] {
  const rows: Span[] = [];
  for (const { box } of glyphs.toSorted((a, b) => b.box.bottom - a.box.bottom)) {
    const row = rows.at(-1);
    if (row && row.start - box.bottom < SCALE_GAP * letter) row.start = Math.min(row.start, box.top);
    else rows.push({ start: box.top, end: box.bottom });
  }
  const tall = rows.findIndex((row) => lengthOf(row) > 1.5 * SCALE_ROW * letter);
  if (tall < 1 || rows[0].end - rows[tall].end > 2 * SCALE_ROW * letter) return glyphs;
  return glyphs.filter(({ box }) => box.bottom <= rows[tall].end);
}

/** A bracket's arm may run into the last letter of a name, which is what remains without the straight strokes. */
function lettersOnRule(rule: Glyph, angle: number, size: number): Glyph[] {
  const points = pixelsOf([rule]);
  const strokes = [angle, 0].map((direction) => {
    const { down } = textAxes(direction);
    const laneOf = (x: number, y: number): number => Math.round(x * down.x + y * down.y);
    const counts = new Map<number, number>();
    for (const { x, y } of points) counts.set(laneOf(x, y), (counts.get(laneOf(x, y)) ?? 0) + 1);
    return (x: number, y: number): boolean => (counts.get(laneOf(x + 0.5, y + 0.5)) ?? 0) > size;
  });
  const rest = keepPixels(rule.runs, (x, y) => !strokes.some((isOn) => isOn(x, y)));
  return glyphsOf(labelRuns(Int32Array.from(rest)))
    .filter((part) => narrowest(part) > 0.3 * size && diagonal(part) < 2 * size)
    .flatMap(({ box }) => {
      const runs = keepPixels(rule.runs, (x, y) => x >= box.left && x < box.right && y >= box.top && y < box.bottom);
      return glyphsOf(labelRuns(Int32Array.from(runs)));
    });
}

/** The top of the diagram, or the blank row or the axis just below it if the frame cuts through the names. */
function floorOf({ mask, strokeWidth }: InkMap, box: Box): number {
  const floor = Math.floor(box.top - strokeWidth / 2);
  const share = (y: number): number => shareOfWidthInked(mask, { ...box, top: y, bottom: y + 1 });
  for (let y = floor - 2 * strokeWidth; y < floor + FRAME_ERROR * (box.bottom - box.top); y++) {
    if (share(y) === 0) return Math.max(floor, y + 1);
    if (share(y) > AXIS_ROW) return share(floor - 2 * strokeWidth) > TEXT_ROW ? Math.max(floor, y - 1) : floor;
  }
  return floor;
}

/** Null when there is no text above the box. */
export function findHeading(ink: InkMap, diagram: Box): Heading | null {
  const { left, top, right, bottom } = diagram;
  const reach = HEADING_SHARE * Math.max(right - left, bottom - top);
  const floor = floorOf(ink, diagram);
  const glyphs = findGlyphs(ink, { left: left - reach, right: right + reach, top: top - reach, bottom: floor });
  // Whatever reaches down to the diagram is part of it.
  const loose = glyphs.filter(({ box, area }) => box.bottom < floor && area > 1);
  const isSlender = (glyph: Glyph): boolean => diagonal(glyph) ** 2 > RULE_SLENDERNESS * glyph.area;
  const isOver = ({ box }: Glyph): boolean => box.right > left && box.left < right;
  const lowest = (some: readonly Glyph[], letter: number): Glyph[] => {
    const foot = some.reduce((most, { box }) => Math.max(most, box.bottom), 0);
    return some.filter(({ box }) => box.bottom > foot - NEAR * letter);
  };
  const stout = loose.filter((glyph) => isOver(glyph) && !isSlender(glyph));
  if (stout.length === 0) return null;
  const letter = letterWidth(lowest(stout, letterWidth(stout)));
  const isRule = (glyph: Glyph): boolean =>
    diagonal(glyph) > RULE_LENGTH * letter &&
    isSlender(glyph) &&
    glyph.area / diagonal(glyph) < RULE_WIDTH * letter &&
    (narrowest(glyph) < 0.5 * letter || diagonal(glyph) > NEAR * letter);
  const rules = new Set(loose.filter(isRule));
  const text = loose.filter((glyph) => !rules.has(glyph));
  const names = aboveScale(text.filter(isOver), letter);
  if (names.length === 0) return null;
  const foot = names.reduce((most, { box }) => Math.max(most, box.bottom), 0);
  const near = lowest(names, letter);
  const angle = findTextAngle(near, letter);
  const size = capitalHeight(near, angle, letter);
  if (!(size > 0)) return null;
  const rescued = [...rules].flatMap((rule) => lettersOnRule(rule, angle, size));
  return { letters: [...text, ...rescued].filter(({ box }) => box.top < foot), rules: [...rules], angle, size };
}
