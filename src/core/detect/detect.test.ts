import { produce } from 'immer';
import { expect, test } from 'vitest';
import { DETECTION_STAGES, NO_TRANSFORM, newColumn, newDocument } from '../document/document';
import { deleteColumns, moveBaseline, renameColumn, setColumnKind } from '../document/edits/columns';
import { chooseDepthAxis, dismissDoubts, noteUserEdit } from '../document/edits/detection';
import { setTransform } from '../document/edits/transform';
import { doubtedName, openDoubts } from '../document/subjects';
import { detect } from './detect';

const frame = { left: 100, top: 50, right: 500, bottom: 350 };
const page = { transform: NO_TRANSFORM, diagrams: [{ frame, labelled: frame }], horizontal: false };
const marks = (from, to, value) => [
  { px: from, value: 0 },
  { px: to, value },
];
const axis = (name, value) => ({ axis: { name, log: false, marks: marks(50, 350, value) }, score: 5, doubt: null });
const NAMES = { 100: 'Betula', 200: 'Pinus', 300: 'Alnus', 400: 'Corylus' };

/** A host whose finders give set answers. */
function project(finders = {}) {
  let document = newDocument('a.png');
  const answers = {
    page: () => page,
    check: () => null,
    columns: () => ({ frame, columns: [100, 200, 300, 400].map(newColumn), labelled: frame, doubts: [], remarks: [] }),
    depthAxes: () => [axis('Depth (cm)', 300)],
    scales: ({ columns }) =>
      columns.map(({ id, start }) => ({
        columnId: id,
        start: null,
        doubt: null,
        scale: { type: 'own', log: false, marks: marks(start, start + 50, 20) },
      })),
    names: ({ columns }) => ({
      doubts: [],
      names: columns.map(({ id, start }) => ({
        columnId: id,
        text: NAMES[start] ?? 'Salix',
        box: null,
        group: null,
        isUnsure: start === 200,
      })),
    }),
    ...finders,
  };
  const host = {
    document: () => document,
    find: async (name, given) => answers[name](given),
    change: (recipe) => void (document = produce(document, (draft) => void recipe(draft))),
    chooseDiagram: async () => 0,
  };
  return {
    now: host.document,
    run: (stages = DETECTION_STAGES) => detect(host, stages),
    byHand(recipe) {
      const before = document;
      host.change((draft) =>
        recipe(
          draft,
          before.columns.map(({ id }) => id),
        ),
      );
      const after = document;
      host.change((draft) => noteUserEdit(draft, before, after));
    },
  };
}

test('doubts with one cause are one doubt, and the weightiest comes first', async () => {
  const message = 'The values do not follow the ink.';
  const { run, now } = project({
    check: ({ columns, frame }) => ({
      frame,
      bareAxis: [],
      kinds: {},
      ofColumns: columns.slice(1).map(({ id }) => ({ columnId: id, message })),
      ofDiagram: [],
    }),
  });
  expect(await run()).toBe(true);
  expect(openDoubts(now()).map((doubt) => doubtedName(now(), doubt))).toEqual(['Pinus, Alnus, Corylus', 'Pinus']);
  expect(now().detection.pending).toEqual([]);
});

test('a second run changes nothing that the user renamed, restyled, moved, deleted or marked', async () => {
  const { run, now, byHand } = project();
  await run();
  byHand((draft, ids) => renameColumn(draft, ids[0], 'Birch'));
  byHand((draft, ids) => setColumnKind(draft, [ids[0]], 'bars'));
  byHand((draft, ids) => moveBaseline(draft, ids[1], 230));
  byHand((draft, ids) => deleteColumns(draft, [ids[2]]));
  byHand((draft) => void (draft.depthAxis.marks[1].value = 30));
  await run();
  expect(now().columns.map(({ start }) => start)).toEqual([100, 230, 400]);
  expect(now().columns[0]).toMatchObject({ name: 'Birch', kind: 'bars' });
  expect(now().depthAxis.marks[1].value).toBe(30);
});

test('a finding is dropped if the user moved its column meanwhile', async () => {
  const seen = [];
  const { run, byHand } = project({
    names({ columns }) {
      if (seen.push(columns[1].start) === 1) byHand((draft, ids) => moveBaseline(draft, ids[1], 210));
      return { names: [], doubts: [] };
    },
  });
  await run();
  expect(seen).toEqual([200, 210]);
});

test('a doubt outlives other edits, and ends when its subject is edited or checked', async () => {
  for (const settle of [
    (draft, ids) => renameColumn(draft, ids[1], 'Picea'),
    (draft) => dismissDoubts(draft, openDoubts(draft)),
  ]) {
    const { run, now, byHand } = project();
    await run();
    byHand((draft, ids) => setColumnKind(draft, [ids[1]], 'line'));
    byHand((draft) => setTransform(draft, { ...NO_TRANSFORM, rotation: 0.01 }, { width: 600, height: 400 }));
    expect(openDoubts(now())).toHaveLength(1);
    byHand(settle);
    await run(['names']);
    expect(openDoubts(now())).toEqual([]);
  }
});

test('of two depth axes the first is taken with a doubt, until the user chooses', async () => {
  const { run, now, byHand } = project({ depthAxes: () => [axis('Depth (cm)', 300), axis('Age', 9000)] });
  await run();
  expect(openDoubts(now())[0].message).toContain('2 axes');
  byHand((draft) => chooseDepthAxis(draft, 1));
  await run(['scales']);
  expect(now().depthAxis.name).toBe('Age');
  expect(openDoubts(now()).map(({ topic }) => topic)).toEqual(['name']);
});

test('no depth axis is invented', async () => {
  const { run, now } = project({ depthAxes: () => [] });
  await run();
  expect(now().depthAxis.marks).toEqual([]);
});
