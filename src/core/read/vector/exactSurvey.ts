import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { CellReading } from '../../document/reading';
import type { Job } from '../../job';
import { readColumn, type SeriesCells } from '../samples/cells';
import { hasNear } from '../samples/rows';
import type { Survey } from '../samples/survey';
import { frameRows } from '../trace/strip';
import { levelsOf, nearestIndex, shareLevels, standsOnSamples } from './exactLevels';
import { exactColumn, type ExactSeries } from './exactSeries';
import { indexBelow, isLevel, SAME_PX, xAt } from './pieces';
import type { Vectors } from './place';
import { roundingError } from './rounding';

/** What the file's paths say, where the pixels bear them out. */
export interface ExactSurvey {
  /** By column id. A column that is not here is read from its pixels. */
  columns: Map<string, ExactSeries[]>;
  /** y of every sample, top to bottom. */
  levels: number[];
  /** One standard deviation of a length, from the rounding of the file's coordinates. */
  uncertainty: number;
}

/** A column read from pixels keeps a sample of its own if it bends there by more than it can be misread. */
const OWN_BEND_PX = 1.5;
/** Above the error of coordinates that are held in 32 bits. */
const ZERO_PX = 0.01;

/** Whether a series read from pixels has a value at level `k` that its neighbours do not lead to. */
function bendsAt({ cells }: SeriesCells, found: readonly number[], k: number, origin: number): boolean {
  const points = [k - 1, k + 1].flatMap((i) => (cells[i] ? { x: cells[i].x, y: found[i] } : []));
  return Math.abs(cells[k].x - (points.length === 2 ? xAt({ points }, found[k]) : origin)) > OWN_BEND_PX;
}

/** Null if no column can be taken from the file. */
export function* surveyVectors(vectors: Vectors, drawing: Drawing, survey: Survey): Job<ExactSurvey | null> {
  const rows = survey.levels.map(({ row }) => row);
  if (rows.length === 0 || vectors.paths.length === 0) return null;
  const { frame, ink } = drawing;
  const found = rows.map((row) => frameRows(drawing).start + row);
  const tried: { column: ColumnGeometry; read: SeriesCells[]; exact: ExactSeries[]; own: number[] }[] = [];
  for (const [index, column] of drawing.columns.entries()) {
    yield { stage: 'Reading the paths', done: index / drawing.columns.length };
    const read = readColumn(survey, column, rows);
    const exact = exactColumn(vectors, drawing, survey, column, read, found) ?? [];
    tried.push({ column, read, exact, own: exact.flatMap(levelsOf) });
  }
  const columns = new Map<string, ExactSeries[]>();
  for (const { column, exact } of tried) {
    const others = tried.flatMap((other) => (other.column === column ? [] : other.own)).sort((a, b) => a - b);
    if (exact.length > 0 && exact.every((one) => standsOnSamples(one, others, found))) columns.set(column.id, exact);
  }
  if (columns.size === 0) return null;

  const reach = ink.strokeWidth + 1;
  const inFrame = (y: number): boolean => y >= frame.top - reach && y <= frame.bottom + reach;
  const levels = shareLevels([...columns.values()].flat()).filter(inFrame);
  const strokes = vectors.paths.flatMap(({ points: [a, b, more] }) =>
    !more && isLevel(a, b) && Math.min(a.x, b.x) < frame.right && Math.max(a.x, b.x) > frame.left + reach ? a.y : [],
  );
  const withoutVertex = found.flatMap((y, k) => {
    if (hasNear(levels, y, reach)) return [];
    const shown = tried.some(({ column, read }) =>
      read.some((one) => one.cells[k].occurrence || (!columns.has(column.id) && bendsAt(one, found, k, column.origin))),
    );
    if (shown) return y;
    // A sample line, at which every curve happens to run straight on.
    const inner = y > levels[0] && y < levels[levels.length - 1] && !survey.levels[k].weak;
    return (inner && strokes.find((stroke) => Math.abs(stroke - y) <= 1)) || [];
  });
  const lengths = drawing.columns.flatMap(({ id, origin }) =>
    (columns.get(id) ?? []).flatMap(({ parts }) => parts.flatMap(({ points }) => points.map(({ x }) => x - origin))),
  );
  const uncertainty = roundingError([...lengths, ...levels.map((y) => y - levels[0])]);
  return { columns, levels: [...levels, ...withoutVertex].sort((a, b) => a - b), uncertainty };
}

/** Null where the series is not drawn. */
function valueAt(
  { parts, reach }: ExactSeries,
  y: number,
  levels: readonly number[],
): { x: number; cut: boolean } | null {
  const distance = ({ points }: ExactSeries['parts'][number]): number =>
    Math.max(0, points[0].y - y, y - points[points.length - 1].y);
  const part = parts.reduce((best, one) => (distance(one) < distance(best) ? one : best));
  // A bar belongs to its own sample, however far it spreads over the next.
  if (distance(part) > (hasNear(levels, y, SAME_PX) ? SAME_PX : reach)) return null;
  const next = indexBelow(part.points, y);
  return { x: xAt(part, y), cut: Boolean(part.points[next]?.cut && part.points[next - 1]?.cut) };
}

/** Moves each level that the user gave to the sample that it means: the nearest, if no other level is nearer to that. */
export function snapToSamples(ys: readonly number[], { levels }: ExactSurvey, reach: number): number[] {
  const [given, samples] = [ys, levels].map((list) => list.map((y) => ({ y })));
  return ys.map((y, i) => {
    const sample = levels[nearestIndex(samples, y)];
    return Math.abs(sample - y) <= reach && nearestIndex(given, sample) === i ? sample : y;
  });
}

/** Puts the file's values at the levels `ys` in place of those that were read from the pixels. */
export function withExactValues(
  { columns, levels, uncertainty }: ExactSurvey,
  { id, origin, kind }: ColumnGeometry,
  read: SeriesCells[],
  ys: readonly number[],
): SeriesCells[] {
  const all = columns.get(id);
  if (!all) return read;
  const inner = ys.map(() => origin);
  return read.map(({ series, cells: fromPixels, ...rest }, i) => {
    let exact = true;
    const vertices = levelsOf(all[i]);
    const cells = fromPixels.map((seen, k): CellReading => {
      if (seen.occurrence) return seen;
      if (seen.empty && !hasNear(vertices, ys[k], SAME_PX)) return seen;
      const [from, value] = [kind === 'stacked' ? inner[k] : origin, valueAt(all[i], ys[k], levels)];
      // Ink that no path accounts for is not read as nothing, unless it is that of the bar next door.
      const covered = all[i].parts.some(({ points }) => Math.abs(points[0].y - ys[k]) <= all[i].reach);
      if (!value && !covered && Math.abs(seen.x - from) > OWN_BEND_PX) {
        exact = false;
        inner[k] = seen.x;
        return seen;
      }
      inner[k] = value && Math.abs(value.x - from) >= ZERO_PX ? value.x : from;
      const flags: CellReading['flags'] = value?.cut ? ['clipped'] : [];
      return { x: inner[k], ...(kind === 'stacked' && { from }), uncertainty, occurrence: false, flags };
    });
    return { ...rest, series: { ...series, exact, dense: series.dense && !exact }, cells };
  });
}
