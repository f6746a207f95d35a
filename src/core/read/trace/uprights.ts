import type { Strip } from './strip';

/** A grid line or box edge is inked in all but a few rows; a curve never stays so long at one value. */
const MAX_GAP_SHARE = 0.04;
/** A curve that crosses a grey grid line is darker than the line by at least this. */
const CURVE_CONTRAST = 60;

/** The darkness that each pixel column keeps over nearly its whole height. */
function persistentDarkness({ width, height, dark }: Strip, faintest: number): Uint8Array {
  const allowed = Math.floor(MAX_GAP_SHARE * height);
  const levels = new Uint8Array(width);
  const counts = new Uint32Array(256);
  for (let at = 0; at < width; at++) {
    let gaps = 0;
    for (let row = 0; row < height && gaps <= allowed; row++) if (dark[row * width + at] < faintest) gaps++;
    if (gaps > allowed) continue;
    counts.fill(0);
    for (let row = 0; row < height; row++) counts[dark[row * width + at]]++;
    for (let below = counts[0]; below <= height >> 2; below += counts[levels[at]]) levels[at]++;
  }
  return levels;
}

function paintOver({ width, height, dark, shade }: Strip, from: number, to: number, level: number): void {
  for (let row = 0; row < height; row++) {
    const start = row * width;
    const source = dark[start + from - 1] < dark[start + to] ? start + from - 1 : start + to;
    for (let at = start + from; at < start + to; at++) {
      if (dark[at] >= level + CURVE_CONTRAST) continue;
      dark[at] = dark[source];
      shade[at] = shade[source];
    }
  }
}

/** Paints vertical grid lines out of the strip, in place, and ends it before the far edge of a box. */
export function removeUprights(strip: Strip, strokeWidth: number, faintest: number): void {
  const levels = persistentDarkness(strip, faintest);
  const widest = 2 * strokeWidth + 3;
  let at = Math.ceil(strip.near + strokeWidth / 2);
  while (at < strip.limit && levels[at] > 0) at++;
  for (; at < strip.limit; at++) {
    if (levels[at] === 0) continue;
    const from = at;
    while (at < strip.width - 1 && levels[at] > 0) at++;
    const isBaseline = from - 1 <= strip.zero && strip.zero <= at + 1;
    if (isBaseline) continue;
    if (at >= strip.limit - widest) strip.limit = from - 1;
    else if (at - from <= widest) paintOver(strip, from - 1, at + 1, Math.max(...levels.subarray(from, at)));
  }
}
