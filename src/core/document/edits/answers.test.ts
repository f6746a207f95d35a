import { expect, test } from 'vitest';
import { deriveTable } from '../../table/table';
import { drawnTable } from '../../../testing/drawnTable';
import { doubtedIds, openDoubts, propose, release, subject } from '../subjects';
import { answerDoubt } from './answers';
import { shareScale } from './scales';

function doubted(topic, [first, ...alsoColumnIds]) {
  const { document, reading } = drawnTable([1, 2, 3, 4].map((value) => ({ values: [value] })));
  shareScale(document, '0', ['1', '2', '3']);
  propose(document, subject(topic, first), [{ message: 'Which?', alsoColumnIds, weight: 0.5 }]);
  const values = () => deriveTable(document, reading).rows[0].cells.map(({ value }) => value);
  return { document, values, doubt: document.detection.doubts[0] };
}

test.each([
  [
    ['0', '2'],
    [10, 2, 30, 4],
  ],
  [
    ['1', '3'],
    [1, 20, 3, 40],
  ],
  [
    ['0', '1', '2', '3'],
    [10, 20, 30, 40],
  ],
])('rescaling columns %j of a shared scale changes those alone', (ids, wanted) => {
  const { document, doubt, values } = doubted('scale', ids);
  answerDoubt(document, doubt, { type: 'rescale', factor: 10 });
  expect(values()).toEqual(wanted.map((value) => expect.closeTo(value)));
  expect(document.detection).toMatchObject({ doubts: [], proposed: [] });
});

test('an answer settles its own doubt, and leaves another of the same columns', () => {
  const { document, doubt } = doubted('layout', ['1', '2']);
  document.detection.doubts.push({ ...subject('layout', '1'), message: 'Bars?' });
  answerDoubt(document, doubt, { type: 'exaggeration', factor: 5 });
  expect(document.columns.map(({ exaggeration }) => exaggeration)).toEqual([null, 5, 5, null]);
  expect(openDoubts(document).map(({ message }) => message)).toEqual(['Bars?']);
});

test('correcting one column by hand leaves the doubt for the others', () => {
  const { document } = doubted('scale', ['0', '1', '2']);
  release(document, [subject('scale', '0')]);
  expect(openDoubts(document).map(doubtedIds)).toEqual([['1', '2']]);
});

test('the weightiest doubt comes first, and an ignored column is asked about only if it could be read', () => {
  const { document } = doubted('scale', ['3']);
  propose(document, subject('frame'), ['Light.']);
  document.columns[0].ignored = true;
  const answers = [{ label: 'Read it', remedy: { type: 'ignore', ignored: false } }];
  propose(document, subject('layout', '0'), ['Idle.', { message: 'Data?', weight: 0.9, answers }]);
  expect(openDoubts(document).map(({ message }) => message)).toEqual(['Data?', 'Which?', 'Light.']);
});

test('a missed column takes the scale of its neighbour, and says so', () => {
  const { document, doubt } = doubted('columns', [null]);
  const { right } = document.frame;
  answerDoubt(document, doubt, { type: 'add-column', start: right + 5, end: right + 50, name: 'Ulmus' });
  expect(document.columns.at(-1)).toMatchObject({ name: 'Ulmus', scale: { type: 'shared', columnId: '0' } });
  expect(document.frame.right).toBe(right + 50);
  expect(openDoubts(document)).toMatchObject([{ topic: 'scale', columnId: document.columns.at(-1).id }]);
});
