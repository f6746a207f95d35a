import type { ColumnGeometry } from '../../document/drawing';
import type { CellReading, Flag, SeriesReading } from '../../document/reading';
import { curveColumn } from '../trace/curves';
import { canPassZero } from '../trace/lane';
import { isInvisible } from './absence';
import type { Estimate } from './estimate';
import { readLane, spotAt } from './laneValues';
import { groupOf, type Survey, type SurveyedLane } from './survey';

/** A value whose standard deviation is above this misses a pixel often enough to be worth a look. */
const UNCERTAIN_PX = 0.65;
/** A baseline that hides less than this is no reason to look. */
const HIDING_PX = 1;
/** A taxon that is this scarce within a few samples may well be present under the baseline in this one. */
const SCARCE_REACH = 3;
const SCARCE_PX = 5;

/** However well an edge is measured, zero is placed no better than this. */
const PLACING_PX = 0.2;

export interface SeriesCells {
  series: SeriesReading;
  /** One for each row asked for. */
  cells: CellReading[];
  /** Its trace is the curve itself, which that of bars, markers or a layer is not. */
  isCurve: boolean;
}

function flagsOf({ length, doubt, flags }: Estimate): Flag[] {
  return flags.length === 0 && doubt > UNCERTAIN_PX && Math.abs(length) + 2 * doubt > 1 ? ['uncertain'] : [...flags];
}

function toCell(
  { lane, symbols, curve, exaggerated, flag, markers }: SurveyedLane,
  estimates: readonly Estimate[],
  k: number,
  row: number,
): CellReading {
  const { column } = lane;
  const { length, doubt, empty } = estimates[k];
  const symbol = spotAt(symbols, row);
  if (symbol && (symbol.marked || length < Math.min(symbol.size, symbol.length - symbol.size / 2))) {
    return { x: column.origin, uncertainty: doubt, occurrence: true, flags: [] };
  }
  const absent = !canPassZero(lane) && (markers.length > 0 ? isInvisible(estimates[k]) : length <= 0);
  const x = absent ? column.origin : column.origin + lane.direction * length;
  if (empty) return { x, uncertainty: doubt, occurrence: false, flags: [], empty };
  const flags: Flag[] = flag ? [flag] : flagsOf(estimates[k]);
  const hides = !exaggerated && curve.floor - curve.pen.halfWidth > HIDING_PX;
  const isScarce = (other: Estimate): boolean => !isInvisible(other) && other.length < SCARCE_PX;
  if (
    absent &&
    hides &&
    flags.length === 0 &&
    estimates.slice(Math.max(0, k - SCARCE_REACH), k + SCARCE_REACH + 1).some(isScarce)
  )
    flags.push('under-baseline');
  // An absence may be any length that the baseline hides.
  const unseen = absent ? (curve.floor / 2 + PLACING_PX) / ((exaggerated && column.exaggeration) || 1) : PLACING_PX;
  return {
    x,
    uncertainty: Math.hypot(doubt, exaggerated && !absent ? PLACING_PX / 2 : unseen),
    occurrence: false,
    flags,
  };
}

function traceOf(lanes: readonly SurveyedLane[]): Float32Array {
  const { origin } = lanes[0].lane.column;
  const trace = new Float32Array(lanes[0].curve.edges.length).fill(origin);
  // Where both sides of zero have ink, the first has the last word.
  for (const { curve, lane } of lanes.toReversed()) {
    const { edges, bare, pen } = curve;
    for (let row = 0; row < trace.length; row++)
      if (!bare[row]) trace[row] = origin + lane.direction * (edges[row] - pen.halfWidth);
  }
  return trace;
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
      const { empty } = outer[k];
      return {
        from,
        x,
        uncertainty: thickness.doubt,
        occurrence: false,
        flags: flagsOf(thickness),
        ...(empty && { empty }),
      };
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
  const dense = groupOf(survey, lanes[0]).dense && lanes[0].markers.length === 0;
  const sides = lanes.map((lane) => readLane(survey, lane, rows));
  const cells = rows.map((row, k) => {
    const side = sides.length > 1 && sides[1][k].length > sides[0][k].length ? 1 : 0;
    const cell = toCell(lanes[side], sides[side], k, row);
    // That a dense record is rough is said once, and shows in the uncertainties.
    if (dense) cell.flags = cell.flags.filter((flag) => flag === 'clipped' || flag === 'wrong-kind');
    return cell;
  });
  return [
    {
      series: { id: column.id, columnId: column.id, trace: traceOf(lanes), ...(dense && { dense }) },
      cells,
      isCurve: !lanes[0].hasBars && lanes[0].markers.length === 0,
    },
  ];
}
