import type { Job } from '../job';
import { type Box, clamp, pixelBox, type Size } from '../space';
import { type PlaneMap, mapPoint, divisorAt, invert, magnification, tangentAt } from './planeMap';
import { OPAQUE, pixelWords, type RgbaImage } from './image';
import { appendRun, normaliseRuns } from './runAlgebra';
import { paintRuns, type Runs } from './runs';

const ROWS_PER_STEP = 32;
/** A pixel that takes this share of its colour from black ink is dark enough to be found as ink itself. */
const VISIBLE_SHARE = 0.15;
/** A run is carried in pieces this long, so that the box around each turned piece stays small. */
const PIECE_PX = 16;
/** Along each side of a pixel. Near its horizon a perspective reduces without limit. */
const MOST_SAMPLES = 10;

/** Where in a new pixel its samples lie. A reduced pixel averages several, so that no thin line falls between them. */
function samplePlaces(back: PlaneMap, { width, height }: Size): { x: number; y: number }[] {
  const reduction = magnification(tangentAt(back, { x: width / 2, y: height / 2 }));
  // A perspective reduces a little in some places and enlarges in others, which is no reason to blur it all.
  const side = clamp(
    back.depth ? Math.round(reduction) : Math.ceil(reduction - 1e-9),
    1,
    back.depth ? MOST_SAMPLES : Infinity,
  );
  return Array.from({ length: side * side }, (_, i) => ({
    x: ((i % side) + 0.5) / side,
    y: (Math.floor(i / side) + 0.5) / side,
  }));
}

/** One channel of four pixels, `across` of the way from the left ones and `down` from the upper. */
function blend(a: number, b: number, c: number, d: number, shift: number, across: number, down: number): number {
  const upper = ((a >> shift) & 255) + across * (((b >> shift) & 255) - ((a >> shift) & 255));
  const lower = ((c >> shift) & 255) + across * (((d >> shift) & 255) - ((c >> shift) & 255));
  return upper + down * (lower - upper);
}

/** Returns the function that draws one row of the new picture into `words`. */
function rowWarper(image: RgbaImage, back: PlaneMap, size: Size, words: Int32Array): (y: number) => void {
  const [source, places] = [pixelWords(image), samplePlaces(back, size)];
  const [placesX, placesY] = [Float64Array.from(places, ({ x }) => x), Float64Array.from(places, ({ y }) => y)];
  const { width: stride, height } = image;
  const { xx, xy, yx, yy, dx, dy, depth } = back;
  const [width, count] = [size.width, places.length];
  return (y) => {
    for (let x = 0; x < width; x++) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let flat = 0;
      for (let place = 0; place < count; place++) {
        const u = x + placesX[place];
        const v = y + placesY[place];
        let fromX = xx * u + xy * v + dx;
        let fromY = yx * u + yy * v + dy;
        if (depth) {
          fromX /= divisorAt(back, u, v);
          fromY /= divisorAt(back, u, v);
        }
        fromX = fromX > 0.5 ? (fromX - 0.5 < stride - 1 ? fromX - 0.5 : stride - 1) : 0;
        fromY = fromY > 0.5 ? (fromY - 0.5 < height - 1 ? fromY - 0.5 : height - 1) : 0;
        const across = fromX - (fromX | 0);
        const down = fromY - (fromY | 0);
        const at = (fromY | 0) * stride + (fromX | 0);
        const right = across > 0 ? 1 : 0;
        const below = down > 0 ? stride : 0;
        const a = source[at];
        const b = source[at + right];
        const c = source[at + below];
        const d = source[at + below + right];
        // Bare paper needs no blending, and nor does any pixel of a quarter turn.
        if (count === 1 && a === b && a === c && a === d) {
          flat = a | OPAQUE;
          break;
        }
        red += blend(a, b, c, d, 0, across, down);
        green += blend(a, b, c, d, 8, across, down);
        blue += blend(a, b, c, d, 16, across, down);
      }
      words[y * width + x] =
        flat || (red / count + 0.5) | ((green / count + 0.5) << 8) | ((blue / count + 0.5) << 16) | OPAQUE;
    }
  };
}

/**
 * Draws the image through the map, resampling it once. Bilinear weights keep the amount of ink across an edge, which is
 * what the reader measures; beyond the image the nearest border pixel repeats, so tinted paper gains no white wedges.
 */
export function* warpImage(image: RgbaImage, map: PlaneMap, { width, height }: Size): Job<RgbaImage> {
  const words = new Int32Array(width * height);
  const warpRow = rowWarper(image, invert(map), { width, height }, words);
  for (let y = 0; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Redrawing the picture', done: y / height };
    warpRow(y);
  }
  return { width, height, data: new Uint8Array(words.buffer) };
}

/** The upright box around a box that has gone through the map. */
export function warpBox(map: PlaneMap, { left, top, right, bottom }: Box): Box {
  const corners = [left, right].flatMap((x) => [top, bottom].map((y) => mapPoint(map, { x, y })));
  const xs = corners.map(({ x }) => x);
  const ys = corners.map(({ y }) => y);
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** How much of a bilinear sample at a place comes from the pixels of `runs`. */
function coverageOf(runs: Runs): (x: number, y: number) => number {
  let width = 0;
  for (let i = 2; i < runs.length; i += 3) width = Math.max(width, runs[i]);
  const bits = new Uint8Array(width * (runs[runs.length - 3] + 1));
  paintRuns(bits, width, runs, 1);
  const bit = (x: number, y: number): number => (x >= 0 && x < width ? (bits[y * width + x] ?? 0) : 0);
  return (x, y) => {
    const left = Math.floor(x);
    const top = Math.floor(y);
    const upper = (left + 1 - x) * bit(left, top) + (x - left) * bit(left + 1, top);
    const lower = (left + 1 - x) * bit(left, top + 1) + (x - left) * bit(left + 1, top + 1);
    return upper + (y - top) * (lower - upper);
  };
}

/** The pixels in which `warpImage` shows those of `runs`, blurred rim included, so that erased ink leaves no ghost. */
export function warpRuns(runs: Runs, map: PlaneMap, size: Size): Runs {
  if (runs.length === 0) return runs;
  const reach: number[] = [];
  for (let i = 0; i < runs.length; i += 3) {
    for (let x = runs[i + 1]; x < runs[i + 2]; x += PIECE_PX) {
      const right = Math.min(x + PIECE_PX, runs[i + 2]) + 0.5;
      const box = pixelBox(warpBox(map, { left: x - 0.5, right, top: runs[i] - 0.5, bottom: runs[i] + 1.5 }), size);
      for (let y = box.top; y < box.bottom; y++) reach.push(y, box.left, box.right);
    }
  }
  const candidates = normaliseRuns(reach);
  const back = invert(map);
  const places = samplePlaces(back, size);
  const coverage = coverageOf(runs);
  const warped: number[] = [];
  for (let i = 0; i < candidates.length; i += 3) {
    const y = candidates[i];
    for (let x = candidates[i + 1]; x < candidates[i + 2]; x++) {
      let total = 0;
      for (const place of places) {
        const from = mapPoint(back, { x: x + place.x, y: y + place.y });
        total += coverage(from.x - 0.5, from.y - 0.5);
      }
      if (total >= VISIBLE_SHARE * places.length) appendRun(warped, y, x, x + 1);
    }
  }
  return warped;
}
