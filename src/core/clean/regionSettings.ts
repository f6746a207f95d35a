import type { RegionType } from '../morphology/salient/regions';

/** `gaps` is the paper between the strokes or dots of a fill, whether or not an outline encloses it. */
export type RegionKind = RegionType | 'gaps';

export interface RegionSettings {
  kind: RegionKind;
  /** `mask` takes the ink as it is shown; the others choose their own thresholds of the greys. */
  detector: 'mask' | 'dmsr' | 'mssr';
  minArea: number;
  maxArea: number;
  /** Of the disk that tells a body from what juts out of it, or that a gap cannot hold. */
  radius: number;
}

/** The side, in strokes, of a square as large as the largest speck (but not dash), cell of hatching, tick and notch. */
const LARGEST_SIDE: Record<RegionKind, number> = { islands: 2, holes: 25, protrusions: 5, indentations: 5, gaps: 20 };
/** Dots and hatching are seldom more than twice this many strokes apart. */
const GAP_STROKES = 2;

/** The detectors' own defaults scale with the picture, as suits photographs. These scale with the pen. */
export function regionDefaults(kind: RegionKind, strokeWidth: number): Omit<RegionSettings, 'kind' | 'detector'> {
  // Every corner and every step of a slanting edge juts out by a pixel or two.
  const juts = kind === 'protrusions' || kind === 'indentations';
  return {
    minArea: juts ? 2 * strokeWidth ** 2 : 1,
    maxArea: (LARGEST_SIDE[kind] * strokeWidth) ** 2,
    radius: kind === 'gaps' ? GAP_STROKES * strokeWidth : strokeWidth,
  };
}

export function isPaper(kind: RegionKind): boolean {
  return kind !== 'islands' && kind !== 'protrusions';
}
