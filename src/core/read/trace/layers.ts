import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import { paperAt } from '../../raster/paper';
import { pixelBox, type Point } from '../../space';
import { median } from '../../statistics';
import { type Appearance, AppearanceMap, colourDifference, difference, FEATURES, isFlat } from './appearance';

/** Colours that differ by less than this many grey levels are one, as are patterns within this share of their contrast. */
const SAME_COLOUR = 22;
const SAME_PATTERN = 0.4;
/** Share of the probed places that a fill needs to be a layer. */
const MIN_SHARE = 0.006;
const MIN_PLACES = 4;
/** The typical fills of two patterns are known far better than any one window of them. */
const MERGING_STRICTNESS = 1.5;

export function mapColumn({ picture, frame, ink }: Drawing, { start, end, shift }: ColumnGeometry): AppearanceMap {
  const box = pixelBox(
    { top: frame.top + shift, bottom: frame.bottom + shift, left: start, right: end + ink.strokeWidth + 1 },
    picture,
  );
  return new AppearanceMap(picture, box, ink.strokeWidth);
}

export function paperAppearance({ ink, frame }: Drawing, { start, end }: ColumnGeometry): Appearance {
  const appearance = new Float32Array(FEATURES);
  paperAt(ink.paper, (start + end) / 2, (frame.top + frame.bottom) / 2, appearance);
  return appearance;
}

export function isSameFill(a: Appearance, b: Appearance, strictness = 1): boolean {
  if (isFlat(a) !== isFlat(b)) return false;
  return isFlat(a)
    ? colourDifference(a, b) < SAME_COLOUR
    : strictness * difference(a, b) < SAME_PATTERN * Math.max(...a.subarray(3), ...b.subarray(3));
}

/** A coloured band may be thin, but white and black must fill a whole window to be more than part of a pattern. */
export function fillAt(map: AppearanceMap, { x, y }: Point): Appearance {
  const close = map.at(x, y, 1);
  const [darkest, lightest] = [Math.min(...close.subarray(0, 3)), Math.max(...close.subarray(0, 3))];
  const tinted = lightest - darkest > 60 || (darkest > 60 && lightest < 200);
  return tinted && isFlat(close) ? close : map.at(x, y);
}

interface Cluster {
  fill: Appearance;
  places: Point[];
}

function isInsideFill(map: AppearanceMap, { x, y }: Point, fill: Appearance): boolean {
  // A lone line through a flat fill is no pattern, and a thin line in a window is no tint: all parts must be alike.
  const [step, reach] = isFlat(fill) ? [2, 0] : [map.reach + 1, map.reach];
  const parts = [-step, 0, step].flatMap((dx) => [-step, 0, step].map((dy) => map.at(x + dx, y + dy, reach)));
  return parts.every((part) => (isFlat(fill) ? colourDifference(fill, part) < SAME_COLOUR : isSameFill(fill, part)));
}

/** Clusters start from whichever place came first, so grain can split one. Their typical fills show which are one. */
function mergeAlike(map: AppearanceMap, clusters: readonly Cluster[]): Cluster[] {
  const merged: Cluster[] = [];
  for (const { fill: first, places } of clusters.toSorted((a, b) => b.places.length - a.places.length)) {
    const fills = places.map((place) => fillAt(map, place));
    const fill = first.map((_, i) => median(fills.map((one) => one[i])));
    const twin = merged.find((other) => isSameFill(other.fill, fill, MERGING_STRICTNESS));
    if (twin) twin.places = twin.places.concat(places);
    else merged.push({ fill, places });
  }
  return merged;
}

/** The place whose fill is most like that of the others. */
function typicalPlace(map: AppearanceMap, { fill, places }: Cluster): Point {
  const misfits = places.map(
    (place) => difference(fillAt(map, place), fill) + difference(map.at(place.x, place.y), fill),
  );
  return places[misfits.indexOf(misfits.reduce((a, b) => Math.min(a, b)))];
}

/** How often, row by row, one fill lies nearer to the baseline than another, less how often it lies further. */
function precedence(a: Cluster, b: Cluster, direction: number): number {
  const others = new Map(b.places.map(({ x, y }) => [y, x]));
  const votes = a.places.reduce((total, { x, y }) => total + Math.sign(((others.get(y) ?? x) - x) * direction), 0);
  return votes || (median(b.places.map(({ x }) => x)) - median(a.places.map(({ x }) => x))) * direction;
}

/** A place inside each layer of a stacked column, from the baseline outwards. Layers differ in colour or pattern. */
export function* findLayers(drawing: Drawing, column: ColumnGeometry): Job<Point[]> {
  const map = mapColumn(drawing, column);
  const { box } = map;
  const step = Math.max(2, Math.round(Math.sqrt(((box.right - box.left) * (box.bottom - box.top)) / 8000)));
  const clusters: Cluster[] = [];
  let probed = 0;
  for (let y = box.top + step + 0.5; y < box.bottom - step; y += step) {
    yield { stage: 'Finding the layers', done: (y - box.top) / (box.bottom - box.top) };
    for (let x = box.left + step + 0.5; x < box.right - step; x += step, probed++) {
      const fill = fillAt(map, { x, y });
      if (!isInsideFill(map, { x, y }, fill)) continue;
      const cluster = clusters.find((one) => isSameFill(one.fill, fill));
      if (cluster) cluster.places.push({ x, y });
      else clusters.push({ fill, places: [{ x, y }] });
    }
  }
  const paper = paperAppearance(drawing, column);
  const layers = mergeAlike(map, clusters).filter(
    ({ places }) => places.length >= Math.max(MIN_PLACES, MIN_SHARE * probed),
  );
  const coloured = layers.filter(({ fill }) => !isSameFill(fill, paper));
  // Bare paper is a layer only where another fill lies beyond it.
  const enclosed = layers
    .filter((one) => !coloured.includes(one))
    .map(({ fill, places }) => {
      const reach = new Map<number, number>();
      for (const { x, y } of coloured.flatMap((one) => one.places))
        reach.set(y, Math.max(reach.get(y) ?? -Infinity, x * column.direction));
      return { fill, places: places.filter(({ x, y }) => x * column.direction < (reach.get(y) ?? -Infinity)) };
    });
  return [...coloured, ...enclosed.filter(({ places }) => places.length >= Math.max(MIN_PLACES, MIN_SHARE * probed))]
    .sort((a, b) => -precedence(a, b, column.direction))
    .map((cluster) => typicalPlace(map, cluster));
}

const SIDE_BY_SIDE_ROWS = 40;
const MIN_SHARED_ROWS = 0.3;

/** Whether many rows hold more than one of the fills. The beds of a lithology lie only above each other. */
export function lieSideBySide(drawing: Drawing, column: ColumnGeometry, seeds: readonly Point[]): boolean {
  const map = mapColumn(drawing, column);
  const { left, top, right, bottom } = map.box;
  const fills = seeds
    .map((seed) => fillAt(map, seed))
    .filter((fill) => !isSameFill(fill, paperAppearance(drawing, column)));
  let shared = 0;
  for (let row = 0; row < SIDE_BY_SIDE_ROWS; row++) {
    const y = top + ((row + 0.5) * (bottom - top)) / SIDE_BY_SIDE_ROWS;
    const seen = new Set<Appearance>();
    for (let x = left + 2; x < right - 2; x += 2) {
      const here = fillAt(map, { x, y });
      const fill = isInsideFill(map, { x, y }, here) && fills.find((one) => isSameFill(one, here));
      if (fill) seen.add(fill);
    }
    if (seen.size > 1 || (seen.size > 0 && fills.length === 1)) shared++;
  }
  return shared > MIN_SHARED_ROWS * SIDE_BY_SIDE_ROWS;
}
