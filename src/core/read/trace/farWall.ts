import type { Lane } from './lane';
import { findPieces, type InkRun, type LaneInk } from './pieces';
import { thickestLine } from './strip';

/** The side of a box lies within so many strokes and pixels of the lane's end, and shows in this share of the rows. */
const WALL = { strokes: 2.5, px: 3, share: 0.7 };
/** Ticks come in numbers, and reach less than this share of the way across their box. */
const TICKS = { count: 3, share: 0.15 };

export function farWallStart({ strip, strokeWidth }: Lane): number {
  return strip.limit - WALL.strokes * strokeWidth - WALL.px;
}

/** The side of a scanned box wanders too much to have been painted out, but shows in most rows. */
export function withoutFarWall(lane: Lane, ink: LaneInk): LaneInk {
  const isWallRun = (run: InkRun): boolean => run.start >= farWallStart(lane);
  const walled = ink.rows.filter((runs) => runs.length > 0 && isWallRun(runs[runs.length - 1])).length;
  return walled > WALL.share * lane.strip.height
    ? { ...ink, rows: ink.rows.map((runs) => runs.filter((run) => !isWallRun(run))) }
    : ink;
}

/** Ticks that point into a box from its far side would pass for the curve beyond the ends of its record. */
export function withoutFarTicks(lane: Lane, ink: LaneInk, level: number): LaneInk {
  const { strip, strokeWidth } = lane;
  const wall = farWallStart(lane);
  const nearest = strip.limit - TICKS.share * (strip.limit - strip.near);
  const isStub = ({ start, end }: InkRun): boolean => start > nearest && start < wall && end >= wall;
  if (ink.rows.filter((runs) => runs.some(isStub)).length < TICKS.count) return ink;
  // Cut off from the wall, each tick is a piece of its own.
  const { pieces, rows } = findPieces({ ...lane, strip: { ...strip, limit: wall } }, level);
  const cut = new Set(rows.flatMap((runs) => runs.flatMap(({ edge, piece }) => (edge === Infinity ? piece : []))));
  const ticks = pieces.filter(
    (piece) => cut.has(piece) && piece.left > nearest && piece.bottom - piece.top <= thickestLine(strokeWidth),
  );
  if (ticks.length < TICKS.count) return ink;
  const kept = [...ink.rows];
  for (const { left, top, bottom } of ticks)
    for (let row = top; row < bottom; row++) kept[row] = kept[row].filter(({ start }) => start < left);
  return { ...ink, rows: kept };
}
