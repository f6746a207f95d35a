import { clamp } from '../space';
import type { Curve, Pen } from './curve';
import { alongZero, centreAt, isEmpty, type SegmentFitter, stretchOf, varianceAt } from './segment';
import { hasNear } from './votes';

/** A candidate sample, in rows from the top of the frame. */
export interface Knot {
  row: number;
  /** Where a bar, marker, presence mark or sample line puts it. Such a knot stays whatever the curves say. */
  anchor: number | null;
}

/** How the two segments of one curve meet at a knot. */
interface Joint {
  pen: Pen;
  /** Lower segment less upper segment, at the knot. */
  gap: number;
  variance: number;
  /** Change of slope, which is also how fast the gap changes as the knot moves. */
  turn: number;
  /** The turn, in standard deviations. */
  bend: number;
  /** How fast the gap changes with the pen's half width. */
  byPen: number;
}

/** A gap of this many standard deviations halves a joint's say. */
const GAP_SCALE = 2.5;
/** A bend of this many standard deviations counts as half a witness. */
const BEND_SCALE = 3;
/** Lines and bars are snapped to whole pixels. */
const ANCHOR_DOUBT = 0.3;
const FREE_DOUBT = 3;
/** A peak this many rows from a knot is that knot's. */
export const TIP_REACH = 1.1;
/** Anti-aliasing works in steps of a fraction of a pixel, which can look like a slight bend however clean the edge. */
const SNAP_DOUBT = 0.08;
/** Warp and pixel snapping put each column's vertex a little off the shared level. */
export const LEVEL_JITTER = 0.15;

export function jointsAt(curves: readonly Curve[], knots: readonly Knot[], k: number, fitter: SegmentFitter): Joint[] {
  const { row } = knots[k];
  const joints: Joint[] = [];
  for (const curve of curves) {
    let upper = fitter.between(curve, knots[k - 1].row, row);
    let lower = fitter.between(curve, row, knots[k + 1].row);
    if (isEmpty(upper) && isEmpty(lower)) continue;
    if (isEmpty(upper) && !curve.signed) upper = alongZero(curve, knots[k - 1].row, row, fitter.noise);
    if (isEmpty(lower) && !curve.signed) lower = alongZero(curve, row, knots[k + 1].row, fitter.noise);
    if (upper.count < 2 || lower.count < 2) continue;
    const { pen } = curve;
    const turn = lower.slope - upper.slope;
    joints.push({
      pen,
      gap: centreAt(lower, row, pen.halfWidth) - centreAt(upper, row, pen.halfWidth),
      variance: varianceAt(upper, row) + varianceAt(lower, row) + (LEVEL_JITTER * turn) ** 2,
      turn,
      bend:
        Math.abs(turn) /
        Math.sqrt(upper.slopeVariance + lower.slopeVariance + (SNAP_DOUBT * (1 / upper.count + 1 / lower.count)) ** 2),
      byPen: stretchOf(upper) - stretchOf(lower),
    });
  }
  return joints;
}

export function trust(gap: number, variance: number): number {
  return 1 / (1 + (gap * gap) / (GAP_SCALE ** 2 * variance));
}

/** The move that best closes all gaps at a knot, and the weight that each joint then has. */
function closeGaps(
  joints: readonly Joint[],
  { row, anchor }: Knot,
): { move: number; weights: number[]; information: number } {
  const prior = 1 / (anchor === null ? FREE_DOUBT : ANCHOR_DOUBT) ** 2;
  let [move, information] = [0, prior];
  let weights: number[] = [];
  // The first rounds allow for a knot that starts a row or two off.
  for (const slack of [1.5, 0.5, 0.15, 0]) {
    const at = move;
    weights = joints.map(({ gap, turn, variance }) => {
      const widened = variance + (slack * turn) ** 2;
      return trust(gap + turn * at, widened) / widened;
    });
    information = joints.reduce((total, { turn }, i) => total + weights[i] * turn * turn, prior);
    const pull = joints.reduce((total, { gap, turn }, i) => total - weights[i] * turn * gap, 0);
    move = (pull + prior * ((anchor ?? row) - row)) / information;
  }
  return { move, weights, information };
}

/** Moves an inner knot, in place, to where the segments on either side of it cross. */
export function settleKnot(curves: readonly Curve[], knots: Knot[], k: number, fitter: SegmentFitter): void {
  if (k < 1 || k > knots.length - 2) return;
  const { row } = knots[k];
  const { move } = closeGaps(jointsAt(curves, knots, k, fitter), knots[k]);
  knots[k].row += clamp(move, (knots[k - 1].row - row) / 3, (knots[k + 1].row - row) / 3);
}

/** About how many curves bend at an inner knot. A curve that jumps there has met other ink, and does not count. */
export function supportOf(curves: readonly Curve[], knots: readonly Knot[], k: number, fitter: SegmentFitter): number {
  const bent = jointsAt(curves, knots, k, fitter).reduce((total, { bend, gap, variance, turn }) => {
    const power = (bend / BEND_SCALE) ** 4;
    return total + (power / (1 + power)) * trust(gap, variance + (0.5 * turn) ** 2);
  }, 0);
  const { row } = knots[k];
  const reach = Math.min(TIP_REACH, (row - knots[k - 1].row) / 2, (knots[k + 1].row - row) / 2);
  // One tip may be a blot, so the first does not count.
  const peaked = curves.filter(({ extrema }) => hasNear(extrema, row, reach)).length - 1;
  return Math.max(bent, peaked);
}

/**
 * Corrects each pen's half width, in place. An outline moves steep segments further than upright ones, so with a wrong
 * width the segments of different columns cannot all meet at one level. This also measures ink that has spread in
 * printing, and outlines in the colour of their fill.
 */
export function settlePens(
  curves: readonly Curve[],
  knots: readonly Knot[],
  fitter: SegmentFitter,
  priors: ReadonlyMap<Pen, Pen>,
): void {
  const sums = new Map([...priors.keys()].map((pen) => [pen, { information: 0, pull: 0 }]));
  for (let k = 1; k < knots.length - 1; k++) {
    const joints = jointsAt(curves, knots, k, fitter);
    const { move, weights, information } = closeGaps(joints, knots[k]);
    for (const [pen, sum] of sums) {
      let shared = 0;
      joints.forEach(({ pen: own, byPen, turn, gap }, i) => {
        if (own !== pen) return;
        sum.information += weights[i] * byPen * byPen;
        sum.pull -= weights[i] * byPen * (gap + turn * move);
        shared += weights[i] * byPen * turn;
      });
      // What a move of the knot explains as well says nothing about the pen.
      sum.information -= (shared * shared) / information;
    }
  }
  for (const [pen, prior] of priors) {
    const { information, pull } = sums.get(pen) ?? { information: 0, pull: 0 };
    const total = information + 1 / prior.doubt ** 2;
    pen.halfWidth += (pull + (prior.halfWidth - pen.halfWidth) / prior.doubt ** 2) / total;
    pen.doubt = 1 / Math.sqrt(total);
  }
}
