import { hasLayers, isBarred, standsFree } from '../../document/columnKinds';
import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import { Memo } from '../../memo';
import type { Point } from '../../space';
import { quantile } from '../../statistics';
import { findBands, findTints } from './bands';
import { alignFills, type BaselineRuns, bareWidth, findBaselineRuns, fitBaseline, isWarped } from './baseline';
import { curveSeeds, splitCurves } from './curves';
import { inkDarkness, type Lane, nameOf } from './lane';
import { layerEdges } from './layerEdges';
import { markedSymbols } from './marked';
import { keepBelievable } from './markers';
import { findRules, hideSides, overrunRows, type Rules, rowsNearRules, seeThrough } from './rules';
import { type Backdrop, cutStrip, grainOf, editsUnder, farLimit } from './strip';
import { keepRepeated } from './symbols';
import {
  type LaneTrace,
  type Sketch,
  sharedStyle,
  sketchLane,
  traceLane,
  traceLayers,
  withMarkers,
  withoutOverruns,
} from './traceLane';
import { removeUprights } from './uprights';

export interface TracedDrawing {
  /** One for each column or layer, and a second for a column with room for negative values. */
  traces: LaneTrace[];
  /** y of each line that runs across the columns. */
  rules: number[];
}

const STAGE = 'Tracing the columns';
/** All baselines are drawn alike, but only some columns leave a pale one uncovered. */
const PALE_SHARE = 0.25;
/** Most lanes show their real ink, and a few only a pale exaggeration. */
const INK_QUANTILE = 0.75;
const STRAY_STROKES = 1.5;

function roomBehindOrigin({ origin, start, end, direction }: ColumnGeometry): number {
  return direction > 0 ? origin - start : end - origin;
}

type Cut = Pick<Lane, 'column' | 'direction' | 'strip'> & { runs: BaselineRuns };

function cut(drawing: Drawing, column: ColumnGeometry, direction: 1 | -1, bands: Backdrop): Cut {
  const { strokeWidth, threshold } = drawing.ink;
  const strip = cutStrip(drawing, column, direction, bands);
  const runs = findBaselineRuns(strip, strokeWidth, threshold);
  // The far side of a stack that adds up to 100 % is as straight as the edge of a box.
  if (column.kind !== 'stacked') removeUprights(strip, strokeWidth, threshold);
  return { column, direction, strip, runs };
}

function* cutLanes(drawing: Drawing, { hidden, tones }: Rules, memo: Memo): Job<Lane[]> {
  const { frame, columns, ink } = drawing;
  const { strokeWidth, threshold: faintest } = ink;
  const bands = memo.get('bands', [frame, columns.map(({ start, end, direction }) => [start, end, direction])], () => ({
    bands: findBands(drawing),
    tints: findTints(drawing),
  }));
  const isInset = (column: ColumnGeometry): boolean => roomBehindOrigin(column) > 4 * strokeWidth;
  const cuts: Cut[] = [];
  for (const [index, column] of columns.entries()) {
    yield { stage: STAGE, done: (0.3 * index) / columns.length };
    const edits = editsUnder(drawing, column);
    const own = edits.length > 0 ? drawing : { ...drawing, roles: null };
    const twoSided = isInset(column) && !standsFree(column.kind) && column.kind !== 'stacked';
    for (const direction of twoSided ? [column.direction, -column.direction as 1 | -1] : [column.direction]) {
      const inputs = [column, frame, farLimit(drawing, column, direction), edits, bands];
      cuts.push(memo.get(`strip ${nameOf({ column, direction })}`, inputs, () => cut(own, column, direction, bands)));
    }
  }
  const all = cuts.map(({ runs }) => runs);
  const lineWidth = bareWidth(all, grainOf(strokeWidth));
  const lines = alignFills(all, lineWidth);
  const warped = isWarped(lines);
  const pale = lines.filter((line) => line.pale).length > PALE_SHARE * cuts.length;
  return cuts.map(({ column, direction, strip }, index) => {
    const ruled = hidden[columns.findIndex(({ id }) => id === column.id)];
    return memo.get(
      `lane ${nameOf(cuts[index])}`,
      [cuts[index], lines[index], pale, lineWidth, warped, ruled, tones],
      () => {
        const baseline = fitBaseline(strip, { ...lines[index], pale }, lineWidth, warped);
        // With data on both sides, no edge of the baseline can be followed.
        // And where a line has no baseline, its own curve may have been followed in place of one.
        const strays =
          standsFree(column.kind) &&
          baseline.zero.some((zero) => Math.abs(zero - strip.zero) > STRAY_STROKES * strokeWidth + 1);
        if (isInset(column) || strays) baseline.zero.fill(strip.zero);
        const lane = {
          column,
          direction,
          strip,
          baseline,
          hidden: ruled.map((_, row) => ruled[row + column.shift] ?? 0),
          strokeWidth,
          faintest,
        };
        // A stack is read from the picture's own colours.
        if (hasLayers(column.kind)) return lane;
        const cleared = seeThrough(lane, tones);
        if (standsFree(column.kind) || column.kind === 'area') hideSides(cleared);
        return cleared;
      },
    );
  });
}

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

function* sketchLanes(lanes: readonly Lane[], memo: Memo): Job<Sketch[]> {
  const darknesses = inkDarknesses(lanes, memo);
  const sketches: Sketch[] = [];
  for (const [index, lane] of lanes.entries()) {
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

/** A first look at each column, for finding out how it is drawn. */
export function* sketchDrawing(drawing: Drawing): Job<Sketch[]> {
  return yield* sketchLanes(yield* lanesOf(drawing), new Memo());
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
  const mayBeRuled = [...overrun, ...rowsNearRules(drawing, rules)];
  return {
    traces: traces.map((trace, index) => ({
      ...trace,
      main: withoutOverruns(trace.main, trace.exaggerated ? mayBeRuled : overrun),
      markers: markers[lines.indexOf(trace)] ?? trace.markers,
      symbols: [...markedSymbols(trace.lane), ...symbols[index]],
    })),
    rules: rules.levels,
  };
}
