import { median } from '../statistics';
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
}

/** Anything smaller is dust. */
const MIN_SIZE_STROKES = 2;
const MIN_SIZE_PX = 4;
const MAX_ASPECT = 1.4;
/** Share of its ink that a symbol keeps in a mirror. Letters and the tips of cut-off outlines keep less. */
const MIN_SYMMETRY = 0.8;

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

/** Free-standing pieces that have the size and shape of a presence mark. */
export function findSymbols(lane: Lane, ink: LaneInk): Spot[] {
  const { strokeWidth, baseline } = lane;
  return ink.pieces.flatMap((piece) => {
    const width = piece.right - piece.left;
    const height = piece.bottom - piece.top;
    const [small, large] = [Math.min(width, height), Math.max(width, height)];
    const fits =
      small >= Math.max(MIN_SIZE_PX, MIN_SIZE_STROKES * strokeWidth) &&
      large <= Math.max(SYMBOL_STROKES * strokeWidth, 4 * MIN_SIZE_PX) &&
      large <= MAX_ASPECT * small;
    if (piece.rooted || !fits || mirrorSymmetry(lane.strip, piece) < MIN_SYMMETRY) return [];
    const length = (piece.left + piece.right) / 2 - baseline.zero[piece.top];
    return [{ row: (piece.top + piece.bottom) / 2, length, size: (width + height) / 2 }];
  });
}

/**
 * Keeps the symbols that have a twin: a program draws its marks at one size, and at one distance from the baseline or
 * in mid-column, while blots fall anywhere.
 */
export function keepRepeated(lanes: readonly { lane: Lane; symbols: Spot[] }[]): Spot[][] {
  const all = lanes.flatMap(({ symbols }) => symbols);
  const size = median(all.map((symbol) => symbol.size));
  const alike = (symbol: Spot): boolean => Math.abs(symbol.size - size) <= Math.max(1.5, 0.2 * size);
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
