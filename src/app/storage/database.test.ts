import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { newDocument } from '../../core/document/document';
import { database } from './connection';
import { deleteProject, listProjects, loadProject, newSave, renameProject, saveProject } from './database';
import { replayJournal, writeJournal } from './journal';

const picture = { file: new Blob(['bytes']), thumbnail: new Blob(), page: 1 };
const names = async () => (await listProjects()).map(({ name }) => name);
const after = ({ stored }, name) => newSave(stored.id, newDocument(name), [stored.revision]);

async function create(id, savedAt = 1, document = newDocument(id)) {
  const save = newSave(id, document, []);
  save.stored.savedAt = savedAt;
  await saveProject(save, picture);
  return save;
}

beforeEach(() => {
  const entries = Object.create({
    setItem: (key, text) => (entries[key] = text),
    removeItem: (key) => delete entries[key],
  });
  vi.stubGlobal('localStorage', entries);
});

afterEach(async () => {
  for (const { id } of await listProjects()) await deleteProject(id);
});

test('saving the document alone keeps the picture, and puts the project first', async () => {
  await create('a', 1);
  await create('b', 2);
  expect(await names()).toEqual(['b', 'a']);
  await renameProject('a', 'Lake');
  expect(await names()).toEqual(['Lake', 'b']);
  expect(await (await loadProject('a')).picture.file.text()).toBe('bytes');
});

test('of two saves that follow the same revision, the second is refused', async () => {
  const base = await create('a');
  const saves = [after(base, 'first'), after(base, 'second')];
  expect(await Promise.all(saves.map((save) => saveProject(save, null)))).toEqual([true, false]);
  expect(await names()).toEqual(['first']);
});

test('records damaged in any part are refused by name and do not block the others', async () => {
  await create('good', 9);
  await create('bad', 8, { name: 'Bog', version: 1 });
  await create('new', 7, { name: 'Fen', version: 99 });
  await create('lost', 6);
  const db = await database();
  await db.delete('pictures', ['lost', '']);
  await db.put('pictures', { file: 'text', thumbnail: 3 }, 'lost');
  await db.put('documents', { id: 'empty', savedAt: 1e99 });
  await expect(loadProject('bad')).rejects.toThrow('“Bog” cannot be opened. It is damaged');
  await expect(loadProject('new')).rejects.toThrow('“Fen” cannot be opened. It was saved by a newer version');
  expect(await listProjects()).toMatchObject([
    { problem: null },
    { problem: { fault: 'damaged' } },
    { problem: { fault: 'newer' } },
    { problem: { fault: 'damaged' }, thumbnail: null },
    { problem: { fault: 'damaged' }, savedAt: null },
  ]);
});

test('a save left by a closed page is finished once, whatever else the journal holds', async () => {
  localStorage.setItem('stratitrace.unsaved.broken', '{');
  const save = after(await create('a'), 'last words');
  for (let time = 0; time < 2; time++) {
    writeJournal(save);
    expect(await replayJournal()).toEqual([]);
  }
  expect(await names()).toEqual(['last words']);
  expect(Object.keys(localStorage)).toEqual(['stratitrace.unsaved.broken']);
});

test('a save left by a closed page neither undoes later work nor revives a deleted project', async () => {
  const base = await create('a');
  writeJournal(after(base, 'closed'));
  await saveProject(after(base, 'later'), null);
  writeJournal(after(await create('b'), 'deleted'));
  await deleteProject('b');
  await Promise.all([replayJournal(), replayJournal()]);
  expect((await names()).sort()).toEqual(['closed (copy)', 'later']);
});
