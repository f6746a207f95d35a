import { darknessProfile } from '../../page/ticks';
import type { PageView } from '../../page/view';
import type { Box, Span } from '../../space';
import { quantile, sum } from '../../statistics';

/** In heights of the text: how far inside and beyond the frame the axis line may be, and half the thickest bar on it. */
const REACH = { inside: 0.2, beyond: 0.8, bar: 0.4 };
/** A bar adds this share to the line's ink. Together they are this many heights of the text long. */
const LEAST = { gain: 0.45, length: 2 };
const LEAST_LINE = 25;

/**
 * The level of the axis line at the top (`inwards` is 1) or the bottom of a frame, if bars lie on it, which thicken it
 * from the baselines outwards; else null. `nearest` is the level of the nearest sample that has been found.
 */
export function axisUnderBars({ darkness, textHeight }: PageView, frame: Box, columns: readonly Span[], inwards: 1 | -1, nearest: number): number | null {
  const edge = inwards > 0 ? frame.top : frame.bottom;
  const between = (a: number, b: number): Box => ({ ...frame, top: Math.min(a, b), bottom: Math.max(a, b) });
  const rows = darknessProfile(darkness, between(edge + inwards * REACH.inside * textHeight, edge - inwards * REACH.beyond * textHeight), 'y');
  const darkest = Math.max(...rows.values);
  const line = rows.origin + rows.values.indexOf(darkest) + 0.5;
  if (!(darkest > LEAST_LINE) || inwards * (nearest - line) < 3 * REACH.bar * textHeight) return null;
  const { origin, values } = darknessProfile(darkness, between(line - REACH.bar * textHeight, line + REACH.bar * textHeight), 'x');
  const thick = (1 + LEAST.gain) * quantile(values.filter((value) => value > Math.max(...values) / 10), 0.5);
  const lengths = columns.map(({ start, end }) => {
    const first = Math.round(start - origin) + 2;
    let at = first;
    while (values[at] > thick && origin + at < end) at++;
    return at - first > textHeight / 3 ? at - first : 0;
  });
  return sum(lengths) > LEAST.length * textHeight ? line : null;
}
