import type { Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import type { Memo } from '../../memo';
import { finite, median, quantile } from '../../statistics';
import { nameOf } from '../trace/lane';
import { traceDrawing } from '../trace/traceDrawing';
import type { LaneTrace, Trace } from '../trace/traceLane';
import { type BarLevels, findBarLevels } from './barLevels';
import { type Curve, choosePens, type Pen, toCurve } from './curve';
import { findLevels, type Levels } from './levels';
import { hasNear } from './votes';

export interface SurveyedLane extends LaneTrace {
  /** Bars use only the pen of their curves. */
  curve: Curve;
  exaggeratedCurve: Curve | null;
}

/** All that the picture says, before the user's edits to the samples. */
export interface Survey extends Levels {
  lanes: SurveyedLane[];
  bars: BarLevels;
  /** y of each line that runs across the columns. */
  rules: number[];
}

export function hasBars({ lane }: LaneTrace): boolean {
  return lane.column.kind === 'bars' || lane.column.kind === 'rounded-bars';
}

/** Ink at least this dark may hide an outline. */
const BLACK_SHADE = 220;
/** Hatching merges with an outline as a black fill does, though its thin lines are fully black in few rows. */
const MIN_BLACK_SHARE = 0.03;
/** Ink spreads or shrinks by about this much in printing. */
const SPREAD_PX = 0.3;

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
  const groups: [Trace[], Pen][] = [
    [ofKind('area'), likeBaseline],
    // An outline hides in a black layer and shows beside a pale one, so each boundary has a pen of its own.
    ...ofKind('stacked').map((trace): [Trace[], Pen] => [
      [trace],
      { halfWidth: 0, doubt: strokeWidth / (endsInBlack(trace) ? 4 : 12) },
    ]),
    [ofKind('line'), { halfWidth: strokeWidth / 2, doubt: strokeWidth / 4 }],
    [traces.filter(hasBars).map(({ main }) => main), { halfWidth: 0, doubt: SPREAD_PX }],
    [traces.flatMap(({ exaggerated }) => exaggerated ?? []), { ...likeBaseline, halfWidth: 0 }],
  ];
  return new Map(
    groups.flatMap(([group, guess]) => choosePens(group, guess).map((pen, i) => [group[i], pen] as const)),
  );
}

export function* surveyDrawing(drawing: Drawing, memo: Memo): Job<Survey> {
  const { strokeWidth } = drawing.ink;
  const { traces, rules } = yield* traceDrawing(drawing, memo);
  const pens = assignPens(traces, strokeWidth);
  const lanes = traces.map((trace): SurveyedLane => {
    const { lane, main, exaggerated } = trace;
    const curveOf = (one: Trace, name: string): Curve => ({
      ...memo.get(
        `${name} ${nameOf(lane)} ${traces.filter((other) => other.lane === lane).indexOf(trace)}`,
        [lane, one],
        () => toCurve(lane, one),
      ),
      pen: pens.get(one) ?? { halfWidth: 0, doubt: 1 },
    });
    return {
      ...trace,
      curve: curveOf(main, 'curve'),
      exaggeratedCurve: exaggerated && curveOf(exaggerated, 'exaggeration'),
    };
  });
  const bars = findBarLevels(traces.filter(hasBars).map(({ main }) => main));
  const levels = yield* findLevels(
    lanes.filter((lane) => !hasBars(lane)),
    lanes,
    bars,
    strokeWidth,
  );
  return {
    ...levels,
    levels: levels.levels.map(({ row, weak }) => ({ row, weak: weak || hasNear(bars.fused, row, 1) })),
    lanes: levels.hasMarks
      ? lanes
      : lanes.map((lane) => ({ ...lane, symbols: lane.symbols.filter(({ marked }) => marked) })),
    bars,
    rules,
  };
}
