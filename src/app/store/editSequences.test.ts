import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applySampleEdits } from '../../core/document/applySampleEdits';
import { COLUMN_KINDS } from '../../core/document/columnKinds';
import { CLEANUP_ROLES, type ProjectDocument } from '../../core/document/document';
import { parseDocument } from '../../core/document/validate';
import { InputError } from '../../core/inputError';
import { drawnTable } from '../../testing/drawnTable';
import { currentDocument, edit, redo, showProject, undo, useProject } from './project';

const modules = import.meta.glob(['../../core/document/edits/*.ts', '!**/*.test.ts'], { eager: true });
const FUNCTIONS = Object.assign({}, ...Object.values(modules));
const PICTURE = { width: 400, height: 300 };
const LEAD = drawnTable([{ values: [1, 2, 3] }]).document;

/** Arguments such as a user could give in this state of the document. */
function choices(document: ProjectDocument, dice: number[]) {
  let thrown = 0;
  const upTo = (count: number) => dice[thrown++ % dice.length] % count;
  const one = <T>(list: readonly T[]) => list[upTo(list.length || 1)];
  const some = <T>(list: readonly T[]) => list.filter(() => upTo(2) === 0);
  const x = () => upTo(4 * PICTURE.width) / 4;
  const y = () => upTo(4 * PICTURE.height) / 4;
  const ids = document.columns.map(({ id }) => id);
  const column = one(ids) ?? 'gone';
  const rows = applySampleEdits([10, 20, 22, 90, 150], document.samples);
  return {
    upTo,
    one,
    some,
    x,
    y,
    rows,
    column,
    yes: upTo(2) === 0,
    row: one(rows) ?? { id: 'gone', y: 5 },
    columns: some(ids),
    axis: one([column, null]),
    cleanup: one(document.cleanups)?.id ?? 'gone',
    layer: one([null, ...document.columns.flatMap(({ layers }) => layers.map(({ id }) => id))]),
    point: () => ({ x: x(), y: y() }),
    runs: [upTo(PICTURE.height), 5, 6 + upTo(300)],
    text: one(['', 'Pinus', '<a> "b"', '__proto__']),
    transform: document.transform,
    doubts: document.detection.doubts,
  };
}

/** The arguments of each edit, after the document. */
const EDITS: Record<string, (c: ReturnType<typeof choices>) => unknown[]> = {
  acceptCells: (c) => [c.some(c.rows).map((row) => ({ row, seriesId: c.column, cell: { x: c.x() } }))],
  addCleanup: (c) => [{ label: c.text, role: c.one(CLEANUP_ROLES), runs: c.runs, layerId: c.layer }],
  addColumn: (c) => [c.x()],
  addLayer: (c) => [c.column, c.point()],
  addMissedBaselines: (c) => [
    {
      baselines: [{ start: c.x() }, { start: c.x(), extent: { start: 0, end: 1 + c.y() } }],
      shortened: c.columns.map((id) => ({ id, start: c.x(), extent: { start: 3, end: 90 } })),
      wall: c.one([null, c.x()]),
    },
  ],
  addSample: (c) => [c.rows, c.y()],
  addScaleMark: (c) => [c.column, { px: c.x(), value: c.one([null, 0, 50]) }, c.column === 'gone' ? [] : c.columns],
  answerDoubt: (c) => [
    { topic: 'layout', columnId: c.column, alsoColumnIds: c.columns, message: 'Which?' },
    c.one([
      { type: 'exaggeration', factor: 5 },
      { type: 'name', name: c.text },
      { type: 'kind', kind: c.one(COLUMN_KINDS) },
      { type: 'ignore', ignored: c.yes },
      { type: 'rescale', factor: 10 },
      { type: 'add-column', start: c.x(), end: 400, name: c.text },
    ]),
  ],
  borrowDepthAxis: () => [LEAD],
  borrowScales: (c) => [LEAD, c.columns],
  changeColumns: (c) => [
    c.columns,
    c.one([
      { group: c.text },
      { unit: c.text },
      { shift: c.upTo(9) - 4 },
      { ignored: c.yes },
      { stretch: { y: c.y(), factor: 1.1 } },
    ]),
  ],
  changeLayer: (c) => [c.column, c.upTo(2), { name: c.text }],
  changeMark: (c) => [c.axis, c.upTo(2), c.yes ? { px: c.x() } : { value: c.upTo(100) }],
  chooseDepthAxis: (c) => [c.upTo(3)],
  clearScales: (c) => [c.columns],
  completeFromLead: () => [LEAD],
  correctCell: (c) => [
    c.row,
    c.column,
    c.one([null, { type: 'occurrence' }, { type: 'value', value: c.x() }, { type: 'position', x: c.x() }]),
  ],
  deleteCleanup: (c) => [c.cleanup],
  deleteColumns: (c) => [[c.column]],
  deleteLayer: (c) => [c.column, c.upTo(2)],
  deleteMark: (c) => [c.axis, c.upTo(2)],
  deleteSamples: (c) => [c.some(c.rows)],
  detachScales: (c) => [c.columns],
  dismissDoubts: (c) => [c.some(c.doubts)],
  giveDepths: (c) => [[c.y(), 10, 21]],
  joinColumnsToLeft: (c) => [c.columns],
  labelSamples: (c) => [c.rows.map(({ y }) => ({ y, text: c.text }))],
  markLayer: (c) => [c.column, c.layer, c.runs],
  moveBaseline: (c) => [c.column, c.x()],
  moveLayer: (c) => [c.column, c.upTo(2), c.upTo(2)],
  moveSample: (c) => [c.rows, c.row, c.y()],
  readAnew: (c) => [c.yes],
  removeLabels: () => [],
  renameAges: (c) => [c.text],
  renameColumn: (c) => [c.column, c.text],
  renameSample: (c) => [c.upTo(2), c.text],
  reopenAccepted: () => [],
  replaceSamples: (c) => [c.rows, c.some(c.rows), [c.y(), c.y()]],
  rescale: (c) => [c.columns, c.one([0.1, 10])],
  resetSamples: () => [],
  setAges: (c) => [c.yes ? null : { name: c.text, points: [0, 1 + c.y()].map((depth) => ({ depth, age: 9 * depth })) }],
  setAllNames: (c) => [[c.text, 'Betula']],
  setAxisColumn: (c) => {
    const [start, end] = [c.x() / 2, 210 + c.x() / 3];
    const found = { kind: 'line', colour: '#0000ff', span: { start, end }, rows: { start: 5, end: 200 } };
    return [c.yes ? c.column : `new ${start} ${end}`, [start, end].map((px) => ({ px, value: px })), found];
  },
  setColumnEnd: (c) => [c.column, c.yes ? null : c.x()],
  setColumnKind: (c) => [c.columns, c.one(COLUMN_KINDS)],
  setExaggeration: (c) => [c.columns, c.one([null, 2.5, 10])],
  setFrame: (c) => [{ left: c.x(), top: c.y(), right: c.x(), bottom: c.y() }, PICTURE],
  setGrowthSide: (c) => [c.columns, c.yes],
  setHorizontal: (c) => [c.yes, PICTURE],
  setLayerSeeds: (c) => [c.column, c.some([c.point(), c.point(), c.point()])],
  setLogarithmic: (c) => [c.axis, c.yes],
  setMetadata: (c) => [c.one(['DOI', 'Lat']), c.text],
  setPage: (c) => [1 + c.upTo(3), c.one([null, 150])],
  setReadName: (c) => [
    c.column,
    { text: c.text, box: { centre: c.point(), length: 30, height: 8, angle: 45 }, doubt: c.one([null, 'Unsure.']) },
  ],
  setResolution: (c) => [c.one([150, 300]), PICTURE],
  setScaleByBar: (c) => [c.columns, 1 + c.x(), 20],
  setSumColumns: (c) => [c.columns],
  setTransform: (c) => [
    {
      ...c.transform,
      ...c.one([
        { mirrored: c.yes },
        { inverted: c.yes },
        {
          corners: [
            [9, c.upTo(9)],
            [390, 5],
            [380, 290],
            [c.upTo(20), 280],
          ].map(([x, y]) => ({ x, y })),
        },
        { quarterTurns: c.upTo(4) },
        { scale: c.one([0.5, 1, 2]) },
        { rotation: c.upTo(5) - 2 },
        { crop: { left: 0, top: c.upTo(20), right: 300 + c.upTo(100), bottom: 280 } },
      ]),
    },
    PICTURE,
  ],
  shareScale: (c) => [c.column, c.columns],
  switchCleanup: (c) => [c.cleanup, c.yes],
  takeAgeAxis: () => [0],
  takeNamesInside: (c) => [
    [{ text: 'Salix', other: null, isUnsure: c.yes, box: { centre: c.point(), length: 30, height: 8, angle: 90 } }],
    c.runs,
  ],
  takeOtherNames: (c) => [c.columns],
};

/** These only answer a question, or are a part of the edits above. */
const HELPERS = [
  'pin',
  'addMissedColumn',
  'baselineOf',
  'carryLayout',
  'columnOfAxis',
  'countsFromFarEdge',
  'editableAxis',
  'followLead',
  'growsFromRight',
  'noteUserEdit',
  'releaseScales',
  'scaleOwner',
  'scaleSharers',
  'stopBorrowing',
];

test('every edit takes part in the random sequences', () => {
  const exported = Object.keys(FUNCTIONS).filter((name) => typeof FUNCTIONS[name] === 'function');
  expect([...Object.keys(EDITS), ...HELPERS].sort()).toEqual(exported.sort());
});

test('after any edits, every state can be stored, undoing all gives the start and redoing all the end', () => {
  const effective = new Set<string>();
  const move = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.array(fc.noBias(fc.nat(9999)), { minLength: 24, maxLength: 24 }),
  );
  const property = fc.property(fc.array(fc.noBias(move), { maxLength: 60, size: 'max' }), (moves) => {
    const { document } = drawnTable([{ values: [1, 2] }, { values: [3, 4] }, { values: [5, 6] }]);
    document.detection.depthAxes = [{ axis: { ...structuredClone(document.depthAxis), name: 'Age' }, doubt: 'Short.' }];
    document.detection.doubts = [{ topic: 'frame', columnId: null, message: 'Assumed.' }];
    document.columns[1].otherName = 'Betula';
    document.columns[0].layers = [{ id: 'layer', name: 'Trees', seed: null }];
    document.labels = [{ y: 10, text: 'Top' }];
    document.sampling = { type: 'imported', ys: [10, 20], lengths: { 0: [1, null], 1: [3, 4] } };
    showProject('project', { ...document, source: { ...document.source, dpi: 150 } });
    // As text, so that an edit which changed an earlier state in place could not hide it.
    const now = () => JSON.stringify(currentDocument());
    const states = [now()];
    for (const [name, dice] of moves) {
      try {
        const input = EDITS[name](choices(currentDocument(), dice));
        edit(name, (draft) => FUNCTIONS[name](draft, ...input));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      if (useProject.getState().history.past.length < states.length) continue;
      effective.add(name);
      states.push(now());
      expect(parseDocument(JSON.parse(now()))).toEqual(JSON.parse(now()));
    }
    expect(now()).toBe(states.at(-1));
    for (const state of states.slice(0, -1).reverse()) {
      undo();
      expect(now()).toBe(state);
    }
    for (const state of states.slice(1)) {
      redo();
      expect(now()).toBe(state);
    }
  });
  fc.assert(property, { seed: 1916, numRuns: 100 });
  expect([...effective].sort()).toEqual(Object.keys(EDITS).sort());
}, 60_000);
