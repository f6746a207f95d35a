import { isBarred } from '../../document/columnKinds';
import { barEdges, measureHeads } from './bars';
import { isBroken } from './dashes';
import type { Marker } from './discs';
import { type Edges, fillEdges, isLarge, outerEdges } from './edges';
import { countRimmedRows, darknessBeyond } from './exaggeration';
import type { Lane } from './lane';
import { findMarkers } from './markers';
import { findPath, type Path } from './path';
import { findPieces, type LaneInk, type Piece } from './pieces';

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

/** Hatching and sample lines are never as tall as this many strokes. */
const BODY_STROKES = 4;
/** Of a lane's long rows. Hatching and sample lines leave up to half unbroken, but none in a body of fill. */
const MIN_UNBROKEN_SHARE = 0.7;
const MIN_BODY_SHARE = 0.3;

export function isWhole({ strokeWidth }: Lane): (piece: Piece) => boolean {
  return (piece) => piece.rooted || isLarge(piece, strokeWidth);
}

export function pathOf(lane: Lane, ink: LaneInk, level: number): Path {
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

/** Whether a thin stroke leaves the baseline and keeps clear of it, for longer than a letter or a tick would. */
function hasOpenOutline({ lane, path, unbrokenRows }: Sketch): boolean {
  const { strokeWidth, baseline } = lane;
  const clear = path?.runs.filter(
    (run, row) =>
      run?.piece.rooted && path.inner[row] > baseline.halfWidth + strokeWidth && run.end - run.start <= 2 * strokeWidth,
  );
  return unbrokenRows === 0 && (clear?.length ?? 0) >= BODY_STROKES * strokeWidth;
}

/** Null if the lane holds too little to tell. */
export function isFilled(sketch: Sketch): boolean | null {
  const { lane, longRows, unbrokenRows, bodyRows } = sketch;
  if (longRows < 2 * BODY_STROKES * lane.strokeWidth) return hasOpenOutline(sketch) ? false : null;
  return unbrokenRows > MIN_UNBROKEN_SHARE * longRows || bodyRows > MIN_BODY_SHARE * longRows;
}
