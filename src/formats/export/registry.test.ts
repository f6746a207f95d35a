import { createHash } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { newColumn, newDocument } from '../../core/document/document';
import { runToEnd } from '../../core/job';
import { Pipeline } from '../../core/pipeline/pipeline';
import { deriveTable } from '../../core/table/table';
import { decodePng } from '../image/png/decodePng';
import type { ExportSource } from './format';
import { madeUnique } from './layouts';
import { DEFAULT_OPTIONS, type ExportOptions } from './options';
import { EXPORTS, endingFor, exportById, exportForName } from './registry';
import { degreesOf } from './site';

const NAMES = ['=1+1', '<b>', 'a,"b"', 'Isoëtes'];
const axis = (px: number, from: number) => ({
  marks: [0, 100].map((step) => ({ px: px + step, value: from + step })),
  log: false,
});

/** One sample at depth -5: a flagged -37.654, a typed 2.5, a presence mark and an absence. */
function sample(metadata: Record<string, string> = { Lat: '41,25° N', Lon: '-3.5', Note: '=1+1' }): ExportSource {
  const document = newDocument('Lac é.png');
  document.frame = { left: 0, top: 0, right: 400, bottom: 100 };
  document.depthAxis = { name: 'Depth (cm)', ...axis(0, -10) };
  document.metadata = Object.entries(metadata).map(([key, value]) => ({ key, value }));
  document.columns = NAMES.map((name, i) => ({
    ...newColumn(100 * i),
    id: `c${i}`,
    name,
    group: i === 1 ? 'Trees' : '',
    scale: { type: 'own', ...axis(100 * i, i === 0 ? -50 : 0) },
  }));
  document.samples.pinned = [{ id: 's', y: 5, accepted: [], corrections: { c1: { type: 'value', value: 2.5 } } }];
  const cells = [12.346, 110, 200, 300].map((x, i) => ({
    x,
    uncertainty: 0.25,
    occurrence: i === 2,
    flags: i === 0 ? (['clipped'] as ['clipped']) : [],
  }));
  const series = document.columns.map(({ id }) => ({ id, columnId: id, trace: new Float32Array() }));
  const table = deriveTable(document, { top: 0, series, samples: [{ id: 's', y: 5, cells }], zones: [30] });
  const data = new Uint8Array(4 * 40 * 40).fill(255);
  for (const x of [10, 11]) data.fill(0, 4 * (5 * 40 + x), 4 * (5 * 40 + x) + 3);
  return {
    document,
    pipeline: new Pipeline({ width: 40, height: 40, data }),
    table: async () => table,
    original: async () => new Uint8Array(),
    run: async (job) => runToEnd(job),
  };
}

const write = (id: string, options: Partial<ExportOptions> = {}, source = sample()) =>
  exportById(id).write(source, { ...DEFAULT_OPTIONS, ...options });
const lines = async (...args: Parameters<typeof write>) => String(await write(...args)).split('\n');
async function unzipped(...args: Parameters<typeof write>) {
  const files = Object.entries(unzipSync((await write(...args)) as Uint8Array));
  return Object.fromEntries(files.map(([path, bytes]) => [path, strFromU8(bytes)]));
}
async function withAges() {
  const source = sample();
  const table = await source.table();
  Object.assign(table, { ageName: 'Age (cal BP)', rows: table.rows.map((row) => ({ ...row, age: -60 })) });
  return source;
}

describe('text tables', () => {
  it.each<[Partial<ExportOptions>, string, string]>([
    [{}, `Depth (cm),'=1+1,<b>,"a,""b""",Isoëtes`, '-5,-37.7,2.5,0.1,0'],
    [{ separator: 'tab', precision: 0 }, `Depth (cm)\t'=1+1\t<b>\t"a,""b"""\tIsoëtes`, '-5\t-38\t3\t0.1\t0'],
    [
      { separator: 'semicolon', decimalMark: 'comma', precision: 3, bom: true },
      `\uFEFFDepth (cm);'=1+1;<b>;"a,""b""";Isoëtes`,
      '-5;-37,654;2,5;0,1;0',
    ],
  ])('keep names as text and numbers as numbers with %o', async (options, head, body) => {
    expect(await lines('wide', options)).toEqual([head, body, '']);
  });

  it('refuse a comma in both roles', async () => {
    await expect(write('wide', { decimalMark: 'comma' })).rejects.toThrow('both the separator and the decimal mark');
  });

  it('let no metadata line hold a formula or a line break', async () => {
    const source = sample({ Site: 'a,=1+1\n=2', Place: '41,-3.5', Note: 'b;-2+3,"c' });
    expect((await lines('wide', { metadataLines: true }, source)).slice(0, 4)).toEqual([
      '# Project: Lac é',
      "# Site: a,'=1+1 =2",
      '# Place: 41,-3.5',
      `# Note: b;'-2+3,'"c`,
    ]);
    expect((await lines('tilia', { metadataLines: true }))[0]).toMatch(/^Code,/);
  });

  it('give every value its row in the long table', async () => {
    expect(await lines('long')).toEqual([
      'depth,column,name,unit,group,value,uncertainty,occurrence,flags,reasons,edited,accepted',
      expect.stringMatching(/^-5,1,'=1\+1,,,-37.7,0.25,false,clipped,"The curve .*",false,false$/),
      '-5,2,<b>,,Trees,2.5,,false,,,true,false',
      '-5,3,"a,""b""",,,0.1,,true,,,false,false',
      '-5,4,Isoëtes,,,0,0.25,false,,,false,false',
      '',
    ]);
  });

  it('list zones, groups and metadata', async () => {
    expect(await write('zones')).toBe('boundary,depth\n1,20\n');
    expect(await write('groups')).toBe(`name,group\n'=1+1,\n<b>,Trees\n"a,""b""",\nIsoëtes,\n`);
    const source = sample({ Lon: '-3.50', Core: '007', '=a': '-b' });
    expect(await write('metadata', {}, source)).toBe("key,value\nLon,-3.5\nCore,007\n'=a,'-b\n");
  });

  it('put the age after the depth', async () => {
    const source = await withAges();
    expect(await write('wide', {}, source)).toMatch(/^Depth \(cm\),Age \(cal BP\),'=.*\n-5,-60,-37.7,/);
    expect(await write('long', {}, source)).toMatch(/^depth,age,column.*\n-5,-60,1,/);
  });
});

it('types each cell of a workbook', async () => {
  const files = await unzipped('xlsx');
  const sheet = (number: number) =>
    [...files[`xl/worksheets/sheet${number}.xml`].matchAll(/<v>(.*?)<\/v>|<t [^>]*>(.*?)<\/t>/g)].map(
      ([, value, text]) => text ?? Number(value),
    );
  expect(files['xl/workbook.xml']).toMatch(/"Data".*"Uncertainty".*"Flags".*"Zones".*"Metadata"/);
  expect(sheet(1)).toEqual(['Depth (cm)', '=1+1', '&lt;b&gt;', 'a,"b"', 'Isoëtes', -5, -37.7, 2.5, 0.1, 0]);
  expect(sheet(3)).toContain('clipped');
  expect(sheet(3)).not.toContain('Isoëtes');
  expect(sheet(5).slice(-4)).toEqual(['Lon', -3.5, 'Note', '=1+1']);
});

describe('Tilia', () => {
  it('gets taxa as rows, each with a code of its own and a group', async () => {
    expect(await lines('tilia', {}, await withAges())).toEqual([
      'Code,Name,Element,Units,Context,Taphonomy,Group,-5',
      ',,,,,,,',
      '#Chron1,Age (cal BP),,cal yr BP,,,,-60',
      "Var,'=1+1,,,,,Other,-37.7",
      'b,<b>,,,,,Trees,2.5',
      'ab,"a,""b""",,,,,Other,0.1',
      'Isoet,Isoëtes,,,,,Other,0',
      '',
    ]);
    expect(madeUnique(['Pinus', 'pinus', 'Pinus2'], '')).toEqual(['Pinus', 'pinus3', 'Pinus2']);
  });

  it('gets them column by column in a .tlx file', async () => {
    const xml = (await lines('tlx')).join('');
    const column = (id: number) => new RegExp(`<Col ID="${id}"[^>]*>(.*?)</Col>`).exec(xml)?.[1];
    const names = ['=1+1', '&lt;b&gt;', 'a,"b"', 'Isoëtes'];
    expect(column(2)).toBe(names.map((name, i) => `<cell row="${i + 3}"><text>${name}</text></cell>`).join(''));
    expect(column(8)).toContain('<cell row="1"><value>-5</value></cell><cell row="3"><value>-37.7</value></cell>');
    expect(xml).toContain('<LongWest>-3.5</LongWest><LatNorth>41.25</LatNorth>');
  });
});

describe('LiPD', () => {
  it('is a bag whose checksums hold, with the columns described', async () => {
    const files = await unzipped('lipd', {}, await withAges());
    const entries = `${files['bag/manifest-md5.txt']}${files['bag/tagmanifest-md5.txt']}`.trim().split('\n');
    expect(entries).toHaveLength(5);
    for (const [sum, path] of entries.map((entry) => entry.split('  ')))
      expect(createHash('md5').update(files[`bag/${path}`]).digest('hex')).toBe(sum);
    const { geo, paleoData } = JSON.parse(files['bag/data/metadata.jsonld']);
    const [{ filename, columns }] = paleoData[0].measurementTable;
    expect(geo.geometry.coordinates).toEqual([-3.5, 41.25]);
    expect(columns).toMatchObject([
      { number: 1, variableName: 'depth', units: 'cm' },
      { number: 2, variableName: 'age', units: 'yr BP' },
      ...NAMES.map((variableName) => ({ variableName })),
    ]);
    expect(files[`bag/data/${filename}`]).toBe('-5,-60,-37.7,2.5,0.1,0\n');
  });

  it.each(['', '91', '41°15′ N', '-41 S', '41 E'])('does not guess at the latitude "%s"', async (Lat) => {
    await expect(write('lipd', {}, sample({ Lat, Lon: '3' }))).rejects.toThrow('needs the site’s latitude');
  });

  it('takes west as negative', () => {
    expect(degreesOf(sample({ lon: '3.5 W' }).document, 'longitude')).toBe(-3.5);
  });
});

it('paints paper over erased ink in the cleaned image', async () => {
  const source = sample();
  const { transform, cleanups } = source.document;
  cleanups.push({ id: 'e', label: '', role: 'erase', layerId: null, enabled: true, runs: [5, 10, 11], transform });
  const { data } = decodePng((await write('image', {}, source)) as Uint8Array);
  expect([10, 11].map((x) => data[4 * (5 * 40 + x)])).toEqual([255, 0]);
});

it('finds every export again by the name that it gives its file', () => {
  for (const format of EXPORTS) {
    for (const separator of ['comma', 'tab'] as const) {
      const ending = endingFor(format, { ...DEFAULT_OPTIONS, separator });
      expect(exportForName(`A.b.${ending.toUpperCase()}`)).toEqual({ format, ending });
    }
  }
});
