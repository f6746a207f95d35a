import { expect, test } from 'vitest';
import { sketchColumns } from '../../testing/testPictures';
import { type CleanupRole, newDocument } from '../document/document';
import { addCleanup, switchCleanup } from '../document/edits/cleanups';
import { ROLE_CODES } from '../document/roles';
import { runToEnd } from '../job';
import { applyCleanups } from './applyCleanups';

const ink = sketchColumns().ink();
const at = 50 * ink.mask.width + 39;

/** The first edit covers both pixels of a baseline, and the second the right one. */
function edited(first: CleanupRole, second: CleanupRole) {
  const document = newDocument('');
  addCleanup(document, { label: '', role: first, runs: [50, 39, 41] });
  addCleanup(document, { label: '', role: second, runs: [50, 40, 41] });
  return document;
}

test.each([
  ['line', 'erase', [0, 0]],
  ['erase', 'restore', [0, 1]],
  ['erase', 'occurrence', [0, 1]],
  ['exaggeration', 'erase', [1, 0]],
] as const)('%s then %s: the later edit decides a shared pixel, in a copy of the mask', (first, second, left) => {
  const { mask, roles } = runToEnd(applyCleanups(ink, edited(first, second).cleanups));
  expect([...mask.bits.subarray(at, at + 2)]).toEqual(left);
  expect([...roles!.data.subarray(at, at + 3)]).toEqual([ROLE_CODES[first], ROLE_CODES[second], 0]);
  expect([...ink.mask.bits.subarray(at, at + 2)]).toEqual([1, 1]);
});

test('an edit that is switched off does nothing', () => {
  const document = edited('erase', 'erase');
  switchCleanup(document, document.cleanups[0].id, false);
  expect([...runToEnd(applyCleanups(ink, document.cleanups)).mask.bits.subarray(at, at + 2)]).toEqual([1, 0]);
});
