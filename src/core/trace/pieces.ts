import { ROLE_CODES } from '../clean/applyCleanups';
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

function runsOfRow(lane: Lane, row: number, level: number): InkRun[] {
  const { dark, roles, width } = lane.strip;
  const rowStart = row * width;
  const last = endPixel(lane, row);
  const foot = lane.baseline.zero[row] + lane.baseline.halfWidth + 1;
  const runs: InkRun[] = [];
  const isInk = (at: number): boolean =>
    dark[rowStart + at] >= level && !(roles?.[rowStart + at] === ROLE_CODES.line && at >= foot);
  for (let at = firstPixel(lane, row); at < last; at++) {
    if (dark[rowStart + at] < level || !isInk(at)) continue;
    const start = at;
    while (at < last && isInk(at)) at++;
    const stopped = dark[rowStart + at] >= level;
    const edge = !stopped ? crossing(dark, rowStart, at, level) : at === last ? Infinity : NaN;
    const piece = {
      left: start,
      top: row,
      right: at,
      bottom: row + 1,
      area: at - start,
      rooted: start <= foot + 0.5,
      partOf: null,
    };
    runs.push({ start, end: at, edge, piece });
  }
  return runs;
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
    const runs = lane.hidden[row] ? [] : runsOfRow(lane, row, level);
    rows.push(runs);
    if (lane.hidden[row]) {
      slack += HIDDEN_DRIFT;
      continue;
    }
    let first = 0;
    for (const run of runs) {
      while (first < above.length && above[first].end + slack < run.start) first++;
      for (let i = first; i < above.length && above[i].start - slack <= run.end; i++) {
        const older = owner(above[i].piece);
        const newer = owner(run.piece);
        if (older === newer) continue;
        absorb(older, newer);
        newer.partOf = older;
      }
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
