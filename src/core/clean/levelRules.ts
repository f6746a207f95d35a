import type { Job } from '../job';
import type { Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { type Alignment, findAlignments, type Sightings } from '../raster/lines/alignment';
import { type Box, pixelBox } from '../space';
import { median, quantile } from '../statistics';
import { type Cut, cutsAcross, type Rule } from './rule';

/** A rule across the diagram, with the ink that lies along it. */
export interface LevelRule extends Rule {
  cuts: Cut[];
  /** The most pixels that the rule alone is thick. A longer cut has something else in it. */
  thickness: number;
}

const COLUMNS_PER_STEP = 256;
/** Fills hide much of a rule and dashes leave out half of the rest, but this share of its length must show. */
const MIN_SHOWN_SHARE = 0.15;
/** Of the part that fills do not hide, this share must be thin ink: a dotted line just passes. */
const MIN_DASH_SHARE = 0.3;
/** Thin cuts thicker than this quantile are where a curve grazes the rule. */
const THICK_END_QUANTILE = 0.85;

/** The centres of thin dark ridges, looking down each pixel column. Grey levels show a line on a pale fill too. */
function* findRidges({ darkness, threshold }: InkMap, mask: Mask, box: Box, maxWidth: number): Job<Sightings> {
  const { width, height, data } = darkness;
  const ridges: Sightings = { along: [], across: [] };
  for (let x = box.left; x < box.right; x++) {
    if (x % COLUMNS_PER_STEP === 0) yield { stage: 'Finding lines', done: (x - box.left) / (box.right - box.left) };
    const at = (y: number): number => (y >= 0 && y < height ? data[y * width + x] : 0);
    for (let y = box.top; y < box.bottom; y++) {
      if (!mask.bits[y * width + x] || at(y) <= at(y - 1) || at(y) < at(y + 1)) continue;
      const floor = at(y) - Math.max(threshold / 2, at(y) / 3);
      let start = y;
      let end = y + 1;
      while (end - start <= maxWidth && at(start - 1) > floor) start--;
      while (end - start <= maxWidth && at(end) > floor) end++;
      if (end - start <= maxWidth) {
        ridges.along.push(x + 0.5);
        ridges.across.push((start + end) / 2);
      }
      y = end - 1;
    }
  }
  return ridges;
}

function measureRule(mask: Mask, line: Alignment, box: Box, maxWidth: number, reach: number): LevelRule | null {
  const { members, ...course } = line;
  const rule = { ...course, upright: false, extent: { start: box.left, end: box.right } };
  const cuts = cutsAcross(mask, rule, { wander: maxWidth / 3, reach });
  // The mask holds a line's pale fringes as well, one on each side.
  const thin = cuts.map(({ start, end }) => end - start).filter((length) => length <= maxWidth + 2);
  const open = box.right - box.left - (cuts.length - thin.length);
  if (thin.length === 0 || members.length < MIN_DASH_SHARE * open) return null;
  // A drawn line has one thickness, so a bar one pixel thicker is kept; a scanned or sloping one has two or three.
  return {
    ...rule,
    cuts,
    thickness: Math.min(Math.round(quantile(thin, THICK_END_QUANTILE)), Math.ceil(median(thin)) + 1),
  };
}

/** Thin, nearly level lines in a box, top to bottom. Their cuts follow ink up to `reach` pixels from the centre. */
export function* findLevelRules(ink: InkMap, mask: Mask, box: Box, maxWidth: number, reach: number): Job<LevelRule[]> {
  const pixels = pixelBox(box, mask);
  const ridges = yield* findRidges(ink, mask, pixels, maxWidth);
  const lines = findAlignments(ridges, {
    extent: { start: pixels.left, end: pixels.right },
    tolerance: Math.max(0.75, ink.strokeWidth / 2),
    minMembers: MIN_SHOWN_SHARE * (pixels.right - pixels.left),
  });
  return lines.flatMap((line) => measureRule(mask, line, pixels, maxWidth, Math.max(reach, maxWidth + 2)) ?? []);
}

/** The cuts that hold the rule and nothing else. */
export function bareCuts({ cuts, thickness }: LevelRule): Cut[] {
  // A curve that passes close by in a gap between dashes is as thin, but off the centre.
  return cuts.filter(
    ({ start, end, centre }) => end - start <= thickness && centre >= start - 0.5 && centre <= end + 0.5,
  );
}

/** The share of the pixels from `start` to `end` at which the rule has ink; 1 if there are none. */
export function shareInked({ cuts }: LevelRule, start: number, end: number): number {
  const length = Math.ceil(end) - Math.ceil(start);
  return length > 0 ? cuts.filter(({ along }) => along >= start && along < end).length / length : 1;
}
