import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { newDocument } from '../../core/project/document';
import { useDerived } from '../store/derived';
import { commitGesture, edit, previewGesture, showProject, undo } from '../store/project';
import { abortError } from './abort';
import { startDeriving, upToDateTable } from './derive';

const asked = vi.hoisted(() => []);
vi.mock('./runTask', () => ({ runTask: () => new Promise((resolve, reject) => asked.push({ resolve, reject })) }));

const rotate = (degrees) => (draft) => (draft.transform.rotation = degrees);
const shownIds = () => useDerived.getState().table.rows.map(({ id }) => id);

async function answer(index, id) {
  asked[index].resolve({ top: 0, series: [], samples: [{ id, y: 1, cells: [] }], zones: [] });
  await Promise.resolve();
}

let stop;
beforeEach(async () => {
  asked.length = 0;
  showProject('p', newDocument('a.png'));
  stop = startDeriving({ width: 9, height: 9 });
  await answer(0, 'first');
});
afterEach(() => stop());

test('a name changes the table without a new reading', () => {
  edit('Name', (draft) => (draft.depthAxis.name = 'Age'));
  expect(useDerived.getState()).toMatchObject({ upToDate: true, table: { depthName: 'Age' } });
  expect(asked).toHaveLength(1);
});

test('a gesture is read once, when it ends', () => {
  previewGesture(rotate(1));
  previewGesture(rotate(2));
  expect([asked.length, useDerived.getState().upToDate]).toEqual([1, false]);
  commitGesture('Rotate');
  expect(asked).toHaveLength(2);
});

test('a late answer does not overwrite a newer one', async () => {
  edit('Rotate', rotate(1));
  edit('Rotate', rotate(2));
  await answer(2, 'new');
  await answer(1, 'old');
  expect(shownIds()).toEqual(['new']);
});

test('undoing before the answer comes keeps the reading that fits', async () => {
  edit('Rotate', rotate(1));
  undo();
  await answer(1, 'undone');
  expect([shownIds(), useDerived.getState().upToDate]).toEqual([['first'], true]);
});

test('an export after a cancelled reading waits for a new one', async () => {
  edit('Rotate', rotate(1));
  asked[1].reject(abortError());
  await Promise.resolve();
  expect(useDerived.getState()).toMatchObject({ upToDate: false, stopped: 'Reading was cancelled.' });
  const table = upToDateTable();
  await answer(2, 'fresh');
  expect((await table).rows[0].id).toBe('fresh');
});

test('an export fails with the reading that it waits for', async () => {
  edit('Rotate', rotate(1));
  const table = upToDateTable();
  asked[1].reject(new Error('Out of memory.'));
  await expect(table).rejects.toThrow('Nothing was exported. Reading failed. Out of memory.');
});
