import { median } from '../../statistics';
import { SYMBOL_STROKES } from './edges';
import type { Lane } from './lane';
import type { LaneInk, Piece } from './pieces';

/** A dot, cross or ring in a lane. */
export interface Spot {
  /** Centre, in rows from the top of the frame. */
  row: number;
  /** Centre, as a distance from zero. */
  length: number;
  size: number;
  /** The user said that it is a presence mark. */
  marked?: boolean;
}

/** Anything smaller is dust. */
const MIN_SIZE_STROKES = 1.6;
const MIN_SIZE_PX = 4;
const MAX_ASPECT = 1.4;
/** Share of its ink that a symbol keeps in a mirror. Letters and the tips of cut-off outlines keep less. */
const MIN_SYMMETRY = 0.8;
/** Marks of one size differ by this share once they are in pixels. */
const SIZE_TOLERANCE = 0.2;
/** Share of a chain's width that the middle of each mark spans. */
const FULL_WIDTH_SHARE = 0.85;

function mirrorSymmetry({ dark, width }: Lane['strip'], piece: Piece): number {
  let same = 0;
  let all = 0;
  for (let row = piece.top; row < piece.bottom; row++) {
    for (let at = piece.left; at < piece.right; at++) {
      const mirrored = row * width + piece.left + piece.right - 1 - at;
      // Half a pixel of misplacement either way must not count against a thin cross.
      same += Math.min(
        dark[row * width + at],
        Math.max(dark[mirrored], (dark[mirrored - 1] + dark[mirrored + 1]) / 1.5),
      );
      all += dark[row * width + at];
    }
  }
  return same / all;
}

/** Marks of close samples run together into a column. Each shows as a row, or a few, at the full width. */
function widestRows(ink: LaneInk, piece: Piece): number[] {
  const isWide = (row: number): boolean =>
    ink.rows[row]?.some(
      (run) => run.piece === piece && run.end - run.start >= FULL_WIDTH_SHARE * (piece.right - piece.left),
    ) ?? false;
  const centres: number[] = [];
  for (let row = piece.top; row < piece.bottom; row++) {
    const start = row;
    while (isWide(row)) row++;
    if (row > start) centres.push((start + row) / 2);
  }
  return centres;
}

/** Free-standing pieces that have the size and shape of a presence mark. */
export function findSymbols(lane: Lane, ink: LaneInk): Spot[] {
  const { strokeWidth, baseline } = lane;
  const smallest = Math.max(MIN_SIZE_PX, MIN_SIZE_STROKES * strokeWidth);
  const largest = Math.max(SYMBOL_STROKES * strokeWidth, 4 * MIN_SIZE_PX);
  return ink.pieces.flatMap((piece) => {
    const size = piece.right - piece.left;
    const height = piece.bottom - piece.top;
    const fits = Math.min(size, height) >= smallest && size <= largest && size <= MAX_ASPECT * height;
    if (piece.rooted || !fits || mirrorSymmetry(lane.strip, piece) < MIN_SYMMETRY) return [];
    const length = (piece.left + piece.right) / 2 - baseline.zero[piece.top];
    if (height <= MAX_ASPECT * size) return [{ row: (piece.top + piece.bottom) / 2, length, size }];
    const rows = widestRows(ink, piece);
    return rows.length > 1 ? rows.map((row) => ({ row, length, size })) : [];
  });
}

/**
 * Keeps the symbols that have a twin: a program draws its marks at one size, and at one distance from the baseline or
 * in mid-column, while blots fall anywhere.
 */
export function keepRepeated(lanes: readonly { lane: Lane; symbols: Spot[] }[]): Spot[][] {
  const all = lanes.flatMap(({ symbols }) => symbols);
  const size = median(all.map((symbol) => symbol.size));
  const alike = (symbol: Spot): boolean => Math.abs(symbol.size - size) <= Math.max(1.5, SIZE_TOLERANCE * size);
  const candidates = all.filter(alike);
  return lanes.map(({ lane, symbols }) =>
    symbols.filter((symbol) => {
      const tolerance = Math.max(1.5, size / 4);
      const centred = Math.abs(symbol.length - (lane.column.end - lane.column.start) / 2) <= tolerance;
      const aligned = candidates.some(
        (other) => other !== symbol && Math.abs(other.length - symbol.length) <= tolerance,
      );
      return alike(symbol) && (aligned || (centred && candidates.length > 1));
    }),
  );
}
