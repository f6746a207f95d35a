import { mean } from '../../statistics';
import { type LaneTrace, type Trace, withHidden } from './trace';

/** An axis line reaches this many strokes beyond the curve that ends on it, in more than this share of the lanes. */
const AXIS = { strokes: 5, share: 0.6, leastLanes: 3 };

/** The rows at either end of a lane in which the edge leaps out, and stays there up to the frame. */
function leapingRows({ lane: { strokeWidth }, main: { raw, floor } }: LaneTrace): number[][] {
  const depth = Math.ceil(strokeWidth) + 1;
  return [(k: number): number => k, (k: number): number => raw.length - 1 - k].map((rowAt) => {
    const least = Math.max(floor, raw[rowAt(depth)]) + AXIS.strokes * strokeWidth;
    const rows: number[] = [];
    while (rows.length < depth && raw[rowAt(rows.length)] > least) rows.push(rowAt(rows.length));
    return rows;
  });
}

/**
 * Each lane's main trace without the axis line that its curve ends on. Such a line stops at its last tick, so it is
 * not found as a rule.
 */
export function withoutAxisRows(traces: readonly LaneTrace[]): Trace[] {
  const leaps = traces.map((trace) => (trace.hasBars || trace.exaggerated ? null : leapingRows(trace)));
  const judged = leaps.filter((own) => own !== null);
  const isAxis = [0, 1].map(
    (end) => judged.length >= AXIS.leastLanes && mean(judged.map((own) => Number(own[end].length > 0))) > AXIS.share,
  );
  return traces.map(({ main }, index) => {
    const rows = leaps[index]?.filter((_, end) => isAxis[end]).flat() ?? [];
    return withHidden(main, rows);
  });
}
