import type { CellReading, Flag } from '../../document/reading';
import type { Track } from './tracks';

/** The standard deviation of rounding to whole pixels. */
const ROUNDING_PX = Math.sqrt(1 / 12);

/** Where each track's length ends in one row, and for a layer where it begins. */
export function positionsOf(
  tracks: readonly Track[],
  row: number,
  lengths: readonly number[],
): Pick<CellReading, 'x' | 'from'>[] {
  let reached = 0;
  return tracks.map(({ column, sides }, index) => {
    const { zero, direction } = sides[row];
    const length = lengths[index];
    if (column.kind !== 'stacked') return { x: length > 0 ? zero + direction * length : column.origin };
    const from = tracks[index - 1]?.column === column ? reached : zero;
    reached = from + direction * length;
    return { from, x: reached };
  });
}

/** The cells of one sample. Its lengths may come from rows nearby, where a column had its peak. */
export function cellsOf(
  tracks: readonly Track[],
  row: number,
  lengths: readonly number[],
  strokeWidth: number,
): CellReading[] {
  return positionsOf(tracks, row, lengths).map((position, index) => {
    const track = tracks[index];
    const { column, hidden, stray, exaggerated, room } = track.sides[row];
    const length = lengths[index];
    // A length runs to the outer edge of the outline, which is half a stroke beyond the value.
    const own = Math.hypot(ROUNDING_PX, strokeWidth / 2) / (exaggerated[row] ? (column.exaggeration ?? 1) : 1);
    const drift = Math.abs(length - (track.lengths[row] || 0));
    const flags: Flag[] = [];
    if (hidden.has(row) || stray[row]) flags.push('hidden');
    if (length > 0 && length >= room - 1) flags.push('clipped');
    if (drift > 1 || track.tooLong.some(([start, end]) => start <= row && row < end)) flags.push('uncertain');
    return { ...position, uncertainty: Math.hypot(own, drift), occurrence: false, flags };
  });
}
