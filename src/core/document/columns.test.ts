import { expect, test } from 'vitest';
import { columnAxis, columnEnd, columnGeometry, columnName } from './columns';
import { newColumn, newDocument, type ProjectDocument } from './document';

function twoColumns(zero: number, fifty: number): ProjectDocument {
  const first = newColumn(100);
  first.scale = {
    type: 'own',
    log: false,
    marks: [
      { px: zero, value: 0 },
      { px: fifty, value: 50 },
    ],
  };
  const second = newColumn(200);
  second.scale = { type: 'shared', columnId: first.id };
  return { ...newDocument('a.png'), frame: { left: 100, top: 0, right: 320, bottom: 90 }, columns: [first, second] };
}

test('a column runs to the next one or to the frame, and is numbered until it is named', () => {
  const document = twoColumns(100, 150);
  expect([columnEnd(document, 0), columnEnd(document, 1)]).toEqual([200, 320]);
  expect(columnName(document, 1)).toBe('Column 2');
});

test('a shared scale moves with the baseline, and is empty once its owner is gone', () => {
  const document = twoColumns(100, 150);
  const [, second] = document.columns;
  expect(columnAxis(document, second).marks.map(({ px }) => px)).toEqual([200, 250]);
  expect(columnAxis({ ...document, columns: [second] }, second).marks).toEqual([]);
});

test.each([
  ['a zero a pixel off the baseline', 101, 150, { origin: 100, originIsZero: true, direction: 1 }],
  ['an inset zero', 110, 150, { origin: 110, originIsZero: true, direction: 1 }],
  ['a zero outside the column', 20, 150, { origin: 100, originIsZero: false, direction: 1 }],
  ['a scale that grows leftwards', 200, 150, { origin: 200, originIsZero: true, direction: -1 }],
])('the origin follows %s', (_, zero, fifty, expected) => {
  expect(columnGeometry(twoColumns(zero, fifty), 0)).toMatchObject(expected);
});
