import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { migrate } from '../../core/document/migrate';
import { InputError } from '../../core/inputError';
import { readDiagram } from '../../testing/drawDiagram';
import { decodeImage } from '../image/decodeImage';
import { isProject, readProject, writeProject } from '.';
import { tableRecord } from './fixtures/tableRecord';
import { departuresFromVersion1, version1 } from './fixtures/version1';

const saved = new Uint8Array(version1('project.stratitrace'));
const stored = () => JSON.parse(strFromU8(unzipSync(saved)['stratitrace.json']));
const original = Uint8Array.of(1, 2, 3);
const small = () => writeProject({ document: stored(), original });
const changed = (change) => writeProject({ document: { ...stored(), ...change }, original });

/** Null if it is refused in the proper way. */
function attempt(bytes) {
  try {
    return readProject(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^.{10,200}$/);
    return null;
  }
}

test('a project file of version 1 opens whole and gives its table', async () => {
  const { document, original } = readProject(saved);
  expect(document).toEqual(migrate(stored()));
  expect(version1('picture.png').equals(original)).toBe(true);
  const table = tableRecord(readDiagram({ document, picture: await decodeImage(original, document.source) }));
  expect(departuresFromVersion1(table)).toEqual([]);
  expect(table.rows[1].slice(4)).toEqual([-12.25, 33, 0.5]);
});

test('a project comes back as it went in, whatever its names and bytes', () => {
  const { document } = readProject(saved);
  const property = fc.property(fc.string({ unit: 'binary' }), fc.uint8Array(), (name, original) => {
    const project = { document: { ...document, name, source: { ...document.source, fileName: name } }, original };
    expect(readProject(writeProject(project))).toEqual(project);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a project is known by its content, also when cut short or zipped again', () => {
  const again = zipSync(Object.fromEntries(Object.entries(unzipSync(saved)).reverse()));
  expect(readProject(again)).toEqual(readProject(saved));
  const other = zipSync({ 'xl/workbook.xml': original });
  const files = [saved, saved.subarray(0, 99), again, other, strToU8('stratitrace.json'), new Uint8Array()];
  expect(files.map(isProject)).toEqual([true, true, true, false, false, false]);
});

const far = { left: 0, top: 0, right: 9, bottom: 1e12 };
test.each([
  ['newer version', () => zipSync({ 'stratitrace.json': strToU8('{"version":99}') })],
  ['not valid JSON', () => zipSync({ 'stratitrace.json': strToU8('{') })],
  ['stratitrace.json is missing', () => zipSync({ original })],
  ['picture is missing', () => zipSync({ 'stratitrace.json': strToU8(JSON.stringify(stored())) })],
  ['more than one picture', () => zipSync({ ...unzipSync(small()), original })],
  ['cut short', () => saved.subarray(0, 500)],
  ['columns is missing', () => changed({ columns: 3 })],
  ['frame is out of range', () => changed({ frame: far })],
  ['transform is out of range', () => changed({ transform: { ...stored().transform, scale: 1e30 } })],
  ['cleanups is out of range', () => changed({ cleanups: [{ ...stored().cleanups[0], runs: [1e5, 0, 1e5] }] })],
  ['samples, above the limit', () => changed({ sampling: { type: 'depths', depths: Array(50_001).fill(1) } })],
])('a bad project is refused: %s', (cause, make) => {
  expect(() => readProject(make())).toThrow(cause);
});

test('a document that declares a huge size is refused before it is unpacked', () => {
  const bytes = small();
  const entry = Buffer.from(bytes).indexOf('PK\x01\x02');
  new DataView(bytes.buffer).setUint32(entry + 24, 2 ** 31, true);
  expect(() => readProject(bytes)).toThrow('would unpack to');
});

test('damaged bytes are refused, or change nothing', () => {
  const good = small();
  const project = readProject(good);
  const damage = fc.array(fc.tuple(fc.nat(good.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.property(damage, fc.option(fc.nat(good.length), { freq: 2 }), (changes, length) => {
    const bytes = good.slice(0, length ?? good.length);
    for (const [at, byte] of changes) bytes[at] = byte;
    expect(attempt(bytes) ?? project).toEqual(project);
  });
  fc.assert(property, { seed: 2, numRuns: 600 });
});

function places(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])]);
}

test('a document with any field replaced is refused, or can be saved and opened again', () => {
  const odd = fc.oneof(fc.constantFrom(undefined, -1, 0, 1e308, '__proto__'), fc.jsonValue({ maxDepth: 1 }));
  const property = fc.property(fc.nat(places(stored()).length - 1), odd, (index, value) => {
    const document = stored();
    const [owner, key] = places(document)[index];
    owner[key] = value;
    const project = attempt(writeProject({ document, original }));
    if (project) expect(readProject(writeProject(project))).toEqual(project);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});
