import type { Job } from '../job';
import { oncePer } from '../memo';
import type { InkMap } from '../raster/ink';
import { pileSharpness, type Sightings } from '../raster/lines/alignment';

const SAMPLED_LINES = 500;
/** Borders are taken no paler than this, where the grain of paper and pale fills would blur them. */
const MIN_BORDER_DARKNESS = 96;
const MAX_SKEW_DEGREES = 6;
/** The largest skew moves a border by less than this share of the page. */
const MAX_SHIFT_SHARE = 0.15;
const COARSE_STEP_DEGREES = 0.1;
/** A turn that moves no corner of the diagram by more than this only blurs the picture. */
const LEAST_MOVE_PX = 0.6;

/** Where the darkness passes half way up or down a step, to a fraction of a pixel, on a sample of the lines of pixels. */
function bordersAlong(
  { darkness, threshold }: InkMap,
  way: 'rows' | 'columns',
): { rises: Sightings; falls: Sightings } {
  const { width, height, data } = darkness;
  const [lines, length, lineStride, stride] = way === 'rows' ? [height, width, width, 1] : [width, height, 1, width];
  const level = Math.max(threshold, MIN_BORDER_DARKNESS);
  const rises: Sightings = { along: [], across: [] };
  const falls: Sightings = { along: [], across: [] };
  const step = Math.ceil(Math.max(width, height) / SAMPLED_LINES);
  for (let line = 0; line < lines; line += step) {
    let before = data[line * lineStride];
    for (let i = 1; i < length; i++) {
      const here = data[line * lineStride + i * stride];
      if (here >= level !== before >= level) {
        const borders = here > before ? rises : falls;
        borders.along.push(line + 0.5 - lines / 2);
        borders.across.push(i - 0.5 + (level - before) / (here - before));
      }
      before = here;
    }
  }
  return { rises, falls };
}

export const findBorders = oncePer((ink: InkMap) => ({
  rows: bordersAlong(ink, 'rows'),
  columns: bordersAlong(ink, 'columns'),
}));

function bestAngle(score: (degrees: number) => number, around: number, reach: number, step: number): number {
  let best = { degrees: around, score: score(around) };
  for (let off = step; off <= reach + step / 2; off += step) {
    for (const degrees of [around + off, around - off]) {
      const own = score(degrees);
      if (own > best.score) best = { degrees, score: own };
    }
  }
  return best.degrees;
}

/** The degrees counter-clockwise that make a page's lines level and plumb, by the sharpness of projection profiles (Postl 1986). */
export function* findSkew(ink: InkMap): Job<number> {
  const size = Math.max(ink.mask.width, ink.mask.height);
  yield { stage: 'Straightening the page', done: 0 };
  const { rows: upright, columns: level } = findBorders(ink);
  yield { stage: 'Straightening the page', done: 0.3 };
  const sides = (degrees: number, binPx: number): number[] => {
    const slope = Math.tan((degrees * Math.PI) / 180);
    return [upright.rises, level.rises, upright.falls, level.falls].map((borders, side) =>
      pileSharpness(borders, side % 2 === 0 ? -slope : slope, { size, margin: MAX_SHIFT_SHARE * size, unit: binPx }),
    );
  };
  const total =
    (binPx: number) =>
    (degrees: number): number =>
      sides(degrees, binPx).reduce((a, b) => a + b);
  const coarse = bestAngle(total(Math.max(1, size / 1000)), 0, MAX_SKEW_DEGREES, COARSE_STEP_DEGREES);
  yield { stage: 'Straightening the page', done: 0.8 };
  const fine = bestAngle(total(0.5), coarse, COARSE_STEP_DEGREES, COARSE_STEP_DEGREES / 20);
  return (Math.abs(fine) * Math.PI * size) / 360 < LEAST_MOVE_PX ? 0 : Number(fine.toFixed(3));
}
