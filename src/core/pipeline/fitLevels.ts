import type { JoinedLevels } from '../document/reading';
import { distanceToNearest, median } from '../statistics';

type Level = JoinedLevels['levels'][number];

/** A found sample is the partner of a level if it lies within this share of the way to that level's neighbour. */
const PARTNER_SHARE = 0.4;
/**
 * Once the levels are fitted, a partner within this share of that way, or so many pixels, tells the place better than the
 * fit, which knows neither a warp of the page nor the other part's own errors.
 */
const SNAP = { share: 0.2, px: 2 };
/** Fewer pairs are no evidence of how two pictures differ. */
const LEAST_PAIRS = 3;
const ROUNDS = 3;
/** A slope is taken from at most about this many pairs squared. */
const MOST_SLOPE_PAIRS = 60;

function roomAt(ys: readonly number[], index: number): number {
  return Math.min(ys[index] - (ys[index - 1] ?? -Infinity), (ys[index + 1] ?? Infinity) - ys[index]);
}

/** For each level, how far below it its partner lies; NaN if it has none. */
function offsets(ys: readonly number[], found: readonly number[]): number[] {
  return ys.map((y, index) => {
    const nearest = found.reduce((best, one) => (Math.abs(one - y) < Math.abs(best - y) ? one : best), Infinity);
    return Number.isFinite(nearest) && Math.abs(nearest - y) <= PARTNER_SHARE * roomAt(ys, index) ? nearest - y : NaN;
  });
}

/** Moves the levels by the line through their offsets, which false partners do not tilt (Theil 1950, Sen 1968). */
function moved(ys: readonly number[], found: readonly number[]): readonly number[] {
  const pairs = offsets(ys, found).flatMap((offset, index) => (Number.isNaN(offset) ? [] : { y: ys[index], offset }));
  if (pairs.length < LEAST_PAIRS) return ys;
  const spread = pairs.filter((_, index) => index % Math.ceil(pairs.length / MOST_SLOPE_PAIRS) === 0);
  const slope = median(spread.flatMap((a, i) => spread.slice(i + 1).map((b) => (b.offset - a.offset) / (b.y - a.y))));
  const shift = median(pairs.map(({ y, offset }) => offset - slope * y));
  return ys.map((y) => y + shift + slope * y);
}

/**
 * Two parts' depth axes never agree to the pixel. This fits the levels at which one part's samples should lie in another
 * to the samples that are `found` there.
 */
export function fitLevels(expected: readonly Level[], found: readonly number[]): JoinedLevels {
  const sorted = expected.filter(({ y }) => Number.isFinite(y)).sort((a, b) => a.y - b.y);
  let ys: readonly number[] = sorted.map(({ y }) => y);
  for (let round = 0; round < ROUNDS; round++) ys = moved(ys, found);
  const left = offsets(ys, found);
  const partners = ys.flatMap((y, index) => (Number.isNaN(left[index]) ? [] : y + left[index]));
  return {
    levels: sorted.map(({ depth }, index) => ({
      depth,
      y: ys[index] + (Math.abs(left[index]) <= Math.max(SNAP.px, SNAP.share * roomAt(ys, index)) ? left[index] : 0),
    })),
    extra: found.filter((y) => distanceToNearest(partners, y) > SNAP.px),
  };
}
