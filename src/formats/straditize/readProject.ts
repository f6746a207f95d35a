import { newDocument, type ProjectDocument, type Sampling } from '../../core/document/document';
import { InputError } from '../../core/inputError';
import type { RgbaImage } from '../../core/raster/image';
import type { Box, Size } from '../../core/space';
import { checkColumnCount, checkSampleCount } from '../bytes/limits';
import { checkImageSize } from '../image/common/limits';
import { encodePng } from '../image/encodePng';
import { withFile, withPath } from './hdf5';
import { DEPTH_NAME_KEY, OCCURRENCE, ROW_CENTRE } from './layout';
import { readCleanups } from './readCleanups';
import { readColumns, readMarks } from './readColumns';
import { damagedProject, Variables } from './variables';

/** These tell of the saving, and hold paths on somebody's computer. */
const NOT_METADATA = [DEPTH_NAME_KEY, 'image_file', 'project_file', 'saved', 'loaded', 'exported'];

function readPicture(variables: Variables): RgbaImage {
  const shape = variables.shape('image');
  if (shape?.length !== 3) throw new InputError('This NetCDF file is not a straditize project: it holds no picture.');
  const [height, width] = shape;
  checkImageSize({ width, height });
  return { width, height, data: variables.pixels('image', [height, width, 4], []) };
}

function readFrame(variables: Variables, { width, height }: Size): Box | null {
  const limits = variables.finite('data_lims', [2, 2]).map(Math.round);
  if (limits.length === 0) return null;
  const [top, bottom, left, right] = limits;
  if (top < 0 || left < 0 || bottom > height || right > width || bottom <= top || right <= left)
    throw damagedProject('its data box does not lie within its picture');
  return { left, top, right, bottom };
}

function readSamples(variables: Variables, frame: Box, seriesIds: readonly string[]): Sampling {
  checkSampleCount(variables.shape('sample')?.[0] ?? 0);
  const rows = variables.finite('sample', [null]);
  if (rows.length === 0 || seriesIds.length === 0) return { type: 'found' };
  const table = variables.numbers('samples', [rows.length, seriesIds.length]);
  if (table.length === 0 || table.some((length) => Math.abs(length) === Infinity))
    throw damagedProject('its samples have no values');
  if (new Set(rows).size < rows.length) throw damagedProject('two of its samples lie in the same row');
  const order = [...rows.keys()].sort((a, b) => rows[a] - rows[b]);
  const lengths = (column: number): (number | null)[] =>
    order.map((row) => table[row * seriesIds.length + column] || 0).map((one) => (one === OCCURRENCE ? null : one));
  return {
    type: 'imported',
    ys: order.map((row) => frame.top + rows[row] + ROW_CENTRE),
    lengths: Object.fromEntries(seriesIds.map((id, column) => [id, lengths(column)])),
  };
}

function readDocument(variables: Variables, picture: RgbaImage, fileName: string): ProjectDocument {
  const document = newDocument(fileName);
  document.source.fileName = `${document.name}.png`;
  const attributes = variables.attributes().filter(([, value]) => value !== '');
  document.metadata = attributes.filter(([key]) => !NOT_METADATA.includes(key)).map(([key, value]) => ({ key, value }));
  document.depthAxis.name = new Map(attributes).get(DEPTH_NAME_KEY) ?? document.depthAxis.name;
  document.depthAxis.marks = readMarks(variables.numbers('yaxis_translation', [2, 2]), ROW_CENTRE);
  const frame = readFrame(variables, picture);
  if (!frame) return document;
  checkColumnCount(variables.shape('is_exaggerated')?.[0] ?? 0);
  const factors = variables.finite('is_exaggerated', [null]);
  const { columns, seriesIds } = readColumns(variables, frame, factors);
  const sampling = readSamples(variables, frame, seriesIds);
  return { ...document, frame, columns, sampling, cleanups: readCleanups(variables, picture, frame, factors) };
}

export function readProject(
  bytes: Uint8Array,
  fileName: string,
): Promise<{ picture: Uint8Array<ArrayBuffer>; document: ProjectDocument }> {
  return withPath((disk, path) => {
    disk.writeFile(path, bytes);
    try {
      return withFile(path, 'r', (file) => {
        const variables = new Variables(file, bytes.length);
        const picture = readPicture(variables);
        const document = readDocument(variables, picture, fileName);
        return { picture: encodePng(picture), document };
      });
    } catch (error) {
      // The library's own message is a stack of its internals.
      throw error instanceof InputError ? error : damagedProject('it is cut short, or part of it cannot be read');
    }
  });
}
