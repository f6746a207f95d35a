import { expect, test } from 'vitest';
import { applySampleEdits } from '../../core/document/applySampleEdits';
import { newColumn, newDocument } from '../../core/document/document';
import { deriveTable } from '../../core/table/table';
import { copyText } from './clipboardText';
import { pasteInto } from './paste';

function start() {
  const marks = [0, 100].map((px) => ({ px, value: px }));
  const draft = newDocument('a.png');
  draft.frame = { left: 0, right: 200, top: 0, bottom: 100 };
  draft.depthAxis.marks = marks;
  draft.columns = ['=SUM(A1)', 'Pinus, "sp."'].map((name) => ({
    ...newColumn(0),
    end: 100,
    name,
    scale: { type: 'own', log: false, marks },
  }));
  const series = draft.columns.map(({ id }) => ({ id, columnId: id, trace: new Float32Array() }));
  const cells = [1.5, 20.123].map((x) => ({ x, uncertainty: 0.1, occurrence: false, flags: [] }));
  const table = () =>
    deriveTable(draft, {
      top: 0,
      series,
      zones: [],
      samples: applySampleEdits([10, 20], draft.samples).map((level) => ({ ...level, cells })),
    });
  return {
    draft,
    numbers: () => table().rows.map((row) => [row.depth, ...row.cells.map(({ value }) => value)]),
    copy(decimalComma = false, all = table()) {
      return copyText(all, { ...all, depths: true }, { headings: true, decimalComma });
    },
    paste(text: string, depths = false, all = table()) {
      return pasteInto(draft, all, { ...all, depths }, text, false);
    },
  };
}

test('a copy is tab-separated, and no heading is a formula', () => {
  expect(start().copy(true)).toBe(`Depth\t'=SUM(A1)\t"Pinus, ""sp."""\n10\t1,5\t20,1\n20\t1,5\t20,1`);
});

test.each([false, true])('pasting a copy back marks nothing (decimal commas: %s)', (commas) => {
  const { draft, copy, paste } = start();
  expect(paste(copy(commas), true).changed).toBe(0);
  expect(draft.samples.pinned).toEqual([]);
});

test('a block takes decimal commas and presence marks, and skips empty cells', () => {
  const { paste, numbers } = start();
  expect(paste('2,5\t1,250\r\n\t+\r\n')).toEqual({ changed: 3, empty: 1 });
  expect(numbers()).toEqual([
    [10, 2.5, 1.25],
    [20, 1.5, 0.1],
  ]);
});

test('one value fills the selection', () => {
  const { paste, numbers } = start();
  paste('7\n');
  expect(numbers()).toEqual([
    [10, 7, 7],
    [20, 7, 7],
  ]);
});

test('a sample takes the depth that another leaves, with its values', () => {
  const { paste, numbers } = start();
  paste('20\t1\t2\n30\t3\t4', true);
  expect(numbers()).toEqual([
    [20, 1, 2],
    [30, 3, 4],
  ]);
});

test.each([
  ['1\tn/a', false, '“n/a”, for row 1 of Pinus'],
  ['1,250\t3', false, 'two ways'],
  ['1.250\t3,5', false, 'write 1250 or 1,250'],
  ['1\n2\n3', false, 'room for 2 by 2'],
  ['1\t2\t3', false, 'room for 2 by 2'],
  ['15\n15', true, 'already a sample at 15'],
  ['15\n500', true, 'outside the data frame'],
])('refuses %j', (text, depths, reason) => {
  expect(() => start().paste(text, depths)).toThrow(reason);
});
