import type { Drawing } from '../../document/drawing';
import { ROLE_CODES } from '../../document/roles';
import { InputError } from '../../inputError';
import type { Job } from '../../job';
import type { Point } from '../../space';
import { type Appearance, type AppearanceMap, colourDifference, difference, FEATURES, isFlat } from './appearance';
import type { Edges } from './edges';
import { endPixel, type Lane } from './lane';
import { edgesByOutlines } from './layerOutlines';
import { fillAt, findLayers, isSameFill, mapColumn, paperAppearance } from './layers';

/** The differences, in grey levels, at which a pixel costs a flat layer, or a window a patterned one, all it can. */
const COLOUR_SCALE = 70;
const PATTERN_SCALE = 250;
/** What any pixel costs a pattern, so that a flat fill wins where both fit. */
const PATTERN_COST = 0.06;
/** What a flat fill pays amid a pattern, so that it does not take the white rows between ruled lines. */
const BUSY_COST = 0.2;
const BUSY_SCALE = 450;
/** Ink at least this dark may be the outline between two layers. */
const OUTLINE_SHADE = 170;
/** An erased pixel is paper, unless a fill goes on around it, as it does around lettering. */
const ERASED = -2;
const ERASED_COST = 0.02;

/** The middle of the longest run of pixels that the user marked as this layer. */
function markedSeed({ roles }: Drawing, { strip, column, direction }: Lane, layerId: string): Point | null {
  const index = roles?.layerIds.indexOf(layerId) ?? -1;
  if (index < 0 || !strip.roles) return null;
  let [run, longest, end] = [0, 0, 0];
  strip.roles.forEach((role, i) => {
    run = role === ROLE_CODES.layer + index ? run + 1 : 0;
    if (run > longest) [longest, end] = [run, i + 1];
  });
  const middle = end - longest / 2;
  const x = column.origin + direction * ((middle % strip.width) - strip.zero);
  return longest > 0 ? { x, y: strip.top + Math.floor(middle / strip.width) + 0.5 } : null;
}

function* seedsOf(drawing: Drawing, lane: Lane): Job<Point[]> {
  const { column } = lane;
  const seeds = column.layers.map(({ id, seed }) => seed ?? markedSeed(drawing, lane, id));
  const given = seeds.filter((seed) => seed !== null);
  if (given.length === column.layers.length) return given;
  const found = yield* findLayers(drawing, column);
  if (found.length === column.layers.length) return seeds.map((seed, i) => seed ?? found[i]);
  throw new InputError(
    `The stacked column at x = ${Math.round(column.start)} shows ${found.length} fills for its ${column.layers.length} layers. Pick a place inside each layer.`,
  );
}

/**
 * The pixel at which each fill ends in one row, taking them in order at the least total cost. A fill may be absent.
 * `marks` has the fill that the user gave each pixel, `ERASED`, or -1.
 */
function splitRow(
  map: AppearanceMap,
  fills: readonly Appearance[],
  xs: readonly number[],
  y: number,
  marks: readonly number[],
): number[] {
  const flat = fills.map(isFlat);
  const patterned = flat.includes(false);
  const totals = new Float64Array(fills.length);
  const entered = new Uint8Array(xs.length * fills.length);
  const [pixel, window] = [new Float32Array(FEATURES), new Float32Array(FEATURES)];
  xs.forEach((x, i) => {
    map.at(x, y, 0, pixel);
    if (patterned) map.at(x, y, map.reach, window);
    for (let k = 1; k < fills.length; k++) {
      if (totals[k - 1] > totals[k]) continue;
      totals[k] = totals[k - 1];
      entered[i * fills.length + k] = 1;
    }
    fills.forEach((fill, k) => {
      const cost = flat[k]
        ? colourDifference(pixel, fill) / COLOUR_SCALE +
          (patterned ? Math.min(BUSY_COST, difference(window, fill) / BUSY_SCALE) : 0)
        : PATTERN_COST + difference(window, fill) / PATTERN_SCALE;
      if (marks[i] === ERASED) totals[k] += k < fills.length - 1 ? ERASED_COST : 0;
      else totals[k] += marks[i] >= 0 ? Number(marks[i] !== k) : Math.min(1, cost);
    });
  });
  const ends = fills.map(() => xs.length);
  for (let i = xs.length - 1, k = totals.indexOf(Math.min(...totals)); i >= 0; i--) {
    while (k > 0 && entered[i * fills.length + k]) ends[--k] = i;
  }
  return ends;
}

/** The strokes that are tried: their rows to either side, their slopes, and the shade that it costs to lie aside. */
const STROKE = { rows: 4, steepest: 2.5, turn: 0.25, costPerPx: 20 };

/** How far the darkest short straight stroke through a row lies from `at`. It finds an outline among hatching. */
function snapToOutline({ strip }: Lane, row: number, at: number, reach: number): number {
  let best = { sum: -Infinity, at };
  for (let u = at - reach; u <= at + reach; u += 0.5) {
    for (let slope = -STROKE.steepest; slope <= STROKE.steepest; slope += STROKE.turn) {
      let sum = -STROKE.costPerPx * Math.abs(u - at);
      for (let step = -STROKE.rows; step <= STROKE.rows; step++) {
        const place = (row + step) * strip.width + u + slope * step;
        sum += ((strip.shade[Math.floor(place - 0.5)] ?? 0) + (strip.shade[Math.floor(place + 0.5)] ?? 0)) / 2;
      }
      if (sum > best.sum) best = { sum, at: u };
    }
  }
  return best.at;
}

/** Position of a boundary in the strip, and by how many half outlines it lies beyond the true curve. */
type Boundary = [position: number, outlines: number];

function refine(
  lane: Lane,
  map: AppearanceMap,
  row: number,
  at: number,
  near: Appearance,
  far: Appearance,
  pixelAt: (at: number) => Appearance,
): Boundary {
  const isDark = (fill: Appearance): boolean => isFlat(fill) && 255 - (fill[0] + fill[1] + fill[2]) / 3 > OUTLINE_SHADE;
  if (!isFlat(near) && !isFlat(far)) return [snapToOutline(lane, row, at, map.reach / 2), 0];
  if (!isFlat(near) || !isFlat(far)) return [at, (isFlat(far) ? 1 : -1) * (isDark(near) || isDark(far) ? -1 : 1)];
  // Pixels that are neither fill are an outline or a blend of the two, and are shared out.
  let [from, to] = [at, at];
  const limit = 8 * map.reach;
  while (at - from < limit && colourDifference(pixelAt(from - 1), near) > COLOUR_SCALE / 4) from--;
  while (to - at < limit && colourDifference(pixelAt(to), far) > COLOUR_SCALE / 4) to++;
  if (at - from === limit || to - at === limit) return [at, 0];
  let position = from;
  for (let u = from; u < to; u++) {
    const [a, b] = [colourDifference(pixelAt(u), near), colourDifference(pixelAt(u), far)];
    position += a + b < 1.2 * colourDifference(near, far) ? b / (a + b) : 0.5;
  }
  return [position, 0];
}

/** For each layer of a stacked lane, the distance from zero to the centre of its far boundary. */
export function* layerEdges(drawing: Drawing, lane: Lane): Job<Edges[]> {
  const { column, strip, baseline, direction } = lane;
  const { top } = strip;
  const map = mapColumn(drawing, column);
  const layerOfCode = (drawing.roles?.layerIds ?? []).map((id) => column.layers.findIndex((layer) => layer.id === id));
  const paper = paperAppearance(drawing, column);
  const layers = (yield* seedsOf(drawing, lane)).map((seed) => fillAt(map, seed));
  const endsInPaper = layers.length > 0 && isSameFill(layers[layers.length - 1], paper);
  const fills = endsInPaper ? layers : [...layers, paper];
  const isAlike = (fill: Appearance, next = paper): boolean => difference(fill, next) < COLOUR_SCALE;
  const outlined =
    !strip.roles && layers.some((fill, k) => isAlike(fill, layers[k + 1])) && edgesByOutlines(lane, layers.length);
  if (outlined) return outlined;
  const xOf = (at: number): number => column.origin + direction * (at + 0.5 - strip.zero);
  const edges = layers.map(() => new Float32Array(strip.height).fill(NaN));
  const outlines = layers.map(() => new Int8Array(strip.height));
  for (let row = 0; row < strip.height; row++) {
    if (row % 64 === 0) yield { stage: 'Tracing the layers', done: row / strip.height };
    if (lane.hidden[row]) continue;
    const first = Math.ceil(baseline.zero[row] + baseline.halfWidth);
    const count = Math.max(0, endPixel(lane, row) - first);
    const marks = Array.from({ length: count }, (_, i) => {
      const role = strip.roles?.[row * strip.width + first + i] ?? 0;
      return role === ROLE_CODES.erase || role === ROLE_CODES.line
        ? ERASED
        : (layerOfCode[role - ROLE_CODES.layer] ?? -1);
    });
    const ends = splitRow(
      map,
      fills,
      Array.from({ length: count }, (_, i) => xOf(first + i)),
      top + row,
      marks,
    );
    const present = fills.flatMap((_, k) => (ends[k] > (ends[k - 1] ?? 0) ? [k] : []));
    // Paper between two fills is a layer. With no fill beyond it, it is only the margin above or below the stack.
    if (!endsInPaper && present.every((k) => isSameFill(fills[k], paper))) present.length = 0;
    layers.forEach((_, k) => {
      const near = fills[present.findLast((one) => one <= k) ?? -1];
      const far = fills[present.find((one) => one > k) ?? -1];
      const pixelAt = (at: number): Appearance => map.at(xOf(at), top + row, 0);
      let boundary: Boundary = [near ? first + ends[k] : -Infinity, 0];
      const isMarked = [marks[ends[k] - 1], marks[ends[k]]].some((mark) => mark >= 0 || mark === ERASED);
      if (near && far && !isMarked) boundary = refine(lane, map, row, first + ends[k], near, far, pixelAt);
      else if (near && !far && endsInPaper) {
        const last = strip.shade
          .subarray(row * strip.width + first, row * strip.width + first + count)
          .findLastIndex((shade) => shade > 128);
        boundary = [last < 0 ? -Infinity : first + last + 1, 1];
      }
      edges[k][row] = boundary[0] - baseline.zero[row];
      outlines[k][row] = boundary[1];
    });
  }
  const halfOutline = baseline.halfWidth || lane.strokeWidth / 2;
  return edges.map((own, k) =>
    own.map((edge, row) => {
      const slope = (own[row + 1] - own[row - 1]) / 2;
      return edge - outlines[k][row] * halfOutline * Math.hypot(1, Number.isFinite(slope) ? slope : 0);
    }),
  );
}
