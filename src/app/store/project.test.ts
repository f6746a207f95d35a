import { beforeEach, expect, test } from 'vitest';
import { newDocument } from '../../core/document/document';
import {
  cancelGesture,
  commitGesture,
  currentDocument,
  edit,
  previewGesture,
  redo,
  settledDocument,
  showProject,
  undo,
} from './project';

const turn = (degrees) => (draft) => (draft.transform.rotation += degrees);
const rotation = () => currentDocument().transform.rotation;

beforeEach(() => showProject('p', newDocument('a.png')));

test('a whole gesture is one undo step, and is not settled before it ends', () => {
  previewGesture(turn(1));
  previewGesture(turn(2));
  expect([rotation(), settledDocument().transform.rotation]).toEqual([2, 0]);
  commitGesture('Rotate');
  undo();
  expect(rotation()).toBe(0);
  redo();
  expect(rotation()).toBe(2);
});

test('a cancelled gesture and an edit that changes nothing both keep redo', () => {
  edit('Rotate', turn(5));
  undo();
  previewGesture(turn(1));
  cancelGesture();
  edit('Rotate', turn(0));
  expect(rotation()).toBe(0);
  redo();
  expect(rotation()).toBe(5);
});
