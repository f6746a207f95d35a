import { clamp } from '../../space';
import { bottomOf, indexBelow, type Piece, topOf, xAt } from './pieces';

/** What the pixels say of one series. */
export interface Evidence {
  /** x at the centre of each row from `top` down; not finite where nothing was seen. */
  trace: Float32Array;
  top: number;
  origin: number;
  strokeWidth: number;
  /** What was taken off the edge for an outline, which may have been a wrong guess. */
  penGuess: number;
  /** Whether the user changed any pixel of a row between two x. */
  isEdited(row: number, from: number, to: number): boolean;
}

export interface Agreement {
  /** Rows in which the pieces or the trace stand clear of the baseline, by whether the two agree. */
  agreeing: number;
  differing: number;
  /** Grows with each row by how near the two are. */
  merit: number;
  /** They differ for a stretch that the user has edited. */
  contradicted: boolean;
}

/** A traced edge is this good, beyond the half stroke by which it may have misjudged the pen. */
const TRACE_ERROR_PX = 1;
/** Lettering, zone lines and neighbours mislead the trace in some rows. A wrong path differs in most. */
const MAX_DIFFERING_SHARE = 0.2;
/** An erased line interrupts the trace for no more strokes than this. */
const CROSSING_STROKES = 2;

/** The least and greatest x at which the pieces show between two levels; null if none is there. */
function rangeOf(pieces: readonly Piece[], from: number, to: number): [number, number] | null {
  let [low, high] = [Infinity, -Infinity];
  for (const piece of pieces) {
    if (topOf(piece) > to || bottomOf(piece) < from) continue;
    const { points, path } = piece;
    const within = points.slice(indexBelow(points, from), indexBelow(points, to)).map(({ x }) => x);
    for (const x of [xAt(piece, from), xAt(piece, to), ...within]) {
      const shown = path.clip ? clamp(x, path.clip.left, path.clip.right) : x;
      [low, high] = [Math.min(low, shown), Math.max(high, shown)];
    }
  }
  return low <= high ? [low, high] : null;
}

/** Compares pieces with the trace from level `from` to `to`. Where there is no piece, they stand for the baseline. */
export function compare(pieces: readonly Piece[], evidence: Evidence, from: number, to: number): Agreement {
  const { trace, top, origin, strokeWidth } = evidence;
  const halfPen = Math.max(strokeWidth, pieces[0].path.strokeWidth) / 2;
  const tolerance = TRACE_ERROR_PX + Math.max(halfPen, evidence.penGuess);
  const result = { agreeing: 0, differing: 0, merit: 0, contradicted: false };
  let edited = 0;
  for (let row = Math.max(0, Math.floor(from - top)); row < Math.min(trace.length, to - top); row++) {
    const [x, y] = [trace[row], top + row + 0.5];
    if (!Number.isFinite(x)) continue;
    // A pen that runs nearly level inks the rows above and below its path.
    const [low, high] = rangeOf(pieces, y - halfPen - 0.5, y + halfPen + 0.5) ?? [origin, origin];
    const [near, far] = rangeOf(pieces, y, y) ?? [origin, origin];
    const nearest = [clamp(x, low, high), clamp(x, near, far)].reduce((a, b) =>
      Math.abs(a - x) < Math.abs(b - x) ? a : b,
    );
    const differs = Math.abs(nearest - x) > tolerance;
    result.merit += differs ? -1 : 1 - Math.min(1, Math.abs(clamp(x, near, far) - x) / tolerance) / 2;
    if (differs) result.differing++;
    else if (Math.abs(x - origin) > tolerance) result.agreeing++;
    edited = differs && evidence.isEdited(row, Math.min(x, nearest), Math.max(x, nearest)) ? edited + 1 : 0;
    result.contradicted ||= edited > CROSSING_STROKES * strokeWidth + 1;
  }
  return result;
}

export function agrees({ agreeing, differing }: Agreement): boolean {
  return differing <= MAX_DIFFERING_SHARE * (agreeing + differing);
}

/** Of several accounts of a whole series, the one that the pixels bear out best; null if they bear out none. */
export function bestAccount(accounts: readonly Piece[][], evidence: Evidence): Piece[] | null {
  const judged = accounts
    .filter((pieces) => pieces.length > 0)
    .map((pieces) => ({ pieces, ...compare(pieces, evidence, -Infinity, Infinity) }))
    .filter(agrees)
    .sort((a, b) => b.merit - a.merit);
  return judged.length > 0 && !judged[0].contradicted ? judged[0].pieces : null;
}
