// Saves a project file and the browser's storage as this version writes them. Every later version must open both.
import 'fake-indexeddb/auto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { database } from '../src/app/storage/connection';
import { saveProject } from '../src/app/storage/database';
import { writeJournal } from '../src/app/storage/journal';
import { FORMAT_VERSION, newColumn, newDocument, type ProjectDocument } from '../src/core/document/document';
import { projectTable } from '../src/core/pipeline/projectTable';
import { encodePng } from '../src/formats/image/encodePng';
import { PROJECT_EXTENSION, writeProject } from '../src/formats/project';
import { exactRecord } from '../src/formats/project/fixtures/tableRecord';
import { ADDED_FILE, fixtureProject, variantsOf } from './formatFixtureProject';

const FOLDER = new URL(`../src/formats/project/fixtures/v${FORMAT_VERSION}/`, import.meta.url);
const PICTURE = 'picture.png';
const SAVED_AT = Date.UTC(2026, 0, 1);

/** A field that was added to the document but not to the fixture has its default everywhere. */
function unusedFields(blank: object, used: readonly object[]): string[] {
  return Object.entries(blank)
    .filter(([key, value]) => key !== 'version' && used.every((one) => isDeepStrictEqual(Reflect.get(one, key), value)))
    .map(([key]) => key);
}

/** Goes through the app's own storage code. Bytes are written as the name of the file that holds them. */
async function browserStorage(documents: Record<string, ProjectDocument>): Promise<string> {
  const picture = { file: new Blob(), added: { [ADDED_FILE]: new Blob() }, thumbnail: new Blob(), page: 1 };
  for (const [index, [id, document]] of Object.entries(documents).entries()) {
    const stored = { id, savedAt: SAVED_AT - index, revision: `${id}-1`, document };
    await saveProject({ stored, replaces: [] }, picture);
  }
  const journal: Record<string, string> = {};
  Object.assign(globalThis, { localStorage: { setItem: (key: string, text: string) => (journal[key] = text) } });
  const document = { ...documents.step, name: 'Renamed while closing' };
  writeJournal({ stored: { id: 'step', savedAt: SAVED_AT + 1, revision: 'step-2', document }, replaces: ['step-1'] });

  const db = await database();
  const stores = [...db.objectStoreNames].map(async (name) => {
    const store = db.transaction(name).store;
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return { name, keyPath: store.keyPath, records: keys.map((key, index) => ({ key, value: values[index] })) };
  });
  const contents = { name: db.name, version: db.version, stores: await Promise.all(stores), localStorage: journal };
  return JSON.stringify(contents, (_key, value: unknown) =>
    value instanceof ArrayBuffer ? { bytes: PICTURE } : value,
  );
}

const { force } = parseArgs({ options: { force: { type: 'boolean' } } }).values;
if (existsSync(FOLDER) && !force) {
  console.error(`The fixtures of version ${FORMAT_VERSION} exist. Use --force only if that version is not released.`);
  process.exit(1);
}

const { picture, document } = await fixtureProject();
const documents = { whole: document, ...variantsOf(document) };
const original = encodePng(picture);
const files = {
  [PICTURE]: original,
  [`project${PROJECT_EXTENSION}`]: writeProject({ document, original, added: { [ADDED_FILE]: original } }),
  'table.json': JSON.stringify(exactRecord(projectTable(document).table)),
  'browser.json': await browserStorage(documents),
};
mkdirSync(FOLDER, { recursive: true });
for (const [name, content] of Object.entries(files)) writeFileSync(new URL(name, FOLDER), content);
console.error(`Saved the fixtures of version ${FORMAT_VERSION}.`);

const unused = [
  ...unusedFields(newDocument(''), Object.values(documents)),
  ...unusedFields(newColumn(0), document.columns),
];
if (unused.length > 0) console.error(`Give these a value in formatFixtureProject.ts: ${unused.join(', ')}.`);
// The channel to other tabs would keep the process alive.
process.exit(unused.length > 0 ? 1 : 0);
