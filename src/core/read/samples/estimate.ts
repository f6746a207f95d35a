import type { CellReading, Flag } from '../../document/reading';

/** One measurement of a value, as a distance from zero in pixels. */
export interface Estimate {
  length: number;
  /** One standard deviation. */
  doubt: number;
  flags: Flag[];
  /** The column has no sample here. `length` is then that of its curve, if it has one. */
  empty?: CellReading['empty'];
}

/** Two measurements that differ by more than this many standard deviations are not of the same thing. */
export const MAX_DISAGREEMENT = 3;

/**
 * Joins a value with the reading of its exaggerated curve. If they disagree, the plain one stands, with a flag, unless
 * both are shorter than `merged`: then the exaggeration was taken for the curve too.
 */
export function sharpen(plain: Estimate, exaggerated: Estimate, factor: number, merged: number): Estimate {
  const length = exaggerated.length / factor;
  const doubt = exaggerated.doubt / factor;
  const isMerged =
    plain.length < merged && exaggerated.length < plain.length + merged / 2 && exaggerated.doubt < merged / 3;
  if (isMerged && plain.length > length) return { length, doubt: Math.min(doubt, plain.doubt), flags: [] };
  if (exaggerated.flags.length > 0 && plain.flags.length === 0) return plain;
  const difference = Math.abs(length - plain.length);
  if (difference > MAX_DISAGREEMENT * Math.hypot(plain.doubt, doubt) + 0.5) {
    return doubt > plain.doubt ? plain : { ...plain, flags: [...new Set<Flag>([...plain.flags, 'poor-fit'])] };
  }
  const share = plain.doubt ** 2 / (plain.doubt ** 2 + doubt ** 2);
  return {
    length: plain.length + share * (length - plain.length),
    doubt: plain.doubt * Math.sqrt(1 - share),
    flags: share > 0.5 ? exaggerated.flags : plain.flags,
  };
}
