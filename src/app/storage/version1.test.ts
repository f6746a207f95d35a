import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { expect, test, vi } from 'vitest';
import { migrate } from '../../core/document/migrate';
import { readDiagram } from '../../testing/drawDiagram';
import { decodeImage } from '../../formats/image/decodeImage';
import { tableRecord } from '../../formats/project/fixtures/tableRecord';
import { departuresFromVersion1, version1 } from '../../formats/project/fixtures/version1';
import { listProjects, loadProject } from './database';
import { replayJournal } from './journal';

test('a browser’s storage of version 1 opens whole, with its unfinished save, and gives its table', async () => {
  const { name, version, stores, localStorage } = JSON.parse(version1('browser.json').toString(), (_, value) =>
    value?.blob ? new Blob([version1(value.blob)]) : value,
  );
  const db = await openDB(name, version, {
    upgrade(db) {
      for (const { name, keyPath, records } of stores) {
        const store = db.createObjectStore(name, { keyPath });
        for (const { key, value } of records) void store.put(value, keyPath ? undefined : key);
      }
    },
  });
  db.close();
  vi.stubGlobal('localStorage', localStorage);

  for (const { key, value } of stores.find(({ name }) => name === 'documents').records) {
    expect((await loadProject(key)).document).toEqual(migrate(value.document));
  }
  await replayJournal();
  const names = (await listProjects()).map(({ name }) => name);
  expect(names).toEqual(['Renamed while closing', 'Lac d’Isoëtes', 'Depths', 'Rows', 'Imported']);
  const { document, picture } = await loadProject('whole');
  const image = await decodeImage(new Uint8Array(await picture.file.arrayBuffer()), document.source);
  expect(departuresFromVersion1(tableRecord(readDiagram({ document, picture: image })))).toEqual([]);
});
