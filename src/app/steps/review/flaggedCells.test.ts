import { expect, test } from 'vitest';
import { acceptCells, reopenAccepted } from '../../../core/document/edits/review';
import { deriveTable } from '../../../core/table/table';
import { writeCsv, writeDelimited } from '../../../formats/export/csv';
import { longGrid } from '../../../formats/export/layouts';
import { drawnTable } from '../../../testing/drawnTable';
import { flaggedCells, flaggedOnlyFor, neighbourOf } from './flaggedCells';

const flaggedTable = () =>
  drawnTable([
    { values: [1, 2, 3], flags: [['hidden'], [], ['hidden', 'clipped']], name: 'Pinus', unit: '%' },
    { values: [4, 5, 6], flags: [[], ['hidden']] },
    { values: [7, 8, 9], flags: [['hidden']], ignored: true, scale: { type: 'own', marks: [], log: false } },
  ]);
const valuesOf = (cells) => cells.map(({ cell }) => cell.value);

test('among equal doubts, stepping goes down each column, and round at the ends', () => {
  const { table } = flaggedTable();
  const cells = flaggedCells(table);
  const unflagged = { row: table.rows[1], series: 0 };
  const steps = [neighbourOf(cells, unflagged, 1), neighbourOf(cells, unflagged, -1), neighbourOf(cells, cells[2], 1)];
  expect([valuesOf(cells), valuesOf(steps)]).toEqual([
    [1, 3, 5],
    [1, 5, 1],
  ]);
});

test('stepping starts with the largest possible error, and goes on from a value that was accepted', () => {
  const { document, reading } = flaggedTable();
  reading.samples[1].cells[1].uncertainty = 9;
  reading.samples[2].cells[0].uncertainty = 3;
  const cells = flaggedCells(deriveTable(document, reading));
  expect(valuesOf(cells)).toEqual([5, 3, 1]);
  acceptCells(document, [cells[1]]);
  const after = deriveTable(document, reading);
  expect(neighbourOf(flaggedCells(after), { row: after.rows[2], series: 0 }, 1)?.cell.value).toBe(1);
});

test('accepting one reason spares cells with another, changes no value, and is exported', () => {
  const { document, reading, table } = flaggedTable();
  acceptCells(document, flaggedOnlyFor(flaggedCells(table), ['hidden']));
  const after = deriveTable(document, reading);
  expect(valuesOf(flaggedCells(after))).toEqual([3]);
  expect(writeCsv(after)).toBe('Depth,Pinus (%),Column 2\n10,1,4\n20,2,5\n30,3,6\n');
  expect(writeDelimited(longGrid(after, null))).toContain('\n10,1,Pinus,%,,1,0,false,,,false,true\n');
  reopenAccepted(document);
  expect(valuesOf(flaggedCells(deriveTable(document, reading)))).toEqual([1, 3, 5]);
});

test('an accepted value is flagged again once it is read elsewhere', () => {
  const { document, reading, table } = flaggedTable();
  const [first] = flaggedCells(table);
  acceptCells(document, [first]);
  const count = () => flaggedCells(deriveTable(document, reading)).length;
  expect(count()).toBe(flaggedCells(table).length - 1);
  reading.samples.find(({ id }) => id === first.row.id)!.cells[first.series].x += 2;
  expect(count()).toBe(flaggedCells(table).length);
});
