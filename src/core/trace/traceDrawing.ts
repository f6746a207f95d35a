import type { Job } from '../job';
import { quantile } from '../statistics';
import { findBands } from './bands';
import { alignFills, type Baseline, bareWidth, findBaselineRuns, fitBaseline, isWarped } from './baseline';
import { inkDarkness, type Lane } from './lane';
import { markedSymbols } from './marked';
import { keepBelievable } from './markers';
import { findRules } from './rules';
import { layerEdges } from './layerEdges';
import { cutStrip } from './strip';
import { keepRepeated } from './symbols';
import { type LaneTrace, type Sketch, sharedStyle, sketchLane, traceLane, traceLayer } from './traceLane';
import type { ColumnGeometry, Drawing } from './types';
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

function roomBehindOrigin({ origin, start, end, direction }: ColumnGeometry): number {
  return direction > 0 ? origin - start : end - origin;
}

function* cutLanes(drawing: Drawing, hidden: Uint8Array[]): Job<Lane[]> {
  const { strokeWidth, threshold: faintest } = drawing.ink;
  const bands = findBands(drawing);
  const cuts = [];
  for (const [index, column] of drawing.columns.entries()) {
    yield { stage: STAGE, done: (0.3 * index) / drawing.columns.length };
    const inset = roomBehindOrigin(column) > 4 * strokeWidth;
    const twoSided = inset && column.kind !== 'line' && column.kind !== 'stacked';
    for (const direction of twoSided ? [column.direction, -column.direction as 1 | -1] : [column.direction]) {
      const strip = cutStrip(drawing, column, direction, bands);
      const runs = findBaselineRuns(strip, strokeWidth, faintest);
      // The far side of a stack that adds up to 100 % is as straight as the edge of a box.
      if (column.kind !== 'stacked') removeUprights(strip, strokeWidth, faintest);
      cuts.push({
        column,
        direction,
        strip,
        runs,
        inset,
        hidden: hidden[index].map((_, row, ruled) => ruled[row + column.shift] ?? 0),
      });
    }
  }
  const lineWidth = bareWidth(cuts.map((cut) => cut.runs));
  const lines = alignFills(
    cuts.map((cut) => cut.runs),
    lineWidth,
  );
  const warped = isWarped(lines);
  const pale = lines.filter((line) => line.pale).length > PALE_SHARE * cuts.length;
  return cuts.map(({ runs: _, inset, ...cut }, index) => {
    const fitted = fitBaseline(cut.strip, { ...lines[index], pale }, lineWidth, warped);
    // With data on both sides, no edge of the baseline can be followed.
    const baseline: Baseline = inset ? { ...fitted, zero: fitted.zero.fill(cut.strip.zero) } : fitted;
    return { ...cut, baseline, strokeWidth, faintest };
  });
}

/** A lane in which only the pale exaggeration shows must not take that for its ink. */
function inkDarknesses(lanes: readonly Lane[]): number[] {
  const own = lanes.map(inkDarkness);
  const usual = quantile(own.filter(Number.isFinite), 0.75);
  return lanes.map(({ column, baseline, faintest }, index) => {
    const doubtful = Number.isNaN(own[index]) || (column.exaggeration !== null && own[index] < usual / 2);
    return doubtful ? usual || baseline.darkness || 2 * faintest : own[index];
  });
}

export function* traceDrawing(drawing: Drawing): Job<TracedDrawing> {
  const { hidden, levels } = findRules(drawing);
  const all = yield* cutLanes(drawing, hidden);
  const lanes = all.filter(({ column }) => column.kind !== 'stacked');
  const darknesses = inkDarknesses(lanes);
  const sketches: Sketch[] = [];
  for (const [index, lane] of lanes.entries()) {
    yield { stage: STAGE, done: 0.3 + (0.4 * index) / lanes.length };
    sketches.push(sketchLane(lane, darknesses[index]));
  }
  const shared = sharedStyle(sketches);
  const traces: LaneTrace[] = [];
  for (const [index, sketch] of sketches.entries()) {
    yield { stage: STAGE, done: 0.7 + (0.3 * index) / lanes.length };
    traces.push(traceLane(sketch, shared));
  }
  for (const lane of all.filter(({ column }) => column.kind === 'stacked')) {
    const layers = yield* layerEdges(drawing, lane);
    traces.push(...layers.map((edges) => traceLayer(lane, edges)));
  }
  const lines = traces.filter(({ lane }) => lane.column.kind === 'line');
  keepBelievable(lines.map(({ markers }) => markers)).forEach((markers, i) => Object.assign(lines[i], { markers }));
  const symbols = keepRepeated(traces);
  return {
    traces: traces.map((trace, index) => ({ ...trace, symbols: [...markedSymbols(trace.lane), ...symbols[index]] })),
    rules: levels,
  };
}
