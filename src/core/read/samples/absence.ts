import type { Curve } from './curve';
import type { Estimate } from './estimate';

/** A length within this many standard deviations of zero is none, unless it is long enough to see. */
const ZERO_DOUBTS = 2;
const VISIBLE_PX = 0.85;
/** A baseline swells by chance to about this many times its usual wobble. */
const WOBBLES = 2;
/** The pens of a curve and of its baseline are known no better than this. */
const PEN_PX = 0.5;

export function isInvisible({ length, doubt }: Estimate): boolean {
  return length < Math.min(VISIBLE_PX, ZERO_DOUBTS * doubt);
}

export function isBarAbsent({ floor }: Curve, { length }: Estimate, wobble: number): boolean {
  return length < floor + WOBBLES * wobble - PEN_PX / 2;
}

/**
 * Whether the ink at a level is the bare baseline, but for its noise. A single grain moves an exaggerated curve by
 * several pixels, so that must stand clear of the baseline. A plain curve need only thicken it.
 */
export function isAbsent(curve: Curve, row: number, estimate: Estimate, wobble: number, exaggerated: boolean): boolean {
  const { edges, floor, pen } = curve;
  if (isInvisible(estimate)) return true;
  if (estimate.length >= Math.max(0, floor - pen.halfWidth) + WOBBLES * wobble + PEN_PX) return false;
  const near = edges.subarray(Math.max(0, Math.floor(row) - 1), Math.floor(row) + 2).filter(Number.isFinite);
  const swelling = near.reduce((total, edge) => total + edge - floor, 0) / near.length;
  return exaggerated || !(swelling >= wobble / 2);
}
