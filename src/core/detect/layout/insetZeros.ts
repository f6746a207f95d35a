import type { InkMap } from '../../raster/ink';
import { shareOfWidthInked } from '../../raster/inkShare';
import { type Box, pixelBox, type Span } from '../../space';
import { median, quantile } from '../../statistics';

/** A plotting program pads a panel by no more than this share of its width. */
const MAX_PADDING_SHARE = 0.2;
/** Share of the rows with ink that must begin at one x, and the share that may touch the panel's side. */
const MIN_ALIGNED_SHARE = 0.25;
const MAX_TOUCHING_SHARE = 0.06;
const MIN_ALIGNED_ROWS = 8;
/** Thin bars under a curve that seldom falls to zero take up fewer rows: at least this share. */
const MIN_BAR_SHARE = 0.15;
/** The zero is sought at this quantile of where ink begins, which passes over specks. */
const NEAREST_QUANTILE = 0.1;
/** Grid lines are paler than this. */
const DATA_DARKNESS = 96;

/** How far inside the panel's side its data line up; NaN if they do not. */
function paddingOf({ darkness, strokeWidth }: InkMap, { top, bottom }: Box, { start, end }: Span): number {
  const feet: { at: number; long: boolean }[] = [];
  let touching = 0;
  for (let y = top; y < bottom; y++) {
    const isData = (x: number): boolean => darkness.data[y * darkness.width + x] >= DATA_DARKNESS;
    let x = Math.floor(start);
    while (x < end && isData(x)) x++;
    // A fill beside a pale baseline is not inset.
    if (x > start + strokeWidth + 1 || !(isData(Math.floor(start)) || isData(Math.floor(start) - 1))) touching++;
    while (x < end - strokeWidth - 1 && !isData(x)) x++;
    if (x < end - strokeWidth - 1) feet.push({ at: x - start, long: isData(x + 2 * strokeWidth + 1) });
  }
  const nearest = quantile(
    feet.map(({ at }) => at),
    NEAREST_QUANTILE,
  );
  const aligned = feet.filter(({ at }) => Math.abs(at - nearest) <= strokeWidth / 2 + 1);
  const bars = aligned.filter(({ long }) => long);
  const lineUp =
    aligned.length >= MIN_ALIGNED_ROWS &&
    (aligned.length >= MIN_ALIGNED_SHARE * feet.length || bars.length >= MIN_BAR_SHARE * feet.length);
  if (!lineUp || touching > MAX_TOUCHING_SHARE * (bottom - top) || nearest > MAX_PADDING_SHARE * (end - start))
    return NaN;
  // Bars begin at zero, and a line along zero begins half its width before.
  return bars.length >= MIN_ALIGNED_ROWS ? median(bars.map(({ at }) => at)) : nearest + strokeWidth / 2;
}

/** Where each column's data begin, if they are boxed panels with zero set in from the side; otherwise the sides. */
export function findInsetZeros(ink: InkMap, frame: Box, panels: readonly Span[]): number[] {
  const reach = 2 * ink.strokeWidth;
  const isBoxed = ({ start, end }: Span): boolean =>
    [frame.top, frame.bottom].every(
      (y) => shareOfWidthInked(ink.mask, { left: start, right: end - reach, top: y - reach, bottom: y + reach }) === 1,
    );
  const paddings = panels.map((panel) => (isBoxed(panel) ? paddingOf(ink, pixelBox(frame, ink.mask), panel) : NaN));
  const found = paddings.filter(Number.isFinite);
  if (found.length <= panels.length / 2) return panels.map(({ start }) => start);
  return panels.map(({ start }, i) => start + (Number.isNaN(paddings[i]) ? quantile(found, 0.25) : paddings[i]));
}
