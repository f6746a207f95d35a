import type { Job } from '../../job';
import type { Span } from '../../space';
import { median, quantile, sum } from '../../statistics';
import { type Curve, localNoise } from './curve';
import { Joints, type Knot } from './joints';
import { settleKnot, settlePens, supportOf, TIP_REACH } from './knots';
import { partition } from './partition';
import { gapsOf, gathered, hasNear, rowsOf } from './rows';
import { SegmentFitter } from './segment';
import { tallyRows } from './votes';

export interface Bends {
  /** Top to bottom, with the two ends of the curves. */
  knots: Knot[];
  joints: Joints;
}

/** A knot needs this share of the usual support, and never less than most of one curve. */
const MIN_SUPPORT_SHARE = 0.15;
const MIN_SUPPORT = 0.6;
/** Some of the first knots are false, so the usual support is taken from above the middle. */
const USUAL_QUANTILE = 0.7;
/** A knot that is added later is the best of many tries, so it needs this many times the least support. */
const GROWN_SUPPORT = 1.5;
/** It is tried at this many places along a segment, but no closer together than a line can be fitted. */
const GROWTH_TRIALS = 8;
const LEAST_TRIAL_ROWS = 3;
/** A segment with fewer rows fits its own noise, and so scatters too little. Robust weights hide a little more. */
const MIN_NOISE_ROWS = 6;
const HIDDEN_SCATTER = 1.2;
const SETTLING_ROUNDS = 3;
/** One tip may be a blot. */
const MIN_TIPS = 2;
/** Knots nearer than this share of the usual spacing may be twins. */
const TWIN_GAP_SHARE = 0.35;

export function supports({ knots, joints }: Bends): number[] {
  return knots.map((_, k) => (k > 0 && k < knots.length - 1 ? supportOf(joints, knots, k) : Infinity));
}

/** Where noise gives more knots than the samples do, these still have half of all the support. */
export function usualSupport(support: readonly number[]): number {
  const sorted = support.filter(Number.isFinite).sort((a, b) => a - b);
  let left = sum(sorted) / 2;
  return Math.max(quantile(sorted, USUAL_QUANTILE) || 0, sorted.find((one) => (left -= one) <= 0) ?? 0);
}

export function settle({ knots, joints }: Bends): void {
  for (let k = 1; k < knots.length - 1; k++) settleKnot(joints, knots, k);
}

/** Takes out free knots, in place and weakest first, until all that are left have the support asked for. */
export function prune({ knots, joints }: Bends, least: number): void {
  const support = supports({ knots, joints });
  for (;;) {
    let weakest = -1;
    support.forEach((value, k) => {
      if (knots[k].anchor === null && value < least && !(support[weakest] <= value)) weakest = k;
    });
    if (weakest < 0) return;
    knots.splice(weakest, 1);
    support.splice(weakest, 1);
    for (const k of [weakest - 1, weakest, weakest - 1, weakest]) settleKnot(joints, knots, k);
    for (let k = Math.max(1, weakest - 2); k <= Math.min(knots.length - 2, weakest + 1); k++) {
      support[k] = supportOf(joints, knots, k);
    }
  }
}

/** Adds knots, in place, where the curves bend within a segment. Partitioning misses bends that are slight in all. */
function grow({ knots, joints }: Bends, least: number): void {
  for (let k = 1; k < knots.length; k++) {
    const [above, below] = [knots[k - 1], knots[k]];
    const step = Math.max(LEAST_TRIAL_ROWS, (below.row - above.row) / GROWTH_TRIALS);
    let best = { support: least, row: NaN };
    for (let row = above.row + step; row <= below.row - step + 0.01; row += step) {
      const trial = [above, { row, anchor: null }, below];
      settleKnot(joints, trial, 1);
      const support = supportOf(joints, trial, 1);
      if (support > best.support) best = { support, row: trial[1].row };
    }
    if (Number.isNaN(best.row)) continue;
    knots.splice(k, 0, { row: best.row, anchor: null });
    k--;
  }
}

/** A rounded corner can pass for two bends. They are one, in place, if a single knot has more support than either. */
function mergeTwins({ knots, joints }: Bends): void {
  const close = TWIN_GAP_SHARE * median(gapsOf(rowsOf(knots)));
  for (let k = 1; k < knots.length - 2; k++) {
    if (knots[k + 1].row - knots[k].row > close) continue;
    const trial = [knots[k - 1], { row: (knots[k].row + knots[k + 1].row) / 2, anchor: null }, knots[k + 2]];
    for (let round = 0; round < SETTLING_ROUNDS; round++) settleKnot(joints, trial, 1);
    const apart = Math.max(supportOf(joints, knots, k), supportOf(joints, knots, k + 1));
    if (supportOf(joints, trial, 1) > apart) knots.splice(k--, 2, trial[1]);
  }
}

export function leastSupport(support: readonly number[]): number {
  return Math.max(MIN_SUPPORT, MIN_SUPPORT_SHARE * usualSupport(support));
}

/** Scatter about whole segments. Blur and warp make it larger than what a few neighbouring rows show. */
function segmentNoise(curves: readonly Curve[], knots: readonly Knot[], fitter: SegmentFitter): number {
  const scatters = gathered(curves, (curve) =>
    knots
      .slice(1)
      .map((knot, k) => fitter.between(curve, knots[k].row, knot.row))
      .filter(({ count, scatter }) => count >= MIN_NOISE_ROWS && scatter > 1e-3)
      .map(({ scatter }) => scatter),
  );
  return median(scatters) || 0;
}

/** Adds the levels at which several curves peak. Partitioning cannot resolve samples that are only a few rows apart. */
function withTips(breaks: readonly number[], curves: readonly Curve[], { start, end }: Span): number[] {
  const extrema = gathered(curves, (curve) => curve.extrema);
  const tips = tallyRows(extrema, TIP_REACH)
    .filter(({ row, weight }) => weight >= MIN_TIPS && row > start + 2 && row < end - 2)
    .map(({ row }) => row);
  return [...tips, ...breaks.filter((row) => !hasNear(tips, row, 2 * TIP_REACH))].sort((a, b) => a - b);
}

/** The levels at which the curves bend together. Corrects the curves' pens on the way. */
export function* findBends(curves: readonly Curve[], extent: Span, grain: number): Job<Bends> {
  const priors = new Map(curves.map(({ pen }) => [pen, { ...pen }]));
  const trim = Math.round(median(curves.map(({ pen }) => pen.halfWidth)));
  const rows = { start: Math.ceil(extent.start), end: Math.floor(extent.end) };
  const noise = localNoise(curves);
  const breaks = yield* partition(curves, rows, noise, trim, grain);
  const knots = [extent.start, ...withTips(breaks, curves, rows), extent.end].map(
    (row): Knot => ({ row, anchor: null }),
  );
  const scatter = HIDDEN_SCATTER * segmentNoise(curves, knots, new SegmentFitter(noise));
  const bends = { knots, joints: new Joints(curves, new SegmentFitter(Math.max(noise, scatter))) };
  for (let round = 0; round < SETTLING_ROUNDS; round++) {
    yield { stage: 'Fitting the samples', done: round / SETTLING_ROUNDS };
    settle(bends);
    settlePens(bends.joints, knots, priors);
    const least = leastSupport(supports(bends));
    if (round === 1) grow(bends, GROWN_SUPPORT * least);
    mergeTwins(bends);
    prune(bends, least);
  }
  return bends;
}
