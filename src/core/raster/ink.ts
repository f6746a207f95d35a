import type { Job } from '../job';
import { type Box, clamp, pixelBox, wholeBox } from '../space';
import { sum } from '../statistics';
import { type GreyImage, type Mask, pixelWords, type RgbaImage, WHITE } from './image';
import { atLeast } from './masks';
import { estimatePaper, type Paper, paperAt } from './paper';

/** The grey picture, before it is thresholded. */
export interface Tones {
  paper: Paper;
  /** From 0 on paper to 255 on full ink, by the channel that differs most, so that yellow counts as much as black. */
  darkness: GreyImage;
  /** How many pixels have each darkness. */
  histogram: Uint32Array;
  /** Standard deviation of the darkness of bare paper. */
  noise: number;
}

/** Under a threshold that the user chose, `darkness` is 0 away from `mask`. `histogram` stays that of the tones. */
export interface InkMap extends Tones {
  /** The darkness at which `mask` is set. */
  level: number;
  /** The least darkness that is not paper. It is below a high `level`, since the fringes of the ink are kept. */
  threshold: number;
  mask: Mask;
  /** Width of the commonest line in `mask`, in pixels. */
  strokeWidth: number;
}

/** The paper's colour is looked up once for this many pixels of a row. */
const PAPER_STRIDE = 16;
const ROWS_PER_STEP = 128;
/** Pale fills start at about this darkness; anything fainter is a grid, a band or show-through. */
const FAINTEST_INK = 40;
const NOISE_MARGIN = 6;
/** Longer runs cross fills, not lines. */
const WIDEST_STROKE = 64;
const COMMON_STROKE = 3;
const STROKE_SAMPLE_LINES = 256;

/** Fills in row `y` of `darkness`, and counts its pixels that are not 0. `pixels` holds a word for each. */
function measureRow(
  pixels: Int32Array,
  y: number,
  paper: Paper,
  { width, data }: GreyImage,
  histogram: Uint32Array,
): void {
  const colour = new Float32Array(3);
  for (let at = y * width, rowEnd = at + width; at < rowEnd; ) {
    // White is no darker than any paper, and is most of most pages.
    while (at < rowEnd && pixels[at] === WHITE) at++;
    const stretch = Math.floor((at - y * width) / PAPER_STRIDE);
    paperAt(paper, (stretch + 0.5) * PAPER_STRIDE, y, colour);
    const red = 255 / colour[0];
    const green = 255 / colour[1];
    const blue = 255 / colour[2];
    for (const end = Math.min(rowEnd, y * width + (stretch + 1) * PAPER_STRIDE); at < end; at++) {
      const pixel = pixels[at];
      if (pixel === WHITE) continue;
      let light = (pixel & 255) * red;
      if (((pixel >> 8) & 255) * green < light) light = ((pixel >> 8) & 255) * green;
      if (((pixel >> 16) & 255) * blue < light) light = ((pixel >> 16) & 255) * blue;
      if (light > 254.5) continue;
      data[at] = 255.5 - light;
      histogram[data[at]]++;
    }
  }
}

function* measureDarkness(picture: RgbaImage, paper: Paper, histogram: Uint32Array): Job<GreyImage> {
  const { width, height } = picture;
  const pixels = pixelWords(picture);
  const darkness = { width, height, data: new Uint8Array(width * height) };
  for (let y = 0; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Finding the ink', done: y / height };
    measureRow(pixels, y, paper, darkness, histogram);
  }
  histogram[0] = width * height - sum(histogram);
  return darkness;
}

/** Paper is most of any page and half of it reads as 0, so the upper quartile of the faint pixels gives its spread. */
function paperNoise(histogram: Uint32Array): number {
  const faint = histogram.subarray(0, FAINTEST_INK).reduce((total, count) => total + count, 0);
  let level = 0;
  for (let seen = histogram[0]; seen < 0.75 * faint; seen += histogram[level]) level++;
  return level / 0.675;
}

function countRunsAlong(counts: Uint32Array, row: Uint8Array): void {
  for (let start = row.indexOf(1); start >= 0; ) {
    let end = start + 1;
    while (end < row.length && row[end]) end++;
    if (end - start <= WIDEST_STROKE) counts[end - start]++;
    start = row.indexOf(1, end);
  }
}

/** `runs` holds how long the run is that has reached this row, in every so many columns. */
function countRunsDown(counts: Uint32Array, row: Uint8Array, step: number, runs: Uint32Array): void {
  for (let i = 0; i < runs.length; i++) {
    if (row[i * step]) runs[i]++;
    else if (runs[i] > 0) {
      if (runs[i] <= WIDEST_STROKE) counts[runs[i]]++;
      runs[i] = 0;
    }
  }
}

/** The width of the commonest line in a part of a mask. */
export function strokeWidthIn(mask: Mask, box: Box): number {
  const { left, top, right, bottom } = pixelBox(box, mask);
  const width = Math.max(0, right - left);
  const [across, down] = [width, bottom - top].map((lines) => Math.max(1, Math.ceil(lines / STROKE_SAMPLE_LINES)));
  const [counts, runs] = [new Uint32Array(WIDEST_STROKE + 1), new Uint32Array(Math.ceil(width / across))];
  for (let y = top; y < bottom; y++) {
    const row = mask.bits.subarray(y * mask.width + left, y * mask.width + left + width);
    if ((y - top) % down === 0) countRunsAlong(counts, row);
    countRunsDown(counts, row, across, runs);
  }
  countRunsDown(counts, new Uint8Array(width), across, runs);
  // Bands of one width, such as bars or clipped fills, can outnumber the lines, but they are wider.
  const scores = Array.from(counts, (count, length) => count / Math.max(1, length / COMMON_STROKE));
  return Math.max(1, scores.indexOf(Math.max(...scores)));
}

/** Blur spreads an edge over about this many pixels, and the reader needs them all to place it. */
const FRINGE = 2;

/**
 * The reader follows grey levels and not the mask, so what the mask leaves out must go from them too. Only the fringe
 * stays: the pixels beside the mask that are still fading, which those of a pale fill are not.
 */
function keepMasked({ width, height, data }: GreyImage, { bits }: Mask): GreyImage {
  const kept = new Uint8Array(data.length);
  const follow = (from: number, step: number, room: number): void => {
    for (let at = from + step, left = Math.min(FRINGE, room); left > 0; at += step, left--) {
      if (bits[at] || (left < room && data[at + step] === data[at])) return;
      kept[at] = data[at];
    }
  };
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (!bits[at]) continue;
      kept[at] = data[at];
      follow(at, -1, x);
      follow(at, 1, width - 1 - x);
      follow(at, -width, y);
      follow(at, width, height - 1 - y);
    }
  }
  return { width, height, data: kept };
}

export function automaticLevel({ noise }: Pick<Tones, 'noise'>): number {
  return Math.round(clamp(NOISE_MARGIN * noise, FAINTEST_INK, 128));
}

export function* plainTones(picture: RgbaImage): Job<Tones> {
  const paper = estimatePaper(picture);
  const histogram = new Uint32Array(256);
  const darkness = yield* measureDarkness(picture, paper, histogram);
  return { paper, darkness, histogram, noise: paperNoise(histogram) };
}

/** With `dropsFainter`, what the mask leaves out goes from the grey levels too. */
export function inkAt(tones: Tones, level: number, dropsFainter: boolean): InkMap {
  const mask = atLeast(tones.darkness, level);
  const darkness = dropsFainter ? keepMasked(tones.darkness, mask) : tones.darkness;
  const threshold = Math.min(level, automaticLevel(tones));
  return { ...tones, darkness, level, threshold, mask, strokeWidth: strokeWidthIn(mask, wholeBox(mask)) };
}
