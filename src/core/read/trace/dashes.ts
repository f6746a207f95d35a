import type { Lane } from './lane';
import type { LaneInk, Piece } from './pieces';

/** Specks, marks and notes never fill this share of a column's rows with so many pieces. */
const MIN_ROW_SHARE = 0.12;
const MIN_PIECES = 20;

/** Whether the curve is drawn in dashes or dots: most rows with ink off the baseline have only loose pieces there. */
export function isBroken({ baseline, strokeWidth }: Lane, ink: LaneInk, isWhole: (piece: Piece) => boolean): boolean {
  // The tips of an outline that is cut off at the column's end are loose too.
  const cutOff = ink.pieces.reduce((right, piece) => Math.max(right, piece.right), 0) - strokeWidth;
  const loose = ink.pieces.filter(
    (piece) => !isWhole(piece) && piece.right < cutOff && piece.area >= strokeWidth ** 2 / 2,
  );
  const dashes = new Set(loose);
  const broken = ink.rows.filter((runs) => runs.length > 0 && dashes.has(runs[runs.length - 1].piece)).length;
  const whole = ink.rows.filter((runs, row) =>
    runs.some((run) => isWhole(run.piece) && run.start > baseline.zero[row] + baseline.halfWidth + 1),
  ).length;
  return loose.length >= MIN_PIECES && broken > Math.max(MIN_ROW_SHARE * ink.rows.length, whole);
}

/** Whether an area is only dots, with no outline: unlike a dashed outline, it has several in a row. */
export function isLooseStipple(lane: Lane, ink: LaneInk, isWhole: (piece: Piece) => boolean): boolean {
  const crowded = ink.rows.filter((runs) => runs.filter((run) => !isWhole(run.piece)).length > 2).length;
  return crowded > MIN_ROW_SHARE * ink.rows.length && isBroken(lane, ink, isWhole);
}
