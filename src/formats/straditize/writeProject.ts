import type { CleanedInk } from '../../core/clean/applyCleanups';
import { calibrate } from '../../core/document/axis';
import type { ProjectDocument } from '../../core/document/document';
import { defaultPixelSettings } from '../../core/document/pixelSettings';
import type { Reading } from '../../core/document/reading';
import { ROLE_CODES } from '../../core/document/roles';
import { InputError } from '../../core/inputError';
import type { RgbaImage } from '../../core/raster/image';
import { consecutive, indicesWhere } from '../../core/read/pixel/series';
import { type Box, pixelBox } from '../../core/space';
import { seriesHeading, type Table } from '../../core/table/table';
import { DEPTH_NAME_KEY, OCCURRENCE, READER_CLASSES, ROW_CENTRE } from './layout';
import { type Variable, writeNetcdf } from './netcdf';
import { assignReaders, type FileColumn, type FileReader, pixelOf, type Translation, translationOf } from './readers';

/** The document, and what the pipeline derives from it. */
export interface StraditizeContent {
  document: ProjectDocument;
  table: Table;
  reading: Reading;
  /** The working picture. */
  picture: RgbaImage;
  cleaned: CleanedInk;
}

/** The layout repeats the data box for each reader, and the library has 2 GB for all that it holds. */
const MAX_READER_BYTES = 768 * 2 ** 20;
const NAME_ANGLE = 45;

function labels(name: string, data: string[]): Variable {
  return { dimensions: { [name]: data.length }, data };
}

/** Whole numbers are written as such, since straditize uses them as indices. */
function numbers(dimensions: Variable['dimensions'], values: readonly number[]): Variable {
  const whole = values.every((value) => value === (value | 0));
  return { dimensions, data: whole ? Int32Array.from(values) : Float64Array.from(values) };
}

function floats(dimensions: Variable['dimensions'], values: readonly number[]): Variable {
  return { dimensions, data: Float64Array.from(values) };
}

/** Each reader's share of the cleaned data box. */
function readerPictures(
  { picture, cleaned }: StraditizeContent,
  box: Box,
  readers: readonly FileReader[],
): Record<string, Variable> {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const count = readers.length * width * height;
  if (5 * count > MAX_READER_BYTES) {
    throw new InputError(
      `straditize's file would hold the diagram ${readers.length} times, once for each scale, which is too large. Let columns share a scale, or scale the picture down.`,
    );
  }
  const ends = readers.flatMap(({ columns }) => columns.map(({ end }) => end));
  const binary = new Uint8Array(count);
  const colours = new Uint8Array(4 * count);
  for (const [index, { columns, factor }] of readers.entries()) {
    for (const column of columns) {
      // What no reader holds counts as removed, so a column also takes the gap on its left, with half its baseline.
      const start = Math.max(box.left, ...ends.filter((end) => end <= column.start));
      for (let y = box.top; y < box.bottom; y++) {
        for (let x = start; x < Math.min(column.end, box.right); x++) {
          const from = y * picture.width + x;
          const role = cleaned.roles?.data[from];
          if (!cleaned.mask.bits[from] || role === ROLE_CODES.occurrence) continue;
          if ((role === ROLE_CODES.exaggeration) !== factor > 0) continue;
          const to = (index * height + y - box.top) * width + x - box.left;
          binary[to] = 1;
          for (let channel = 0; channel < 4; channel++) colours[4 * to + channel] = picture.data[4 * from + channel];
        }
      }
    }
  }
  const dimensions = { reader: readers.length, ydata: height, xdata: width };
  return {
    reader_image: { dimensions: { ...dimensions, rgba: 4 }, data: colours },
    binary: { dimensions, data: binary },
  };
}

function readerVariables(readers: readonly FileReader[]): Record<string, Variable> {
  const reader = readers.length;
  const modules = readers.map(({ kind }) =>
    kind === 'stacked' ? 'straditize.widgets.stacked_area_reader' : 'straditize.binary',
  );
  const factors = readers.map(({ factor }) => factor);
  const translations = readers.flatMap(({ translation }) => translation);
  return {
    reader: numbers({ reader }, [...readers.keys()]),
    reader_cls: { dimensions: { reader }, data: readers.map(({ kind }) => READER_CLASSES[kind]) },
    reader_mod: { dimensions: { reader }, data: modules },
    is_exaggerated: numbers({ reader }, factors),
    xaxis_translation: floats({ reader, px_data: 2, limit: 2 }, translations),
  };
}

function columnVariables(
  columns: readonly FileColumn[],
  readers: readonly FileReader[],
  box: Box,
): Record<string, Variable> {
  const column = columns.length;
  const each = (value: (one: FileColumn) => number): Variable => numbers({ column }, columns.map(value));
  const exaggerator = (one: FileColumn): number =>
    readers.findIndex((reader) => reader.factor > 0 && reader.columns.includes(one));
  return {
    col_map: each(({ reader }) => reader),
    ...(columns.some(({ exaggeration }) => exaggeration) && {
      exag_col_map: each((one) => Math.max(0, exaggerator(one))),
    }),
    column_starts: each(({ start }) => start - box.left),
    column_ends: each(({ end }) => end - box.left),
  };
}

/** The names, with the state of straditize's name reader as it is before any use. */
function nameVariables({ width, height, data }: RgbaImage, columns: readonly FileColumn[]): Record<string, Variable> {
  const column = columns.length;
  const bounds = columns.flatMap(({ start, end }) => [start, end]);
  const off: Variable = { dimensions: {}, data: new Int8Array(1), attributes: { dtype: 'bool' } };
  return {
    colname: { dimensions: { column }, data: columns.map(({ series }) => seriesHeading(series)) },
    colnames_bounds: numbers({ column, limit: 2 }, bounds),
    colnames_image: { dimensions: { ycolname: height, xcolname: width, rgba: 4 }, data },
    rotate_colnames: numbers({}, [NAME_ANGLE]),
    mirror_colnames: off,
    flip_colnames: off,
  };
}

/** The length that straditize's straight scale turns into `value`, even where ours is logarithmic or bent. */
function lengthOf({ translation, start }: FileColumn, value: number): number {
  return pixelOf(translation, value) - start;
}

function fullData({ reading }: StraditizeContent, columns: readonly FileColumn[], box: Box): Variable {
  const traces = columns.map(({ series }) => reading.series.find(({ id }) => id === series.id)?.trace);
  const lengths: number[] = [];
  for (let y = box.top; y < box.bottom; y++) {
    const edges = columns.map(
      ({ series }, i) => series.calibration?.toValue(traces[i]?.[y - reading.top] ?? NaN) ?? NaN,
    );
    for (const [i, column] of columns.entries()) {
      const beneath = columns[i - 1]?.series.columnId === column.series.columnId ? edges[i - 1] : 0;
      lengths.push(lengthOf(column, edges[i] - beneath));
    }
  }
  return floats({ ydata: box.bottom - box.top, column: columns.length }, lengths);
}

function sampleVariables(
  { rows }: Table,
  columns: readonly FileColumn[],
  depth: Translation,
  box: Box,
): Record<string, Variable> {
  if (rows.length === 0) return {};
  const levels = rows.map((row) => pixelOf(depth, row.depth ?? NaN) - box.top);
  const lengths = rows.flatMap(({ cells }) =>
    cells.map(({ occurrence, value }, i) => (occurrence ? OCCURRENCE : lengthOf(columns[i], value ?? NaN))),
  );
  const rough = levels.map(Math.round).flatMap((row) => columns.flatMap(() => [row, row + 1]));
  const present = rows.flatMap(({ cells }, row) =>
    columns.flatMap(({ start, end }, i) =>
      cells[i].occurrence ? [Math.floor((start + end) / 2) - box.left, Math.round(levels[row])] : [],
    ),
  );
  const dimensions = { sample: rows.length, column: columns.length };
  return {
    sample: numbers({ sample: rows.length }, levels),
    samples: floats(dimensions, lengths),
    rough_locs: numbers({ ...dimensions, limit: 2 }, rough),
    ...(present.length > 0 && { occurences: numbers({ occurence: present.length / 2, xy: 2 }, present) }),
  };
}

/** straditize's own defaults, and a bar for each run of rows that have a length. */
function barVariables(
  readers: readonly FileReader[],
  full: Variable,
  columns: readonly FileColumn[],
): Record<string, Variable> {
  const { ydata } = full.dimensions;
  const variables: Record<string, Variable> = {};
  for (const [index, { kind, columns: own }] of readers.entries()) {
    if (kind !== 'bars' && kind !== 'rounded-bars') continue;
    const { tolerance, roundedTolerance } = defaultPixelSettings().bars;
    const places = own.map((column) => columns.indexOf(column));
    const lengths = Array.from({ length: ydata }, (_, y) =>
      places.map((place) => Number(full.data[y * columns.length + place]) || 0),
    );
    const bars = places.map((_, i) =>
      consecutive(
        indicesWhere(
          lengths.map((row) => row[i]),
          (length) => length >= 1,
        ),
      ),
    );
    const prefix = `bars${index}_`;
    const perColumn = { [`${prefix}column`]: own.length };
    const counts = bars.map(({ length }) => length);
    variables[`${prefix}tolerance`] = numbers({}, [kind === 'bars' ? tolerance : roundedTolerance]);
    variables[`${prefix}min_fract`] = floats({}, [defaultPixelSettings().samples.minOverlap]);
    if (bars.flat().length === 0) continue;
    variables[`${prefix}bars`] = numbers({ [`${prefix}bar`]: bars.flat().length, limit: 2 }, bars.flat(2));
    variables[`${prefix}nbars`] = numbers(perColumn, counts);
    variables[`${prefix}full_data_orig`] = floats({ ydata, ...perColumn }, lengths.flat());
  }
  return variables;
}

export function writeProject(content: StraditizeContent): Promise<Uint8Array<ArrayBuffer>> {
  const { document, table, picture } = content;
  const depth = calibrate(document.depthAxis);
  const series = table.series.flatMap(({ calibration, ...one }) => (calibration ? [{ ...one, calibration }] : []));
  if (!document.frame || !depth || table.problems.length > 0 || series.length < table.series.length)
    throw new InputError(table.problems[0] ?? 'A straditize project needs a scale for every column.');
  const { columns, readers } = assignReaders(document, series, table.rows);
  const box = pixelBox({ ...document.frame, left: Math.min(document.frame.left, columns[0].start) }, picture);
  const [, , first, last] = translationOf(depth, box.top + ROW_CENTRE, box.bottom + ROW_CENTRE);
  const rows: Translation = [box.top, box.bottom, first, last];
  const { width, height, data } = picture;
  const full = fullData(content, columns, box);
  const variables = {
    axis: labels('axis', ['y', 'x']),
    limit: labels('limit', ['vmin', 'vmax']),
    px_data: labels('px_data', ['pixel', 'data']),
    done_tasks: floats({ done_tasks: 0 }, []),
    image: { dimensions: { y: height, x: width, rgba: 4 }, data },
    data_lims: numbers({ axis: 2, limit: 2 }, [box.top, box.bottom, box.left, box.right]),
    yaxis_translation: floats({ px_data: 2, limit: 2 }, rows),
    ...readerVariables(readers),
    ...readerPictures(content, box, readers),
    ...columnVariables(columns, readers, box),
    ...nameVariables(picture, columns),
    hline: numbers({ hline: 0 }, []),
    vline: numbers({ vline: 0 }, []),
    full_data: full,
    ...barVariables(readers, full, columns),
    ...sampleVariables(table, columns, rows, box),
  };
  const metadata = document.metadata.map(({ key, value }): [string, string] => [key, value]);
  return writeNetcdf(variables, [...metadata, [DEPTH_NAME_KEY, table.depthName]]);
}
