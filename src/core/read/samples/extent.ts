import type { Span } from '../../space';
import { median } from '../../statistics';
import { grainOf } from '../trace/strip';
import type { Curve } from './curve';

/** An edge must stand this far off the baseline, for this many rows, to be data rather than a tick or a dent. */
const CLEAR_PX = 1.2;
const SUSTAINED_STROKES = 2;

/** The first row of a curve's data, going down (`step` 1) or up (-1); NaN if it has none. */
function firstRow({ edges, bare, floor }: Curve, step: 1 | -1, sustained: number, clear: number): number {
  let first = NaN;
  let rows = 0;
  for (let row = step > 0 ? 0 : edges.length - 1; row >= 0 && row < edges.length; row += step) {
    if (Number.isNaN(edges[row])) continue;
    if (bare[row] || Math.abs(edges[row] - floor) < clear) rows = 0;
    else if (rows++ === 0) first = row;
    if (rows >= sustained) return first;
  }
  return NaN;
}

/** Where the curves begin or end, as a distance along `step`, so that less is always further out. */
function outerLimit(curves: readonly Curve[], step: 1 | -1, strokeWidth: number): number {
  const sustained = Math.ceil(SUSTAINED_STROKES * strokeWidth + 1);
  const limits = curves.flatMap((curve) => {
    const first = firstRow(curve, step, sustained, CLEAR_PX * grainOf(strokeWidth));
    if (Number.isNaN(first)) return [];
    let hidden = 0;
    while (hidden < sustained && Number.isNaN(curve.edges[first - step * (hidden + 1)])) hidden++;
    const boundary = step > 0 ? first : -(first + 1);
    // An axis or closing line that lies on the sample hides its top; otherwise the pen's own width is to be taken off.
    return [hidden > 0 && hidden < sustained ? boundary - hidden / 2 : boundary + Math.max(0, curve.pen.halfWidth)];
  });
  const outermost = Math.min(...limits);
  return median(limits.filter((limit) => limit <= outermost + strokeWidth + 1));
}

/** From the first sample to the last, in rows; null if the curves hold nothing. */
export function findExtent(curves: readonly Curve[], strokeWidth: number): Span | null {
  const start = outerLimit(curves, 1, strokeWidth);
  const end = -outerLimit(curves, -1, strokeWidth);
  return start < end ? { start, end } : null;
}
