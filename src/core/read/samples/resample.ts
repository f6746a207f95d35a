import type { LevelRequest } from '../../document/levelRequest';
import type { CellReading } from '../../document/reading';
import { distanceToNearest } from '../../statistics';

export interface LevelPlan {
  /** The rows of the table, before the user's edits. */
  shown: number[];
  /** Further vertices that the curves need in order to be fitted. */
  support: number[];
}

/** A step that falls on the first or last sample must not be lost to the error in that sample's level. */
const END_SLACK_PX = 1;

/** Turns a request into levels. `reach` is how near a found sample must be to a given one to be the same. */
export function planLevels(request: LevelRequest, found: number[], reach: number): LevelPlan {
  if (request.type === 'found') return { shown: found, support: [] };
  if (request.type === 'samples') {
    return { shown: request.ys, support: found.filter((y) => distanceToNearest(request.ys, y) > reach) };
  }
  const shown = request.ys.filter((y) => y >= found[0] - END_SLACK_PX && y <= found[found.length - 1] + END_SLACK_PX);
  return { shown, support: found };
}

/** Levels nearer than this are one. */
const SAME_PX = 0.01;

/** The cell at any level, on the straight line between the vertices around it. A presence mark stays at its vertex. */
export function cellAt(
  vertices: readonly number[],
  cells: readonly CellReading[],
  y: number,
  next: number,
): CellReading {
  const below = Math.min(next, vertices.length - 1);
  const above = Math.max(0, next - 1);
  const own = [above, below].find((k) => Math.abs(vertices[k] - y) < SAME_PX);
  if (own !== undefined) return { ...cells[own], flags: [...cells[own].flags] };
  const [a, b] = [cells[above], cells[below]];
  const along = above === below ? 0 : (y - vertices[above]) / (vertices[below] - vertices[above]);
  const between = (from: number, to: number): number => from + along * (to - from);
  return {
    x: between(a.x, b.x),
    ...(a.from !== undefined && b.from !== undefined && { from: between(a.from, b.from) }),
    uncertainty: between(a.uncertainty, b.uncertainty),
    occurrence: (along < 0.5 ? a : b).occurrence && Math.min(y - vertices[above], vertices[below] - y) <= 0.5,
    flags: [...new Set([...a.flags, ...b.flags])],
    ...((a.empty === 'outside' || b.empty === 'outside') && { empty: 'outside' }),
  };
}

/** The trace is blunt at tips, and off by the pen's width times the slope on flanks. */
const TRACE_SLACK_STROKES = 1;

/**
 * Between samples, a cell follows the traced curve where that leaves the fitted line. Where a diagram has more samples
 * than can be told apart, the trace is all there is.
 */
export function followTrace(cell: CellReading, trace: Float32Array, row: number, strokeWidth: number): CellReading {
  const at = Math.floor(row);
  const slope = Math.min(Math.abs(trace[at] - trace[at - 1]), Math.abs(trace[at + 1] - trace[at])) || 0;
  const off = Math.abs(trace[at] - cell.x);
  if (!(off > TRACE_SLACK_STROKES * strokeWidth * Math.hypot(1, slope))) return cell;
  return { ...cell, x: trace[at], uncertainty: strokeWidth / 2 + slope / 2, flags: ['poor-fit'] };
}
