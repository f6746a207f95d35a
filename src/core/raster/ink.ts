import type { Job } from '../job';
import type { InkSettings } from '../project/document';
import { clamp } from '../space';
import type { GreyImage, Mask, RgbaImage } from './image';
import { estimatePaper, type Paper, paperAt } from './paper';

export interface InkMap {
  paper: Paper;
  /** From 0 on paper to 255 on full ink, by the channel that differs most, so that yellow counts as much as black. */
  darkness: GreyImage;
  /** How many pixels have each darkness. */
  histogram: Uint32Array;
  /** Standard deviation of the darkness of bare paper. */
  noise: number;
  /** The darkness at which `mask` is set. */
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
const STROKE_SAMPLE_LINES = 400;

function* measureDarkness(picture: RgbaImage, paper: Paper): Job<GreyImage> {
  const { width, height, data: rgba } = picture;
  const data = new Uint8Array(width * height);
  const colour = new Float32Array(3);
  for (let y = 0; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Finding the ink', done: y / height };
    for (let left = 0; left < width; left += PAPER_STRIDE) {
      paperAt(paper, left + PAPER_STRIDE / 2, y, colour);
      const red = 255 / colour[0];
      const green = 255 / colour[1];
      const blue = 255 / colour[2];
      for (let at = y * width + left, end = y * width + Math.min(width, left + PAPER_STRIDE); at < end; at++) {
        const light = Math.min(rgba[4 * at] * red, rgba[4 * at + 1] * green, rgba[4 * at + 2] * blue);
        if (light < 255) data[at] = 255.5 - light;
      }
    }
  }
  return { width, height, data };
}

/** Paper is most of any page and half of it reads as 0, so the upper quartile of the faint pixels gives its spread. */
function paperNoise(histogram: Uint32Array): number {
  const faint = histogram.subarray(0, FAINTEST_INK).reduce((total, count) => total + count, 0);
  let level = 0;
  for (let seen = histogram[0]; seen < 0.75 * faint; seen += histogram[level]) level++;
  return level / 0.675;
}

/** Counts the lengths of the runs along a sample of the lines of pixels, in whichever direction the strides say. */
function countRuns(
  counts: Uint32Array,
  bits: Uint8Array,
  lines: number,
  lineStride: number,
  length: number,
  stride: number,
): void {
  for (let line = 0; line < lines; line += Math.ceil(lines / STROKE_SAMPLE_LINES)) {
    for (let i = 0, run = 0; i <= length; i++) {
      if (i < length && bits[line * lineStride + i * stride]) run++;
      else if (run > 0) {
        if (run <= WIDEST_STROKE) counts[run]++;
        run = 0;
      }
    }
  }
}

function commonestRunLength({ width, height, bits }: Mask): number {
  const counts = new Uint32Array(WIDEST_STROKE + 1);
  countRuns(counts, bits, height, width, width, 1);
  countRuns(counts, bits, width, 1, height, width);
  // Bands of one width, such as bars or clipped fills, can outnumber the lines, but they are wider.
  const scores = Array.from(counts, (count, length) => count / Math.max(1, length / COMMON_STROKE));
  return Math.max(1, scores.indexOf(Math.max(...scores)));
}

export function* findInk(picture: RgbaImage, settings: InkSettings): Job<InkMap> {
  const paper = estimatePaper(picture);
  const darkness = yield* measureDarkness(picture, paper);
  const { width, height, data } = darkness;
  const histogram = new Uint32Array(256);
  for (let i = 0; i < data.length; i++) histogram[data[i]]++;
  const noise = paperNoise(histogram);
  const threshold =
    settings.method === 'fixed' ? settings.level : Math.round(clamp(NOISE_MARGIN * noise, FAINTEST_INK, 128));
  const bits = new Uint8Array(data.length);
  for (let i = 0; i < data.length; i++) if (data[i] >= threshold) bits[i] = 1;
  const mask = { width, height, bits };
  return { paper, darkness, histogram, noise, threshold, mask, strokeWidth: commonestRunLength(mask) };
}
