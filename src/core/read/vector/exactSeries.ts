import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { CellReading } from '../../document/reading';
import { ROLE_CODES } from '../../document/roles';
import type { Point } from '../../space';
import { distanceToNearest } from '../../statistics';
import type { SeriesCells } from '../samples/cells';
import type { Survey } from '../samples/survey';
import { isBarColumn } from '../samples/tracedBars';
import { baselineReach, frameRows } from '../trace/strip';
import type { Evidence } from './agreement';
import { boundsOf } from './content';
import { findZero, matchBars, matchCurve } from './matchSeries';
import { bottomOf, isLevel, type Piece, SAME_PX, topOf, xAt } from './pieces';
import type { Path, Vectors } from './place';

export interface Vertex extends Point {
  /** The program cut the curve off here, so this is no sample and the true value is greater. */
  cut: boolean;
}

/** A series as the file has it, with zero at the column's origin. */
export interface ExactSeries {
  /** Stretches of curve from top to bottom, or one vertex for each bar. */
  parts: { points: Vertex[] }[];
  /** How far above and below its vertices a part holds. */
  reach: number;
}

/** The paths that reach into a column, moved up by its shift. */
function pathsIn({ paths }: Vectors, { frame, ink }: Drawing, { start, end, shift }: ColumnGeometry): Path[] {
  const margin = baselineReach(ink.strokeWidth);
  return paths.flatMap((path) => {
    const { left, top, right, bottom } = boundsOf(path.points);
    if (right < start - margin || left > end + margin) return [];
    if (bottom - shift < frame.top - 1 || top - shift > frame.bottom + 1) return [];
    return shift === 0 ? path : { ...path, points: path.points.map(({ x, y }) => ({ x, y: y - shift })) };
  });
}

function editTest({ roles, picture }: Drawing, { filled }: Vectors, firstRow: number): Evidence['isEdited'] {
  return (row, from, to) => {
    const at = (firstRow + row) * picture.width;
    const [start, end] = [at + Math.max(0, Math.floor(from)), at + Math.min(picture.width, Math.ceil(to))];
    const marked = roles?.data.subarray(start, end).some((role) => role !== 0 && role !== ROLE_CODES.line);
    return Boolean(marked || filled?.subarray(start, end).includes(1));
  };
}

/** Bars drawn as one outline have their vertices between the samples, and every other segment level. */
function isStaircase(pieces: readonly Piece[]): boolean {
  const level = pieces.flatMap(({ points }) => points.slice(1).map((point, i) => isLevel(points[i], point)));
  return level.filter(Boolean).length > level.length / 4;
}

/** Two neighbours at the same x, at the very end of the column, are where a peak was sliced off. */
function markCuts(points: readonly Point[], column: ColumnGeometry, strokeWidth: number): Vertex[] {
  const far = column.direction > 0 ? column.end : column.start;
  const { left, right } = boundsOf(points);
  const peak = column.direction > 0 ? right : left;
  const atPeak = (point?: Point): boolean => point !== undefined && Math.abs(point.x - peak) < SAME_PX;
  const canCut = column.kind !== 'stacked' && Math.abs(peak - far) <= strokeWidth;
  return points.map((point, i) => ({
    ...point,
    cut: canCut && atPeak(point) && (atPeak(points[i - 1]) || atPeak(points[i + 1])),
  }));
}

/** The traced edge of a line with markers shows their sides, so the line through their centres stands in for it. */
function throughCells(
  cells: readonly CellReading[],
  levels: readonly number[],
  trace: Float32Array,
  top: number,
): Float32Array {
  const points = cells.map(({ x }, k) => ({ x, y: levels[k] }));
  return trace.map((_, row) =>
    top + row < levels[0] || top + row > levels[levels.length - 1] ? NaN : xAt({ points }, top + row + 0.5),
  );
}

/** The series of a column from the file, if each agrees with `read`, the pixels' reading at the levels `found`. */
export function exactColumn(
  vectors: Vectors,
  drawing: Drawing,
  survey: Survey,
  column: ColumnGeometry,
  read: readonly SeriesCells[],
  found: readonly number[],
): ExactSeries[] | null {
  const { strokeWidth } = drawing.ink;
  const { origin } = column;
  const top = frameRows(drawing).start;
  const paths = pathsIn(vectors, drawing, column);
  const isEdited = editTest(drawing, vectors, top + column.shift);
  const lanes = survey.lanes.filter(({ lane }) => lane.column.id === column.id);
  const hasMarkers = lanes.some(({ markers }) => markers.length > 0);
  const penGuess = Math.max(0, ...lanes.map(({ curve }) => curve.pen.halfWidth));
  const rules = [drawing.frame.top, drawing.frame.bottom, ...survey.rules];
  const isRule = (y: number): boolean =>
    distanceToNearest(rules, y) <= strokeWidth && distanceToNearest(found, y) > strokeWidth;
  const exact: ExactSeries[] = [];
  let zero: ((y: number) => number) | undefined;
  for (const { series, cells } of read) {
    const trace = hasMarkers ? throughCells(cells, found, series.trace, top) : series.trace;
    const evidence = { trace, top, origin, strokeWidth, penGuess, isEdited };
    const pieces = isBarColumn(column)
      ? matchBars(paths, column, evidence, isRule)
      : matchCurve(paths, column, evidence);
    if (!pieces) return null;
    if (isBarColumn(column)) {
      const parts = pieces.map((bar) => ({
        points: [{ x: bar.points[0].x, y: (topOf(bar) + bottomOf(bar)) / 2, cut: false }],
      }));
      const reach = pieces.reduce((least, bar) => Math.min(least, bottomOf(bar) - topOf(bar)), Infinity) / 2;
      exact.push({ parts: parts.sort((a, b) => a.points[0].y - b.points[0].y), reach });
      continue;
    }
    if (isStaircase(pieces)) return null;
    zero ??= findZero(paths, pieces, evidence);
    const zeroAt = zero;
    const parts = pieces.map(({ points }) => ({
      points: markCuts(
        points.map(({ x, y }) => ({ x: origin + x - zeroAt(y), y })),
        column,
        strokeWidth,
      ),
    }));
    exact.push({ parts, reach: SAME_PX });
  }
  return exact;
}
