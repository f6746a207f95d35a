import { hasLayers, standsFree } from '../../document/columnKinds';
import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import { Memo } from '../../memo';
import { findBackdrop } from './bands';
import {
  alignFills,
  bareWidth,
  type Baseline,
  type BaselineRuns,
  findBaselineRuns,
  fitBaseline,
  isOwnCurve,
  isWarped,
} from './baseline';
import { hasInsetOrigin, type Lane, nameOf } from './lane';
import { hideSides, seeThrough } from './laneRules';
import { keepOwnInk } from './ownInk';
import type { Rules } from './rules';
import { type Backdrop, cutStrip, editsUnder, farLimit, grainOf } from './strip';
import { removeUprights } from './uprights';

export const STAGE = 'Tracing the columns';
/** All baselines are drawn alike, but only some columns leave a pale one uncovered. */
const PALE_SHARE = 0.25;
/** Where a line has no baseline, its own curve may be followed in place of one, and strays further than this. */
const STRAY_STROKES = 1.5;

type Cut = Pick<Lane, 'column' | 'direction' | 'strip'> & { runs: BaselineRuns };

function cut(drawing: Drawing, column: ColumnGeometry, direction: 1 | -1, bands: Backdrop): Cut {
  const { strokeWidth, threshold } = drawing.ink;
  const strip = cutStrip(drawing, column, direction, bands);
  const runs = findBaselineRuns(strip, strokeWidth, threshold);
  // The far side of a stack that adds up to 100 % is as straight as the edge of a box.
  if (column.kind !== 'stacked') removeUprights(strip, strokeWidth, threshold);
  keepOwnInk(strip, drawing, column, direction);
  return { column, direction, strip, runs };
}

/** One for each column, and a second for the negative side of a fill or of bars. */
function* cutStrips(drawing: Drawing, memo: Memo): Job<Cut[]> {
  const { frame, columns, ink } = drawing;
  const bands = findBackdrop(drawing, memo);
  const cuts: Cut[] = [];
  for (const [index, column] of columns.entries()) {
    yield { stage: STAGE, done: (0.3 * index) / columns.length };
    const edits = editsUnder(drawing, column);
    const own = edits.length > 0 ? drawing : { ...drawing, roles: null };
    const twoSided = hasInsetOrigin(column, ink.strokeWidth) && !standsFree(column.kind) && column.kind !== 'stacked';
    for (const direction of twoSided ? [column.direction, -column.direction as 1 | -1] : [column.direction]) {
      const inputs = [column, frame, farLimit(drawing, column, direction), edits, bands];
      cuts.push(memo.get(`strip ${nameOf({ column, direction })}`, inputs, () => cut(own, column, direction, bands)));
    }
  }
  return cuts;
}

function toLane(
  { ink: { strokeWidth, threshold: faintest } }: Drawing,
  { column, direction, strip, runs }: Cut,
  baseline: Baseline,
  ruled: Uint8Array,
  tones: Uint8Array,
): Lane {
  const isAstray = (zero: number): boolean => Math.abs(zero - strip.zero) > STRAY_STROKES * strokeWidth + 1;
  // With data on both sides, no edge of the baseline can be followed.
  if (hasInsetOrigin(column, strokeWidth) || (standsFree(column.kind) && baseline.zero.some(isAstray)))
    baseline.zero.fill(strip.zero);
  else if (standsFree(column.kind) && isOwnCurve(strip, runs, baseline, faintest)) {
    baseline.zero.fill(strip.zero);
    baseline.halfWidth = 0;
  }
  const hidden = ruled.map((_, row) => ruled[row + column.shift] ?? 0);
  const lane = { column, direction, strip, baseline, hidden, strokeWidth, faintest };
  // A stack is read from the picture's own colours.
  if (hasLayers(column.kind)) return lane;
  const cleared = seeThrough(lane, tones);
  if (standsFree(column.kind) || column.kind === 'area') hideSides(cleared);
  return cleared;
}

export function* cutLanes(drawing: Drawing, { hidden, tones }: Rules, memo: Memo): Job<Lane[]> {
  const cuts = yield* cutStrips(drawing, memo);
  const all = cuts.map(({ runs }) => runs);
  const lineWidth = bareWidth(all, grainOf(drawing.ink.strokeWidth));
  const lines = alignFills(all, lineWidth);
  const warped = isWarped(lines);
  const pale = lines.filter((line) => line.pale).length > PALE_SHARE * cuts.length;
  return cuts.map((own, index) => {
    const ruled = hidden[drawing.columns.findIndex(({ id }) => id === own.column.id)];
    return memo.get(`lane ${nameOf(own)}`, [own, lines[index], pale, lineWidth, warped, ruled, tones], () =>
      toLane(drawing, own, fitBaseline(own.strip, { ...lines[index], pale }, lineWidth, warped), ruled, tones),
    );
  });
}
