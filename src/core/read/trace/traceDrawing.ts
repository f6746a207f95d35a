import { isBarred } from '../../document/columnKinds';
import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import { Memo } from '../../memo';
import type { Point } from '../../space';
import { quantile } from '../../statistics';
import { withoutAxisRows } from './axisRows';
import { curveSeeds, splitCurves } from './curves';
import { cutLanes, STAGE } from './cutLanes';
import { inkDarkness, type Lane, nameOf } from './lane';
import { layerEdges } from './layerEdges';
import { markedSymbols } from './marked';
import { keepBelievable } from './markers';
import { findRules, overrunRows, rowsNearRules } from './rules';
import { sharedStyle } from './sharedStyle';
import { type Sketch, sketchLane, withMarkers } from './sketch';
import { keepRepeated } from './symbols';
import { type LaneTrace, withoutOverruns } from './trace';
import { traceLane, traceLayers } from './traceLane';

export interface TracedDrawing {
  /** One for each column or layer, and a second for a column with room for negative values. */
  traces: LaneTrace[];
  /** y of each line that runs across the columns. */
  rules: number[];
}

/** Most lanes show their real ink, and a few only a pale exaggeration. */
const INK_QUANTILE = 0.75;

/** A lane in which only a pale exaggeration or zone line shows must not take that for its ink. */
function inkDarknesses(lanes: readonly Lane[], memo: Memo): number[] {
  const own = lanes.map((lane) => memo.get(`darkness ${nameOf(lane)}`, lane, () => inkDarkness(lane)));
  const usual = quantile(own.filter(Number.isFinite), INK_QUANTILE);
  return lanes.map(({ column, baseline, faintest }, index) => {
    const doubtful =
      Number.isNaN(own[index]) || ((column.exaggeration !== null || isBarred(column.kind)) && own[index] < usual / 2);
    return doubtful ? usual || baseline.darkness || 2 * faintest : own[index];
  });
}

function* sketchLanes(lanes: readonly Lane[], memo: Memo, wanted = lanes): Job<Sketch[]> {
  const darknesses = inkDarknesses(lanes, memo);
  const sketches: Sketch[] = [];
  for (const [index, lane] of lanes.entries()) {
    if (!wanted.includes(lane)) continue;
    yield { stage: STAGE, done: 0.3 + (0.4 * index) / lanes.length };
    sketches.push(
      memo.get(`sketch ${nameOf(lane)}`, [lane, darknesses[index]], () => sketchLane(lane, darknesses[index])),
    );
  }
  return sketches;
}

/** Each column's lanes, before their ink is followed. */
export function lanesOf(drawing: Drawing): Job<Lane[]> {
  const memo = new Memo();
  return cutLanes(drawing, findRules(drawing, memo), memo);
}

/** A first look at some of the columns, for finding out how they are drawn. */
export function* sketchColumns(drawing: Drawing, columns: readonly ColumnGeometry[]): Job<Sketch[]> {
  if (columns.length === 0) return [];
  const lanes = yield* lanesOf(drawing);
  return yield* sketchLanes(
    lanes,
    new Memo(),
    lanes.filter(({ column }) => columns.includes(column)),
  );
}

/** A place on each curve of a column that has several, from the baseline outwards. */
export function* findCurves(drawing: Drawing, column: ColumnGeometry): Job<Point[]> {
  const columns = drawing.columns.map(
    (one): ColumnGeometry => (one.id === column.id ? { ...one, kind: 'lines' } : one),
  );
  const lanes = yield* lanesOf({ ...drawing, columns });
  return lanes.flatMap((lane) => (lane.column.id === column.id ? curveSeeds(drawing, lane) : []));
}

/** `memo` holds what earlier calls found in the same ink. */
export function* traceDrawing(drawing: Drawing, memo = new Memo()): Job<TracedDrawing> {
  const rules = findRules(drawing, memo);
  const all = yield* cutLanes(drawing, rules, memo);
  const lanes = all.flatMap((lane) => {
    if (lane.column.kind === 'lines') return memo.get(`curves ${nameOf(lane)}`, lane, () => splitCurves(drawing, lane));
    return lane.column.kind === 'stacked' ? [] : lane;
  });
  const sketches: Sketch[] = [];
  for (const sketch of yield* sketchLanes(lanes, memo)) {
    yield { stage: STAGE, done: 0.7 };
    sketches.push(memo.get(`markers ${nameOf(sketch.lane)}`, sketch, () => withMarkers(sketch)));
  }
  const shared = sharedStyle(sketches);
  const traces: LaneTrace[] = [];
  for (const [index, sketch] of sketches.entries()) {
    yield { stage: STAGE, done: 0.7 + (0.3 * index) / lanes.length };
    traces.push(memo.get(`trace ${nameOf(sketch.lane)}`, [sketch, shared], () => traceLane(sketch, shared)));
  }
  for (const lane of all.filter(({ column }) => column.kind === 'stacked')) {
    const known = memo.get(
      `layers ${nameOf(lane)}`,
      [lane, drawing.roles?.layerIds],
      (): { traces?: LaneTrace[] } => ({}),
    );
    known.traces ??= traceLayers(lane, yield* layerEdges(drawing, lane));
    traces.push(...known.traces);
  }
  const lines = traces.filter(({ lane }) => lane.column.kind === 'line');
  const markers = keepBelievable(
    lines.map((line) => line.markers),
    drawing.ink.strokeWidth,
  );
  const symbols = keepRepeated(traces);
  const overrun = overrunRows(traces.map(({ main }) => main.raw));
  const mains = withoutAxisRows(traces);
  const mayBeRuled = [...overrun, ...rowsNearRules(drawing, rules)];
  return {
    traces: traces.map((trace, index) => ({
      ...trace,
      main: withoutOverruns(mains[index], trace.exaggerated ? mayBeRuled : overrun),
      markers: markers[lines.indexOf(trace)] ?? trace.markers,
      symbols: [...markedSymbols(trace.lane), ...symbols[index]],
    })),
    rules: rules.levels,
  };
}
