import { inkDarkness, type Lane } from './lane';
import { thickestLine } from './strip';

/** A side of a box is inked over this share of the lane. */
const SIDE_SHARE = 0.9;
/** Beside a fill that takes this share of the lane, it must also get this near to the column's end. */
const FULL_SHARE = 0.5;
const END_PX = 2;

/** Hides, in place, the top and bottom of a lane's own box, which too few other columns may show. */
export function hideSides(lane: Lane): void {
  const { strip, strokeWidth, faintest, hidden, column } = lane;
  const thickest = thickestLine(strokeWidth);
  const overshoot = Math.max(0, Math.floor(strip.limit - strip.near - (column.end - column.start)));
  const pixelsOf = (row: number): Uint8Array =>
    strip.dark.subarray(row * strip.width + Math.ceil(strip.near), row * strip.width + strip.limit);
  const inkedShare = (pixels: Uint8Array): number => pixels.filter((dark) => dark >= faintest).length / pixels.length;
  for (const rowAt of [(i: number): number => i, (i: number): number => strip.height - 1 - i]) {
    // A fill that is long already may peak at the end of its record, but stops short of the column's end.
    const isFull = inkedShare(pixelsOf(rowAt(thickest))) > FULL_SHARE;
    const isCrossed = (pixels: Uint8Array): boolean =>
      inkedShare(pixels) > SIDE_SHARE && !(isFull && inkedShare(pixels.subarray(-overshoot - END_PX)) === 0);
    const crossed = Array.from({ length: Math.min(2 * thickest, strip.height) }, (_, i) =>
      isCrossed(pixelsOf(rowAt(i))),
    );
    const last = crossed.lastIndexOf(true);
    // Nor does a fill go on beyond a side.
    const goesOn = isFull && !crossed[0] && inkedShare(pixelsOf(rowAt(0))) > FULL_SHARE;
    if (last < thickest && !goesOn) for (let i = 0; i <= last; i++) hidden[rowAt(i)] = 1;
  }
}

/** Data show through a line that has less than this share of their darkness. */
const PALE_RULE_SHARE = 0.62;

/** Takes pale lines out of a lane, so that they hide nothing. Where one covers the data, those are joined across it. */
export function seeThrough(lane: Lane, tones: Uint8Array): Lane {
  const { strip, column } = lane;
  const { width, height } = strip;
  if (!lane.hidden.includes(1)) return lane;
  const limit = PALE_RULE_SHARE * inkDarkness(lane);
  const hidden = lane.hidden.slice();
  let { dark, shade } = strip;
  for (let row = 0; row < height; row++) {
    const start = row;
    while (hidden[row]) row++;
    const own = tones.subarray(start + column.shift, row + column.shift);
    if (row === start || !(Math.max(...own) < limit)) continue;
    if (dark === strip.dark) [dark, shade] = [dark.slice(), shade.slice()];
    hidden.fill(0, start, row);
    own.forEach((tone, i) => {
      for (const plane of [dark, shade]) {
        for (let at = 0, here = (start + i) * width; at < width; at++, here++) {
          const across = Math.min(plane[(start - 1) * width + at] ?? 0, plane[row * width + at] ?? 0);
          plane[here] = Math.max(0, across, (255 * (plane[here] - tone)) / (255 - tone));
        }
      }
    });
  }
  return dark === strip.dark ? lane : { ...lane, hidden, strip: { ...strip, dark, shade } };
}
