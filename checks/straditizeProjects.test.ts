import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { writeCsv } from '../src/formats/export/csv';
import { writeStraditize } from '../src/formats/straditize';
import { numbersOf, openProject } from '../src/formats/straditize/testProjects';
import { splitText } from '../src/formats/tables/splitText';
import { REFERENCE } from './straditizeOperations';

const folder = mkdtempSync(join(tmpdir(), 'straditize-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Debian's python3-xarray, with python3-netcdf4, belongs to the system's Python. */
function readByXarray(path: string) {
  const script = fileURLToPath(new URL('straditizeProjects.py', import.meta.url));
  return JSON.parse(execFileSync('/usr/bin/python3', [script, path], { encoding: 'utf8' }));
}

function fields(csv: string) {
  const [headings, ...rows] = splitText(csv, 'ages', false).rows.map(({ cells }) => cells);
  return { headings, rows: rows.map((row) => row.map(Number)) };
}

describe.each(['bars', 'children-exaggeration-occurrences', 'hoya-area'])('%s', { timeout: 120_000 }, (name) => {
  const path = fileURLToPath(new URL(`projects/${name}.nc`, REFERENCE));
  const { headings, rows } = fields(readFileSync(path.replace(/nc$/, 'csv'), 'utf8'));
  const expected = (present: unknown) =>
    rows.map((row) => row.map((value) => (value === -9999 ? present : expect.closeTo(value, 6))));
  const opened = openProject(readFileSync(path));

  test('exports the values of the CSV beside it', async () => {
    expect(fields(writeCsv((await opened).table))).toEqual({ headings, rows: expected(0.1) });
  });

  test('is written so that xarray, and we, read the same table in the same layout', async () => {
    const bytes = await writeStraditize(await opened);
    writeFileSync(join(folder, name), bytes);
    const ours = readByXarray(join(folder, name));
    expect(ours).toMatchObject({ headings, rows: expected('present') });
    const theirs = Object.entries(readByXarray(path).dimensions);
    expect(ours.dimensions).toMatchObject(Object.fromEntries(theirs.filter(([variable]) => !/split/.test(variable))));
    expect(numbersOf((await openProject(bytes)).table)).toEqual(expected('present'));
  });
});
