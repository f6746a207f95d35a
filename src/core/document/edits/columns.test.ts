import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { calibrate } from '../axis';
import { columnAxis, columnEnd } from '../columns';
import { newDocument, type ProjectDocument } from '../document';
import { addColumn, deleteColumns, joinColumnsToLeft, moveBaseline, setColumnEnd } from './columns';
import { addScaleMark, changeMark, clearScales, setScaleByBar, shareScale } from './scales';

/** Five columns, 100 px apart. The first two own scales of 1 and 2 units per pixel; the rest share the first. */
function diagram() {
  const document = newDocument('a.png');
  const ids = [100, 200, 300, 400, 500].map((x) => addColumn(document, x)!);
  addScaleMark(document, ids[0], { px: 100, value: 0 }, ids);
  addScaleMark(document, ids[0], { px: 150, value: 50 }, ids);
  addScaleMark(document, ids[1], { px: 200, value: 0 }, []);
  addScaleMark(document, ids[1], { px: 250, value: 100 }, []);
  return { document, ids };
}

const tenPixels = (document: ProjectDocument) =>
  Object.fromEntries(document.columns.map((c) => [c.id, calibrate(columnAxis(document, c))?.toValue(c.start + 10)]));

test('one scale serves the chosen columns, and a column marked later leaves it alone', () => {
  expect(Object.values(tenPixels(diagram().document))).toEqual([10, 20, 10, 10, 10]);
});

test('deleting, clearing or re-sharing some columns never changes the scale of the others', () => {
  const share = (draft: ProjectDocument, ids: readonly string[]) => shareScale(draft, draft.columns[1].id, ids);
  const edits = [deleteColumns, clearScales, share];
  const holds = fc.property(fc.subarray([0, 1, 2, 3, 4]), fc.constantFrom(...edits), (chosen, change) => {
    const { document, ids } = diagram();
    const changed = chosen.map((index) => ids[index]);
    const after = tenPixels(produce(document, (draft) => change(draft, changed)));
    for (const id of ids) if (!changed.includes(id)) expect(after[id]).toBe(tenPixels(document)[id]);
  });
  fc.assert(holds, { seed: 1 });
});

test('a baseline takes its zero mark along and cannot pass its neighbour', () => {
  const { document, ids } = diagram();
  moveBaseline(document, ids[1], 203);
  expect(columnAxis(document, document.columns[1]).marks.map((mark) => mark.px)).toEqual([203, 250]);
  moveBaseline(document, ids[2], 900);
  expect(document.columns[2].start).toBe(398);
});

test('moving a baseline keeps the length of a scale bar, until a mark is put on a tick', () => {
  const { document, ids } = diagram();
  setScaleByBar(document, ids, 50, 100);
  moveBaseline(document, ids[0], 112);
  expect(Object.values(tenPixels(document))).toEqual([20, 20, 20, 20, 20]);
  changeMark(document, ids[0], 1, { px: 160 });
  moveBaseline(document, ids[0], 110);
  expect(columnAxis(document, document.columns[0]).marks.map((mark) => mark.px)).toEqual([110, 160]);
});

test('a whole baseline ends a short column that reached across it', () => {
  const { document } = diagram();
  setColumnEnd(document, addColumn(document, 120, { start: 0, end: 10 }), 190);
  addColumn(document, 150);
  expect(columnEnd(document, 1)).toBe(150);
});

test('columns stay sorted, and a baseline is not added twice', () => {
  const { document } = diagram();
  addColumn(document, 250);
  expect(addColumn(document, 301)).toBeNull();
  expect(document.columns.map((column) => column.start)).toEqual([100, 200, 250, 300, 400, 500]);
});

test('a deleted column leaves a gap, and a joined one gives its place to its neighbour', () => {
  const { document, ids } = diagram();
  expect(
    columnEnd(
      produce(document, (draft) => deleteColumns(draft, ids.slice(2, 4))),
      1,
    ),
  ).toBe(300);
  expect(
    columnEnd(
      produce(document, (draft) => joinColumnsToLeft(draft, ids.slice(2, 4))),
      1,
    ),
  ).toBe(500);
});

test('a scale that grows from the right is shared by the right edges, and follows its owner', () => {
  const { document, ids } = diagram();
  clearScales(document, ids);
  setColumnEnd(document, ids[1], 240);
  addScaleMark(document, ids[0], { px: 200, value: 0 }, [ids[1]]);
  addScaleMark(document, ids[0], { px: 180, value: 10 }, []);
  expect(columnAxis(document, document.columns[1]).marks.map((mark) => mark.px)).toEqual([240, 220]);
});
