import { applySampleEdits } from '../document/applySampleEdits';
import type { SampleEdits } from '../document/document';
import type { Drawing } from '../document/drawing';
import type { LevelRequest } from '../document/levelRequest';
import type { CellReading, Reading, SampleReading } from '../document/reading';
import type { Job } from '../job';
import { Memo, oncePer } from '../memo';
import { distanceToNearest } from '../statistics';
import { readColumn, type SeriesCells } from './samples/cells';
import { cellAt, followTrace, planLevels } from './samples/resample';
import { type Survey, surveyDrawing } from './samples/survey';
import { chooseZones } from './samples/zones';
import { frameRows } from './trace/strip';
import { type ExactSurvey, snapToSamples, surveyVectors, withExactValues } from './vector/exactSurvey';
import type { Vectors } from './vector/place';

/**
 * Reads a drawing by fitting polylines with shared vertices, or from the file's own paths where those agree with the
 * pixels. An edit traces only the columns that it touches.
 */
export class FittedReader {
  private latest: { drawing: Drawing; survey: Survey } | null = null;
  /** Apart from `latest`, so that a reading that is dropped half way leaves its traces to the next. */
  private readonly memoOf = oncePer<Drawing['ink'], Memo>(() => new Memo());
  /** A survey is made anew whenever the picture or its clean-up changes, and with them the paths. */
  private readonly exactSurveys = new WeakMap<Survey, ExactSurvey | null>();

  private *survey(drawing: Drawing): Job<Survey> {
    const layout = ({ frame, columns }: Drawing): string => JSON.stringify([frame, columns]);
    const known = this.latest;
    const same = known?.drawing.ink === drawing.ink && known.drawing.roles === drawing.roles;
    if (known && same && layout(known.drawing) === layout(drawing)) return known.survey;
    const memo = this.memoOf(drawing.ink);
    const survey = yield* surveyDrawing(drawing, memo);
    memo.sweep();
    this.latest = { drawing, survey };
    return survey;
  }

  *read(drawing: Drawing, request: LevelRequest, edits: SampleEdits, vectors?: () => Vectors): Job<Reading> {
    const survey = yield* this.survey(drawing);
    if (vectors && !this.exactSurveys.has(survey)) {
      this.exactSurveys.set(survey, yield* surveyVectors(vectors(), drawing, survey));
    }
    const exact = this.exactSurveys.get(survey);
    const { strokeWidth } = drawing.ink;
    const top = frameRows(drawing).start;
    const found = exact?.levels ?? survey.levels.map(({ row }) => top + row);
    const weak = new Set(survey.levels.flatMap(({ row, weak }) => (weak ? top + row : [])));
    const reach = strokeWidth + 1;
    const { shown, support } = planLevels(request, found, reach);
    const levels = applySampleEdits(shown, edits);
    const isOutside = (y: number): boolean => !(y >= found[0] - reach && y <= found[found.length - 1] + reach);
    const own = request.type === 'resample' ? [] : levels.map(({ y }) => y);
    const vertices = [...new Set([...own, ...support.filter((y) => distanceToNearest(own, y) > 1)])].sort(
      (a, b) => a - b,
    );
    const meant = exact ? snapToSamples(vertices, exact, request.type === 'samples' ? reach : 1) : vertices;
    const read: (SeriesCells & { origin: number })[] = [];
    for (const [index, column] of drawing.columns.entries()) {
      yield { stage: 'Reading the values', done: index / drawing.columns.length };
      const seen = readColumn(
        survey,
        column,
        vertices.map((y) => y - top),
      );
      const series = exact ? withExactValues(exact, column, seen, meant) : seen;
      read.push(...series.map((one) => ({ ...one, origin: column.origin })));
    }
    let next = 0;
    const samples = (vertices.length > 0 ? levels : []).map(({ id, y }): SampleReading => {
      while (next < vertices.length && vertices[next] < y) next++;
      const cells = read.map(({ cells: atVertices, origin, series, isCurve }): CellReading => {
        const fitted = cellAt(vertices, atVertices, y, next);
        const isTraced = request.type === 'resample' && isCurve && !series.exact;
        const cell = isTraced ? followTrace(fitted, series.trace, y - top, strokeWidth) : fitted;
        // A step is read off the curve, wherever its samples are.
        if (request.type === 'resample' && cell.empty === 'unsampled') delete cell.empty;
        if (isOutside(y)) return { ...cell, flags: ['outside'], empty: 'outside' };
        if (weak.has(y) && cell.x !== origin && !cell.empty) cell.flags.push('weak-sample');
        return cell;
      });
      return { id, y, cells };
    });
    return {
      top,
      series: read.map(({ series }) => series),
      samples,
      zones: chooseZones(survey.rules, found, strokeWidth),
    };
  }
}
