import type { Cleanup } from '../document/document';
import type { Job } from '../job';
import type { RgbaImage } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { paperAt } from '../raster/paper';
import { paintRuns, runsOfMask } from '../raster/runs';
import { sum } from '../statistics';

/** Fringes are the paler part of the ink, and this quantile of its darkness lies above them. */
const BODY_QUANTILE = 0.75;
/** The blurred edges of hatching reach this many pixels from the gaps, and are darkened with them. */
const EDGE_REACH = 2;
const ROWS_PER_STEP = 128;
const PAPER_STRIDE = 16;
/** A pixel whose darkness is within this of the picture's has only been rounded. */
const ROUNDING = 2;

function bodyDarkness({ histogram, level }: InkMap): number {
  let darkness = 255;
  let left = (1 - BODY_QUANTILE) * sum(histogram.subarray(level));
  while ((left -= histogram[darkness]) > 0) darkness--;
  return darkness;
}

/** The ink, with the pixels of `fill` edits as dark as the rest of it. A later `restore` takes them back. */
export function* inkFills(ink: InkMap, cleanups: readonly Cleanup[]): Job<InkMap> {
  const edits = cleanups.filter(({ role, enabled }) => enabled && (role === 'fill' || role === 'restore'));
  if (edits.length === 0) return ink;
  yield { stage: 'Filling', done: 0 };
  const { width, height } = ink.mask;
  const plane = new Uint8Array(width * height);
  for (const { role, runs } of edits) paintRuns(plane, width, runs, Number(role === 'fill'));
  const filled = runsOfMask({ width, height, bits: plane });
  const [bits, data, body] = [ink.mask.bits.slice(), ink.darkness.data.slice(), bodyDarkness(ink)];
  paintRuns(bits, width, filled, 1);
  paintRuns(data, width, filled, body);
  for (let i = 0; i < filled.length; i += 3) {
    for (let y = filled[i] - EDGE_REACH; y <= filled[i] + EDGE_REACH; y++) {
      for (let at = y * width + filled[i + 1] - EDGE_REACH; at < y * width + filled[i + 2] + EDGE_REACH; at++) {
        // The outer fringe places the edge, so it stays as it is.
        const inside = bits[at] && bits[at - 1] && bits[at + 1] && bits[at - width] && bits[at + width];
        if (inside && data[at] < body) data[at] = body;
      }
    }
  }
  return { ...ink, mask: { width, height, bits }, darkness: { width, height, data } };
}

/** The picture, with each pixel whose darkness was changed repainted as a shade of the paper. */
export function* retouch(picture: RgbaImage, { paper, darkness }: InkMap): Job<RgbaImage> {
  const { width, height } = picture;
  const data = picture.data.slice();
  const colour = new Float32Array(3);
  for (let y = 0; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Retouching the picture', done: y / height };
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (x % PAPER_STRIDE === 0) paperAt(paper, x + PAPER_STRIDE / 2, y, colour);
      const light = Math.min(1, data[4 * at] / colour[0], data[4 * at + 1] / colour[1], data[4 * at + 2] / colour[2]);
      const wanted = 1 - darkness.data[at] / 255;
      if (Math.abs(light - wanted) <= ROUNDING / 255) continue;
      for (let channel = 0; channel < 3; channel++) data[4 * at + channel] = Math.round(wanted * colour[channel]);
    }
  }
  return { width, height, data };
}
