import type { ColouredInk, Rgb } from '../../raster/inkColour';
import type { Runs } from '../../raster/runs';

/** Of an erased run's pixels. */
const OWN_SHARE = 0.8;

/**
 * What was erased as lettering and arrows, without the runs that have a curve's colour and go on as ink in their row.
 * Those are the tips of its spikes.
 */
export function withoutCutStrokes(erased: Runs, inks: ColouredInk, colour: Rgb): Runs {
  const { left, top, right, bottom } = inks.box;
  const isOwn = (x: number, y: number): boolean => x >= left && x < right && inks.isInk(x, y) && inks.has(colour, x, y);
  const kept: number[] = [];
  for (let i = 0; i < erased.length; i += 3) {
    const [y, start, end] = erased.slice(i, i + 3);
    const isJoined = y >= top && y < bottom && (isOwn(start - 1, y) || isOwn(end, y));
    const own = isJoined
      ? Array.from({ length: end - start }, (_, x) => isOwn(start + x, y)).filter(Boolean).length
      : 0;
    if (own < OWN_SHARE * (end - start)) kept.push(y, start, end);
  }
  return kept;
}
