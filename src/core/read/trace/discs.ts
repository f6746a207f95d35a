import { clamp } from '../../space';
import { median, quantile } from '../../statistics';
import type { Lane } from './lane';
import { findPieces, type LaneInk } from './pieces';
import { baselineReach, type Strip } from './strip';
import type { Spot } from './symbols';

/** A place where the ink is as thick as a marker. */
export interface Marker extends Spot {
  /** It is a ring, or some other outline. */
  open: boolean;
  /** So much ink lies around it that its centre is a guess. */
  crowded: boolean;
}

/** Steps of the 3-4 chamfer distance (Borgefors 1986). */
const STRAIGHT = 3;
const DIAGONAL = 4;
/** A marker is at least this many times as thick as its line. Sharp turns and crossings stay below. */
const MIN_THICKNESS_RATIO = 1.9;
/** The stretches between markers give the shallowest rows of a line. */
const LINE_QUANTILE = 0.08;
/** A hairline is taken to be this thick, or every pixel step in it would be a marker. */
const HAIRLINE_PX = 2.5;
/** In strokes. */
const THICKEST_LINE = 1.5;
/** Markers of one diagram differ in thickness by less than this share, even where a box clips some and stems thicken others. */
const SAME_SIZE = 0.18;
const ALIKE_SHARE = 0.6;
/** With no line to be told from, anything thicker than this is a marker. */
const SPECK_PX = 2.4;
/** How far a marker lies off the pixel grid changes its depth, but not below this share of the usual. */
const MIN_DEPTH_SHARE = 0.75;
const CENTRING_ROUNDS = 4;
/** Directions in which a marker's surroundings are probed, and their distance in its widths: clear of a square's corners. */
const RING_POINTS = 16;
const RING_RADIUS = 0.7;
/** Only the line, and a close neighbour, leave a marker. Any other thick place has ink along half its rim or more. */
const MAX_RING_SHARE = 0.4;
const CROWDED_RING_SHARE = 0.6;
/** A marker must bring this share of its disc to the ink that others have explained. */
const MIN_NEW_SHARE = 0.3;
/** The widest hollow of an open marker. */
const HOLLOW_STROKES = 8;
const HOLLOW_PX = 12;
/** A thin ring is paler than a solid marker, and would leak at the same level. */
const RING_LEVEL_SHARE = 0.7;

/** Distance to the nearest paper, in chamfer steps. */
function depthOfInk({ width, height }: Strip, ink: LaneInk): Uint16Array {
  const depth = new Uint16Array(width * (height + 2));
  const sweep = (row: number, at: number, sign: number): void => {
    const i = (row + 1) * width + at;
    const straight = Math.min(depth[i - sign], depth[i - sign * width]) + STRAIGHT;
    const diagonal = Math.min(depth[i - sign * width - 1], depth[i - sign * width + 1]) + DIAGONAL;
    depth[i] = sign > 0 ? Math.min(straight, diagonal) : Math.min(depth[i], straight, diagonal);
  };
  ink.rows.forEach((runs, row) => {
    for (const run of runs) for (let at = run.start; at < run.end; at++) sweep(row, at, 1);
  });
  for (let row = height - 1; row >= 0; row--) {
    for (const run of ink.rows[row]) for (let at = run.end - 1; at >= run.start; at--) sweep(row, at, -1);
  }
  return depth.subarray(width);
}

const thicknessOf = (depth: number): number => (2 * depth) / STRAIGHT - 0.5;

/** Moves to the centre of the ink within a disc, which settles where the disc lies on the marker. */
function centreOn({ dark, width, height }: Strip, at: number, row: number, radius: number): [number, number] {
  const full = Math.max(1, dark[row * width + at]);
  let [x, y] = [at + 0.5, row + 0.5];
  for (let round = 0; round < CENTRING_ROUNDS; round++) {
    let [mass, sumX, sumY] = [0, 0, 0];
    for (let v = Math.max(0, Math.floor(y - radius - 1)); v < Math.min(height, y + radius + 1); v++) {
      for (let u = Math.max(0, Math.floor(x - radius - 1)); u < Math.min(width, x + radius + 1); u++) {
        const inside = clamp(radius + 0.5 - Math.sqrt((u + 0.5 - x) ** 2 + (v + 0.5 - y) ** 2), 0, 1);
        const weight = Math.min(full, dark[v * width + u]) * inside;
        mass += weight;
        sumX += weight * (u + 0.5);
        sumY += weight * (v + 0.5);
      }
    }
    if (mass > 0) [x, y] = [sumX / mass, sumY / mass];
  }
  return [x, y];
}

function ringShare({ dark, width }: Strip, at: number, row: number, size: number, level: number): number {
  const radius = RING_RADIUS * size + 0.5;
  let inked = 0;
  for (let i = 0; i < RING_POINTS; i++) {
    const angle = (2 * Math.PI * i) / RING_POINTS;
    const [u, v] = [at + 0.5 + radius * Math.cos(angle), row + 0.5 + radius * Math.sin(angle)];
    if (dark[Math.floor(v) * width + Math.floor(u)] >= level) inked++;
  }
  return inked / RING_POINTS;
}

/** The darkness with every small hollow inked; null if there is none. */
function fillHollows({ strip, strokeWidth }: Lane, ink: LaneInk, level: number): Uint8Array | null {
  const { dark, width } = strip;
  const widest = Math.max(HOLLOW_PX, HOLLOW_STROKES * strokeWidth);
  const least = RING_LEVEL_SHARE * level;
  const floods = new Map<number, number>();
  let filled: Uint8Array | null = null;
  const flood = (seed: number): void => {
    const pixels = [seed];
    floods.set(seed, seed);
    for (const i of pixels) {
      if (Math.abs((i % width) - (seed % width)) > widest || Math.abs(i - seed) > (widest + 1) * width) return;
      for (const next of [i - 1, i + 1, i - width, i + width]) {
        if (dark[next] >= least || floods.get(next) === seed) continue;
        // An earlier flood that reached here without filling it had leaked.
        if (floods.has(next) || dark[next] === undefined) return;
        floods.set(next, seed);
        pixels.push(next);
      }
    }
    filled ??= dark.slice();
    const full = Math.min(255, 2 * level);
    for (const i of pixels) for (const near of [i, i - 1, i + 1, i - width, i + width]) filled[near] = full;
  };
  ink.rows.forEach((runs, row) => {
    for (let k = 1; k < runs.length; k++) {
      const seed = row * width + ((runs[k - 1].end + runs[k].start) >> 1);
      if (runs[k].start - runs[k - 1].end <= widest && dark[seed] < least && !floods.has(seed)) flood(seed);
    }
  });
  return filled;
}

interface Place {
  row: number;
  at: number;
  size: number;
}

/** The places that are at least as deep as their neighbours to either side, with the line's own thickness. */
function ridgeOf(strip: Strip, ink: LaneInk): { places: Place[]; thinnest: number; isTop: (place: Place) => boolean } {
  const { width } = strip;
  const depth = depthOfInk(strip, ink);
  const places: Place[] = [];
  const deepest: number[] = [];
  ink.rows.forEach((runs, row) => {
    let most = 0;
    for (const { start, end } of runs) {
      for (let at = start, i = row * width + start; at < end; at++, i++) {
        most = Math.max(most, depth[i]);
        if (depth[i] > STRAIGHT && depth[i] > depth[i - 1] && depth[i] >= depth[i + 1])
          places.push({ row, at, size: thicknessOf(depth[i]) });
      }
    }
    if (most > 0) deepest.push(most);
  });
  const isTop = ({ row, at, size }: Place): boolean => {
    const i = row * width + at;
    const deepestAt = (step: number): number =>
      Math.max(...[-1, 0, 1].map((side) => depth[i + step * width + side] ?? 0));
    // An upright line is as deep further along.
    const along = Math.ceil(size / 2) + 1;
    return (
      Math.max(deepestAt(-1), deepestAt(1)) <= depth[i] && Math.max(deepestAt(-along), deepestAt(along)) < depth[i]
    );
  };
  return { places, thinnest: thicknessOf(quantile(deepest, LINE_QUANTILE)), isTop };
}

/** Marks a disc as explained, unless most of it already is. */
function claim(taken: Uint8Array, width: number, { at, row }: Place, radius: number): boolean {
  if (taken[row * width + at] > 1) return false;
  const [disc, reach] = [[] as number[], Math.ceil(radius)];
  for (let v = -reach; v <= reach; v++)
    for (let u = -reach; u <= reach; u++) if (u * u + v * v <= radius * radius) disc.push((row + v) * width + at + u);
  if (disc.filter((i) => !taken[i]).length < MIN_NEW_SHARE * disc.length) return false;
  for (const i of disc) taken[i] ||= 1;
  for (const step of [-width, 0, width]) taken.fill(2, row * width + at + step - 1, row * width + at + step + 2);
  return true;
}

/** Markers of one size: that of the thick places which stand free. Those that touch are laid on the ink that is left. */
function coverWithDiscs(
  lane: Lane,
  level: number,
  places: Place[],
  free: Place[],
  taken: Uint8Array,
): Omit<Marker, 'open'>[] {
  const { strip, baseline } = lane;
  const size = median(free.map((place) => place.size));
  const radius = size / 2 + 0.25;
  const ranked = places
    .filter((place) => place.size + 0.5 >= MIN_DEPTH_SHARE * (size + 0.5))
    .map((place) => ({ ...place, ring: ringShare(strip, place.at, place.row, size, level) }))
    .map((place) => ({ ...place, merit: Math.min(1, place.size / size) - place.ring / 2 }))
    .sort((a, b) => b.merit - a.merit);
  const markers: Omit<Marker, 'open'>[] = [];
  for (const place of ranked) {
    if (taken[place.row * strip.width + place.at] && place.size < 0.9 * size) continue;
    if (!claim(taken, strip.width, place, radius)) continue;
    const [x, row] = centreOn(strip, place.at, place.row, radius);
    const length = x - baseline.zero[place.row];
    if (markers.some((other) => Math.abs(other.row - row) < radius / 2 && Math.abs(other.length - length) < radius / 2))
      continue;
    markers.push({ row, length, size: 2 * radius, crowded: place.ring > CROWDED_RING_SHARE });
  }
  return markers;
}

/**
 * Every solid or open marker that the lane may have, top to bottom. `least` of one kind must stand free, or be as thick
 * as the `usual` markers of the other lanes.
 */
export function findDiscs(own: Lane, level: number, least: number, usual = NaN): Marker[] {
  // A marker reaches across the baseline, the sides of a box and the zone lines.
  const reach = baselineReach(own.strokeWidth);
  const strip = { ...own.strip, near: own.strip.near - reach, limit: own.strip.limit + reach };
  const lane = { ...own, strip, hidden: new Uint8Array(strip.height) };
  const ink = findPieces(lane, level);
  const solid = ridgeOf(strip, ink);
  // Where markers overlap, few rows show the line.
  const lineThickness = clamp(
    solid.thinnest,
    Math.min(own.strokeWidth, HAIRLINE_PX),
    THICKEST_LINE * own.strokeWidth + 1,
  );
  const thinnest = own.column.kind === 'points' ? SPECK_PX : MIN_THICKNESS_RATIO * lineThickness + 0.5;
  const taken = new Uint8Array(strip.dark.length);
  const isInside = ({ at }: Place): boolean => at > own.strip.near - 2 && at < own.strip.limit + own.strokeWidth + 1;
  const search = (one: Lane, places: Place[], isTop: (place: Place) => boolean, open: boolean): Marker[] => {
    const thick = places.filter(
      (place) =>
        isTop(place) &&
        (Math.abs(place.size + 0.5 - usual) <= SAME_SIZE * usual ||
          (place.size >= thinnest && ringShare(one.strip, place.at, place.row, place.size, level) <= MAX_RING_SHARE)),
    );
    // A rough line has bumps, which are no markers beside places more than twice as thick.
    const bump =
      quantile(
        thick.map((place) => place.size),
        0.7,
      ) / 2;
    const free = thick.filter((place) => place.size > bump);
    if (new Set(free.map(({ row }) => Math.round(row / 3))).size < least) return [];
    // The blots of a dense, jagged line come in all sizes.
    const size = median(free.map((place) => place.size));
    const alike = free.filter((place) => Math.abs(place.size - size) <= Math.max(1, SAME_SIZE * size));
    if (!open && own.column.kind === 'line' && alike.length < ALIKE_SHARE * free.length) return [];
    return coverWithDiscs(one, level, places, free, taken).map((marker) => ({ ...marker, open }));
  };
  const markers: Marker[] = [];
  const dark = fillHollows(lane, ink, level);
  if (dark) {
    const filled = { ...lane, strip: { ...strip, dark } };
    const { places, isTop } = ridgeOf(filled.strip, findPieces(filled, level));
    const isHollow = ({ row, at, size }: Place): boolean => {
      const step = Math.max(1, Math.round(size / 4));
      const probes = [0, -step, step, -step * strip.width, step * strip.width];
      return probes.some((probe) => strip.dark[row * strip.width + at + probe] < level);
    };
    markers.push(
      ...search(
        filled,
        places.filter((place) => isInside(place) && isHollow(place)),
        isTop,
        true,
      ),
    );
  }
  const left = solid.places.filter((place) => isInside(place) && !taken[place.row * strip.width + place.at]);
  markers.push(...search(lane, left, solid.isTop, false));
  return markers.sort((a, b) => a.row - b.row);
}
