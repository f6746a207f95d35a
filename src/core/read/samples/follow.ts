import type { Flag } from '../../document/reading';
import { clamp } from '../../space';
import type { Curve } from './curve';
import { type Estimate, MAX_DISAGREEMENT } from './estimate';
import { nearestRow } from './rows';
import type { Tip } from './tips';

// The fitted polyline is sharper than any one row of ink, but only where its segments are long enough to fit. Each of
// its vertices is therefore compared with the ink at that place, which also stands in where the fit has nothing to say.

/** What the ink says of a value directly. */
interface Sighting {
  length: number;
  doubt: number;
  /** 1 if the value may be any greater, -1 if any less. */
  open: -1 | 0 | 1;
}

const EDGE_DOUBT = 0.35;
/** A level is known to about this share of a row, which on a flank is many pixels of value. */
const LEVEL_DOUBT = 0.3;
/** A mitred or bevelled corner ends this share of the pen's half width from a round one, for each unit of slope. */
const JOIN_DOUBT = 0.2;
const STEEPEST_JOIN = 6;
/** The last of a fading spike is too pale to see. This is its share of the outer half of the fade. */
const UNSEEN_FADE_SHARE = 0.25;
/** A row that is pale from its start, and so is traced less far than this, is the blurred side of something else. */
const MIN_TRACED_SHARE = 0.7;
/** A fit that is this sure, and whose segments meet, is believed against other ink at its vertex. */
const SURE_PX = 0.5;
const END_DOUBT_PX = 3;

/** How far from its level a tip may lie. */
function tipReach({ pen }: Curve, tip: Tip): number {
  return Math.max(1.5, pen.halfWidth + 1) + tip.reach;
}

/** For each level, the tip that is its vertex. Of several, the highest peak: it must not be lost. */
export function tipsAt(curve: Curve, tips: readonly Tip[], rows: readonly number[]): (Tip | undefined)[] {
  const own: (Tip | undefined)[] = rows.map(() => undefined);
  for (const tip of tips) {
    const k = nearestRow(rows, tip.row);
    const rival = own[k];
    if (!(Math.abs(rows[k] - tip.row) <= tipReach(curve, tip))) continue;
    if (!rival || tip.sign > rival.sign || (tip.sign === rival.sign && tip.sign * (tip.edge - rival.edge) > 0))
      own[k] = tip;
  }
  return own;
}

function atTip({ pen, inner, floor, points }: Curve, { row, edge, sign, slope, blind }: Tip): Sighting {
  const point = sign > 0 ? (points?.[Math.floor(row)] ?? NaN) : NaN;
  if (point > edge && edge > MIN_TRACED_SHARE * point) {
    const unseen = UNSEEN_FADE_SHARE * (point - edge);
    return { length: point + unseen, doubt: EDGE_DOUBT + unseen, open: 0 };
  }
  const half = Math.max(0, pen.halfWidth);
  // With no outline, the point of a fill fades before it gets to its vertex.
  const faded = Math.max(0, 0.5 - half) * slope * 0.5;
  const doubt = EDGE_DOUBT + JOIN_DOUBT * half * Math.min(slope, STEEPEST_JOIN) + 0.7 * faded;
  if (sign > 0) return { length: edge - pen.halfWidth + faded, doubt, open: blind ? 1 : 0 };
  if (inner) return { length: edge + half, doubt, open: blind ? -1 : 0 };
  // An outline fills the notch of a trough.
  const filled = Math.min(half * Math.max(0, slope - 1), Math.max(0, edge - floor));
  return { length: edge - pen.halfWidth - faded - filled, doubt: doubt + 0.7 * filled, open: blind ? -1 : 0 };
}

function onFlank(curve: Curve, edges: Float32Array, row: number): Sighting | null {
  const { pen, inner, bare, floor } = curve;
  const at = clamp(Math.floor(row), 0, edges.length - 1);
  if (Number.isNaN(edges[at])) return null;
  if (bare[at]) return { length: 0, doubt: EDGE_DOUBT + floor + Math.abs(edges[at + 1] - edges[at - 1] || 0), open: 0 };
  const [above, below] = [edges[at] - edges[at - 1], edges[at + 1] - edges[at]];
  const steepest = Math.max(Math.abs(above) || 0, Math.abs(below) || 0);
  const gentlest = above * below > 0 ? Math.min(Math.abs(above), Math.abs(below)) : 0;
  const along = row - at - 0.5;
  const edge = edges[at] + along * ((along < 0 ? above : below) || 0);
  const width = edges[at] - (inner?.[at] ?? NaN);
  // A vertex lies at least the pen's half width inside the run, and at most at its middle unless the stroke turns.
  const inset = width > 0 ? width / 2 : pen.halfWidth * Math.hypot(1, gentlest);
  const spread = width > 0 ? Math.max(0, width / 2 - pen.halfWidth) : Math.abs(pen.halfWidth) * steepest;
  return { length: edge - inset, doubt: EDGE_DOUBT + LEVEL_DOUBT * steepest + 0.6 * spread, open: 0 };
}

function reconcile(fitted: Estimate, seen: Sighting | null): Estimate {
  if (!seen) return fitted;
  const off = fitted.length - seen.length;
  if (off * seen.open > 0) return fitted;
  const isSure = fitted.doubt < SURE_PX && fitted.flags.length === 0;
  if (Math.abs(off) > MAX_DISAGREEMENT * Math.hypot(seen.doubt, Math.min(fitted.doubt, seen.doubt))) {
    const flags: Flag[] = fitted.doubt < seen.doubt ? ['poor-fit'] : [];
    return isSure
      ? { ...fitted, doubt: Math.max(fitted.doubt, Math.abs(off) / 3), flags }
      : { length: seen.length, doubt: seen.doubt, flags };
  }
  if (isSure || seen.open !== 0) return fitted;
  const doubt = fitted.flags.length > 0 ? Math.max(fitted.doubt, seen.doubt) : fitted.doubt;
  const share = doubt ** 2 / (doubt ** 2 + seen.doubt ** 2);
  return { length: fitted.length - share * off, doubt: Math.min(doubt, seen.doubt), flags: [] };
}

export interface Following {
  /** Samples may be only a pen's width apart, so thin spurs are data. */
  dense: boolean;
  /** The lane has an exaggeration, whose sample lines and closing lines are spurs too. */
  closed: boolean;
}

/** Holds fitted values to the ink at their levels. */
export function followInk(
  curve: Curve,
  rows: readonly number[],
  fitted: readonly Estimate[],
  { dense, closed }: Following,
): Estimate[] {
  const withSpurs = dense && !closed;
  const tips = tipsAt(curve, withSpurs ? curve.rawTips : curve.tips, rows);
  return fitted.map((estimate, k) => {
    const tip = tips[k];
    // A record may end a row short of its level, and what closes it is no value.
    const inwards = k === 0 ? 1 : k === rows.length - 1 ? -1 : 0;
    const isUnseen = curve.bare[Math.floor(rows[k])] !== 0 && !tip;
    // Beside an exaggeration, troughs are filled with its ink.
    const misleads = inwards !== 0 ? closed || isUnseen : closed && (tip?.sign !== 1 || tip.blind);
    if (misleads && estimate.doubt < END_DOUBT_PX * (closed ? 3 : 1)) return estimate;
    // Along a flat top there may be several samples, and the flank tells each better.
    const isPointed =
      tip &&
      (tip.reach <= curve.pen.halfWidth + 1 ||
        ([rows[k - 1], rows[k + 1]].every((row) => !(Math.abs(row - tip.row) <= tip.reach)) && tip.sign > 0));
    const seen = isPointed ? atTip(curve, tip) : onFlank(curve, withSpurs ? curve.raw : curve.edges, rows[k]);
    // Between samples that the pen cannot part, a fit is a guess.
    const room = Math.min(rows[k] - (rows[k - 1] ?? -Infinity), (rows[k + 1] ?? Infinity) - rows[k]);
    const isCramped = dense && room < 2 * curve.pen.halfWidth + 2;
    return reconcile(
      seen && isCramped ? { ...estimate, doubt: Math.max(estimate.doubt, 1.5 * seen.doubt) } : estimate,
      seen,
    );
  });
}
