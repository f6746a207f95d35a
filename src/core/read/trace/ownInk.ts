import { standsFree } from '../../document/columnKinds';
import { isLarge } from './edges';
import type { Lane } from './lane';
import type { InkRun, LaneInk, Piece } from './pieces';

/** A curve has one value at each level, so a piece that lies beside more of it than this is something else. */
const MAX_BESIDE_SHARE = 0.4;
/** A thin or pale line comes apart, but its pieces lie within this many strokes of each other. */
const BREAK_STROKES = 2.5;
/** Lettering and arrows are wider than this many times their height. So is a spike, but it hangs on to its curve. */
const NOTE_ASPECT = 1.5;

/** Whether a run is nothing but the baseline, or the near side of the column's box. */
export function isWall({ strip, baseline, strokeWidth }: Lane, run: InkRun, row: number): boolean {
  const zero = baseline.zero[row];
  const isBaseline = run.start <= zero + 1 && Math.abs(run.end - zero) <= baseline.halfWidth + 1;
  return isBaseline || run.end <= strip.near + strokeWidth;
}

/**
 * Which pieces make up the data: those that stand on the baseline, and then the tallest of the loose ones, unless
 * they lie beside data. Arrows, lettering and what reaches over from the next column are left out.
 */
export function findOwnInk(lane: Lane, ink: LaneInk): (piece: Piece) => boolean {
  const { column, strokeWidth, strip, hidden } = lane;
  const free = standsFree(column.kind);
  if (!free && column.kind !== 'area') return (piece) => piece.rooted;
  const rowsOf = new Map<Piece, number[]>();
  ink.rows.forEach((runs, row) => {
    for (const run of runs) {
      if (isWall(lane, run, row)) continue;
      if (!rowsOf.get(run.piece)?.push(row)) rowsOf.set(run.piece, [row]);
    }
  });
  const own = new Set<Piece>();
  const covered = new Uint8Array(strip.height);
  const accept = (piece: Piece): void => {
    own.add(piece);
    for (const row of rowsOf.get(piece) ?? []) covered[row] = 1;
  };
  const isBeside = (piece: Piece): boolean => {
    const rows = rowsOf.get(piece) ?? [];
    return rows.filter((row) => covered[row]).length > MAX_BESIDE_SHARE * rows.length;
  };
  const gap = Math.ceil(BREAK_STROKES * strokeWidth) + 1;
  const joinsOn = (piece: Piece): boolean =>
    [-1, 1].some((step) => {
      let row = step < 0 ? piece.top : piece.bottom - 1;
      for (let seen = 0, aside = gap; seen <= gap && row >= 0 && row < strip.height; row += step) {
        if (hidden[row]) aside += gap;
        else seen++;
        const isNear = (run: InkRun): boolean => run.start < piece.right + aside && run.end > piece.left - aside;
        if (ink.rows[row].some((run) => own.has(run.piece) && !isWall(lane, run, row) && isNear(run))) return true;
      }
      return false;
    });
  const height = ({ top, bottom }: Piece): number => bottom - top;
  const isRooted = (piece: Piece): boolean => piece.rooted && (!free || height(piece) > strip.height / 2);
  for (const piece of ink.pieces) if (isRooted(piece)) accept(piece);
  const loose = ink.pieces.filter((piece) => !own.has(piece)).sort((a, b) => height(b) - height(a));
  const small: Piece[] = [];
  for (const piece of loose) {
    const width = piece.right - piece.left;
    const isCurve =
      isLarge({ ...piece, right: piece.left }, strokeWidth) ||
      (isLarge(piece, strokeWidth) && width < NOTE_ASPECT * height(piece));
    // What enters an area from the far side is the neighbour's, unless it runs the length of the column.
    const intrudes = !free && piece.right >= strip.limit - 1 && height(piece) < strip.height / 2;
    const isAlone = piece === loose[0] && free && isLarge(piece, strokeWidth) && !covered.includes(1);
    if (intrudes) continue;
    if (height(piece) > strip.height / 2 || isAlone || (isCurve && !isBeside(piece))) accept(piece);
    else if (isLarge(piece, strokeWidth)) small.push(piece);
  }
  small.sort((a, b) => a.top - b.top);
  for (const piece of [...small, ...small.toReversed()])
    if (!own.has(piece) && !isBeside(piece) && joinsOn(piece)) accept(piece);
  return (piece) => own.has(piece);
}
