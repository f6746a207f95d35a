import { defaultPixelSettings, type PixelSettings } from '../../document/pixelSettings';

export interface Exaggerated {
  lengths: readonly number[];
  factor: number;
}

/** Takes small values from the exaggerated curve, and says in which rows it did. */
export function mergeExaggerated(
  main: readonly number[],
  { lengths, factor }: Exaggerated,
  columnWidth: number,
  { fraction, absolute }: PixelSettings['exaggeration'] = defaultPixelSettings().exaggeration,
): { lengths: number[]; used: boolean[] } {
  const limit = Math.max(fraction * columnWidth, absolute);
  const used = main.map((length, y) => length < limit && lengths[y] > 0);
  return { lengths: main.map((length, y) => (used[y] ? lengths[y] / factor : length)), used };
}
