import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COLUMN_STYLES } from '../../../testing/columnStyles';
import { drawDiagram, readDiagram } from '../../../testing/drawDiagram';
import { applySampleEdits } from '../applySampleEdits';
import { newDocument } from '../document';
import { defaultPixelSettings } from '../pixelSettings';
import { addSample, correctCell, deleteSamples, giveDepths, moveSample, replaceSamples, resetSamples } from './samples';

function start(found = [10, 15, 50]) {
  const draft = newDocument('a.png');
  const rows = () => applySampleEdits(found, draft.samples);
  return { draft, rows, levels: () => rows().map(({ y }) => y) };
}

test('a moved sample keeps its id and corrections, and leaves nothing behind', () => {
  const { draft, rows, levels } = start();
  const row = rows()[2];
  correctCell(draft, row, 'pinus', { type: 'value', value: 4 });
  expect(moveSample(draft, rows(), row, 80)).toBe(row.id);
  expect(levels()).toEqual([10, 15, 80]);
  expect(draft.samples.pinned).toMatchObject([
    { id: row.id, y: 80, corrections: { pinus: { type: 'value', value: 4 } } },
  ]);
});

test('a sample nudged past a neighbour does not take it along', () => {
  const { draft, rows, levels } = start();
  const row = rows()[0];
  for (let y = 11; y <= 25; y++) moveSample(draft, rows(), row, y);
  expect(levels()).toEqual([15, 25, 50]);
});

test('deleting a corrected sample does not bring back the found one', () => {
  const { draft, rows, levels } = start();
  correctCell(draft, rows()[0], 'pinus', { type: 'occurrence' });
  deleteSamples(draft, rows().slice(0, 2));
  expect(levels()).toEqual([50]);
  resetSamples(draft);
  expect(levels()).toEqual([10, 15, 50]);
});

test('a sample fits between close neighbours', () => {
  const { draft, rows, levels } = start();
  addSample(draft, rows(), 12.5);
  expect(levels()).toEqual([10, 12.5, 15, 50]);
  moveSample(draft, rows(), rows()[1], 49);
  expect(levels()).toEqual([10, 15, 49, 50]);
});

test('removing a correction leaves the others, and pins nothing', () => {
  const { draft, rows } = start();
  correctCell(draft, rows()[0], 'a', { type: 'position', x: 1 });
  correctCell(draft, rows()[0], 'b', { type: 'position', x: 2 });
  correctCell(draft, rows()[0], 'a', null);
  correctCell(draft, rows()[1], 'a', null);
  expect(draft.samples.pinned.map(({ corrections }) => corrections)).toEqual([{ b: { type: 'position', x: 2 } }]);
});

test('ids stay unique through any edits', () => {
  const step = fc.tuple(fc.nat(3), fc.nat(), fc.nat(60));
  const property = fc.property(fc.array(step, { maxLength: 20 }), (steps) => {
    const { draft, rows } = start([10, 12, 15, 30, 50]);
    for (const [kind, pick, y] of steps) {
      const row = rows()[pick % rows().length];
      if (kind === 0 || !row) addSample(draft, rows(), y);
      else if (kind === 1) moveSample(draft, rows(), row, y);
      else if (kind === 2) deleteSamples(draft, [row]);
      else correctCell(draft, row, 'a', { type: 'value', value: y });
      expect(new Set(rows().map(({ id }) => id)).size).toBe(rows().length);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('splitting and merging keep the neighbours and what the user set', () => {
  const { draft, rows, levels } = start();
  correctCell(draft, rows()[0], 'a', { type: 'value', value: 1 });
  replaceSamples(draft, rows(), [rows()[0]], [9, 13]);
  expect(levels()).toEqual([9, 13, 15, 50]);
  correctCell(draft, rows()[1], 'b', { type: 'occurrence' });
  const [id] = replaceSamples(draft, rows(), rows().slice(0, 3), [12]);
  expect(levels()).toEqual([12, 50]);
  const corrections = { a: { type: 'value', value: 1 }, b: { type: 'occurrence' } };
  expect(draft.samples.pinned).toMatchObject([{ id, corrections }]);
});

test('given depths outrank earlier edits at their levels', () => {
  const { draft, rows } = start();
  draft.depthAxis.marks = [0, 100].map((px) => ({ px, value: px }));
  correctCell(draft, rows()[0], 'a', { type: 'occurrence' });
  deleteSamples(draft, [rows()[2]]);
  giveDepths(draft, [11, 51]);
  expect(applySampleEdits([11, 51], draft.samples).map(({ y }) => y)).toEqual([11, 51]);
  expect(draft.samples.pinned).toMatchObject([{ y: 11, corrections: { a: { type: 'occurrence' } } }]);
});

test('hand corrections stay, and stay marked, whatever is read again', () => {
  const drawn = drawDiagram([COLUMN_STYLES.silhouette]);
  const { document, depths } = drawn;
  const [first, second, third] = document.columns;
  const row = readDiagram(drawn).rows[4];
  correctCell(document, row, first.id, { type: 'value', value: 12.25 });
  correctCell(document, row, second.id, { type: 'position', x: second.start + 30 });
  correctCell(document, row, third.id, { type: 'occurrence' });
  const changes = [
    () => (document.ink = { method: 'fixed', level: 90 }),
    () => (document.frame!.top += 3),
    () => (document.method = { type: 'pixel', settings: defaultPixelSettings() }),
    () => (document.sampling = { type: 'step', step: 7 }),
    () => (document.method = { type: 'fitted' }),
    () => (document.sampling = { type: 'rows' }),
    () => giveDepths(document, depths),
    () => (document.sampling = { type: 'found' }),
  ];
  for (const change of changes) {
    change();
    const edited = readDiagram(drawn).rows.filter(({ cells }) => cells.some((cell) => cell.edited));
    const seen = edited.map(({ y, cells }) => [y, ...cells.filter((cell) => cell.edited).map(({ value }) => value)]);
    expect(seen).toEqual([[expect.closeTo(depths[4], 0), 12.25, expect.closeTo(30), 0.1]]);
  }
});
