import { isBarred } from '../../document/columnKinds';
import type { Flag } from '../../document/reading';
import type { Marker } from './discs';
import { type Edges, floorOf, hideBlips } from './edges';
import type { Lane } from './lane';
import { measureRim, type Rim } from './rim';
import type { Spot } from './symbols';
import { flattenTicks, hideCrossingTicks } from './ticks';

export interface Trace {
  edges: Edges;
  /** An edge no longer than this shows nothing but the baseline. */
  floor: number;
  rim: Rim;
  /** With the thin spurs that `edges` hides. In a dense record they are data. */
  raw: Edges;
  /** The near side of a line. */
  inner?: Edges;
  /** How far bars reach behind their baseline; NaN if that cannot be told. */
  overhang?: number;
  /** Where a spike of a fill has faded out; NaN in other rows. */
  points?: Edges;
}

export interface LaneTrace {
  lane: Lane;
  main: Trace;
  exaggerated: Trace | null;
  symbols: Spot[];
  markers: Marker[];
  /** How far from the baseline the stems of its markers begin, which is where zero is; NaN if they have none. */
  foot?: number;
  hasBars: boolean;
  /** A doubt that holds for all its values. */
  flag?: Flag;
}

/** No tick on a baseline is this long. From a line that stands free of it, only a dash could jut out. */
const SPIKE_STROKES = { rooted: 7, free: 4 };

interface Finishing {
  floor?: number;
  hasBars?: boolean;
  /** The near side of a line, or null for a fill. Without it, no thin spur is taken for data. */
  inner?: Edges | null;
}

/** Hides or flattens what crosses an edge, and measures its outline. */
export function finish(
  lane: Lane,
  traced: Edges,
  { floor = floorOf(lane, traced), hasBars = isBarred(lane.column.kind), inner }: Finishing = {},
): Trace {
  const { kind } = lane.column;
  // An error bar reaches as far the other way, and what is left of a zone line lies beside it or leaves the lane.
  const isSpike = (row: number, jump: number): boolean =>
    inner !== undefined &&
    jump > (inner && inner[row] > floor ? SPIKE_STROKES.free : SPIKE_STROKES.rooted) * lane.strokeWidth + 2 &&
    jump < Infinity &&
    !lane.hidden.subarray(Math.max(0, row - 1), row + 2).includes(1) &&
    !(inner && Math.min(inner[row - 2], inner[row + 2]) - inner[row] > jump / 2);
  const raw = traced.slice();
  if (kind === 'line' || kind === 'area') hideCrossingTicks(lane, raw, floor);
  const edges = raw.slice();
  if (hasBars) flattenTicks(edges, floor, lane.strokeWidth);
  else hideBlips(edges, floor, Math.ceil(1.5 * lane.strokeWidth + 1), isSpike);
  return { edges, floor, rim: measureRim(lane, edges), raw };
}

/** Hides the edge in those rows, and beside them, wherever it leaves the lane. */
export function withoutOverruns(trace: Trace, rows: readonly number[]): Trace {
  const overrun = rows.flatMap((row) => [row - 1, row, row + 1]).filter((row) => trace.raw[row] === Infinity);
  return withHidden(trace, overrun);
}

export function withHidden(trace: Trace, rows: readonly number[]): Trace {
  if (rows.length === 0) return trace;
  const [edges, raw] = [trace.edges.slice(), trace.raw.slice()];
  for (const row of rows) edges[row] = raw[row] = NaN;
  return { ...trace, edges, raw };
}
