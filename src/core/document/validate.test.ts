import { expect, test } from 'vitest';
import { newColumn, newDocument, type ProjectDocument } from './document';
import { parseDocument } from './validate';

const owner = { ...newColumn(5), end: 20, exaggeration: 10 };
const document: ProjectDocument = {
  ...newDocument('lake.png'),
  ink: { method: 'fixed', level: 90 },
  frame: { left: 1, top: 2, right: 30, bottom: 40 },
  depthAxis: { name: 'Age', log: false, marks: [{ px: 3, value: null }] },
  columns: [owner, { ...newColumn(20), scale: { type: 'shared', columnId: owner.id } }],
  cleanups: [
    {
      id: 'c',
      label: 'Specks',
      role: 'erase',
      layerId: null,
      enabled: true,
      transform: newDocument('').transform,
      runs: [1, 2, 3],
    },
  ],
  samples: {
    pinned: [{ id: 's', y: 4, accepted: [], corrections: { [owner.id]: { type: 'position', x: 7 } } }],
    dismissed: [9],
  },
};

test('a document comes back whole from JSON', () => {
  expect(parseDocument(JSON.parse(JSON.stringify(document)))).toEqual(document);
});

test.each([
  [null, 'the document is missing'],
  [{ ...document, version: 3 }, 'newer version'],
  [{ ...document, columns: [{ ...owner, start: NaN }] }, 'columns.0.start'],
  [{ ...document, columns: [owner, owner] }, 'columns is'],
  [{ ...document, cleanups: [{ ...document.cleanups[0], runs: [1, 2] }] }, 'cleanups.0.runs'],
])('a bad document is refused with its cause (%#)', (stored, cause) => {
  expect(() => parseDocument(stored)).toThrow(cause);
});
