import { median } from '../../statistics';
import type { Edges } from './edges';
import type { Lane } from './lane';

const MIN_TICKS = 4;
const LONGEST_STROKES = 6;
/** Ticks run the length of their axis. */
const MIN_SPAN_SHARE = 0.6;
/** Ticks differ in length by rounding alone. */
const SAME_LENGTH_PX = 0.75;

/**
 * Flattens, in place, the depth ticks on the baseline of a column of bars: short thin stubs of one length, at one
 * spacing, all the way down. Counts never fall so evenly.
 */
export function flattenTicks(edges: Edges, floor: number, strokeWidth: number): void {
  const stubs: { start: number; end: number; length: number }[] = [];
  for (let row = 0; row < edges.length; row++) {
    const start = row;
    while (edges[row] > floor + 1) row++;
    const length = Math.max(...edges.subarray(start, row));
    if (row > start && row - start <= strokeWidth + 1 && length <= LONGEST_STROKES * strokeWidth) {
      stubs.push({ start, end: row, length });
    }
  }
  const length = median(stubs.map((stub) => stub.length));
  const ticks = stubs.filter((stub) => Math.abs(stub.length - length) <= SAME_LENGTH_PX);
  const gaps = ticks.slice(1).map((tick, i) => tick.start - ticks[i].start);
  const spacing = median(gaps);
  const even = gaps.every((gap) => Math.abs(gap - spacing) <= 1.5);
  if (ticks.length < MIN_TICKS || !even || spacing * gaps.length < MIN_SPAN_SHARE * edges.length) return;
  for (const { start, end } of ticks) edges.fill(floor, start, end);
}

/** Hides, in place, the depth ticks that cross a baseline: they reach as far behind it as before it. */
export function hideCrossingTicks({ strip, baseline, strokeWidth, faintest }: Lane, edges: Edges, floor: number): void {
  if (baseline.halfWidth === 0 || strip.zero - strip.near > 1) return;
  edges.forEach((edge, row) => {
    if (!(edge > floor + 1 && edge <= LONGEST_STROKES * strokeWidth)) return;
    const zero = baseline.zero[row];
    let at = Math.floor(zero);
    while (at > 0 && strip.dark[row * strip.width + at - 1] >= 2 * faintest) at--;
    const behind = zero - at;
    if (behind > floor + 1.5 && Math.abs(behind - edge) <= 1 + strokeWidth / 2) edges[row] = NaN;
  });
}
