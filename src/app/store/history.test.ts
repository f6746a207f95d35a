import { expect, test } from 'vitest';
import { cancelPreview, previewState, recordState, startHistory, stepBack, stepForward } from './history';

const edited = recordState(startHistory('a'), 'Type', 'b');

test('undo and redo retrace a step, and stop at the ends', () => {
  expect(stepBack(stepBack(edited))).toMatchObject({ present: 'a', future: [{ label: 'Type' }] });
  expect(stepForward(stepForward(stepBack(edited)))).toEqual(edited);
});

test('a new edit drops what could be redone, but an edit that changes nothing keeps it', () => {
  expect(recordState(stepBack(edited), 'Drag', 'c').future).toEqual([]);
  expect(recordState(stepBack(edited), 'Drag', 'a')).toEqual(stepBack(edited));
});

test('a gesture is one step however many states it showed', () => {
  const dragged = recordState(previewState(previewState(edited, 'c'), 'd'), 'Drag', 'e');
  expect(dragged.past.map(({ state }) => state)).toEqual(['a', 'b']);
});

test('a gesture blocks undo, and cancelling it leaves no trace', () => {
  const dragging = previewState(edited, 'c');
  expect(stepBack(dragging)).toBe(dragging);
  expect(cancelPreview(dragging)).toEqual(edited);
});
