import type { Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import { Memo } from '../../memo';
import { mean, median } from '../../statistics';
import { nameOf } from '../trace/lane';
import type { LaneTrace, Trace } from '../trace/trace';
import { traceDrawing } from '../trace/traceDrawing';
import { type BarLevels, findBarLevels, loneBars } from './barLevels';
import { type Curve, toCurve } from './curve';
import { completeBars, completeLevels } from './dense';
import { pageDrift } from './drift';
import { areStrangers, groupByLevels } from './groups';
import { findLevels, type FoundLevel, type Levels, outnumber } from './levels';
import { showsExaggeration } from './merged';
import { linedUp, mergeLevels } from './mergeLevels';
import { assignPens } from './pens';
import { hasNear } from './rows';
import { findStems } from './stems';
import { type Stretch, UNSTRETCHED } from './stretch';
import { witnessOf } from './witness';

export interface SurveyedLane extends LaneTrace {
  /** Bars use only the pen of their curves. */
  curve: Curve;
  exaggeratedCurve: Curve | null;
  /** Rows of the sample lines of a hollow curve. */
  stems: number[];
}

/** Columns that were sampled together. */
export interface Group extends Levels {
  lanes: SurveyedLane[];
  bars: BarLevels;
  /** The samples cannot be told apart, so the levels are those that keep the peaks. */
  dense: boolean;
  /** How far the edge of a bare baseline strays. */
  wobble: number;
  isExaggerated: boolean;
  /** From the table's rows to its own, where its panels do not line up with those of the first group. */
  stretch: Stretch;
}

/** All that the picture says, before the user's edits to the samples. */
export interface Survey {
  lanes: SurveyedLane[];
  /** The one with most columns first. */
  groups: Group[];
  /** Those of all groups, with the row at which each group has it, or NaN. */
  levels: (FoundLevel & { rows: number[] })[];
  /** y of each line that runs across the columns. */
  rules: number[];
}

export function groupOf({ groups }: Survey, lane: SurveyedLane): Group {
  return groups.find(({ lanes }) => lanes.includes(lane)) ?? groups[0];
}

function* surveyGroup(lanes: SurveyedLane[], strokeWidth: number): Job<Group> {
  const barred = lanes.filter(({ hasBars }) => hasBars);
  const curved = lanes.filter((lane) => !lane.hasBars);
  const bars = findBarLevels(barred.map(({ main }) => main));
  // A few columns of bars that overlap tell the levels less well than the many curves beside them.
  const lone = barred.flatMap(({ main }) => loneBars(main)).sort((a, b) => a - b);
  if (outnumber(curved.length, barred.length)) bars.rows = bars.rows.filter((row) => hasNear(lone, row, 1));
  const found = yield* findLevels(lanes, bars, strokeWidth);
  const { levels, dense } = completeLevels(
    completeBars(
      found.levels.map(({ row, weak }) => ({ row, weak: weak || hasNear(bars.fused, row, 1) })),
      barred,
      bars.thickness,
    ),
    curved.filter(({ markers }) => markers.length === 0),
    found.fitter,
    strokeWidth,
  );
  const believed = (lane: SurveyedLane): SurveyedLane => ({
    ...lane,
    symbols: lane.symbols.filter(({ marked }) => marked),
  });
  const wobble = median(lanes.map(({ lane }) => lane.baseline.wobble));
  return {
    ...found,
    levels,
    dense,
    bars,
    wobble,
    isExaggerated: showsExaggeration(lanes),
    stretch: UNSTRETCHED,
    lanes: found.hasMarks ? lanes : lanes.map(believed),
  };
}

/** A curve that was drawn by hand misses the centres of the bars, but has this share of its bends beside them. */
const BESIDE_SHARE = 0.8;

/** The tips of a few curves may be too few to show that the bars beside them have other levels, but their bends do. */
function* partBarsFromCurves(group: Group, reach: number, strokeWidth: number): Job<Group[]> {
  const [barred, curved] = [true, false].map((bars) => group.lanes.filter(({ hasBars }) => hasBars === bars));
  const { bars, bent } = group;
  const areBeside = mean(bent.map((row) => Number(hasNear(bars.rows, row, bars.thickness / 2)))) > BESIDE_SHARE;
  if (group.dense || areBeside || !areStrangers(bars.rows, bent, reach)) return [group];
  const [larger, smaller] = barred.length > curved.length ? [barred, curved] : [curved, barred];
  return [yield* surveyGroup(larger, strokeWidth), yield* surveyGroup(smaller, strokeWidth)];
}

function withCurves(traces: readonly LaneTrace[], strokeWidth: number, memo: Memo): SurveyedLane[] {
  const pens = assignPens(traces, strokeWidth);
  return traces.map((trace): SurveyedLane => {
    const { lane, main, exaggerated } = trace;
    const isHollow = lane.column.kind === 'line' && trace.markers.length === 0;
    const stems = isHollow ? memo.get(`stems ${nameOf(lane)}`, [lane, main], () => findStems(trace)) : [];
    const name = `${nameOf(lane)} ${traces.filter((other) => other.lane === lane).indexOf(trace)}`;
    // Sample lines leave a curve no near side where it matters.
    const curveOf = (one: Trace, role: string): Curve => ({
      ...memo.get(`${role} ${name}`, [lane, one, stems], () =>
        toCurve(lane, stems.length > 0 ? { ...one, inner: undefined } : one),
      ),
      pen: pens.get(one) ?? { halfWidth: 0, doubt: 1 },
    });
    const exaggeratedCurve = exaggerated && curveOf(exaggerated, 'exaggeration');
    return { ...trace, curve: curveOf(main, 'curve'), exaggeratedCurve, stems };
  });
}

function* surveyColumns(drawing: Drawing, memo: Memo): Job<Survey> {
  const { strokeWidth } = drawing.ink;
  const { traces, rules } = yield* traceDrawing(drawing, memo);
  const lanes = withCurves(traces, strokeWidth, memo);
  const ids = new Set(lanes.map(({ lane }) => lane.column.id));
  const witnesses = [...ids].map((id) => witnessOf(lanes.filter(({ lane }) => lane.column.id === id)));
  const reach = 1 + strokeWidth / 3;
  let groups: Group[] = [];
  for (const members of groupByLevels(witnesses, reach)) {
    const own = new Set(members.flatMap((member) => member.lanes));
    const group = yield* surveyGroup(
      lanes.filter((lane) => own.has(lane)),
      strokeWidth,
    );
    groups.push(...(yield* partBarsFromCurves(group, reach, strokeWidth)));
  }
  // The levels of dense records are only where their curves turn, and say nothing of which were sampled together.
  const dense = groups.filter((group) => group.dense);
  if (dense.length > 1) {
    const joined = yield* surveyGroup(
      dense.flatMap((group) => group.lanes),
      strokeWidth,
    );
    groups = groups.flatMap((group) => (group === dense[0] ? joined : group.dense ? [] : group));
  }
  groups = groups.map((group, _, [first]) => linedUp(group, first, reach));
  return { lanes: groups.flatMap((group) => group.lanes), groups, levels: mergeLevels(groups, reach), rules };
}

/** On a scan that leans or is warped, the columns are read again, each from the rows at which it has the levels. */
export function* surveyDrawing(drawing: Drawing, memo: Memo): Job<Survey> {
  const survey = yield* surveyColumns(drawing, memo);
  const [{ lanes, levels, dense }] = survey.groups;
  const places = lanes.map((own) => ({
    x: own.lane.column.origin,
    rows: own.hasBars ? loneBars(own.main) : [own.curve, own.exaggeratedCurve].flatMap((curve) => curve?.extrema ?? []),
  }));
  const rows = levels.map(({ row }) => row);
  const drift = dense ? null : pageDrift(places, rows);
  if (!drift) return survey;
  const columns = drawing.columns.map((column) => ({
    ...column,
    shift: column.shift + Math.round(drift(column.origin)),
  }));
  const again = memo.get('drifted', null, () => new Memo());
  const drifted = yield* surveyColumns({ ...drawing, columns }, again);
  again.sweep();
  return drifted;
}
