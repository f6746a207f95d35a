import { median, sum } from '../../statistics';
import { grainOf } from '../trace/strip';
import { barPeaks } from './barValues';
import type { Curve } from './curve';
import { ownLevels } from './drift';
import { tipsAt } from './follow';
import type { FoundLevel } from './levels';
import { gapsOf, hasNear, nearestRow, rowsOf } from './rows';
import type { SegmentFitter } from './segment';
import { missedBends } from './strays';
import type { SurveyedLane } from './survey';
import type { Tip } from './tips';
import { tally, tallyRows, type Vote } from './votes';

/** A tip that stands out by this many strokes is a sample even if no other curve shows one there. */
const SURE_STROKES = 4;
/** A record is dense if the levels that its tips add are this share of those that were fitted, and this many. */
const DENSE_SHARE = 0.2;
const MIN_DENSE_TIPS = 8;
/** Or if most of its samples are nearer to each other than the pen's width and this. */
const DENSE_GAP_PX = 2.2;
/** Or if this share of its levels could not be told from noise one by one. */
const UNSURE_SHARE = 1 / 3;
/** Tips this close are one sample. */
const SAME_TIP_PX = 0.9;
/** An edge that is rougher than this is stipple, whose tips are its dots. */
const STIPPLE_PX = 0.7;

/** The tips that no level accounts for. One level has at most one tip of each curve. */
function missedTips(curve: Curve, tips: readonly Tip[], own: readonly number[]): Tip[] {
  const taken = new Set(tipsAt(curve, tips, own));
  const corner = 2 * Math.max(0, curve.pen.halfWidth) + 1.5;
  // The corner at an end of the record makes a tip too, but not a spur from which a fill falls back.
  const isInside = ({ row, sign, blind }: Tip): boolean => {
    const margin = tips === curve.rawTips && !curve.inner && sign > 0 && !blind ? SAME_TIP_PX : corner;
    return row > own[0] + margin && row < own[own.length - 1] - margin;
  };
  // A trough on the baseline is as wide as the taxon is absent.
  return tips.filter(
    (tip) => !taken.has(tip) && isInside(tip) && (tip.sign > 0 || tip.reach < 2) && !hasNear(own, tip.row, SAME_TIP_PX),
  );
}

/** Adds the levels of bars that stand out, but were lost among bars that overlap. */
export function completeBars(
  levels: readonly FoundLevel[],
  lanes: readonly SurveyedLane[],
  thickness: number,
): FoundLevel[] {
  const rows = levels.map(({ row }) => row);
  const missed = lanes.flatMap(({ curve, lane }) => {
    const peaks = barPeaks(curve, thickness);
    const taken = new Set(tipsAt(curve, peaks, rows));
    const isSure = (peak: Tip): boolean => !peak.blind && peak.prominence > 2 * SURE_STROKES * lane.strokeWidth;
    return peaks.flatMap((peak) => (taken.has(peak) || !isSure(peak) ? [] : peak.row));
  });
  const added = tallyRows(missed, 2 * SAME_TIP_PX).flatMap(({ row }) => (hasNear(rows, row, SAME_TIP_PX) ? [] : row));
  return [...levels, ...added.map((row) => ({ row, weak: false }))].sort((a, b) => a.row - b.row);
}

function votesOf({ curve, exaggerated, lane }: SurveyedLane, tips: readonly Tip[]): Vote[] {
  const sure = (SURE_STROKES * lane.strokeWidth + 4) * (exaggerated ? 2 : 1);
  return tips.flatMap((tip) => {
    const belief = Math.min(1, tip.prominence / sure) ** 2;
    const isDoubtful = tip.blind || exaggerated || (lane.column.kind === 'area' && curve.roughness > STIPPLE_PX);
    // Beside an exaggeration, small tips are where the two touch.
    return exaggerated && belief < 0.5 ? [] : { row: tip.row, weight: isDoubtful ? belief / 2 : belief };
  });
}

/** The votes of a lane's missed tips, without and with its thin spurs, and how many of those are jags of its curve. */
function weighTips(
  surveyed: SurveyedLane,
  rows: readonly number[],
  fitter: SegmentFitter,
): { plain: Vote[]; withSpurs: Vote[]; jags: number } {
  const { curve, exaggerated, lane } = surveyed;
  const own = ownLevels(curve, rows, fitter);
  const plain = votesOf(surveyed, missedTips(curve, curve.tips, own));
  if (exaggerated) return { plain, withSpurs: plain, jags: 0 };
  const spurs = missedTips(curve, curve.rawTips, own);
  // Ticks are spurs too, but stand on a bare baseline.
  const jags = spurs.filter(
    ({ sign, edge, prominence }) =>
      sign > 0 &&
      prominence > SURE_STROKES * lane.strokeWidth &&
      edge - prominence > curve.floor + lane.strokeWidth + 1,
  );
  return { plain, withSpurs: votesOf(surveyed, spurs), jags: jags.length };
}

/** Adds the levels that the peaks, troughs and large bends of the curves call for, and says whether the record is dense. */
export function completeLevels(
  levels: readonly FoundLevel[],
  lanes: readonly SurveyedLane[],
  fitter: SegmentFitter,
  strokeWidth: number,
): { levels: FoundLevel[]; dense: boolean } {
  const rows = rowsOf(levels);
  const curves = lanes.filter(({ flag, lane }) => !flag && lane.column.kind !== 'stacked');
  if (curves.length === 0 || rows.length < 2) return { levels: [...levels], dense: false };
  const reach = SAME_TIP_PX * grainOf(strokeWidth);
  const tips = curves.map((lane) => weighTips(lane, rows, fitter));
  const tallyOf = (kind: 'plain' | 'withSpurs'): Vote[] =>
    tally(
      tips.flatMap((own) => own[kind]),
      reach,
    );
  const sure = tallyOf('plain').filter(({ weight }) => weight >= 1);
  const smooth = curves.flatMap(({ curve }) => (curve.roughness > STIPPLE_PX ? [] : curve));
  const completed = (dense: boolean): { levels: FoundLevel[]; dense: boolean } => {
    const added = rowsOf(dense ? tallyOf('withSpurs') : sure).filter(
      (row) => Math.abs(rows[nearestRow(rows, row)] - row) > reach,
    );
    const bends = missedBends(
      smooth,
      [...rows, ...added].sort((a, b) => a - b),
      strokeWidth,
    );
    const all = [
      ...levels.map(({ row, weak }) => ({ row, weak: weak && !dense })),
      ...[...added, ...bends].map((row) => ({ row, weak: !dense })),
    ];
    return { levels: all.sort((a, b) => a.row - b.row), dense };
  };
  const pen = 2 * median(curves.map(({ curve }) => Math.max(0, curve.pen.halfWidth)));
  const isCrowded = rows.length > 2 * MIN_DENSE_TIPS && median(gapsOf(rows)) < pen + DENSE_GAP_PX;
  const enough = Math.max(MIN_DENSE_TIPS, DENSE_SHARE * rows.length);
  if (isCrowded || sure.length >= enough || sum(tips.map(({ jags }) => jags)) >= 2 * enough) return completed(true);
  const apart = completed(false);
  const unsure = apart.levels.filter(({ weak }) => weak).length;
  return unsure > Math.max(3 * MIN_DENSE_TIPS, UNSURE_SHARE * apart.levels.length) ? completed(true) : apart;
}
