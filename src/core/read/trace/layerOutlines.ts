import type { Edges } from './edges';
import { endPixel, type Lane } from './lane';
import { crossing } from './strip';

/** Darker than pale stipple, and paler than a thin outline. */
const OUTLINE_SHADE = 100;
const MIN_CLEAR_SHARE = 0.6;

/** Centres of the outlines in one row, as distances from zero. A dark first layer ends in its outline. */
function outlinesIn(lane: Lane, row: number): number[] {
  const { strip, baseline, strokeWidth } = lane;
  const { shade, width } = strip;
  const [start, zero, last] = [row * width, baseline.zero[row], endPixel(lane, row)];
  const found: number[] = [];
  for (let at = Math.floor(zero); at < last; at++) {
    const from = at;
    while (at < last && shade[start + at] >= OUTLINE_SHADE) at++;
    if (at === from) continue;
    const [near, far] = [from, at].map((end) => crossing(shade, start, end, OUTLINE_SHADE) - zero);
    if (near > baseline.halfWidth + 1) found.push((near + far) / 2);
    else if (far > baseline.halfWidth + strokeWidth) found.push(far - baseline.halfWidth);
  }
  return found;
}

/**
 * The boundaries of layers whose fills are too much alike to tell apart, from the lines between them. Null unless most
 * rows have a line for each layer. In the other rows only the outermost is known.
 */
export function edgesByOutlines(lane: Lane, layers: number): Edges[] | null {
  const rows = Array.from(lane.hidden, (hidden, row) => (hidden ? null : outlinesIn(lane, row)));
  const drawn = rows.filter((found) => found && found.length > 0);
  if (drawn.filter((found) => found?.length === layers).length <= MIN_CLEAR_SHARE * drawn.length) return null;
  return Array.from({ length: layers }, (_, k) =>
    Float32Array.from(rows, (found) => {
      if (found?.length === 0) return -Infinity;
      if (found?.length === layers) return found[k];
      return k === layers - 1 && found && found.length > 1 && found.length < layers ? found[found.length - 1] : NaN;
    }),
  );
}
