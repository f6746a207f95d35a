import { clamp } from '../../space';
import type { Pen } from './curve';
import { type Joints, type Knot, trust } from './joints';
import { hasNear } from './rows';

/** A bend of this many standard deviations counts as half a witness. */
const BEND_SCALE = 3;
/** Lines and bars are snapped to whole pixels. */
const ANCHOR_DOUBT = 0.3;
const FREE_DOUBT = 3;
/** Rows by which a knot may be off in each round of settling it: it can start a row or two from its place. */
const SLACKS = [1.5, 0.5, 0.15, 0];
/** A knot may be this many rows off without its curves seeming to jump. */
const SUPPORT_SLACK = 0.5;
/** A knot moves at most this share of the way to a neighbour at a time, so that two never pass each other. */
const LONGEST_MOVE_SHARE = 1 / 3;
/** A peak this many rows from a knot is that knot's. */
export const TIP_REACH = 1.1;

/** The move that best closes all gaps at an inner knot. Each joint's weight is then in `weights`, if that is given. */
function closeGaps(
  joints: Joints,
  knots: readonly Knot[],
  k: number,
  weights?: Float64Array,
): { move: number; information: number } {
  const { row, anchor } = knots[k];
  joints.measure(knots[k - 1].row, row, knots[k + 1].row);
  const { count, gaps, turns, variances } = joints;
  const prior = 1 / (anchor === null ? FREE_DOUBT : ANCHOR_DOUBT) ** 2;
  let move = 0;
  let information = prior;
  for (const slack of SLACKS) {
    let pull = 0;
    information = prior;
    for (let i = 0; i < count; i++) {
      const widened = variances[i] + (slack * turns[i]) ** 2;
      const weight = trust(gaps[i] + turns[i] * move, widened) / widened;
      if (weights) weights[i] = weight;
      information += weight * turns[i] * turns[i];
      pull -= weight * turns[i] * gaps[i];
    }
    move = (pull + prior * ((anchor ?? row) - row)) / information;
  }
  return { move, information };
}

/** Moves an inner knot, in place, to where the segments on either side of it cross. */
export function settleKnot(joints: Joints, knots: Knot[], k: number): void {
  if (k < 1 || k > knots.length - 2) return;
  const { row } = knots[k];
  const { move } = closeGaps(joints, knots, k);
  knots[k].row += clamp(
    move,
    (knots[k - 1].row - row) * LONGEST_MOVE_SHARE,
    (knots[k + 1].row - row) * LONGEST_MOVE_SHARE,
  );
}

function supportAt(joints: Joints, above: number, row: number, below: number): number {
  joints.measure(above, row, below);
  const { count, gaps, turns, variances, turnVariances } = joints;
  let bent = 0;
  for (let i = 0; i < count; i++) {
    const power = (turns[i] ** 2 / (BEND_SCALE * BEND_SCALE * turnVariances[i])) ** 2;
    bent += (power / (1 + power)) * trust(gaps[i], variances[i] + (SUPPORT_SLACK * turns[i]) ** 2);
  }
  const reach = Math.min(TIP_REACH, (row - above) / 2, (below - row) / 2);
  let peaked = 0;
  for (const { extrema } of joints.curves) if (hasNear(extrema, row, reach)) peaked++;
  // One tip may be a blot, so the first does not count.
  return Math.max(bent, peaked - 1);
}

/** About how many curves bend at an inner knot. A curve that jumps there has met other ink, and does not count. */
export function supportOf(joints: Joints, knots: readonly Knot[], k: number): number {
  const [above, row, below] = [knots[k - 1].row, knots[k].row, knots[k + 1].row];
  const known = joints.supports.get(row);
  if (known?.above === above && known.below === below) return known.support;
  const support = supportAt(joints, above, row, below);
  joints.supports.set(row, { above, below, support });
  return support;
}

/**
 * Corrects each pen's half width, in place. An outline moves steep segments further than upright ones, so with a wrong
 * width the segments of different columns cannot all meet at one level. This also measures ink that has spread in
 * printing, and outlines in the colour of their fill.
 */
export function settlePens(joints: Joints, knots: readonly Knot[], priors: ReadonlyMap<Pen, Pen>): void {
  const { pens, gaps, turns, byPen } = joints;
  const sums = new Map([...priors.keys()].map((pen) => [pen, { information: 0, pull: 0 }]));
  const weights = new Float64Array(joints.curves.length);
  for (let k = 1; k < knots.length - 1; k++) {
    const { move, information } = closeGaps(joints, knots, k, weights);
    for (const [pen, sum] of sums) {
      let shared = 0;
      for (let i = 0; i < joints.count; i++) {
        if (pens[i] !== pen) continue;
        sum.information += weights[i] * byPen[i] * byPen[i];
        sum.pull -= weights[i] * byPen[i] * (gaps[i] + turns[i] * move);
        shared += weights[i] * byPen[i] * turns[i];
      }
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
  joints.supports.clear();
}
