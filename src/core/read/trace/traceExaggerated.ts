import { isBroken } from './dashes';
import { edgesOf, fillEdges, floorOf, isLarge, outerEdges, shave } from './edges';
import { fillTone, hideClipped, measureTones, pairedEdges, separateOutline } from './exaggeration';
import { findPieces, type Piece } from './pieces';
import type { SharedStyle } from './sharedStyle';
import { pathOf, type Sketch } from './sketch';
import { finish, type Trace } from './trace';

/** The share of the ink's darkness at which a thin outline is followed. */
const THIN_LINE_SHARE = 0.35;
/** A fill that is this much paler than its outline would break up at the outline's level. */
const PALER_FILL = 0.62;
/** At the level of a pale exaggeration, the fringe of the curve itself reaches this much further than the curve. */
const FRINGE_PX = 1.5;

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

/** A curve and its exaggeration, which is drawn as a pale fill or as an outline. */
export function traceExaggerated(sketch: Sketch, factor: number, shared: SharedStyle): [Trace, Trace] {
  const { kind } = sketch.lane.column;
  return shared.paleDarkness
    ? tracePale(sketch, shared.paleDarkness, kind === 'area' && shared.exaggeratedFilled)
    : traceOutlined(sketch, factor, kind !== 'line' && shared.exaggeratedFilled);
}
