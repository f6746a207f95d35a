import { counted } from '../../core/counted';
import type { ProjectDocument } from '../../core/document/document';
import { correctCell } from '../../core/document/edits/samples';
import { InputError, messageOf } from '../../core/inputError';
import type { Table } from '../../core/table/table';
import type { Selection } from '../tools/samples/selection';
import { exportedFields, numberReader, splitFields } from './clipboardText';
import { moveToDepths } from './depths';
import type { Position } from './position';

/** Enough of a refused cell to know it by. */
const QUOTED_CHARACTERS = 30;

type Entry = Position & { field: string };

/** Without the quotes and the apostrophe that protect it on its way through a spreadsheet. */
function bare(heading: string): string {
  return heading.replace(/["']/g, '');
}

/** Which cell takes which text. One value fills the selection, and a block starts at its top left. */
function layOut(table: Table, selection: Selection, lines: string[][], headings: readonly string[]): Entry[] {
  const rows = selection.rows.map((row) => table.rows.indexOf(row));
  const columns = [...(selection.depths ? [0] : []), ...selection.series.map((one) => table.series.indexOf(one) + 1)];
  if (rows.length === 0 || columns.length === 0) throw new InputError('Select the cell to paste into first.');
  if (lines.length === 1 && lines[0].length === 1) {
    return rows.flatMap((row) => columns.map((column) => ({ row, column, field: lines[0][0] })));
  }
  const [top, left] = [rows[0], columns[0]];
  const headed = lines[0].every((field, k) => bare(field) === bare(headings[left + k] ?? ''));
  const block = headed ? lines.slice(1) : lines;
  const width = block.reduce((most, line) => Math.max(most, line.length), 0);
  const [down, across] = [table.rows.length - top, headings.length - left];
  if (block.length > down || width > across) {
    const size = `${counted(block.length, 'row')} and ${counted(width, 'column')}`;
    throw new InputError(`The copy has ${size}, but from this cell on there is room for ${down} by ${across}.`);
  }
  return block.flatMap((line, r) => line.map((field, c) => ({ row: top + r, column: left + c, field })));
}

/**
 * Writes spreadsheet text into the draft, or throws an InputError. An empty cell changes nothing, and neither does
 * the number that is there already, so a table that went to a spreadsheet and back is marked only where it differs.
 */
export function pasteInto(
  draft: ProjectDocument,
  table: Table,
  selection: Selection,
  text: string,
  decimalComma: boolean,
): { changed: number; empty: number } {
  const [headings, ...present] = exportedFields(table);
  const entries = layOut(table, selection, splitFields(text), headings);
  const filled = entries.filter(({ field }) => field !== '');
  const read = numberReader(
    filled.map(({ field }) => field),
    decimalComma,
  );
  const valueOf = ({ row, column, field }: Entry): number => {
    try {
      return read(field);
    } catch (error) {
      const place = `row ${row + 1} of ${table.series[column - 1]?.name ?? table.depthName}`;
      throw new InputError(
        `“${field.slice(0, QUOTED_CHARACTERS)}”, for ${place}, is not a clear number. ${messageOf(error)}`,
      );
    }
  };
  const depths = new Map<string, number>();
  let changed = 0;
  for (const entry of filled) {
    const [row, series] = [table.rows[entry.row], table.series[entry.column - 1]];
    const value = series && entry.field === '+' ? null : valueOf(entry);
    if (value === Number.parseFloat(present[entry.row][entry.column])) continue;
    changed++;
    if (value === null) correctCell(draft, row, series.id, { type: 'occurrence' });
    else if (series) correctCell(draft, row, series.id, { type: 'value', value });
    else depths.set(row.id, value);
  }
  moveToDepths(draft, table.rows, depths);
  return { changed, empty: entries.length - filled.length };
}
