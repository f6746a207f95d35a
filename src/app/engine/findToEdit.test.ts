import { beforeEach, expect, test, vi } from 'vitest';
import { newDocument } from '../../core/document/document';
import { amend, commitGesture, edit, previewGesture, showProject } from '../store/project';
import { findToEdit } from './findToEdit';

vi.mock('./runTask', () => ({ runTask: async () => ['Moss'] }));

const ask = () => findToEdit('sampleLabels', { levels: [10] });

beforeEach(() => showProject('lake', newDocument('lake.png')));

test.each([
  ['turned the picture', () => edit('Rotate', (draft) => void (draft.transform.rotation = 2))],
  ['opened another part', () => amend((document) => ({ ...document, partId: 'second' }))],
])('an answer is dropped if the user has %s meanwhile', async (_, moveOn) => {
  const answer = ask();
  moveOn();
  await expect(answer).rejects.toMatchObject({ name: 'AbortError' });
});

test('an answer outlasts other edits, and waits for a drag to end', async () => {
  const answered = vi.fn();
  const answer = ask().then(answered);
  previewGesture((draft) => void (draft.frame = { left: 0, top: 0, right: 9, bottom: 9 }));
  await new Promise((resolve) => setTimeout(resolve));
  expect(answered).not.toHaveBeenCalled();
  commitGesture('Set the frame');
  await answer;
  expect(answered).toHaveBeenCalledWith(['Moss']);
});
