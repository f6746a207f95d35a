import { isBarred } from '../../document/columnKinds';
import type { Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import { Memo } from '../../memo';
import { finite, median, quantile } from '../../statistics';
import { nameOf } from '../trace/lane';
import { traceDrawing } from '../trace/traceDrawing';
import type { LaneTrace, Trace } from '../trace/traceLane';
import { type BarLevels, findBarLevels, loneBars } from './barLevels';
import { type Curve, choosePens, type Pen, toCurve } from './curve';
import { completeBars, completeLevels } from './dense';
import { pageDrift } from './drift';
import { areStrangers, groupByLevels, type Witness } from './groups';
import { type FoundLevel, findLevels, type Levels } from './levels';
import { showsExaggeration } from './merged';
import { findStems } from './stems';
import { findStretch, type Stretch, UNSTRETCHED, unstretched } from './stretch';
import { nearestRow } from './tips';
import { hasNear } from './votes';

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

/** Ink at least this dark may hide an outline. */
const BLACK_SHADE = 220;
/** Hatching merges with an outline as a black fill does, though its thin lines are fully black in few rows. */
const MIN_BLACK_SHARE = 0.03;
/** Ink spreads or shrinks by about this much in printing. */
const SPREAD_PX = 0.3;
const OUTLINED_SHARE = 0.35;

function assignPens(traces: readonly LaneTrace[], strokeWidth: number): Map<Trace, Pen> {
  const baseline = median(traces.map(({ lane }) => lane.baseline.halfWidth));
  // An unseen outline is as likely to match the baseline as to be absent, so the bends must decide.
  const likeBaseline = { halfWidth: baseline, doubt: Math.max(SPREAD_PX, baseline / 2) };
  const ofKind = (kind: string): Trace[] =>
    traces.filter(({ lane }) => lane.column.kind === kind).map(({ main }) => main);
  const endsInBlack = (trace: Trace): boolean => {
    const { strip, baseline } = traces.find(({ main }) => main === trace)?.lane ?? traces[0].lane;
    const shadeAt = (edge: number, row: number): number =>
      strip.shade[row * strip.width + Math.floor(baseline.zero[row] + edge)];
    const beside = trace.edges.map((edge, row) =>
      Math.max(shadeAt(edge - 2 * strokeWidth, row), shadeAt(edge + 2 * strokeWidth, row)),
    );
    return quantile(finite(beside), 1 - MIN_BLACK_SHARE) > BLACK_SHADE;
  };
  const bars = traces.filter(({ lane }) => isBarred(lane.column.kind)).map(({ main }) => main);
  // Snapping to pixels hides it in some columns, and adds to it in the rest.
  const overhangs = finite(bars.map(({ overhang }) => overhang ?? NaN));
  const shown = overhangs.filter((one) => one > 0);
  const overhang = shown.length > OUTLINED_SHARE * overhangs.length ? quantile(shown, 0.25) : 0;
  const groups: [Trace[], Pen][] = [
    [ofKind('area'), likeBaseline],
    // An outline hides in a black layer and shows beside a pale one, so each boundary has a pen of its own.
    ...ofKind('stacked').map((trace): [Trace[], Pen] => [
      [trace],
      { halfWidth: 0, doubt: strokeWidth / (endsInBlack(trace) ? 4 : 12) },
    ]),
    [ofKind('line'), { halfWidth: strokeWidth / 2, doubt: strokeWidth / 4 }],
    [bars, { halfWidth: overhang, doubt: SPREAD_PX }],
    [traces.flatMap(({ exaggerated }) => exaggerated ?? []), { ...likeBaseline, halfWidth: 0 }],
  ];
  return new Map(
    groups.flatMap(([group, guess]) => choosePens(group, guess).map((pen, i) => [group[i], pen] as const)),
  );
}

/** Fainter tips may be noise, and those of a rough edge are. */
const CLEAR_TIP_STROKES = 1.5;
const ROUGH_PX = 0.45;
const CURVES_PER_BARS = 4;

function witnessOf(lanes: SurveyedLane[]): Witness & { lanes: SurveyedLane[] } {
  const [{ lane, main, markers, stems, curve, exaggerated }] = lanes;
  if (markers.length > 0) return { lanes, by: 'markers', rows: markers.map(({ row }) => row) };
  if (lanes[0].hasBars) return { lanes, by: 'bars', rows: loneBars(main) };
  if (stems.length > 0) return { lanes, by: 'stems', rows: stems };
  const isClean =
    !exaggerated && lane.column.kind !== 'stacked' && (lane.column.kind === 'line' || curve.roughness < ROUGH_PX);
  const tips = curve.tips.filter(
    ({ prominence, reach, blind }) =>
      !blind && reach <= lane.strokeWidth && prominence > CLEAR_TIP_STROKES * lane.strokeWidth + 1,
  );
  return { lanes, by: 'tips', rows: isClean ? tips.map(({ row }) => row) : [] };
}

function* surveyGroup(lanes: SurveyedLane[], strokeWidth: number): Job<Group> {
  const barred = lanes.filter(({ hasBars }) => hasBars);
  const curved = lanes.filter((lane) => !lane.hasBars);
  const bars = findBarLevels(barred.map(({ main }) => main));
  // A few columns of bars that overlap tell the levels less well than the many curves beside them.
  const lone = barred.flatMap(({ main }) => loneBars(main)).sort((a, b) => a - b);
  if (curved.length > CURVES_PER_BARS * barred.length) bars.rows = bars.rows.filter((row) => hasNear(lone, row, 1));
  const found = yield* findLevels(curved, lanes, bars, strokeWidth);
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

/** The tips of a few curves may be too few to show that the bars beside them have other levels, but their bends do. */
function* partBarsFromCurves(group: Group, reach: number, strokeWidth: number): Job<Group[]> {
  const [barred, curved] = [true, false].map((bars) => group.lanes.filter(({ hasBars }) => hasBars === bars));
  if (group.dense || !areStrangers(group.bars.rows, group.bent, reach)) return [group];
  const [larger, smaller] = barred.length > curved.length ? [barred, curved] : [curved, barred];
  return [yield* surveyGroup(larger, strokeWidth), yield* surveyGroup(smaller, strokeWidth)];
}

/** Only markers and bars show their levels well enough to prove that they are the first group's. */
function linedUp(group: Group, first: Group, reach: number): Group {
  if (group === first || !group.lanes.every(({ markers, hasBars }) => hasBars || markers.length > 0)) return group;
  const [levels, own] = [first, group].map((one) => one.levels.map(({ row }) => row));
  return { ...group, stretch: findStretch(levels, own, reach) };
}

/** A level of a later group shares the row of an earlier one that is within reach, if no other of its own is nearer. */
function mergeLevels(groups: readonly Group[], reach: number): Survey['levels'] {
  const merged: Survey['levels'] = [];
  for (const [index, { levels, stretch }] of groups.entries()) {
    const known = merged.map(({ row }) => row);
    const own = levels.map(({ row }) => unstretched(stretch, row));
    for (const [k, { row, weak }] of levels.entries()) {
      const near = nearestRow(known, own[k]);
      if (Math.abs(known[near] - own[k]) <= reach && nearestRow(own, known[near]) === k) merged[near].rows[index] = row;
      else merged.push({ row: own[k], weak, rows: groups.map((_, i) => (i === index ? row : NaN)) });
    }
    merged.sort((a, b) => a.row - b.row);
  }
  return merged;
}

function* surveyColumns(drawing: Drawing, memo: Memo): Job<Survey> {
  const { strokeWidth } = drawing.ink;
  const { traces, rules } = yield* traceDrawing(drawing, memo);
  const pens = assignPens(traces, strokeWidth);
  const lanes = traces.map((trace): SurveyedLane => {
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
