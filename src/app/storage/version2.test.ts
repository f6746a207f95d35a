import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { projectTable } from '../../core/pipeline/projectTable';
import { exactRecord } from '../../formats/project/fixtures/tableRecord';
import { version2 } from '../../formats/project/fixtures/version2';
import { database } from './connection';
import { deleteProject, listProjects, loadProject, newSave, saveProject } from './database';

test('a browser’s storage of version 2 opens whole, is saved again without a Blob, and is deleted whole', async () => {
  const { stores } = JSON.parse(version2('browser.json').toString(), (_, value) =>
    value?.bytes ? new Uint8Array(version2(value.bytes)).buffer : value,
  );
  const db = await database();
  for (const { name, keyPath, records } of stores) {
    for (const { key, value } of records) await db.put(name, value, keyPath ? undefined : key);
  }
  const { document, picture } = await loadProject('whole');
  expect(exactRecord(projectTable(document).table)).toEqual(JSON.parse(version2('table.json').toString()));

  await saveProject(newSave('copy', document, []), picture);
  const copy = (await loadProject('copy')).picture;
  for (const file of [copy.file, copy.thumbnail, copy.added.ad0ded]) {
    expect(version2('picture.png').equals(new Uint8Array(await file.arrayBuffer()))).toBe(true);
  }
  const stored = (await db.getAll('pictures')).flatMap((value) => [value, ...Object.values(value)]);
  expect(stored.filter((value) => value instanceof Blob)).toEqual([]);

  const projects = await listProjects();
  expect(projects.map(({ problem }) => problem)).toEqual(Array(6).fill(null));
  for (const { id } of projects) await deleteProject(id);
  expect(await db.count('pictures')).toBe(0);
});
