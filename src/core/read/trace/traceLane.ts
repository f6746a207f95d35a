import { isBarred } from '../../document/columnKinds';
import { startsAtZero } from '../../document/columns';
import type { Flag } from '../../document/reading';
import { median } from '../../statistics';
import { barEdges, measureHeads, measureOverhang, stemEdges, withoutNotes, withPaleBars } from './bars';
import { isBroken, isLooseStipple } from './dashes';
import type { Marker } from './discs';
import {
  bridgeCuts,
  type Edges,
  edgesOf,
  fillEdges,
  floorOf,
  hideBlips,
  isLarge,
  keepEnds,
  looksLikeBars,
  outerEdges,
  shave,
  fadedPoints,
} from './edges';
import {
  countRimmedRows,
  darknessBeyond,
  fillTone,
  hideClipped,
  measureTones,
  pairedEdges,
  separateOutline,
} from './exaggeration';
import { commonFoot, feetOfStems } from './feet';
import type { Lane } from './lane';
import { markedExaggeration } from './marked';
import { findMarkers, findPoints } from './markers';
import { findPath, type Path } from './path';
import { findPieces, type LaneInk, type Piece } from './pieces';
import { measureRim, type Rim } from './rim';
import { findSymbols, type Spot } from './symbols';
import { flattenTicks, hideCrossingTicks } from './ticks';

export interface Trace {
  edges: Edges;
  /** An edge no longer than this shows nothing but the baseline. */
  floor: number;
  rim: Rim;
  /** With the thin spurs that `edges` hides. In a dense record they are data. */
  raw: Edges;
  /** The near side of a line. */
  inner?: Edges;
  /** How far bars reach behind their baseline; NaN if that cannot be told. */
  overhang?: number;
  /** Where a spike of a fill has faded out; NaN in other rows. */
  points?: Edges;
}

export interface LaneTrace {
  lane: Lane;
  main: Trace;
  exaggerated: Trace | null;
  symbols: Spot[];
  markers: Marker[];
  /** How far from the baseline the stems of its markers begin, which is where zero is; NaN if they have none. */
  foot?: number;
  hasBars: boolean;
  /** A doubt that holds for all its values. */
  flag?: Flag;
}

/** A first look at a lane, from which the style that lanes share is judged. */
export interface Sketch {
  lane: Lane;
  /** Darkness of the data's ink. */
  darkness: number;
  ink: LaneInk;
  /** Null for bars and points, and beside an exaggeration. */
  path: Path | null;
  outer: Edges;
  /** The edge if the lane is taken to be filled. */
  filled: Edges;
  /** Rows in which the data reach well clear of the baseline. */
  longRows: number;
  /** How many of those are filled all the way out, and how many lie in a body of fill. */
  unbrokenRows: number;
  bodyRows: number;
  /** Darkness of a pale exaggeration; NaN if the lane cannot tell. */
  beyond: number;
  /** Rows in which a pale fill has an outline of its own. */
  rimmedRows: number;
  /** For each long bar, the size of the marker at its end, or 0. */
  heads: number[];
  /** Those that the lane shows by itself, once `withMarkers` has looked. */
  markers: Marker[];
}

/** How the lanes of a diagram are drawn, for those that hold too little to show it. */
export interface SharedStyle {
  /** Areas are filled: those without an exaggeration, and those with one. */
  plainFilled: boolean;
  exaggeratedFilled: boolean;
  /** Darkness of the exaggeration's fill; 0 if it is an outline. */
  paleDarkness: number;
  /** The bars are lollipops with heads of this size; 0 if they are not. */
  head: number;
  /** The size of the markers on the lines; NaN if there are none. */
  marker: number;
  /** How far from the baseline the stems of those markers begin; NaN if they have none. */
  foot: number;
}

/** Hatching and sample lines are never as tall as this many strokes. */
const BODY_STROKES = 4;
/** The share of the ink's darkness at which a thin outline is followed. */
const THIN_LINE_SHARE = 0.35;
/** Of a lane's long rows. Hatching and sample lines leave up to half unbroken, but none in a body of fill. */
const MIN_UNBROKEN_SHARE = 0.7;
const MIN_BODY_SHARE = 0.3;
/** Of all its rows: more than crossing lines and labels account for. */
const MIN_RIMMED_SHARE = 0.1;
const MIN_FILLED_SHARE = 0.05;
/** A fill that is this much paler than its outline would break up at the outline's level. */
const PALER_FILL = 0.62;
/** No tick or dash is this long. */
const SPIKE_STROKES = 7;
const MANY_LANES = 8;
const MIN_CLEAR_MARKERS = 6;
/** A pale exaggeration may be fainter than any ink, but below this share of the faintest it is the paper's grain. */
const MIN_PALE_SHARE = 0.4;
/** At the level of a pale exaggeration, the fringe of the curve itself reaches this much further than the curve. */
const FRINGE_PX = 1.5;

function isWhole({ strokeWidth }: Lane): (piece: Piece) => boolean {
  return (piece) => piece.rooted || isLarge(piece, strokeWidth);
}

function pathOf(lane: Lane, ink: LaneInk, level: number): Path {
  return findPath(lane, ink, level, isBroken(lane, ink, isWhole(lane)));
}

export function sketchLane(lane: Lane, darkness: number): Sketch {
  const { strokeWidth, baseline, column } = lane;
  const ink = findPieces(lane, darkness / 2);
  const isCurve = column.kind === 'line' || column.kind === 'area';
  const path = isCurve && !column.exaggeration ? pathOf(lane, ink, darkness / 2) : null;
  const outer = path?.outer ?? (isCurve ? outerEdges(lane, ink, isWhole(lane)) : barEdges(lane, ink));
  const filled = fillEdges(lane, ink, Math.min(darkness / 2, lane.faintest));
  const long = baseline.halfWidth + 2 * strokeWidth + 2;
  let [longRows, unbrokenRows, bodyRows, streak] = [0, 0, 0, 0];
  outer.forEach((edge, row) => {
    if (edge > long) longRows++;
    if (edge > long && filled[row] >= edge) unbrokenRows++;
    streak = filled[row] > long ? streak + 1 : 0;
    if (streak > BODY_STROKES * strokeWidth) bodyRows++;
  });
  const beyond = column.exaggeration ? darknessBeyond(lane, outer, column.exaggeration) : NaN;
  return {
    lane,
    darkness,
    ink,
    path,
    outer,
    filled,
    longRows,
    unbrokenRows,
    bodyRows,
    beyond,
    rimmedRows: countRimmedRows(lane, ink),
    heads: isBarred(column.kind) ? measureHeads(lane, ink, outer, darkness / 2) : [],
    markers: [],
  };
}

export function withMarkers(sketch: Sketch): Sketch {
  const { lane, ink, path, darkness } = sketch;
  return lane.column.kind === 'line' && path
    ? { ...sketch, markers: findMarkers(lane, ink, path.runs, darkness / 2) }
    : sketch;
}

/** Null if the lane holds too little to tell. */
export function isFilled({ lane, longRows, unbrokenRows, bodyRows }: Sketch): boolean | null {
  if (longRows < 2 * BODY_STROKES * lane.strokeWidth) return null;
  return unbrokenRows > MIN_UNBROKEN_SHARE * longRows || bodyRows > MIN_BODY_SHARE * longRows;
}

export function sharedStyle(sketches: readonly Sketch[]): SharedStyle {
  const exaggerated = sketches.filter(({ lane }) => lane.column.exaggeration);
  const beyond = median(exaggerated.map((sketch) => sketch.beyond).filter(Number.isFinite));
  // Among many columns, one alone with a rim is rather a stack or a box.
  const rimmed = exaggerated.filter(({ lane, rimmedRows }) => rimmedRows > MIN_RIMMED_SHARE * lane.strip.height);
  const isRimmed = rimmed.length > Number(exaggerated.length > MANY_LANES);
  const isPale = !isRimmed && beyond > MIN_PALE_SHARE * (exaggerated[0]?.lane.faintest ?? Infinity);
  const exaggeratedFilled = exaggerated.some(({ bodyRows, lane }) => bodyRows > MIN_FILLED_SHARE * lane.strip.height);
  const plain = sketches.filter(({ lane }) => lane.column.kind === 'area' && !lane.column.exaggeration).map(isFilled);
  const plainFilled =
    plain.filter((filled) => filled === true).length > plain.filter((filled) => filled === false).length;
  const heads = sketches.flatMap((sketch) => sketch.heads);
  const head = median(heads) > 0 ? median(heads.filter((size) => size > 0)) : 0;
  const clear = sketches.flatMap(({ markers }) =>
    markers.filter(({ length, size, open }) => !open && Math.abs(length) > size),
  );
  const marker = clear.length >= MIN_CLEAR_MARKERS ? median(clear.map(({ size }) => size)) : NaN;
  const foot = commonFoot(sketches.flatMap(({ lane, markers, darkness }) => feetOfStems(lane, markers, darkness / 2)));
  return { plainFilled, exaggeratedFilled, paleDarkness: isPale ? beyond : 0, head, marker, foot };
}

interface Finishing {
  floor?: number;
  hasBars?: boolean;
  /** The near side of a line, or null for a fill. Without it, no thin spur is taken for data. */
  inner?: Edges | null;
}

function finish(
  lane: Lane,
  traced: Edges,
  { floor = floorOf(lane, traced), hasBars = isBarred(lane.column.kind), inner }: Finishing = {},
): Trace {
  const { kind } = lane.column;
  // An error bar reaches as far the other way, and what is left of a zone line lies beside it or leaves the lane.
  const isSpike = (row: number, jump: number): boolean =>
    inner !== undefined &&
    jump > SPIKE_STROKES * lane.strokeWidth + 2 &&
    jump < Infinity &&
    !lane.hidden.subarray(Math.max(0, row - 1), row + 2).includes(1) &&
    !(inner && Math.min(inner[row - 2], inner[row + 2]) - inner[row] > jump / 2);
  const raw = traced.slice();
  if (kind === 'line' || kind === 'area') hideCrossingTicks(lane, raw, floor);
  const edges = raw.slice();
  if (hasBars) flattenTicks(edges, floor, lane.strokeWidth);
  else hideBlips(edges, floor, Math.ceil(1.5 * lane.strokeWidth + 1), isSpike);
  return { edges, floor, rim: measureRim(lane, edges), raw };
}

function tracePale(sketch: Sketch, paleDarkness: number, filled: boolean): [Trace, Trace] {
  const { lane, darkness } = sketch;
  const pale = sketch.beyond > paleDarkness / 2 && sketch.beyond < darkness / 2 ? sketch.beyond : paleDarkness;
  const fill = filled ? fillTone(lane, pale) : NaN;
  const level = ((fill < PALER_FILL * darkness ? fill : darkness) + pale) / 2;
  const dark = findPieces(lane, level);
  const main = filled ? outerEdges(lane, dark, (piece) => piece.rooted) : pathOf(lane, dark, level).outer;
  const outer = fillEdges(lane, findPieces(lane, pale / 2), pale / 2);
  const floor = floorOf(lane, main);
  hideClipped(lane, outer);
  outer.forEach((edge, row) => {
    if (!(edge < Math.max(floor, main[row]) + FRINGE_PX)) return;
    // With nothing beyond it, a sliver of ink is the exaggeration's own outline.
    const isSliver =
      floor > 0 &&
      (lane.column.exaggeration ?? 0) > 2 &&
      main[row] > floor + 0.2 &&
      main[row] < floor + lane.strokeWidth + 2;
    [outer[row], main[row]] = isSliver ? [main[row], NaN] : [NaN, main[row]];
  });
  return [finish(lane, main, { floor }), finish(lane, outer, { floor: 0 })];
}

function traceOutlined(sketch: Sketch, factor: number, filled: boolean): [Trace, Trace] {
  const { lane, ink, darkness } = sketch;
  const { strokeWidth, baseline } = lane;
  const isOutline = (piece: Piece): boolean => piece.rooted || isLarge(piece, strokeWidth / 2);
  const { fill, band, bandIsPatterned } = measureTones(lane, sketch.outer, factor);
  const plainBand = bandIsPatterned ? 0 : band;
  // The outline is thinner than the curve's own, and blur makes it paler too.
  const faint = findPieces(lane, Math.max(lane.faintest, plainBand + (darkness - plainBand) * THIN_LINE_SHARE));
  const dotted = isBroken(lane, faint, isOutline);
  const farthest = faint.rows.map((runs) => runs.findLast((run) => dotted || isOutline(run.piece)));
  const outer = edgesOf(lane, faint, (_, row) => farthest[row]);
  const main = filled
    ? fillEdges(lane, ink, ((fill || darkness) + plainBand) / 2)
    : pairedEdges(lane, ink, outer, factor);
  const [floor, outerFloor] = [floorOf(lane, main), floorOf(lane, outer)];
  const joined = farthest.map((run, row) => run !== undefined && run.start - baseline.zero[row] < main[row]);
  if (filled && bandIsPatterned) shave(main, strokeWidth);
  const longestMerged = dotted ? 0 : floor + ((strokeWidth + 1) * factor) / (factor - 1);
  separateOutline(main, outer, joined, floor, longestMerged);
  hideClipped(lane, outer);
  return [finish(lane, main, { floor }), finish(lane, outer, { floor: outerFloor })];
}

/** The boundaries of a stack, which may be one of bars. */
export function traceLayers(lane: Lane, boundaries: readonly Edges[]): LaneTrace[] {
  const { halfWidth } = lane.baseline;
  const hasBars = boundaries.slice(-1).some((outermost) => looksLikeBars(outermost, halfWidth));
  return boundaries.map((edges) => {
    const main = { ...finish(lane, edges, { floor: halfWidth, hasBars }), rim: { rows: 0, widths: [] } };
    return { lane, main, exaggerated: null, symbols: [], markers: [], hasBars };
  });
}

export function traceLane(sketch: Sketch, shared: SharedStyle): LaneTrace {
  const { lane, ink } = sketch;
  const { kind, exaggeration } = lane.column;
  const hasBars = isBarred(kind);
  if (kind === 'points') {
    const main = finish(
      lane,
      sketch.outer.map(() => NaN),
    );
    return { lane, hasBars, main, exaggerated: null, symbols: [], markers: findPoints(lane, ink, sketch.darkness / 2) };
  }
  const symbols = findSymbols(lane, ink);
  if (hasBars && shared.head > 0 && !(median(sketch.heads) === 0)) {
    const edges = stemEdges(
      lane,
      findPieces(lane, Math.max(lane.faintest, sketch.darkness / 4)),
      sketch.outer,
      shared.head,
    );
    const main = {
      ...finish(lane, edges, { floor: floorOf(lane, sketch.outer) }),
      rim: { rows: Infinity, widths: [] },
    };
    return { lane, hasBars, main, exaggerated: null, symbols: [], markers: [] };
  }
  const marked = exaggeration ? markedExaggeration(lane) : null;
  if (exaggeration && exaggeration > 1 && !marked) {
    const [main, exaggerated] = shared.paleDarkness
      ? tracePale(sketch, shared.paleDarkness, kind === 'area' && shared.exaggeratedFilled)
      : traceOutlined(sketch, exaggeration, kind !== 'line' && shared.exaggeratedFilled);
    return { lane, hasBars, main, exaggerated, symbols, markers: [] };
  }
  const path = sketch.path ?? (hasBars ? null : pathOf(lane, ink, sketch.darkness / 2));
  const filled = kind === 'area' && (isFilled(sketch) ?? shared.plainFilled);
  const misread = (kind === 'area' || kind === 'line') && looksLikeBars(sketch.outer, lane.baseline.halfWidth);
  const mayHaveMore = kind === 'line' && sketch.markers.length === 0 && shared.marker > 0;
  const markers = mayHaveMore
    ? findMarkers(lane, ink, path?.runs ?? [], sketch.darkness / 2, shared.marker)
    : sketch.markers;
  const stippled = kind === 'area' && !filled && isLooseStipple(lane, ink, isWhole(lane));
  const body = filled ? bridgeCuts(sketch.filled, sketch.outer, lane.strokeWidth) : null;
  const points = body && fadedPoints(lane, body);
  const traced =
    body && points
      ? body.map((edge, row) => (edge + points[row]) / 2 || edge)
      : (path?.outer ?? withPaleBars(lane, withoutNotes(lane, ink, sketch.outer), sketch.darkness / 2));
  const main = finish(lane, traced, {
    inner: filled ? null : kind === 'line' && markers.length === 0 ? path?.inner : undefined,
  });
  if (points) main.points = points;
  if (hasBars) main.overhang = measureOverhang(lane, sketch.outer, sketch.darkness / 2);
  if (kind === 'line' && path) {
    main.inner = path.inner;
    keepEnds(main.edges, main.raw, path.inner);
  }
  const flag = stippled ? 'uncertain' : misread ? 'wrong-kind' : undefined;
  const foot = startsAtZero(lane.column) ? shared.foot : NaN;
  if (marked) hideClipped(lane, marked.edges);
  const exaggerated = marked && finish(marked.lane, marked.edges, { floor: 0 });
  return { lane, hasBars, main, exaggerated, symbols: markers.length > 0 ? [] : symbols, markers, foot, flag };
}

/** Hides the edge in those rows, and beside them, wherever it leaves the lane. */
export function withoutOverruns(trace: Trace, rows: readonly number[]): Trace {
  const overrun = rows.flatMap((row) => [row - 1, row, row + 1]).filter((row) => trace.raw[row] === Infinity);
  if (overrun.length === 0) return trace;
  const [edges, raw] = [trace.edges.slice(), trace.raw.slice()];
  for (const row of overrun) edges[row] = raw[row] = NaN;
  return { ...trace, edges, raw };
}
