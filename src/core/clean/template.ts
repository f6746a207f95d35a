import { InputError } from '../inputError';
import type { Job } from '../job';
import type { GreyImage, Mask } from '../raster/image';
import { runsWithin } from '../raster/label';
import { normaliseRuns } from '../raster/runAlgebra';
import { paintRuns, type Runs } from '../raster/runs';
import type { Box } from '../space';

/** The cost grows with the template's outline, and no symbol or hatch needs a longer side than this. */
const LONGEST_SIDE = 200;
const ROWS_PER_STEP = 8;

/** Sums along each row from its left end, with a 0 in front. */
function rowSums({ width, height, data }: GreyImage): Int32Array {
  const sums = new Int32Array((width + 1) * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y * (width + 1); x < width; x++, at++) sums[at + 1] = sums[at] + data[y * width + x];
  }
  return sums;
}

/** Summed by parts, a product with the patch needs only the places where its grey changes along a row. */
function describePatch({ width, data }: GreyImage, patch: Box): { steps: Int32Array; sum: number; spread: number } {
  const steps: number[] = [];
  let sum = 0;
  let squares = 0;
  for (let y = patch.top; y < patch.bottom; y++) {
    for (let x = patch.left, before = 0; x <= patch.right; x++) {
      const grey = x < patch.right ? data[y * width + x] : 0;
      if (grey !== before) steps.push((y - patch.top) * (width + 1) + x - patch.left, before - grey);
      sum += grey;
      squares += grey * grey;
      before = grey;
    }
  }
  const count = (patch.right - patch.left) * (patch.bottom - patch.top);
  return { steps: Int32Array.from(steps), sum, spread: count * squares - sum * sum };
}

/** Raises each score to the correlation of `patch`, a part of `template`, with the template centred there. */
function* correlatePatch(image: GreyImage, sums: Int32Array, template: Box, patch: Box, scores: Uint8Array): Job<void> {
  const { width, height, data } = image;
  const { steps, sum, spread } = describePatch(image, patch);
  if (spread === 0) return;
  const [w, h] = [patch.right - patch.left, patch.bottom - patch.top];
  const dx = ((template.left + template.right) >> 1) - patch.left;
  const dy = ((template.top + template.bottom) >> 1) - patch.top;
  const greys = new Int32Array(width);
  const squares = new Int32Array(width);
  for (let y = 1 - h; y + h <= height; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Matching the template', done: Math.max(0, y / height) };
    for (let x = 0; x < width; x++) {
      const entering = data[(y + h - 1) * width + x];
      const leaving = y > 0 ? data[(y - 1) * width + x] : 0;
      greys[x] += entering - leaving;
      squares[x] += entering * entering - leaving * leaving;
    }
    if (y < 0 || y + dy >= height) continue;
    for (let x = 1 - w, grey = 0, square = 0; x + w <= width && x + dx < width; x++) {
      grey += greys[x + w - 1] - (x > 0 ? greys[x - 1] : 0);
      square += squares[x + w - 1] - (x > 0 ? squares[x - 1] : 0);
      const ownSpread = w * h * square - grey * grey;
      if (x < 0 || ownSpread === 0) continue;
      let product = 0;
      for (let i = 0, at = y * (width + 1) + x; i < steps.length; i += 2) product += steps[i + 1] * sums[at + steps[i]];
      const score = Math.round((100 * (w * h * product - grey * sum)) / Math.sqrt(spread * ownSpread));
      const centre = (y + dy) * width + x + dx;
      if (score > scores[centre]) scores[centre] = score;
    }
  }
}

/**
 * Normalised cross-correlation, in percent and cut off at 0, of the image with the whole pixels of `template` centred
 * on each pixel. With `partial` the best of its halves counts too, which finds a symbol that is half hidden.
 */
export function* correlate(image: GreyImage, template: Box, partial: boolean): Job<GreyImage> {
  const { left, top, right, bottom } = template;
  if (Math.max(right - left, bottom - top) > LONGEST_SIDE)
    throw new InputError(`A template can be ${LONGEST_SIDE} pixels a side at most. Draw the box round one symbol.`);
  if (describePatch(image, template).spread === 0)
    throw new InputError('The box is all one tone. Draw it round a symbol, with a little paper on each side.');
  const [x, y] = [(left + right) >> 1, (top + bottom) >> 1];
  const halves = partial ? [{ left: x }, { right: x + 1 }, { top: y }, { bottom: y + 1 }] : [];
  const sums = rowSums(image);
  const data = new Uint8Array(image.data.length);
  for (const cut of [{}, ...halves]) yield* correlatePatch(image, sums, template, { ...template, ...cut }, data);
  return { width: image.width, height: image.height, data };
}

/**
 * The template's ink, laid on each peak of the scores that reaches `threshold`. It is a pixel fatter, as no two
 * symbols fall on the pixel grid alike, but is not its whole box, which would bite into a curve nearby.
 */
export function* stampMatches(scores: GreyImage, ink: Mask, template: Box, area: Box, threshold: number): Job<Runs> {
  const { width, data } = scores;
  const own = runsWithin(ink, template);
  const fat: number[] = [];
  for (let i = 0; i < own.length; i += 3)
    for (const dy of [-1, 0, 1]) fat.push(own[i] + dy, own[i + 1] - 1, own[i + 2] + 1);
  const stamp = normaliseRuns(fat);
  const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  const covered = { ...ink, bits: new Uint8Array(ink.bits.length) };
  for (let y = area.top; y < area.bottom; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Selecting the matches', done: y / area.bottom };
    for (let x = area.left, at = y * width + x; x < area.right; x++, at++) {
      if (data[at] < threshold || around.some((step) => data[at + step] > data[at])) continue;
      const [dx, dy] = [x - ((template.left + template.right) >> 1), y - ((template.top + template.bottom) >> 1)];
      paintRuns(
        covered.bits,
        width,
        stamp.map((value, i) => value + (i % 3 ? dx : dy)),
        1,
      );
    }
  }
  return runsWithin(covered, { left: 0, top: 0, right: width, bottom: ink.height });
}
