import type { Job } from '../job';
import type { SampleEdits } from '../project/document';
import type { LevelRequest } from '../project/levelRequest';
import type { CellReading, Flag, Reading, SeriesReading } from '../project/reading';
import { frameRows } from '../trace/strip';
import type { ColumnGeometry, Drawing } from '../trace/types';
import { applySampleEdits } from './applySampleEdits';
import type { Estimate } from './estimate';
import { readLane, spotAt } from './laneValues';
import { type Survey, type SurveyedLane, surveyDrawing } from './survey';
import { chooseZones } from './zones';

/** A value whose standard deviation is above this misses a pixel often enough to be worth a look. */
const UNCERTAIN_PX = 0.6;
/** A length within this many standard deviations of zero, and too short to see, is an absence. */
const ZERO_DOUBTS = 1.5;
const VISIBLE_PX = 0.7;

function toCell(column: ColumnGeometry, lanes: readonly SurveyedLane[], sides: Estimate[], row: number): CellReading {
  const side = sides.length > 1 && sides[1].length > sides[0].length ? 1 : 0;
  const { lane, symbols } = lanes[side];
  const { length, doubt } = sides[side];
  const canPassZero = column.kind === 'line' && lane.strip.zero - lane.strip.near >= 1;
  const invisible = Math.abs(length) < Math.min(VISIBLE_PX, ZERO_DOUBTS * doubt);
  const absent = canPassZero ? false : length < 0 || invisible;
  const symbol = spotAt(symbols, row);
  const occurrence = symbol !== undefined && length < symbol.length - symbol.size / 2 && length < symbol.size;
  const flags: Flag[] = occurrence ? [] : [...sides[side].flags];
  if (flags.length === 0 && !occurrence && doubt > UNCERTAIN_PX && length + 2 * doubt > 1) flags.push('uncertain');
  const x = absent || occurrence ? column.origin : column.origin + lane.direction * length;
  return { x, uncertainty: doubt, occurrence, flags };
}

function toSeries({ id, origin }: ColumnGeometry, lanes: readonly SurveyedLane[]): SeriesReading {
  const trace = lanes[0].curve.edges.map((_, row) => {
    const { curve, lane } = lanes.find((one) => !one.curve.bare[row]) ?? lanes[0];
    return curve.bare[row] ? origin : origin + lane.direction * (curve.edges[row] - curve.pen.halfWidth);
  });
  return { id, columnId: id, trace };
}

/** Reads a drawing by fitting polylines with shared vertices. Editing samples does not trace the picture again. */
export class FittedReader {
  private latest: { drawing: Drawing; survey: Survey } | null = null;

  private *survey(drawing: Drawing): Job<Survey> {
    const layout = ({ frame, columns }: Drawing): string => JSON.stringify([frame, columns]);
    const known = this.latest;
    const same = known?.drawing.ink === drawing.ink && known.drawing.roles === drawing.roles;
    if (known && same && layout(known.drawing) === layout(drawing)) return known.survey;
    const survey = yield* surveyDrawing(drawing);
    this.latest = { drawing, survey };
    return survey;
  }

  *read(drawing: Drawing, _request: LevelRequest, edits: SampleEdits): Job<Reading> {
    const survey = yield* this.survey(drawing);
    const top = frameRows(drawing).start;
    const found = survey.levels.map(({ row }) => top + row);
    const weak = new Set(survey.levels.filter((level) => level.weak).map(({ row }) => top + row));
    const levels = applySampleEdits(found, edits);
    const rows = levels.map(({ y }) => y - top);
    const series: SeriesReading[] = [];
    const columns: CellReading[][] = [];
    for (const [index, column] of drawing.columns.entries()) {
      yield { stage: 'Reading the values', done: index / drawing.columns.length };
      const lanes = survey.lanes.filter(({ lane }) => lane.column.id === column.id);
      const sides = lanes.map((lane) => readLane(survey, lane, rows));
      series.push(toSeries(column, lanes));
      columns.push(
        rows.map((row, k) =>
          toCell(
            column,
            lanes,
            sides.map((side) => side[k]),
            row,
          ),
        ),
      );
    }
    const samples = levels.map(({ id, y }, k) => {
      const cells = columns.map((column) => column[k]);
      const doubted = cells.filter((cell, index) => weak.has(y) && cell.x !== drawing.columns[index].origin);
      for (const cell of doubted) cell.flags.push('weak-sample');
      return { id, y, cells };
    });
    return { top, series, samples, zones: chooseZones(survey.rules, found, drawing.ink.strokeWidth) };
  }
}
