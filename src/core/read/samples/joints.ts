import type { Curve, Pen } from './curve';
import { alongZero, centreAt, isEmpty, type Segment, type SegmentFitter, stretchOf, varianceAt } from './segment';
import { SegmentTable } from './segmentTable';

/** A candidate sample, in rows from the top of the frame. */
export interface Knot {
  row: number;
  /** Where a bar, marker, presence mark or sample line puts it. Such a knot stays whatever the curves say. */
  anchor: number | null;
}

/** A gap of this many standard deviations halves a joint's say. */
const GAP_SCALE = 2.5;
/** Anti-aliasing works in steps of a fraction of a pixel, which can look like a slight bend however clean the edge. */
const SNAP_DOUBT = 0.08;
/** Warp and pixel snapping put each column's vertex a little off the shared level. */
export const LEVEL_JITTER = 0.15;

export function trust(gap: number, variance: number): number {
  return 1 / (1 + (gap * gap) / (GAP_SCALE * GAP_SCALE * variance));
}

/**
 * How the two segments of each curve meet at one knot. A search looks at millions of joints, so they are not objects:
 * `measure` writes over the first `count` places of the same arrays.
 */
export class Joints {
  count = 0;
  readonly pens: Pen[] = [];
  /** Lower segment less upper segment, at the knot. */
  readonly gaps: Float64Array;
  readonly variances: Float64Array;
  /** Change of slope, which is also how fast the gap changes as the knot moves. */
  readonly turns: Float64Array;
  readonly turnVariances: Float64Array;
  /** How fast the gap changes with the pen's half width. */
  readonly byPen: Float64Array;
  /** By a knot's row, until a pen changes. Most knots are asked for theirs again before they move. */
  readonly supports = new Map<number, { above: number; below: number; support: number }>();
  private readonly groups: SegmentTable[];

  constructor(
    readonly curves: readonly Curve[],
    readonly fitter: SegmentFitter,
  ) {
    this.gaps = new Float64Array(curves.length);
    this.variances = new Float64Array(curves.length);
    this.turns = new Float64Array(curves.length);
    this.turnVariances = new Float64Array(curves.length);
    this.byPen = new Float64Array(curves.length);
    this.groups = [...new Set(curves.map(({ pen }) => pen))].map(
      (pen) =>
        new SegmentTable(
          curves.filter((curve) => curve.pen === pen),
          fitter,
        ),
    );
  }

  /** At the knot in `row`, whose neighbours are `above` and `below`. */
  measure(above: number, row: number, below: number): void {
    const { noise } = this.fitter;
    this.count = 0;
    for (const group of this.groups) {
      const uppers = group.between(above, row);
      const lowers = group.between(row, below);
      for (let c = 0; c < uppers.length; c++) {
        const curve = group.curves[c];
        let upper = uppers[c];
        let lower = lowers[c];
        if (isEmpty(upper) && isEmpty(lower)) continue;
        if (isEmpty(upper) && !curve.signed) upper = alongZero(curve, above, row, noise);
        if (isEmpty(lower) && !curve.signed) lower = alongZero(curve, row, below, noise);
        if (upper.count >= 2 && lower.count >= 2) this.add(curve.pen, upper, lower, row);
      }
    }
  }

  private add(pen: Pen, upper: Segment, lower: Segment, row: number): void {
    const i = this.count++;
    const turn = lower.slope - upper.slope;
    this.pens[i] = pen;
    this.gaps[i] = centreAt(lower, row, pen.halfWidth) - centreAt(upper, row, pen.halfWidth);
    this.variances[i] = varianceAt(upper, row) + varianceAt(lower, row) + (LEVEL_JITTER * turn) ** 2;
    this.turns[i] = turn;
    this.turnVariances[i] =
      upper.slopeVariance + lower.slopeVariance + (SNAP_DOUBT * (1 / upper.count + 1 / lower.count)) ** 2;
    this.byPen[i] = stretchOf(upper) - stretchOf(lower);
  }
}
