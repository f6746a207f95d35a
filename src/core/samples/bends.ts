import type { Job } from '../job';
import type { Span } from '../space';
import { median, quantile } from '../statistics';
import { type Curve, localNoise } from './curve';
import { type Knot, settleKnot, settlePens, supportOf, TIP_REACH } from './joints';
import { partition } from './partition';
import { SegmentFitter } from './segment';
import { hasNear, tally } from './votes';

export interface Bends {
  /** Top to bottom, with the two ends of the curves. */
  knots: Knot[];
  fitter: SegmentFitter;
}

/** A knot needs this share of the usual support, and never less than most of one curve. */
const MIN_SUPPORT_SHARE = 0.15;
const MIN_SUPPORT = 0.6;
const SETTLING_ROUNDS = 3;
const MIN_TIPS = 2;
/** Knots nearer than this share of the usual spacing may be twins. */
const TWIN_GAP_SHARE = 0.35;

export function supports(curves: readonly Curve[], knots: readonly Knot[], fitter: SegmentFitter): number[] {
  return knots.map((_, k) => (k > 0 && k < knots.length - 1 ? supportOf(curves, knots, k, fitter) : Infinity));
}

export function usualSupport(curves: readonly Curve[], { knots, fitter }: Bends): number {
  return quantile(supports(curves, knots, fitter).filter(Number.isFinite), 0.7) || 0;
}

export function settle(curves: readonly Curve[], { knots, fitter }: Bends): void {
  for (let k = 1; k < knots.length - 1; k++) settleKnot(curves, knots, k, fitter);
}

/** Takes out free knots, in place and weakest first, until all that are left have the support asked for. */
export function prune(curves: readonly Curve[], { knots, fitter }: Bends, least: number): void {
  const support = supports(curves, knots, fitter);
  for (;;) {
    let weakest = -1;
    support.forEach((value, k) => {
      if (knots[k].anchor === null && value < least && !(support[weakest] <= value)) weakest = k;
    });
    if (weakest < 0) return;
    knots.splice(weakest, 1);
    support.splice(weakest, 1);
    for (const k of [weakest - 1, weakest, weakest - 1, weakest]) settleKnot(curves, knots, k, fitter);
    for (let k = Math.max(1, weakest - 2); k <= Math.min(knots.length - 2, weakest + 1); k++) {
      support[k] = supportOf(curves, knots, k, fitter);
    }
  }
}

/** Adds knots, in place, where the curves bend within a segment. Partitioning misses bends that are slight in all. */
export function grow(curves: readonly Curve[], { knots, fitter }: Bends, least: number): void {
  for (let k = 1; k < knots.length; k++) {
    const [above, below] = [knots[k - 1], knots[k]];
    const step = Math.max(3, (below.row - above.row) / 8);
    let best = { support: least, row: NaN };
    for (let row = above.row + step; row <= below.row - step + 0.01; row += step) {
      const trial = [above, { row, anchor: null }, below];
      settleKnot(curves, trial, 1, fitter);
      const support = supportOf(curves, trial, 1, fitter);
      if (support > best.support) best = { support, row: trial[1].row };
    }
    if (Number.isNaN(best.row)) continue;
    knots.splice(k, 0, { row: best.row, anchor: null });
    k--;
  }
}

/** A rounded corner can pass for two bends. They are one, in place, if a single knot has more support than either. */
function mergeTwins(curves: readonly Curve[], { knots, fitter }: Bends): void {
  const close = TWIN_GAP_SHARE * median(knots.slice(1).map(({ row }, k) => row - knots[k].row));
  for (let k = 1; k < knots.length - 2; k++) {
    if (knots[k + 1].row - knots[k].row > close) continue;
    const trial = [knots[k - 1], { row: (knots[k].row + knots[k + 1].row) / 2, anchor: null }, knots[k + 2]];
    for (let round = 0; round < SETTLING_ROUNDS; round++) settleKnot(curves, trial, 1, fitter);
    const apart = Math.max(supportOf(curves, knots, k, fitter), supportOf(curves, knots, k + 1, fitter));
    if (supportOf(curves, trial, 1, fitter) > apart) knots.splice(k--, 2, trial[1]);
  }
}

export function leastSupport(curves: readonly Curve[], bends: Bends): number {
  return Math.max(MIN_SUPPORT, MIN_SUPPORT_SHARE * usualSupport(curves, bends));
}

/** Scatter about whole segments. Blur and warp make it larger than what a few neighbouring rows show. */
function segmentNoise(curves: readonly Curve[], { knots, fitter }: Bends): number {
  const segments = curves.flatMap((curve) =>
    knots.slice(1).map((knot, k) => fitter.between(curve, knots[k].row, knot.row)),
  );
  return (
    median(segments.filter(({ count, scatter }) => count >= 6 && scatter > 1e-3).map(({ scatter }) => scatter)) || 0
  );
}

/** Adds the levels at which several curves peak. Partitioning cannot resolve samples that are only a few rows apart. */
function withTips(breaks: readonly number[], curves: readonly Curve[], { start, end }: Span): number[] {
  const votes = curves.flatMap(({ extrema }) => extrema.map((row) => ({ row, weight: 1 })));
  const tips = tally(votes, TIP_REACH)
    .filter(({ row, weight }) => weight >= MIN_TIPS && row > start + 2 && row < end - 2)
    .map(({ row }) => row);
  return [...tips, ...breaks.filter((row) => !hasNear(tips, row, 2 * TIP_REACH))].sort((a, b) => a - b);
}

/** The levels at which the curves bend together. Corrects the curves' pens on the way. */
export function* findBends(curves: readonly Curve[], extent: Span): Job<Bends> {
  const priors = new Map(curves.map(({ pen }) => [pen, { ...pen }]));
  const trim = Math.round(median(curves.map(({ pen }) => pen.halfWidth)));
  const rows = { start: Math.ceil(extent.start), end: Math.floor(extent.end) };
  const noise = localNoise(curves);
  const breaks = yield* partition(curves, rows, noise, trim);
  const knots = [extent.start, ...withTips(breaks, curves, rows), extent.end].map(
    (row): Knot => ({ row, anchor: null }),
  );
  const bends = { knots, fitter: new SegmentFitter(noise) };
  bends.fitter = new SegmentFitter(Math.max(noise, 1.2 * segmentNoise(curves, bends)));
  for (let round = 0; round < SETTLING_ROUNDS; round++) {
    yield { stage: 'Fitting the samples', done: round / SETTLING_ROUNDS };
    settle(curves, bends);
    settlePens(curves, knots, bends.fitter, priors);
    const least = leastSupport(curves, bends);
    if (round === 1) grow(curves, bends, 1.5 * least);
    mergeTwins(curves, bends);
    prune(curves, bends, least);
  }
  return bends;
}
