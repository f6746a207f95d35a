import 'fake-indexeddb/auto';
import { afterEach, expect, test } from 'vitest';
import { newDocument } from '../../core/project/document';
import { deleteProject, listProjects, loadProject, renameProject, saveIfNewer, saveProject } from './database';

const picture = { file: new Blob(['bytes']), thumbnail: new Blob() };
const stored = (id, savedAt, name = id) => ({ id, savedAt, document: newDocument(`${name}.png`) });
const names = async () => (await listProjects()).map(({ name }) => name);

afterEach(async () => {
  for (const { id } of await listProjects()) await deleteProject(id);
});

test('saving the document alone keeps the picture, and puts the project first', async () => {
  await saveProject(stored('a', 1), picture);
  await saveProject(stored('b', 2), picture);
  expect(await names()).toEqual(['b', 'a']);
  await renameProject('a', 'Lake');
  expect(await names()).toEqual(['Lake', 'b']);
  expect(await (await loadProject('a')).file.text()).toBe('bytes');
});

test('a damaged project is refused by name and does not block the others', async () => {
  await saveProject(stored('good', 1), picture);
  await saveProject({ id: 'bad', savedAt: 2, document: { name: 'Bog', version: 1 } }, picture);
  await expect(loadProject('bad')).rejects.toThrow('“Bog” cannot be opened. It is damaged');
  expect((await listProjects()).map(({ problem }) => problem !== null)).toEqual([true, false]);
});

test('a save left by a closed page neither undoes later work nor revives a deleted project', async () => {
  await saveProject(stored('a', 5), picture);
  await saveIfNewer(stored('a', 4, 'older'));
  await saveIfNewer(stored('deleted', 9));
  expect(await names()).toEqual(['a']);
  await saveIfNewer(stored('a', 6, 'newer'));
  expect(await names()).toEqual(['newer']);
});
