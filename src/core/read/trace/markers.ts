import { clamp } from '../../space';
import { mean, median } from '../../statistics';
import { findDiscs, type Marker } from './discs';
import { footOfStem } from './feet';
import type { Lane } from './lane';
import { isWall } from './path';
import type { InkRun, LaneInk } from './pieces';
import { findSymbols } from './symbols';

const MIN_MARKERS = 3;
/** In sizes of a marker. */
const WIDEST_RUN = 3;
/** Symbols of one size differ by this share once they are in pixels. */
const SIZE_TOLERANCE = 0.3;
/** No line beside a baseline is this many strokes thick. */
const PROMINENT_STROKES = 3.5;
/** Where the line between two markers is probed, as shares of the way. */
const LINK_POINTS = [0.3, 0.5, 0.7];
/** A line that runs beside its baseline makes a string of thick places, so enough markers must stand clear of it. */
const MIN_CLEAR_SHARE = 0.3;
/** Markers and line must agree in all but a few places, such as those under a zone line. */
const MIN_FOLLOWED_SHARE = 0.85;
/** Markers that are plainly such may lie on a line with gaps, which joins no more than this share of them. */
const MIN_JOINED_SHARE = 0.6;
/** A spiky line has thick places too, but they stand in a thicket. */
const MAX_CROWDED_SHARE = 0.5;

export function areProminent(markers: readonly Marker[], strokeWidth: number): boolean {
  return markers.every(({ size, open }) => !open && size > PROMINENT_STROKES * Math.max(2, strokeWidth));
}

/** The share of the probes between two markers that meet ink. */
function linkBetween({ strip, baseline, faintest }: Lane, above: Marker, below: Marker): number {
  // The line runs inside markers that touch, and an open one may hide it.
  if (Math.hypot(below.row - above.row, below.length - above.length) < 2 * above.size) return 1;
  const inked = LINK_POINTS.filter((along) => {
    const row = Math.floor(above.row + along * (below.row - above.row));
    const at =
      row * strip.width + Math.floor(baseline.zero[row] + above.length + along * (below.length - above.length));
    return [0, -1, 1, -strip.width, strip.width].some((step) => strip.dark[at + step] >= faintest);
  });
  return inked.length / LINK_POINTS.length;
}

/** Leaves out arrowheads and letters: the line passes them by. */
function strungOnLine(lane: Lane, discs: readonly Marker[]): Marker[] {
  const isLinked = (a?: Marker, b?: Marker): boolean =>
    a !== undefined && b !== undefined && linkBetween(lane, a, b) > 0.5;
  const near = [1, 2, 3];
  return discs.filter((disc, k) =>
    near.some((step) => isLinked(discs[k - step], disc) || isLinked(disc, discs[k + step])),
  );
}

/** Whether the line keeps to the markers wherever it is clear of the baseline. */
function explainInk(lane: Lane, path: readonly (InkRun | undefined)[], markers: readonly Marker[]): boolean {
  let next = 1;
  const kept = path.flatMap((run, row) => {
    const zero = lane.baseline.zero[row];
    if (!run || isWall(lane, run, row)) return [];
    while (next < markers.length - 1 && markers[next].row < row) next++;
    const [above, below] = [markers[next - 1], markers[next]];
    const along = clamp((row + 0.5 - above.row) / (below.row - above.row) || 0, 0, 1);
    const at = zero + above.length + along * (below.length - above.length);
    const inRecord = row > markers[0].row - above.size && row < markers[markers.length - 1].row + above.size;
    // A jagged line fills rows from side to side, where one between two markers is no wider than the way between them.
    const isNarrow = run.end - run.start < Math.abs(below.length - above.length) + WIDEST_RUN * above.size;
    return Number(inRecord && isNarrow && run.start - above.size < at && at < run.end + above.size);
  });
  return mean(kept) > MIN_FOLLOWED_SHARE;
}

/**
 * A marked line has a marker at every tip. Arrows and lettering make fewer spurs than this, of so many sizes. The blots
 * of a dense line are large, so its spurs seem short, but they are many.
 */
const SPURS = [
  { count: 4, sizes: 2.5 },
  { count: 8, sizes: 0.9 },
];

/** Whether the line often runs out far beyond the markers near it, and not as far the other way, as an error bar would. */
function hasBareSpikes({ baseline }: Lane, path: readonly (InkRun | undefined)[], markers: readonly Marker[]): boolean {
  let k = 0;
  const spurs = path.map((run, row) => {
    while (row > (markers[k].row + markers[k + 1]?.row) / 2) k++;
    if (!run || run.edge === Infinity || Math.abs(markers[k].row - row) > markers[k].size) return 0;
    const near = markers.slice(Math.max(0, k - 1), k + 2).map(({ length }) => baseline.zero[row] + length);
    const beyond = run.end - Math.max(...near);
    return Math.min(...near) - run.start < beyond / 2 ? beyond / markers[k].size : 0;
  });
  return SPURS.some(
    ({ count, sizes }) => spurs.filter((one, row) => one > sizes && !(spurs[row - 1] > sizes)).length >= count,
  );
}

/** Markers whose line is too faint to see hold this share of the lane's ink. */
const ALONE_SHARE = 0.8;
const MIN_ALONE = 6;

function holdAllInk(lane: Lane, ink: LaneInk, discs: readonly Marker[]): boolean {
  const held = ink.rows.flatMap((runs, row) => {
    const near = discs.filter((disc) => Math.abs(disc.row - row - 0.5) <= disc.size / 2 + 1);
    const isHeld = ({ start, end }: InkRun): boolean =>
      near.some(({ length, size }) => Math.abs(lane.baseline.zero[row] + length - (start + end) / 2) < size);
    return runs.flatMap((run) => (isWall(lane, run, row) ? [] : Number(isHeld(run))));
  });
  const alone = discs.filter(({ length, size, crowded }) => !crowded && Math.abs(length) > size);
  const areLoose = ink.pieces.length >= discs.length / 4;
  return areLoose && alone.length >= Math.max(MIN_ALONE, discs.length / 2) && mean(held) > ALONE_SHARE;
}

function liesOnPath(lane: Lane, path: readonly (InkRun | undefined)[], marker: Marker): boolean {
  const { row, length, size } = marker;
  const at = lane.baseline.zero[Math.floor(row)] + length;
  const near = path
    .slice(Math.max(0, Math.floor(row - size / 3)), Math.ceil(row + size / 3))
    .filter((run) => run !== undefined);
  // Between two gaps a line may be too short for the path, which then keeps to the wall.
  const isPassedBy =
    areProminent([marker], lane.strokeWidth) && near.every((run) => isWall(lane, run, Math.floor(row)));
  return near.length === 0 || isPassedBy || near.some(({ start, end }) => at > start - size && at < end + size);
}

const NEIGHBOURS = 4;
/** Where the rim of a marker is looked for, in eighths of a turn from straight up: not on the side that the line leaves by. */
const RIM = [0, 1, 2, 3, 4];
/** A thin ring is paler than its line. */
const RIM_SHARE = 0.6;

/** The column's greatest value must not be lost, though a line may cross its marker, or the path pass it by. */
function withFarthest(lane: Lane, level: number, markers: Marker[]): Marker[] {
  const { strip, baseline } = lane;
  const greatest = Math.max(...markers.map(({ length }) => length));
  const [{ size, open }] = markers;
  const isInked = (x: number, y: number): boolean =>
    strip.dark[Math.floor(y) * strip.width + Math.floor(x)] >= RIM_SHARE * level;
  const rimAt = (x: number, y: number, radius: number): number =>
    RIM.filter((step) =>
      isInked(x + radius * Math.sin((step * Math.PI) / 4), y - radius * Math.cos((step * Math.PI) / 4)),
    ).length;
  const [top, bottom] = [markers[0].row - size, markers[markers.length - 1].row + size];
  for (let x = strip.limit - size / 2; x > strip.zero + greatest + size / 2; x--) {
    for (let row = Math.max(0, Math.floor(top)) + 0.5; row < Math.min(strip.height, bottom); row++) {
      if (
        Math.max(rimAt(x, row, size / 2 - 0.6), rimAt(x, row, size / 2 - 1.4)) < RIM.length ||
        rimAt(x, row, size / 2 + 1.5) > 1
      )
        continue;
      const added = { row, length: x - baseline.zero[Math.floor(row)], size, open, crowded: true };
      // An arrowhead, or a marker of the next column, is joined to none of these.
      const near = markers.toSorted((a, b) => Math.abs(a.row - row) - Math.abs(b.row - row)).slice(0, NEIGHBOURS);
      const isFar = (one: Marker): boolean => Math.abs(one.length - added.length) > 2 * size;
      if (!near.some((one) => isFar(one) && linkBetween(lane, one, added) === 1)) continue;
      return [...markers, added].sort((a, b) => a.row - b.row);
    }
  }
  return markers;
}

/**
 * Symbols, solid or open, on the vertices of a line, top to bottom. Empty if the line has none.
 * Those of the `usual` size of other lanes may all lie on the baseline.
 */
export function findMarkers(
  lane: Lane,
  ink: LaneInk,
  path: readonly (InkRun | undefined)[],
  level: number,
  usual = NaN,
): Marker[] {
  const discs = findDiscs(lane, level, MIN_MARKERS, usual);
  const strung = strungOnLine(
    lane,
    discs.filter((disc) => liesOnPath(lane, path, disc)),
  );
  const isStemmed = (disc: Marker): boolean =>
    areProminent([disc], lane.strokeWidth) && Number.isFinite(footOfStem(lane, disc, level));
  const markers = discs.filter((disc) => strung.includes(disc) || isStemmed(disc));
  const offBaseline = markers.filter(({ length, size }) => Math.abs(length) > size / 2 + lane.baseline.halfWidth);
  const isUsual = markers.length >= MIN_MARKERS && Math.abs(markers[0].size - usual) <= SIZE_TOLERANCE * usual;
  const isProminent = offBaseline.length >= MIN_MARKERS && areProminent(offBaseline, lane.strokeWidth);
  const areBeads =
    (isUsual || isProminent || offBaseline.length >= Math.max(MIN_MARKERS, MIN_CLEAR_SHARE * markers.length)) &&
    mean(markers.map(({ crowded }) => Number(crowded))) <= MAX_CROWDED_SHARE &&
    mean(markers.slice(1).map((below, k) => linkBetween(lane, markers[k], below))) >
      (isUsual || isProminent ? MIN_JOINED_SHARE : MIN_FOLLOWED_SHARE);
  if (areBeads && explainInk(lane, path, markers) && !hasBareSpikes(lane, path, markers))
    return withFarthest(lane, level, markers);
  return holdAllInk(lane, ink, discs) ? discs : [];
}

/** Markers with no line, top to bottom. */
export function findPoints(lane: Lane, ink: LaneInk, level: number): Marker[] {
  const discs = findDiscs(lane, level, 1);
  // Crosses and stars are thick nowhere, but each is a piece of its own.
  const loose = { ...ink, pieces: ink.pieces.map((piece) => ({ ...piece, rooted: false })) };
  const symbols = findSymbols(lane, loose);
  if (symbols.length <= discs.length) return discs;
  const size = median(symbols.map((symbol) => symbol.size));
  return symbols
    .filter((symbol) => Math.abs(symbol.size - size) <= SIZE_TOLERANCE * size)
    .map((symbol) => ({ ...symbol, open: false, crowded: false }))
    .sort((a, b) => a.row - b.row);
}

/** Thick places in one line may look like markers. They are believed if they are large, most stand free, or most lines have them. */
export function keepBelievable(lines: readonly Marker[][], strokeWidth: number): Marker[][] {
  const usual = lines.filter((markers) => markers.length > 0).length >= lines.length / 2;
  const standFree = (markers: Marker[]): boolean =>
    mean(markers.map(({ length, size }) => Number(Math.abs(length) > size))) > 0.5;
  return lines.map((markers) => (usual || standFree(markers) || areProminent(markers, strokeWidth) ? markers : []));
}
