import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { newColumn, newDocument } from '../../core/document/document';
import { deriveTable } from '../../core/table/table';
import type { ExportSource } from './format';
import { DEFAULT_OPTIONS } from './options';
import { exportById } from './registry';

const SHARES = { Pinus: [20, 70, 45], Poaceae: [79, 31, 55] };

/** Three samples, at 1, 2 and 3 on the axis. */
function project(axis: string, columns: Record<string, number[]> = SHARES, metadata: Record<string, string> = {}) {
  const document = newDocument('lake.png');
  const marks = (px: number, span: number) => [0, 1].map((end) => ({ px: px + 100 * end, value: span * end }));
  document.frame = { left: 0, top: 0, right: 900, bottom: 100 };
  document.depthAxis = { name: axis, marks: marks(0, 10), log: false };
  document.metadata = Object.entries({ Lat: '1', Lon: '2', ...metadata }).map(([key, value]) => ({ key, value }));
  document.columns = Object.keys(columns).map((name, i) => ({
    ...newColumn(200 * i),
    name,
    scale: { type: 'own', marks: marks(200 * i, 100), log: false },
  }));
  const series = document.columns.map(({ id }) => ({ id, columnId: id, trace: new Float32Array() }));
  const samples = [0, 1, 2].map((row) => ({
    id: `s${row}`,
    y: 10 + 10 * row,
    cells: Object.values(columns).map((x, i) => ({
      x: 200 * i + x[row],
      uncertainty: 0,
      occurrence: false,
      flags: [],
    })),
  }));
  const table = () => deriveTable(document, { top: 0, series, samples, zones: [] });
  const write = (id: string) =>
    exportById(id).write({ document, table: async () => table() } as ExportSource, DEFAULT_OPTIONS);
  return {
    document,
    warnings: (id: string) => exportById(id).warnings(table(), document).join(' '),
    sheet: async () => String(await write('tilia')).split('\n'),
    tlx: async () => String(await write('tlx')).replaceAll('\n', ''),
    async lipd() {
      const files = unzipSync((await write('lipd')) as Uint8Array);
      const [table] = JSON.parse(strFromU8(files['bag/data/metadata.jsonld'])).paleoData[0].measurementTable;
      return { columns: table.columns, csv: strFromU8(files[`bag/data/${table.filename}`]) };
    },
  };
}

describe('the levels in an archive', () => {
  it.each([
    ['Calendar years BP', 'cal yr BP', '1,2,3', 'Calendar years BP', 'age', 'yr BP'],
    ['Age (cal ka BP)', 'cal yr BP', '1000,2000,3000', 'Calibrated radiocarbon years BP', 'age', 'yr BP'],
    ['14C yr BP', '14C yr BP', '1,2,3', 'Radiocarbon years BP', 'age14C', 'yr 14C BP'],
    ['Year (CE)', 'yr AD', '1,2,3', 'Calendar years AD/BC', 'year', 'yr AD'],
    ['Age (ka b2k)', 'cal yr BP', '950,1950,2950', 'Calendar years BP', 'age', 'yr b2k'],
  ])('are a chronology and no depths on an axis “%s”', async (axis, unit, ages, ageType, variableName, units) => {
    const lake = project(axis);
    expect((await lake.sheet()).slice(0, 3)).toEqual([
      'Code,Name,Element,Units,Context,Taphonomy,Group,,,',
      ',,,,,,,Sample 1,Sample 2,Sample 3',
      `#Chron1,${axis},,${unit},,,,${ages}`,
    ]);
    expect(await lake.tlx()).toContain(
      `<AgeModels AnalysisUnitID="Name"><AgeModel><ChronNumber>1</ChronNumber><ChronologyName>${axis}</ChronologyName><AgeUnits>${ageType}</AgeUnits>`,
    );
    expect(lake.warnings('tlx')).toContain('row of depths is empty');
    expect((await lake.lipd()).columns[0]).toMatchObject({ variableName, units });
  });

  it('are in centimetres for Tilia, and have the bounds of their ages', async () => {
    const lake = project('Tiefe (m)', SHARES, { Elevation: '1 210 m a.s.l.' });
    lake.document.ages = { name: 'Year AD', points: [0, 10].map((depth) => ({ depth, age: 2000 - 10 * depth })) };
    expect((await lake.sheet())[0]).toMatch(/Group,100,200,300$/);
    expect(await lake.tlx()).toMatch(/<Altitude>1210<.*"Depth">.*<AgeBoundOlder>1970<.*<AgeBoundYounger>1990</);
    expect(await lake.lipd()).toMatchObject({
      columns: [{ variableName: 'depth', units: 'm' }, { variableName: 'year' }, {}, {}],
      csv: expect.stringMatching(/^1,1990,20,79\n/),
    });
  });

  it('claim no more than their heading says', async () => {
    expect(await project('Age (yr BP)').tlx()).not.toContain('AgeUnits');
    expect(project('Age (yr BP)').warnings('tlx')).toContain('none of Neotoma’s age types');
    expect((await project('Age').lipd()).columns[0]).not.toHaveProperty('units');
    expect(project('Depth').warnings('lipd')).toContain('“Depth” names no unit');
    const [depths, names] = await project('Elevation (m)').sheet();
    expect(depths).toMatch(/Group,,,$/);
    expect(names).toMatch(/,Elevation \(m\) 3$/);
    expect(project('Depth (cm)', SHARES, { Elevation: '1,200' }).warnings('lipd')).toContain('“1,200” is left out');
  });
});

describe('the unit of a column', () => {
  const units = async (...args: Parameters<typeof project>) =>
    (await project(...args).lipd()).columns.slice(1).map((column) => column.units);
  const CHEMISTRY = { 'C/N': [12, 13, 11], 'δ15N (‰)': [2, 3, 1], 'LOI %': [30, 10, 5] };

  it('is percent where the columns make up a whole, and else only what the figure says', async () => {
    const columns = { ...SHARES, ...CHEMISTRY };
    expect(await units('Depth (cm)', columns)).toEqual(['percent', 'percent', undefined, 'permil', 'percent']);
    expect(project('Depth (cm)', columns).warnings('lipd')).toMatch(/^No unit is written for C\/N\./);
    expect(project('Depth (cm)').warnings('lipd')).toBe('');
  });

  it('is not percent where the sum is 100 by chance', async () => {
    expect(await units('Depth (cm)', { Cu: [87, 88, 90], 'C/N': [11, 12, 12] })).toEqual([undefined, undefined]);
  });

  it('can be given for all, and so can the element', async () => {
    const lake = project(
      'Depth (cm)',
      { ...CHEMISTRY, Pinus: [1, 2, 3], Isoetes: [1, 1, 1] },
      { Unit: '%', Element: 'pollen; ferns: spore; C/N:' },
    );
    lake.document.columns[0].unit = 'ratio';
    lake.document.columns[4].group = 'Ferns';
    const rows = (await lake.sheet()).map((line) => line.split(',').slice(1, 4).join());
    expect([rows[2], rows[5], rows[6]]).toEqual(['C/N,,ratio', 'Pinus,pollen,percent', 'Isoetes,spore,percent']);
    expect(lake.warnings('tlx')).toBe('');
    expect(project('Depth (cm)').warnings('tilia')).toContain('in the field Element');
  });
});
