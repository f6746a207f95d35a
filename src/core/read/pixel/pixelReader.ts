import { applySampleEdits } from '../../document/applySampleEdits';
import { isBarred } from '../../document/columnKinds';
import type { SampleEdits } from '../../document/document';
import type { Drawing } from '../../document/drawing';
import type { LevelRequest } from '../../document/levelRequest';
import type { PixelSettings } from '../../document/pixelSettings';
import type { Reading, SampleReading, SeriesReading } from '../../document/reading';
import type { Job } from '../../job';
import { clamp, type Interval } from '../../space';
import { cellsOf, positionsOf } from './cells';
import { findSamples, type LengthTable, recordRows, valuesAt } from './findSamples';
import type { PixelSample } from './mergeSamples';
import { assignOccurrences, findOccurrences, type Occurrence } from './occurrences';
import { groupPotentialSamples } from './sampleGroups';
import { prepareSheet } from './sheet';
import { measureTracks, type Track } from './tracks';

interface Survey {
  top: number;
  tracks: Track[];
  table: LengthTable;
  series: SeriesReading[];
  samples: PixelSample[];
  zones: number[];
  /** Their columns count among the tracks. */
  occurrences: Occurrence[];
}

function toSeries(tracks: readonly Track[], table: LengthTable, height: number): SeriesReading[] {
  const series = tracks.map(({ id, column }) => ({ id, columnId: column.id, trace: new Float32Array(height) }));
  for (let row = 0; row < height; row++) {
    for (const [index, { x }] of positionsOf(tracks, row, valuesAt(table, row)).entries()) series[index].trace[row] = x;
  }
  return series;
}

function* surveyPixels(drawing: Drawing, settings: PixelSettings): Job<Survey> {
  yield { stage: 'Removing axes and lines', done: 0 };
  const sheet = prepareSheet(drawing, settings);
  const tracks = yield* measureTracks(drawing, sheet, settings);
  yield { stage: 'Finding the samples', done: 0 };
  const table = tracks.map(({ lengths }) => lengths);
  const { minOverlap, mergeDistance } = settings.samples;
  const groups = groupPotentialSamples(
    tracks.map(({ suggestions }) => suggestions),
    minOverlap,
  );
  const atBoundaries = !drawing.columns.some(({ kind }) => isBarred(kind));
  const samples = findSamples(table, groups, { atBoundaries, mergeDistance });
  const series = toSeries(tracks, table, sheet.grey.height);
  const spans = tracks.map(({ column }): Interval => [column.start - sheet.box.left, column.end - sheet.box.left]);
  const occurrences = findOccurrences(sheet.occurrences, spans).map((one) => ({
    ...one,
    row: one.row - tracks[one.column].column.shift,
  }));
  return { top: sheet.box.top, tracks, table, series, samples, zones: sheet.zones, occurrences };
}

/** Reads a drawing by straditize's rules. Editing samples does not measure the picture again. */
export class PixelReader {
  private latest: { drawing: Drawing; layout: string; survey: Survey } | null = null;

  private *survey(drawing: Drawing, settings: PixelSettings): Job<Survey> {
    const layout = JSON.stringify([drawing.frame, drawing.columns, settings]);
    const known = this.latest;
    if (known?.layout === layout && known.drawing.ink === drawing.ink && known.drawing.roles === drawing.roles)
      return known.survey;
    const survey = yield* surveyPixels(drawing, settings);
    this.latest = { drawing, layout, survey };
    return survey;
  }

  *read(drawing: Drawing, request: LevelRequest, edits: SampleEdits, settings: PixelSettings): Job<Reading> {
    const { top, tracks, table, series, samples: found, zones, occurrences } = yield* this.survey(drawing, settings);
    const record = recordRows(table);
    if (!record) return { top, series, samples: [], zones };
    const inRecord = (y: number): boolean => y >= top + record[0] && y <= top + record[1];
    const foundAt = new Map(request.type === 'found' ? found.map(({ row, values }) => [top + row + 0.5, values]) : []);
    const asked = request.type === 'found' ? [...foundAt.keys()] : request.ys;
    const levels = applySampleEdits(request.type === 'resample' ? asked.filter(inRecord) : asked, edits);
    const present = assignOccurrences(
      levels.map(({ y }) => ({ row: Math.floor(y - top) })),
      occurrences,
    );
    const samples = levels.map(({ id, y }, k): SampleReading => {
      const row = clamp(Math.floor(y - top), record[0], record[1] - 1);
      const cells = cellsOf(tracks, row, foundAt.get(y) ?? valuesAt(table, row), drawing.ink.strokeWidth);
      for (const index of present[k])
        cells[index] = { ...cells[index], x: tracks[index].column.origin, occurrence: true, flags: [] };
      if (!inRecord(y)) for (const cell of cells) cell.flags = ['outside'];
      return { id, y, cells };
    });
    return { top, series, samples, zones };
  }
}
