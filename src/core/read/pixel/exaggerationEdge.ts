import { PALE } from './yAxes';

/** Greys that differ by more than this are different inks. It is the tolerance of straditize's colour wand. */
const TONE_STEP = 30;
/** The blurred rim of an edge is at most this wide. */
const RIM_PX = 2;

/**
 * Stands in for the user who selects the exaggeration by hand. Given a row's greys from the baseline to its last ink,
 * it says how many of them belong to the curve itself: those up to the first step to paler ink or paper that lies far
 * enough out to be the curve that was exaggerated.
 */
export function mainLength(row: Uint8Array, factor: number, columnWidth: number): number {
  const tone = (x: number): number => row[x] || 256;
  for (let x = Math.max(1, Math.floor(row.length / factor)); x < row.length - RIM_PX; x++) {
    if (row[x - 1] > 0 && (row[x] === 0 || tone(x) - tone(x - 1) > TONE_STEP)) return x;
  }
  // A single edge is the curve's only if ink leads up to it and its exaggeration would not fit in the column.
  const solid = row[row.length >> 1] > 0;
  const darkest = Math.min(...row.filter(Boolean));
  return solid && darkest <= PALE && row.length * factor > columnWidth ? row.length : 0;
}
