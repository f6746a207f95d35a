import { standsFree } from '../../document/columnKinds';
import type { ColumnGeometry } from '../../document/drawing';
import type { CellReading, Flag, SeriesReading } from '../../document/reading';
import { curveColumn } from '../trace/curves';
import type { Estimate } from './estimate';
import { readLane, spotAt } from './laneValues';
import { hasBars, type Survey, type SurveyedLane } from './survey';

/** A value whose standard deviation is above this misses a pixel often enough to be worth a look. */
const UNCERTAIN_PX = 0.45;
/** A length within this many standard deviations of zero, and too short to see, is an absence. */
const ZERO_DOUBTS = 1.5;
const VISIBLE_PX = 0.7;
/** A taxon that is this scarce within a few samples may well be present under the baseline in this one. */
const SCARCE_REACH = 3;
const SCARCE_PX = 5;

export interface SeriesCells {
  series: SeriesReading;
  /** One for each row asked for. */
  cells: CellReading[];
  /** Its trace is the curve itself, which that of bars, markers or a layer is not. */
  isCurve: boolean;
}

function isInvisible({ length, doubt }: Estimate): boolean {
  return length < Math.min(VISIBLE_PX, ZERO_DOUBTS * doubt);
}

function flagsOf({ length, doubt, flags }: Estimate): Flag[] {
  return flags.length === 0 && doubt > UNCERTAIN_PX && Math.abs(length) + 2 * doubt > 1 ? ['uncertain'] : [...flags];
}

function toCell(
  { lane, symbols, curve, exaggerated, flag }: SurveyedLane,
  estimates: readonly Estimate[],
  k: number,
  row: number,
): CellReading {
  const { column } = lane;
  const { length, doubt } = estimates[k];
  const symbol = spotAt(symbols, row);
  if (symbol && (symbol.marked || length < Math.min(symbol.size, symbol.length - symbol.size / 2))) {
    return { x: column.origin, uncertainty: doubt, occurrence: true, flags: [] };
  }
  const canPassZero = standsFree(column.kind) && lane.strip.zero - lane.strip.near >= 1;
  const absent = !canPassZero && isInvisible(estimates[k]);
  const flags: Flag[] = flag ? [flag] : flagsOf(estimates[k]);
  const hides = !exaggerated && curve.floor - curve.pen.halfWidth > 1;
  const isScarce = (other: Estimate): boolean => !isInvisible(other) && other.length < SCARCE_PX;
  if (
    absent &&
    hides &&
    flags.length === 0 &&
    estimates.slice(Math.max(0, k - SCARCE_REACH), k + SCARCE_REACH + 1).some(isScarce)
  )
    flags.push('under-baseline');
  return {
    x: absent ? column.origin : column.origin + lane.direction * length,
    uncertainty: doubt,
    occurrence: false,
    flags,
  };
}

function traceOf(lanes: readonly SurveyedLane[]): Float32Array {
  return lanes[0].curve.edges.map((_, row) => {
    const { curve, lane } = lanes.find((one) => !one.curve.bare[row]) ?? lanes[0];
    return lane.column.origin + (curve.bare[row] ? 0 : lane.direction * (curve.edges[row] - curve.pen.halfWidth));
  });
}

/** Each layer begins where the one before it ends. */
function readLayers(
  survey: Survey,
  column: ColumnGeometry,
  lanes: readonly SurveyedLane[],
  rows: readonly number[],
): SeriesCells[] {
  let inner: Estimate[] = rows.map(() => ({ length: 0, doubt: 0, flags: [] }));
  return lanes.map((lane, i) => {
    const outer = readLane(survey, lane, rows);
    const cells = outer.map(({ length, doubt, flags }, k): CellReading => {
      const thickness = {
        length: length - inner[k].length,
        doubt: Math.hypot(doubt, inner[k].doubt),
        flags: [...new Set([...inner[k].flags, ...flags])],
      };
      if (isInvisible(thickness)) outer[k] = { ...outer[k], length: inner[k].length };
      const [from, x] = [inner[k], outer[k]].map((one) => column.origin + column.direction * one.length);
      return { from, x, uncertainty: thickness.doubt, occurrence: false, flags: flagsOf(thickness) };
    });
    inner = outer;
    return { series: { id: column.layers[i].id, columnId: column.id, trace: traceOf([lane]) }, cells, isCurve: false };
  });
}

/** The series of one column, read at rows that are taken to be all its vertices. */
export function readColumn(survey: Survey, column: ColumnGeometry, rows: readonly number[]): SeriesCells[] {
  if (column.kind === 'lines') {
    const curves = column.layers.flatMap((_, index) => readColumn(survey, curveColumn(column, index), rows));
    return curves.map((one) => ({ ...one, series: { ...one.series, columnId: column.id } }));
  }
  const lanes = survey.lanes.filter(({ lane }) => lane.column.id === column.id);
  if (column.kind === 'stacked') return readLayers(survey, column, lanes, rows);
  const sides = lanes.map((lane) => readLane(survey, lane, rows));
  const cells = rows.map((row, k) => {
    const side = sides.length > 1 && sides[1][k].length > sides[0][k].length ? 1 : 0;
    return toCell(lanes[side], sides[side], k, row);
  });
  return [
    {
      series: { id: column.id, columnId: column.id, trace: traceOf(lanes) },
      cells,
      isCurve: !hasBars(lanes[0]) && lanes[0].markers.length === 0,
    },
  ];
}
