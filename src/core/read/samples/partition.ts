import type { Job } from '../../job';
import { Memo, oncePer } from '../../memo';
import type { Span } from '../../space';
import { sum } from '../../statistics';
import type { Curve } from './curve';

/** n, Σy, Σy², Σx, Σxy and Σx² for each curve. */
const MOMENTS = 6;
/** Price of a break, in units of the cost below: a base, and a share for each curve that could overfit. */
const BASE_PENALTY = 10;
const PENALTY_PER_CURVE = 1.5;
/** Scatter up to this many times the noise costs little. */
const NOISE_ALLOWANCE = 1.5;
/** Trimming bends the rule that a worse start stays worse, so one is dropped only when this many penalties behind. */
const PRUNING_MARGIN = 3;

function prefixMoments(edges: Float32Array): Float64Array {
  const sums = new Float64Array((edges.length + 1) * MOMENTS);
  for (let y = 0, at = 0; y < edges.length; y++, at += MOMENTS) {
    const seen = Number.isNaN(edges[y]) ? 0 : 1;
    const x = seen ? edges[y] : 0;
    sums[at + MOMENTS] = sums[at] + seen;
    sums[at + MOMENTS + 1] = sums[at + 1] + seen * y;
    sums[at + MOMENTS + 2] = sums[at + 2] + seen * y * y;
    sums[at + MOMENTS + 3] = sums[at + 3] + x;
    sums[at + MOMENTS + 4] = sums[at + 4] + x * y;
    sums[at + MOMENTS + 5] = sums[at + 5] + x * x;
  }
  return sums;
}

const knownMoments = oncePer<Float32Array, Memo>(() => new Memo());

/** From the row `start` on. They outlive a reading, for as long as their column is not traced again. */
function momentsOf({ edges }: Curve, start: number): Float64Array {
  return knownMoments(edges).get('moments', start, () => prefixMoments(edges.subarray(start)));
}

const countOnes = oncePer((bare: Uint8Array): number => sum(bare));

/** Mean over the rows of the summed misfit of one straight line per curve. The logarithm keeps one bad curve in bounds. */
function misfit(moments: readonly Float64Array[], from: number, to: number, variances: Float64Array): number {
  let product = 1;
  let logarithm = 0;
  for (let c = 0, a = from * MOMENTS, b = to * MOMENTS; c < variances.length; c++) {
    const sums = moments[c];
    const n = sums[b] - sums[a];
    if (n < 3) continue;
    const perRow = 1 / n;
    const y = sums[b + 1] - sums[a + 1];
    const x = sums[b + 3] - sums[a + 3];
    const yy = sums[b + 2] - sums[a + 2] - y * y * perRow;
    const xy = sums[b + 4] - sums[a + 4] - x * y * perRow;
    const xx = sums[b + 5] - sums[a + 5] - x * x * perRow;
    const slope = xy / yy;
    product *= 1 + Math.max(0, xx - slope * xy) / ((n - 2) * (1 + slope * slope) * variances[c]);
    if (product > 1e200) {
      logarithm += Math.log(product);
      product = 1;
    }
  }
  return logarithm + Math.log(product);
}

/**
 * Rows at which all curves may break, so that straight pieces fit them best: optimal partitioning (Jackson et al. 2005)
 * with the pruning of Killick, Fearnhead and Eckley (2012). `trim` rows beside each break are left out of the fit,
 * since the pen rounds and shifts the corners.
 */
export function* partition(
  curves: readonly Curve[],
  rows: Span,
  noise: number,
  trim: number,
  grain: number,
): Job<number[]> {
  const length = rows.end - rows.start;
  const shortest = 2 * trim + 3;
  if (length < 2 * shortest) return [];
  const moments = curves.map((curve) => momentsOf(curve, rows.start));
  const variances = Float64Array.from(curves, ({ roughness }) => (NOISE_ALLOWANCE * Math.max(noise, roughness)) ** 2);
  const active = curves.reduce((total, { bare }) => total + 1 - countOnes(bare) / bare.length, 0);
  const penalty = grain * (BASE_PENALTY + PENALTY_PER_CURVE * active);
  const best = new Float64Array(length + 1).fill(Infinity);
  const previous = new Int32Array(length + 1);
  best[0] = 0;
  const starts = new Int32Array(length);
  const costs = new Float64Array(length);
  let open = 0;
  let next = 0;
  const advance = (end: number): void => {
    for (; next <= end - shortest; next++) if (best[next] < Infinity) starts[open++] = next;
    for (let i = 0; i < open; i++) {
      const start = starts[i];
      costs[i] = best[start] + (end - start) * misfit(moments, start + trim, end - trim, variances);
      if (costs[i] + penalty >= best[end]) continue;
      best[end] = costs[i] + penalty;
      previous[end] = start;
    }
    let kept = 0;
    for (let i = 0; i < open; i++) if (costs[i] <= best[end] + PRUNING_MARGIN * penalty) starts[kept++] = starts[i];
    open = kept;
  };
  for (let end = shortest; end <= length; end++) {
    if (end % 256 === 0) yield { stage: 'Finding the samples', done: end / length };
    // The steps of an enlarged edge place a break no better than their own height.
    if ((length - end) % grain === 0) advance(end);
  }
  const breaks: number[] = [];
  for (let row = previous[length]; row > 0; row = previous[row]) breaks.unshift(rows.start + row);
  return breaks;
}
