import { ROLE_CODES } from '../../document/roles';
import { endPixel, firstPixel, type Lane } from './lane';
import { crossing } from './strip';

/** Connected ink within a lane. Its box is in strip pixels. */
export interface Piece {
  left: number;
  top: number;
  right: number;
  bottom: number;
  area: number;
  /** It starts at the baseline somewhere. */
  rooted: boolean;
  /** The piece that it has been joined to. Null for those that `findPieces` returns. */
  partOf: Piece | null;
}

export interface InkRun {
  start: number;
  end: number;
  /** The far edge to a fraction of a pixel; Infinity if the run is cut off by the end of the lane. */
  edge: number;
  piece: Piece;
}

export interface LaneInk {
  /** Near to far, for each row. Hidden rows have none. */
  rows: InkRun[][];
  pieces: Piece[];
}

/** A curve that passes under a line may come out this many pixels aside for each hidden row. */
const HIDDEN_DRIFT = 2;

/** Until it is known which piece a run belongs to. */
const NO_PIECE: Piece = { left: 0, top: 0, right: 0, bottom: 0, area: 0, rooted: false, partOf: null };

/** `foot` is where the baseline ends. A removed line counts as ink only before that. */
function runsOfRow(lane: Lane, row: number, level: number, foot: number): InkRun[] {
  const { dark, roles, width, insets } = lane.strip;
  const rowStart = row * width;
  const last = endPixel(lane, row);
  const least = Math.ceil(level);
  const { line } = ROLE_CODES;
  let runs: InkRun[] | null = null;
  for (let at = firstPixel(lane, row); at < last; at++) {
    const start = at;
    while (at < last && dark[rowStart + at] >= least && !(roles && roles[rowStart + at] === line && at >= foot)) at++;
    if (at === start) continue;
    const stopped = dark[rowStart + at] >= least;
    const isCut = (stopped && at === last) || at === insets?.[row];
    const edge = isCut ? Infinity : stopped ? NaN : crossing(dark, rowStart, at, level);
    const run = { start, end: at, edge, piece: NO_PIECE };
    // Most rows have one run, and an empty array that is pushed to takes room for 17.
    if (runs) runs.push(run);
    else runs = [run];
  }
  return runs ?? [];
}

function owner(piece: Piece): Piece {
  let root = piece;
  while (root.partOf) root = root.partOf;
  if (root !== piece) piece.partOf = root;
  return root;
}

function absorb(piece: Piece, other: Piece): void {
  piece.left = Math.min(piece.left, other.left);
  piece.top = Math.min(piece.top, other.top);
  piece.right = Math.max(piece.right, other.right);
  piece.bottom = Math.max(piece.bottom, other.bottom);
  piece.area += other.area;
  piece.rooted ||= other.rooted;
  other.partOf = piece;
}

/**
 * The ink of a lane at a level of darkness, joined across hidden rows. A run that ends against a line which the user
 * removed has the edge NaN, since the curve may go on beneath.
 */
export function findPieces(lane: Lane, level: number): LaneInk {
  const rows: InkRun[][] = [];
  let above: InkRun[] = [];
  let slack = 0;
  for (let row = 0; row < lane.strip.height; row++) {
    const foot = lane.baseline.zero[row] + lane.baseline.halfWidth + 1;
    const runs = lane.hidden[row] ? [] : runsOfRow(lane, row, level, foot);
    rows.push(runs);
    if (lane.hidden[row]) {
      slack += HIDDEN_DRIFT;
      continue;
    }
    let first = 0;
    for (const run of runs) {
      while (first < above.length && above[first].end + slack < run.start) first++;
      let piece: Piece | null = null;
      for (let i = first; i < above.length && above[i].start - slack <= run.end; i++) {
        const older = owner(above[i].piece);
        if (piece && piece !== older) absorb(older, piece);
        piece = older;
      }
      piece ??= { left: run.start, top: row, right: run.end, bottom: row, area: 0, rooted: false, partOf: null };
      piece.left = Math.min(piece.left, run.start);
      piece.right = Math.max(piece.right, run.end);
      piece.bottom = row + 1;
      piece.area += run.end - run.start;
      piece.rooted ||= run.start <= foot + 0.5;
      run.piece = piece;
    }
    above = runs;
    slack = 0;
  }
  const pieces = new Set<Piece>();
  for (const runs of rows) {
    for (const run of runs) {
      run.piece = owner(run.piece);
      pieces.add(run.piece);
    }
  }
  return { rows, pieces: [...pieces] };
}
