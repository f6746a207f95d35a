import type { ColumnGeometry, Drawing } from '../../document/drawing';
import { InputError } from '../../inputError';
import type { Point } from '../../space';
import { median } from '../../statistics';
import { findDiscs, type Marker } from './discs';
import { isLarge } from './edges';
import { inkDarkness, type Lane } from './lane';
import { isWall } from './path';
import { findPieces, type InkRun } from './pieces';

// Several curves in one panel are parted into a lane each, by colour, then by marker or dash, then by their order.

/** How much of red, green and blue the ink takes away, the greatest being 1, and then how dark it is. */
type Tint = [number, number, number, number];

/** Anti-aliasing pales a thin line but keeps its hue, so darkness counts for less. */
const DARKNESS_WEIGHT = 0.7;
const SAME_TINT = 0.27;
/** A curve shows in at least this share of the rows that the longest does. */
const MIN_ROW_SHARE = 0.25;
const MIN_MARKERS = 3;

/** A place in the strip. */
interface Pixel {
  at: number;
  row: number;
}

interface Part {
  lane: Lane;
  seed: Pixel;
}

/** What the reader makes of one layer of a column with several curves. */
export function curveColumn(column: ColumnGeometry, index: number): ColumnGeometry {
  return { ...column, id: column.layers[index].id, kind: 'line', layers: [], exaggeration: null };
}

function pointOf({ column, strip, direction }: Lane, { at, row }: Pixel): Point {
  return { x: column.origin + direction * (at + 0.5 - strip.zero), y: strip.top + row + 0.5 };
}

function darkestNear({ strip: { dark, width } }: Lane, { at, row }: Pixel, reach: number): Pixel {
  let best = { at, row };
  for (let v = row - reach; v <= row + reach; v++)
    for (let u = at - reach; u <= at + reach; u++)
      if (dark[v * width + u] > dark[best.row * width + best.at]) best = { at: u, row: v };
  return best;
}

function tintAt({ picture }: Drawing, lane: Lane, pixel: Pixel): Tint {
  const { x, y } = pointOf(lane, darkestNear(lane, pixel, 1));
  const i = 4 * (Math.floor(y) * picture.width + Math.floor(x));
  const [red, green, blue] = [0, 1, 2].map((channel) => 255 - (picture.data[i + channel] ?? 255));
  const most = Math.max(1, red, green, blue);
  return [red / most, green / most, blue / most, (DARKNESS_WEIGHT * most) / 255];
}

const tintDistance = (a: Tint, b: Tint): number => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
const middleOf = (run: InkRun, row: number): Pixel => ({ at: (run.start + run.end) >> 1, row });
const levelOf = (lane: Lane): number => Math.max(lane.faintest, inkDarkness(lane) / 2 || 0);

function freeRuns(lane: Lane, level: number): InkRun[][] {
  return findPieces(lane, level).rows.map((runs, row) => runs.filter((run) => !isWall(lane, run, row)));
}

function withInk(lane: Lane, keeps: (at: number, row: number) => boolean): Lane {
  const { dark, width } = lane.strip;
  const kept = dark.map((value, i) => (value > 0 && keeps(i % width, Math.floor(i / width)) ? value : 0));
  return { ...lane, strip: { ...lane.strip, dark: kept } };
}

/** `rows` has the runs to keep, which take their fringes with them. */
function partOf(lane: Lane, rows: readonly InkRun[][]): Part {
  const places = rows.flatMap((runs, row) => runs.map((run) => middleOf(run, row)));
  const keeps = (at: number, row: number): boolean => rows[row].some((run) => at >= run.start - 1 && at <= run.end);
  return { lane: withInk(lane, keeps), seed: places[places.length >> 1] };
}

function byColour(drawing: Drawing, lane: Lane): Part[] {
  const clusters: { tint: Tint; places: (Pixel & { tint: Tint })[] }[] = [];
  freeRuns(lane, 1.5 * lane.faintest).forEach((runs, row) => {
    for (const run of runs) {
      const tint = tintAt(drawing, lane, middleOf(run, row));
      const place = { ...middleOf(run, row), tint };
      if (!clusters.find((one) => tintDistance(one.tint, tint) < SAME_TINT)?.places.push(place))
        clusters.push({ tint, places: [place] });
    }
  });
  const most = Math.max(...clusters.map(({ places }) => places.length));
  const colours: { tint: Tint; seed: Pixel }[] = [];
  for (const { tint: first, places } of clusters.sort((a, b) => b.places.length - a.places.length)) {
    const tint = first.map((_, i) => median(places.map((place) => place.tint[i]))) as Tint;
    if (places.length < MIN_ROW_SHARE * most || colours.some((one) => tintDistance(one.tint, tint) < SAME_TINT))
      continue;
    const typical = places.filter((place) => tintDistance(place.tint, tint) < SAME_TINT / 2);
    colours.push({ tint, seed: typical[typical.length >> 1] ?? places[0] });
  }
  if (colours.length === 1) return [{ lane, seed: colours[0].seed }];
  const { dark, width } = lane.strip;
  const owners = dark.map((value, i) => {
    if (value < lane.faintest / 2) return colours.length;
    const tint = tintAt(drawing, lane, { at: i % width, row: Math.floor(i / width) });
    const distances = colours.map((one) => tintDistance(one.tint, tint));
    return distances.indexOf(Math.min(...distances));
  });
  return colours.map(({ seed }, k) => ({ lane: withInk(lane, (at, row) => owners[row * width + at] === k), seed }));
}

/** The markers alone, drawn solid. */
function markerPart(lane: Lane, markers: readonly Marker[]): Part {
  const { width, height } = lane.strip;
  const dark = new Uint8Array(width * height);
  const centres = markers.map(({ row, length, size }) => ({
    x: lane.baseline.zero[Math.floor(row)] + length,
    y: row,
    size,
  }));
  for (const { x, y, size } of centres) {
    for (let row = Math.floor(y - size); row < y + size; row++)
      for (let at = Math.floor(x - size); at < x + size; at++) {
        const cover = Math.min(1, size / 2 + 0.5 - Math.hypot(at + 0.5 - x, row + 0.5 - y));
        if (255 * cover > dark[row * width + at]) dark[row * width + at] = 255 * cover;
      }
  }
  const { x, y } = centres[centres.length >> 1];
  const column: ColumnGeometry = { ...lane.column, kind: 'points' };
  return { lane: { ...lane, column, strip: { ...lane.strip, dark } }, seed: { at: Math.floor(x), row: Math.floor(y) } };
}

/** A row in which only other curves show may hide this one among them. */
function hiddenByOthers(lane: Lane, own: readonly InkRun[][], all: readonly InkRun[][]): Lane {
  return {
    ...lane,
    hidden: lane.hidden.map((ruled, row) => ruled || Number(own[row].length === 0 && all[row].length > 0)),
  };
}

function byStroke(part: Part): Part[] {
  const { lane } = part;
  const level = levelOf(lane);
  const discs = findDiscs(lane, level, MIN_MARKERS);
  const kinds = [false, true].map((open) => discs.filter((disc) => disc.open === open));
  if (kinds.every(({ length }) => length >= Math.max(MIN_MARKERS, MIN_ROW_SHARE * discs.length)))
    return kinds.map((markers) => markerPart(lane, markers));
  const rows = freeRuns(lane, level);
  const inked = rows.filter((runs) => runs.length > 0).length;
  const strokes = [true, false].map((whole) =>
    rows.map((runs) => runs.filter((run) => isLarge(run.piece, lane.strokeWidth) === whole)),
  );
  if (strokes.every((own) => own.filter((runs) => runs.length > 0).length >= MIN_ROW_SHARE * inked))
    return strokes.map((own) => partOf(hiddenByOthers(lane, own, rows), own));
  const count = Math.round(median(rows.filter((runs) => runs.length > 0).map((runs) => runs.length)));
  if (!(count > 1)) return [part];
  // Where they touch, the outermost curve still has the far edge, and the others are hidden.
  return Array.from({ length: count }, (_, k) => {
    const isLast = k === count - 1;
    const own = rows.map((runs) => (runs.length === count ? [runs[k]] : isLast ? runs.slice(-1) : []));
    return partOf(hiddenByOthers(lane, own, rows), own);
  });
}

/** From the baseline outwards, on the whole. */
function findParts(drawing: Drawing, whole: Lane): Part[] {
  const lane: Lane = { ...whole, column: { ...whole.column, kind: 'line' } };
  const parts = byColour(drawing, lane).flatMap(byStroke);
  const placed = parts.map((part) => ({
    part,
    at: median(freeRuns(part.lane, levelOf(part.lane)).flatMap((runs) => runs.map((run) => run.end))),
  }));
  return placed.sort((a, b) => a.at - b.at).map(({ part }) => part);
}

/** A place on each of a lane's curves. */
export function curveSeeds(drawing: Drawing, lane: Lane): Point[] {
  return findParts(drawing, lane).map(({ seed }) => pointOf(lane, seed));
}

function distanceToInk({ lane }: Part, { x, y }: Point): number {
  const { strip, column, direction } = lane;
  const [at, row] = [strip.zero + direction * (x - column.origin), y - strip.top];
  const distances = freeRuns(lane, levelOf(lane)).flatMap((runs, v) =>
    runs.map(({ start, end }) => Math.hypot(Math.max(0, start - at, at - end), v + 0.5 - row)),
  );
  return distances.reduce((a, b) => Math.min(a, b), Infinity);
}

/** A lane for each layer: the curve nearest to its seed, or else the next that no layer has. */
export function splitCurves(drawing: Drawing, lane: Lane): Lane[] {
  const { column } = lane;
  if (column.layers.length === 0) return [];
  const parts = findParts(drawing, lane);
  const picked = column.layers.map(({ seed }) => {
    const distances = seed ? parts.map((part) => distanceToInk(part, seed)) : [];
    return parts[distances.indexOf(Math.min(...distances))] as Part | undefined;
  });
  const left = parts.filter((part) => !picked.includes(part));
  return picked.map((own, index) => {
    const part = own ?? left.shift();
    if (!part || (own && picked.indexOf(own) < index)) {
      throw new InputError(
        `The column at x = ${Math.round(column.start)} shows ${parts.length} ${parts.length === 1 ? 'curve' : 'curves'} for its ${picked.length} layers, or two layers lie on one curve. Pick a place on each curve.`,
      );
    }
    const baseline = { ...lane.baseline, halfWidth: part.lane.strip === lane.strip ? lane.baseline.halfWidth : 0 };
    return { ...part.lane, baseline, column: { ...curveColumn(column, index), kind: part.lane.column.kind } };
  });
}
