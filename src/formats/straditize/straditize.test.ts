import { describe, expect, test } from 'vitest';
import { correctCell, deleteSamples, readAnew } from '../../core/document/edits/samples';
import { setTransform } from '../../core/document/edits/transform';
import { InputError } from '../../core/inputError';
import { BLACK } from '../../testing/canvas';
import { COLUMN_STYLES } from '../../testing/columnStyles';
import { drawDiagram } from '../../testing/drawDiagram';
import { drawStacked } from '../../testing/drawStacked';
import { isStraditize, readStraditize, writeStraditize } from '.';
import { withFile, withPath } from './hdf5';
import { writeNetcdf } from './netcdf';
import { contentOf, numbersOf, openProject } from './testProjects';

const { picture, document } = drawDiagram([COLUMN_STYLES.silhouette, COLUMN_STYLES.bars]);
document.columns[0].name = 'Isoëtes, <b>';
document.metadata = [{ key: 'sitename', value: 'Étang' }];
correctCell(document, contentOf(picture, document).table.rows[1], document.columns[1].id, { type: 'occurrence' });
const original = contentOf(picture, document);
const saved = await writeStraditize(original);

test('a written project opens with its picture, names, kinds, metadata and values', { timeout: 60_000 }, async () => {
  expect(isStraditize(saved)).toBe(true);
  const opened = await openProject(saved);
  expect(Buffer.compare(opened.picture.data, picture.data)).toBe(0);
  expect(opened.document.metadata).toEqual(document.metadata);
  const headings = ({ table }: typeof opened) => table.series.map(({ name, kind }) => [name, kind]);
  expect(headings(opened)).toEqual(headings(original));
  expect(numbersOf(opened.table)).toEqual(numbersOf(original.table));
});

test('logarithmic axes and stacked layers keep their values', { timeout: 60_000 }, async () => {
  const logarithmic = structuredClone(document);
  for (const axis of [logarithmic.depthAxis, logarithmic.columns[0].scale]) {
    if (!('marks' in axis)) throw new Error('The first column has a scale of its own.');
    Object.assign(axis, {
      log: true,
      marks: axis.marks.map(({ px }, i) => ({ px, value: (axis === logarithmic.depthAxis ? 2 : 100) ** i })),
    });
  }
  const stacked = drawStacked([BLACK, [200, 60, 60]], false);
  for (const content of [contentOf(picture, logarithmic), contentOf(stacked.picture, stacked.document)]) {
    const { table } = await openProject(await writeStraditize(content));
    expect(numbersOf(table)).toEqual(numbersOf(content.table));
  }
});

test('imported values outlast edits of the samples and the picture, until a new reading', {
  timeout: 60_000,
}, async () => {
  const odd = structuredClone({ ...original, table: { ...original.table, series: [] } });
  odd.table.series = original.table.series;
  odd.table.rows[2].cells[0].value = -0.5;
  const { document: opened, table } = await openProject(await writeStraditize(odd));
  correctCell(opened, table.rows[2], opened.columns[1].id, { type: 'value', value: 7 });
  deleteSamples(opened, [table.rows[0]]);
  setTransform(opened, { ...opened.transform, scale: 1.5, rotation: 0.2 }, picture);
  const [, second, third, ...rest] = numbersOf(table);
  expect(numbersOf(contentOf(picture, opened).table)).toEqual([second, third.with(2, 7), ...rest]);
  expect(third[1]).toBe(-0.5);
  readAnew(opened, true);
  const [, [depth, value, typed]] = numbersOf(contentOf(picture, opened).table);
  expect([depth, value, typed]).toEqual([third[0], expect.closeTo(original.table.rows[2].cells[0].value!, -0.5), 7]);
});

test('a new reading of a written project is the first one again, with its presence marks', {
  timeout: 60_000,
}, async () => {
  const marked = contentOf(picture, { ...document, samples: { pinned: [], dismissed: [] } });
  const empty = marked.table.rows
    .slice(1)
    .flatMap(({ cells }) => cells)
    .find(({ value }) => value === 0);
  empty!.occurrence = true;
  const opened = (await openProject(await writeStraditize(marked))).document;
  expect(opened.cleanups.map(({ role }) => role)).toEqual(['occurrence']);
  readAnew(opened, true);
  const near = numbersOf(marked.table).map((row) =>
    row.map((one) => (typeof one === 'number' ? expect.closeTo(one, -0.3) : one)),
  );
  expect(numbersOf(contentOf(picture, opened).table)).toEqual(near);
});

describe('a file that cannot be opened gets its cause', () => {
  const open = (bytes: Uint8Array) => readStraditize(bytes, 'bad.nc');

  test('a pickle', async () => {
    const pickle = Buffer.from('\x80\x03cstraditize.straditizer\nStraditizer\n', 'latin1');
    expect(isStraditize(pickle)).toBe(true);
    await expect(open(pickle)).rejects.toThrow('save it as a .nc file');
  });

  test('other NetCDF data, and a file that is cut short', async () => {
    const other = await writeNetcdf({ t: { dimensions: { t: 1 }, data: Float64Array.of(1) } }, []);
    await expect(open(other)).rejects.toThrow('not a straditize project');
    await expect(open(saved.subarray(0, saved.length / 2))).rejects.toThrow('cut short');
  });

  test.each([
    [100_000, 'above the limit'],
    [15_000, 'declares more data than the file holds'],
  ])('a picture that claims to be %i pixels square', async (side, cause) => {
    const bytes = await withPath((disk, path) => {
      const image = {
        name: 'image',
        data: new Uint8Array(4),
        shape: [1, 1, 4],
        maxshape: [null, null, 4],
        chunks: [1, 1, 4],
      };
      withFile(path, 'w', (file) => file.create_dataset(image).resize([side, side, 4]));
      return disk.readFile(path);
    });
    await expect(open(bytes)).rejects.toThrow(cause);
  });

  test('damage anywhere, after which a sound file still opens', async () => {
    let refused = 0;
    for (let at = 9; at < saved.length; at += Math.ceil(saved.length / 30)) {
      await open(saved.slice().fill(0xff, at, at + 16)).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        refused++;
      });
    }
    expect(refused).toBeGreaterThan(3);
    expect((await open(saved)).document.columns).toHaveLength(document.columns.length);
  }, 60_000);
});
