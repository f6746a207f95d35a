import { clamp } from '../../space';
import { mean, median, quantile } from '../../statistics';
import type { Lane } from './lane';
import { findPieces, type LaneInk } from './pieces';
import { baselineReach } from './strip';
import type { Spot } from './symbols';

/** Steps of the 3-4 chamfer distance (Borgefors 1986). */
const STRAIGHT = 3;
const DIAGONAL = 4;
/** A marker is at least this many times as thick as its line. Sharp turns and crossings stay below. */
const MIN_THICKNESS_RATIO = 1.9;
const MIN_MARKERS = 3;
/** Markers give the deepest rows of a line, and the stretches between them the shallowest. */
const MARKER_QUANTILE = 0.98;
const LINE_QUANTILE = 0.2;
/** A hairline is taken to be this thick, or every pixel step in it would be a marker. */
const HAIRLINE_PX = 2.5;
/** How far a marker lies off the pixel grid changes its depth, but not below this share of the deepest. */
const MIN_DEPTH_SHARE = 0.75;
const CENTRING_ROUNDS = 4;

/** Distance to the nearest paper, in chamfer steps. */
function depthOfInk({ width, height }: Lane['strip'], ink: LaneInk): Uint16Array {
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

/** Moves to the centre of the ink within a disc, which settles where the disc lies on the marker. */
function centreOn({ dark, width, height }: Lane['strip'], at: number, row: number, radius: number): [number, number] {
  let [x, y] = [at + 0.5, row + 0.5];
  for (let round = 0; round < CENTRING_ROUNDS; round++) {
    let [mass, sumX, sumY] = [0, 0, 0];
    for (let v = Math.max(0, Math.floor(y - radius - 1)); v < Math.min(height, y + radius + 1); v++) {
      for (let u = Math.floor(x - radius - 1); u < x + radius + 1; u++) {
        const weight =
          dark[v * width + u] * Math.min(1, Math.max(0, radius + 0.5 - Math.hypot(u + 0.5 - x, v + 0.5 - y)));
        mass += weight;
        sumX += weight * (u + 0.5);
        sumY += weight * (v + 0.5);
      }
    }
    if (mass > 0) [x, y] = [sumX / mass, sumY / mass];
  }
  return [x, y];
}

/** Directions in which a marker's surroundings are probed. */
const RING_POINTS = 16;
/** Their distance, in marker widths: just clear of a square's corners. */
const RING_RADIUS = 0.7;
/** Where the line between two markers is probed, as shares of the way. */
const LINK_POINTS = [0.3, 0.5, 0.7];
/** Only the line, and a close neighbour, leave a marker. Any other thick place has ink along half its rim or more. */
const MAX_RING_SHARE = 0.4;
/** A line that runs beside its baseline makes a string of thick places, so enough markers must stand clear of it. */
const MIN_CLEAR_SHARE = 0.3;
/** Markers and line must agree in all but a few places, such as those under a zone line. */
const MIN_FOLLOWED_SHARE = 0.88;

/** Whether these are round, and strung on one straight line after another. */
function areBeads({ strip, baseline, faintest }: Lane, markers: readonly Spot[]): boolean {
  const darkAt = (row: number, length: number): number =>
    strip.dark[Math.floor(row) * strip.width + Math.floor(baseline.zero[Math.floor(row)] + length)] ?? 0;
  const rings = markers.map(({ row, length, size }) => {
    const angles = Array.from({ length: RING_POINTS }, (_, i) => (2 * Math.PI * i) / RING_POINTS);
    const radius = RING_RADIUS * size + 0.5;
    return mean(
      angles.map((angle) =>
        Number(darkAt(row + radius * Math.sin(angle), length + radius * Math.cos(angle)) > darkAt(row, length) / 2),
      ),
    );
  });
  const links = markers.slice(1).flatMap((below, i) =>
    LINK_POINTS.map((along) => {
      const above = markers[i];
      return Number(
        darkAt(above.row + along * (below.row - above.row), above.length + along * (below.length - above.length)) >=
          faintest,
      );
    }),
  );
  const offBaseline = markers.filter(({ length, size }) => Math.abs(length) > size / 2 + baseline.halfWidth);
  return (
    median(rings) <= MAX_RING_SHARE &&
    mean(links) > MIN_FOLLOWED_SHARE &&
    offBaseline.length >= Math.max(MIN_MARKERS, MIN_CLEAR_SHARE * markers.length)
  );
}

/** Whether the line keeps to the markers wherever it is clear of the baseline. */
function explainInk({ baseline }: Lane, ink: LaneInk, markers: readonly Spot[]): boolean {
  let next = 1;
  const kept = ink.rows.flatMap((runs, row) => {
    const free = runs.filter((run) => run.start > baseline.zero[row] + baseline.halfWidth + 1);
    while (next < markers.length - 1 && markers[next].row < row) next++;
    const [above, below] = [markers[next - 1], markers[next]];
    const along = clamp((row + 0.5 - above.row) / (below.row - above.row), 0, 1);
    const at = baseline.zero[row] + above.length + along * (below.length - above.length);
    return free.length > 0
      ? [Number(free.some((run) => run.start - above.size < at && at < run.end + above.size))]
      : [];
  });
  return mean(kept) > MIN_FOLLOWED_SHARE;
}

function findSolidMarkers(lane: Lane, level: number): Spot[] {
  const ink = findPieces(lane, level);
  const { strip, baseline, strokeWidth } = lane;
  const depth = depthOfInk(strip, ink);
  const deepest = ink.rows.map((runs, row) => {
    let best = { row, at: 0, depth: 0 };
    for (const run of runs) {
      for (let at = run.start; at < run.end; at++) {
        if (depth[row * strip.width + at] > best.depth) best = { row, at, depth: depth[row * strip.width + at] };
      }
    }
    return best;
  });
  const depths = deepest.map((one) => one.depth).filter((one) => one > 0);
  const thickness = (steps: number): number => (2 * steps) / STRAIGHT - 0.5;
  const markerDepth = quantile(depths, MARKER_QUANTILE);
  const lineThickness = Math.max(Math.min(strokeWidth, HAIRLINE_PX), thickness(quantile(depths, LINE_QUANTILE)));
  if (!(thickness(markerDepth) >= MIN_THICKNESS_RATIO * lineThickness + 0.5)) return [];
  const radius = thickness(markerDepth) / 2 + 0.25;
  const markers: Spot[] = [];
  for (const { row, at } of deepest
    .filter((one) => one.depth >= MIN_DEPTH_SHARE * markerDepth)
    .sort((a, b) => b.depth - a.depth)) {
    const near = (x: number, y: number): boolean =>
      markers.some((other) => Math.hypot(other.row - y, other.length + baseline.zero[row] - x) < radius);
    if (near(at + 0.5, row + 0.5)) continue;
    const [x, y] = centreOn(strip, at, row, radius);
    if (!near(x, y)) markers.push({ row: y, length: x - baseline.zero[row], size: 2 * radius });
  }
  markers.sort((a, b) => a.row - b.row);
  return markers.length >= MIN_MARKERS && areBeads(lane, markers) && explainInk(lane, ink, markers) ? markers : [];
}

/** The widest hollow of an open marker. */
const HOLLOW_STROKES = 6;

/** The darkness with every short gap inked that is closed on all four sides. */
function fillHollows({ strip, strokeWidth }: Lane, level: number): Uint8Array {
  const { dark, width, height } = strip;
  const widest = HOLLOW_STROKES * strokeWidth;
  const filled = dark.slice();
  const reach = (i: number, step: number): number => {
    let distance = 1;
    while (distance <= widest && dark[i + distance * step] < level) distance++;
    return distance;
  };
  for (let i = widest * width; i < (height - widest) * width; i++) {
    if (dark[i] >= level || dark[i - 1] < level) continue;
    const across = reach(i, 1);
    if (across > widest) continue;
    for (let at = i; at < i + across; at++)
      if (reach(at, width) + reach(at, -width) <= widest + 1) filled[at] = 2 * level;
  }
  return filled;
}

/** Symbols, solid or open, on the vertices of a line, top to bottom. Empty if the line has none. */
export function findMarkers(lane: Lane, level: number): Spot[] {
  // A marker reaches across the baseline and the zone lines.
  const strip = { ...lane.strip, near: lane.strip.near - baselineReach(lane.strokeWidth) };
  const whole = { ...lane, strip, hidden: new Uint8Array(strip.height) };
  const solid = findSolidMarkers(whole, level);
  if (solid.length > 0) return solid;
  const dark = fillHollows(lane, level);
  return findSolidMarkers({ ...whole, strip: { ...strip, dark } }, level);
}

/** Thick places in one line may look like markers. They are believed if nearly all stand free, or most lines have them. */
export function keepBelievable(lines: readonly Spot[][]): Spot[][] {
  const usual = lines.filter((markers) => markers.length > 0).length >= lines.length / 2;
  const standFree = (markers: Spot[]): boolean =>
    mean(markers.map(({ length, size }) => Number(Math.abs(length) > 2 * size))) > MIN_FOLLOWED_SHARE;
  return lines.map((markers) => (usual || standFree(markers) ? markers : []));
}
