import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { COLUMN_STYLES } from '../../testing/columnStyles';
import { drawDiagram } from '../../testing/drawDiagram';
import { drawnTable } from '../../testing/drawnTable';
import { columnAxis } from '../document/columns';
import { answerDoubt } from '../document/edits/answers';
import { completeFromLead } from '../document/edits/borrow';
import { setExaggeration } from '../document/edits/columns';
import { noteUserEdit } from '../document/edits/detection';
import { addSample, correctCell, deleteSamples, resetSamples } from '../document/edits/samples';
import { keepReading, restoreReading } from '../document/keptReading';
import { likelyJoin, partsOf, withoutPart, withPartEarlier, withParts } from '../document/parts';
import { openDoubts } from '../document/subjects';
import { runToEnd } from '../job';
import { compareTables, describeChanges } from './compareReadings';
import { fitLevels } from './fitLevels';
import { keptTable, outdatesKept, withAllKept, withPartsInStep } from './keeping';
import { Pipeline } from './pipeline';
import { projectTable } from './projectTable';

/** A part whose samples lie at depths of `from` + 10, + 20 and so on. */
function part(columns, from = 0, join?) {
  const { document, reading } = drawnTable(
    Object.entries(columns).map(([name, values]) => ({ name: name.replace(/^_.*/, ''), values })),
  );
  for (const mark of document.depthAxis.marks) mark.value += from;
  return { ...document, kept: keepReading(reading), join, partId: join };
}

const joined = (...parts) => projectTable(withParts(parts[0], parts));
const numbers = ({ rows }) => rows.map(({ depth, cells }) => [depth, ...cells.map(({ value }) => value)]);

describe('a kept reading', () => {
  const document = part({ Pinus: [1, 2, 3] });
  const { rows } = keptTable(document);

  test('comes back exactly from JSON', () => {
    const { reading } = drawnTable([{ values: [Math.PI, NaN], flags: [['hidden'], []] }]);
    expect(restoreReading(JSON.parse(JSON.stringify(keepReading(reading))))).toEqual(reading);
  });

  test.each([
    ['a name', false, (draft) => (draft.columns[0].name = 'Pine')],
    ['the number of a mark', false, (draft) => (draft.columns[0].scale.marks[1].value = 5)],
    ['a typed value', false, (draft) => correctCell(draft, rows[1], '0', { type: 'value', value: 9 })],
    ['the samples, by adding one,', true, (draft) => addSample(draft, rows, 25)],
    ['the samples, by deleting one,', true, (draft) => deleteSamples(draft, [rows[0]])],
    ['a kind', true, (draft) => (draft.columns[0].kind = 'bars')],
    ['the rotation', true, (draft) => (draft.transform.rotation = 1)],
  ])('a change of %s outdates it: %s', (_, outdated, change) => {
    expect(
      outdatesKept(
        document,
        produce(document, (draft) => {
          change(draft);
        }),
      ),
    ).toBe(outdated);
  });

  test('is outdated when a pinned sample is let go', () => {
    const pinned = produce(
      document,
      (draft) => void (draft.samples.pinned = [{ ...rows[1], corrections: {}, accepted: [] }]),
    );
    expect(outdatesKept(pinned, produce(pinned, resetSamples))).toBe(true);
  });

  test('is compared with a new one by values and samples', () => {
    const changes = (values) => describeChanges(compareTables(keptTable(document), keptTable(part({ Pinus: values }))));
    expect(
      [
        [1, 2.01, 3],
        [1, 4, 3, 7],
        [1, 2],
      ].map(changes),
    ).toEqual([null, 'changes 1 value and adds 1 sample', 'drops 1 sample']);
  });
});

describe('parts one below another', () => {
  test('are paired by name, and a column that one lacks is left empty there', () => {
    const { table, notes } = joined(
      part({ Pinus: [1, 2], Betula: [3, 4] }),
      part({ Alnus: [5], betula: [6], Ulmus: [7] }, 100, 'below'),
    );
    expect(numbers(table)).toEqual([
      [10, 1, 3, null, null],
      [20, 2, 4, null, null],
      [110, null, 6, 5, 7],
    ]);
    expect(notes).toEqual([expect.stringMatching(/lacks .*: Pinus\.$/), expect.stringMatching(/: Alnus, Ulmus\.$/)]);
  });

  test('are paired by place where names are missing or misread, and the guess is told', () => {
    const { table, notes } = joined(part({ Pinus: [1], Betula: [3] }), part({ _: [5], Betu1a: [6] }, 100, 'below'));
    expect(numbers(table)).toEqual([
      [10, 1, 3],
      [110, 5, 6],
    ]);
    expect(notes).toEqual([expect.stringContaining('Betu1a of part 2 was taken for Betula')]);
  });

  test('are told apart from parts side by side by their depths, and an overlap is told', () => {
    const upper = part({ Pinus: [1, 2, 3] });
    expect([0, 30].map((from) => likelyJoin(part({ Pinus: [1, 2, 3] }, from), upper))).toEqual(['beside', 'below']);
    expect(joined(upper, part({ Pinus: [3, 4] }, 20, 'below')).notes).toEqual([expect.stringContaining('overlap')]);
  });
});

describe('parts side by side', () => {
  test('levels are fitted through a shift and a stretch, despite samples that only one part shows', () => {
    const ys = [20, 45, 61, 90, 118, 140, 171, 200];
    const actual = ys.map((y) => 1.01 * y + 3);
    const { levels, extra } = fitLevels(
      ys.map((y) => ({ depth: y, y })),
      [...actual.toSpliced(3, 1), 160].sort((a, b) => a - b),
    );
    expect(levels.map(({ y }) => y)).toEqual(actual.map((y) => expect.closeTo(y, 1)));
    expect(extra).toEqual([160]);
  });

  test('a sample that the first part has placed a little off is read where the other shows it', () => {
    const { levels } = fitLevels(
      [30, 60, 90, 120, 146].map((y) => ({ depth: y, y })),
      [30, 60, 90, 120, 150],
    );
    expect(levels.at(-1)).toEqual({ depth: 146, y: 150 });
  });

  test('a part with no scale and a depth axis that is off is read at the first part’s samples, and follows them', async () => {
    const [left, right] = [COLUMN_STYLES.silhouette, COLUMN_STYLES.bars].map((style) => drawDiagram([style]));
    Object.assign(right.document, { join: 'beside', partId: 'right' });
    for (const mark of right.document.depthAxis.marks) mark.px += 4;
    for (const column of right.document.columns) column.scale.marks = [];
    completeFromLead(right.document, left.document);
    const read = async (one) => runToEnd(new Pipeline((one.join ? right : left).picture).reading(one));
    const project = await withAllKept(withParts(left.document, [left.document, right.document]), read);
    const { table, notes } = projectTable(project);
    const truth = left.depths.map((depth, row) => [
      depth,
      ...[...left.values, ...right.values].map((column) => column[row]),
    ]);
    const errors = numbers(table).flatMap((row, r) => row.map((value, c) => Math.abs(value - truth[r][c])));
    expect([table.rows.length, notes, table.problems]).toEqual([truth.length, [], []]);
    expect(errors.filter((error) => !(error <= 1.5))).toEqual([]);
    expect(withPartsInStep(project)).toBe(project);

    const fewer = produce(project, (draft) => {
      deleteSamples(draft, [table.rows[2]]);
      delete draft.kept;
    });
    const after = projectTable(await withAllKept(fewer, read));
    expect(after.table.rows).toHaveLength(truth.length - 1);
    expect(after.notes).toEqual([expect.stringContaining('Part 2 shows 1 sample')]);
  });

  test('a borrowed scale follows its part, until the user sets it in this one', () => {
    const [lead, other] = [part({ Pinus: [1] }), part({ Betula: [2], Alnus: [3] }, 0, 'beside')];
    for (const column of other.columns) column.scale.marks = [];
    completeFromLead(other, lead);
    const edited = produce(other, (draft) => setExaggeration(draft, ['1'], 10));
    const mine = produce(edited, (draft) => noteUserEdit(draft, other, edited));
    lead.columns[0].scale.marks[1].value = 4;
    lead.columns[0].exaggeration = 5;
    const project = withPartsInStep(withParts(lead, [lead, mine]));
    const followed = partsOf(project)[1];
    const columns = followed.columns.map((column) => [
      columnAxis(followed, column).marks[1].value,
      column.exaggeration,
    ]);
    expect(columns).toEqual([
      [4, 5],
      [1, 10],
    ]);
    expect(withPartsInStep(project)).toBe(project);
  });

  test('a doubtful scale that differs from the earlier part’s is put right by one answer', () => {
    const [lead, other] = [part({ Pinus: [1] }), part({ Betula: [2], Alnus: [3] }, 0, 'beside')];
    for (const column of other.columns) column.scale.marks[1].value = 10;
    other.detection.doubts.push({ topic: 'scale', columnId: '0', message: 'Hard to read.' });
    completeFromLead(other, lead);
    const project = withParts(lead, [lead, other], 1);
    const [doubt] = openDoubts(project);
    expect(doubt.message).toContain('values 10 times');
    answerDoubt(project, doubt, doubt.answers[0].remedy);
    expect([numbers(projectTable(project).table), openDoubts(project)]).toEqual([[[10, 1, 2, 3]], []]);
  });

  test('a scale that was read without doubt is asked about if it differs tenfold, and not if twofold', () => {
    const doubtsAt = (times) => {
      const [lead, other] = [part({ Pinus: [1] }), part({ Betula: [2] }, 0, 'beside')];
      other.columns[0].scale.marks[1].value = times;
      completeFromLead(other, lead);
      return openDoubts(other).length;
    };
    expect([0.1, 1, 2, 10].map(doubtsAt)).toEqual([1, 0, 0, 1]);
  });

  test('a part that comes first finds its own samples again', () => {
    const parts = [part({ Pinus: [1] }), part({ Betula: [2] }, 0, 'beside')];
    const project = withPartsInStep(withParts(parts[0], parts));
    expect(partsOf(project)[1].sampling).toEqual({ type: 'depths', depths: [10] });
    for (const changed of [withoutPart(project, 0), withPartEarlier(project, 1)]) {
      expect(changed).toMatchObject({ columns: [{ name: 'Betula' }], sampling: { type: 'found' } });
      expect([changed.join, changed.kept]).toEqual([undefined, undefined]);
    }
  });
});
