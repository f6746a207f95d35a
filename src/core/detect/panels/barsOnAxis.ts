import { darknessProfile } from '../../page/profile';
import type { PageView } from '../../page/view';
import type { Runs } from '../../raster/runs';
import { type Box, lengthOf, pixelBox, type Span } from '../../space';
import { quantile, sum } from '../../statistics';

/** In heights of the text: how far inside and beyond the frame the axis line may be, and half the thickest bar on it. */
const REACH = { inside: 0.2, beyond: 1.6, bar: 0.4 };
/** A bar adds this share to the line's ink. Together they are this many heights of the text long. */
const LEAST = { gain: 0.45, length: 2 };
const LEAST_LINE = 25;

export interface AxisWithBars {
  /** The rows of the line and its bars. */
  band: Box;
  bars: Span[];
  /** The pixels there that are no bar. */
  bare: Runs;
}

/**
 * The axis line at the top (`inwards` is 1) or the bottom of a frame, if bars lie on it, which thicken it from the
 * baselines outwards; else null. `nearest` is the level of the nearest sample that has been found.
 */
export function axisUnderBars(
  { darkness, textHeight }: PageView,
  frame: Box,
  columns: readonly Span[],
  inwards: 1 | -1,
  nearest: number,
): AxisWithBars | null {
  const edge = inwards > 0 ? frame.top : frame.bottom;
  const between = (a: number, b: number): Box => ({ ...frame, top: Math.min(a, b), bottom: Math.max(a, b) });
  const rows = darknessProfile(
    darkness,
    between(edge + inwards * REACH.inside * textHeight, edge - inwards * REACH.beyond * textHeight),
    'y',
  );
  const darkest = Math.max(...rows.values);
  const line = rows.origin + rows.values.indexOf(darkest) + 0.5;
  if (!(darkest > LEAST_LINE) || inwards * (nearest - line) < 3 * REACH.bar * textHeight) return null;
  const band = pixelBox(between(line - REACH.bar * textHeight, line + REACH.bar * textHeight), darkness);
  const { origin, values } = darknessProfile(darkness, band, 'x');
  const faintest = Math.max(...values) / 10;
  const thick =
    (1 + LEAST.gain) *
    quantile(
      values.filter((value) => value > faintest),
      0.5,
    );
  const bars = columns.flatMap(({ start, end }) => {
    const first = Math.round(start) + 2;
    let at = first;
    while (values[at - origin] > thick && at < end) at++;
    return at - first > textHeight / 3 ? { start: first - 2, end: at } : [];
  });
  if (sum(bars.map(lengthOf)) < LEAST.length * textHeight) return null;
  const gaps = [...bars, { start: band.right, end: band.right }]
    .map(({ start }, index) => [bars[index - 1]?.end ?? band.left, start])
    .filter(([from, to]) => to > from);
  const bare = Array.from({ length: band.bottom - band.top }, (_, row) =>
    gaps.flatMap((gap) => [band.top + row, ...gap]),
  );
  return { band, bars, bare: bare.flat() };
}
