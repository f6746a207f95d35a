import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { packReading } from '../../core/document/packedReading';
import { newDocument } from '../../core/document/document';
import { correctCell } from '../../core/document/edits/samples';
import { deriveTable } from '../../core/table/table';
import { drawnTable } from '../../testing/drawnTable';
import { useDerived } from '../store/derived';
import { commitGesture, currentDocument, edit, previewGesture, showProject, undo } from '../store/project';
import { abortError } from './abort';
import { startDeriving, upToDateTable } from './derive';

const asked = vi.hoisted(() => []);
vi.mock('./runTask', () => ({ runTask: () => new Promise((resolve, reject) => asked.push({ resolve, reject })) }));

const rotate = (degrees) => (draft) => (draft.transform.rotation = degrees);
const shownIds = () => useDerived.getState().table.rows.map(({ id }) => id);

async function answer(index, id) {
  asked[index].resolve(packReading({ top: 0, series: [], samples: [{ id, y: 1, cells: [] }], zones: [] }));
  await new Promise((resolve) => setTimeout(resolve));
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

test('a large table shows a dragged value at once, and is exported whole after any gesture', async () => {
  const { document, reading } = drawnTable(Array.from({ length: 30 }, () => ({ values: Array(400).fill(5) })));
  const exported = () => {
    asked.at(-1).resolve(packReading(reading));
    return upToDateTable();
  };
  edit('Set up', (draft) => void Object.assign(draft, document));
  await exported();

  previewGesture((draft) => void correctCell(draft, reading.samples[7], '0', { type: 'position', x: 9 }));
  expect(useDerived.getState().table.rows[7].cells[0].value).toBe(9);
  commitGesture('Move value');
  expect((await exported()).rows).toEqual(deriveTable(currentDocument(), reading).rows);

  previewGesture((draft) => void (draft.columns[1].scale.marks[1].px += 1));
  commitGesture('Move mark');
  expect((await exported()).rows[0].cells[1].value).toBe(2.5);
});
