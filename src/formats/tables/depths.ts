import { InputError } from '../../core/inputError';
import { checkSampleCount } from '../bytes/limits';
import { headedAsLevel, readLevels } from './levels';
import { missingTest } from './missing';
import { isNumber, OpenChoice, type TableChoices } from './numbers';
import { findNumberTable, listColumns, type NumberTable } from './numberTable';
import { roleOf } from './roles';
import { type Account, cellAt, quoted, type Sheet, type SheetRow } from './sheet';

export { parseDecimal } from './numbers';

function chooseColumn(sheet: Sheet, table: NumberTable, axisName: string): number {
  const headed = headedAsLevel(table, axisName);
  const candidates = headed.length > 0 ? headed : table.numeric;
  if (candidates.length === 1) {
    if (headed.length === 1 || roleOf(table.headings[candidates[0]]) !== 'aside') return candidates[0];
    throw new OpenChoice(`No column is headed as a depth, only ${listColumns(table, candidates)}.`, 'depthColumn');
  }
  if (candidates.length === 0 && table.headings.length === 1) return 0;
  if (candidates.length === 0) throw new InputError('The table holds no depths.');
  const bare = sheet.separator === ',' && table.headings.join() === ',';
  const advice = bare ? ' If its commas are decimal commas, put a heading in its first line.' : '';
  throw new OpenChoice(`The depths may be in column ${listColumns(table, candidates)}.${advice}`, 'depthColumn');
}

/** A single row of more than two numbers is a list that runs across. */
export function upright(sheet: Sheet): Sheet {
  const { line, cells } = sheet.rows[0];
  if (sheet.rows.length > 1 || cells.filter(isNumber).length <= 2) return sheet;
  return { ...sheet, rows: cells.filter((cell) => cell !== '').map((cell) => ({ line, cells: [cell] })) };
}

/** In rising order and without repeats, with the column that they came from. */
export function readDepths(
  given: Sheet,
  axisName: string,
  choices: TableChoices = {},
): Account & { depths: number[]; depthColumn: number } {
  const sheet = upright(given);
  const table = findNumberTable(sheet);
  const depthColumn = choices.depthColumn ?? chooseColumn(sheet, table, axisName);
  const last = table.body.findLastIndex((row) => cellAt(row, depthColumn) !== '');
  // A lone label, such as a zone's, is no sample. A sample without its depth is refused, not dropped.
  const isLabel = ({ cells }: SheetRow): boolean =>
    cells.filter((cell) => cell !== '').length === 1 && !cells.some(isNumber);
  const rows = table.body.slice(0, last + 1).filter((row) => cellAt(row, depthColumn) !== '' || !isLabel(row));
  if (rows.length === 0) throw new InputError('The table holds no depths.');
  checkSampleCount(rows.length);
  const isMissing = missingTest(sheet);
  const coded = rows.find((row) => cellAt(row, depthColumn) !== '' && isMissing(cellAt(row, depthColumn)));
  if (coded)
    throw new InputError(
      `Line ${coded.line} is not a depth: ${quoted(cellAt(coded, depthColumn))} marks a missing value.`,
    );
  const source = { column: depthColumn, heading: table.headings[depthColumn] };
  const { levels, warnings } = readLevels(sheet, rows, source, axisName, choices.decimalMark);
  const taken = `Took the depths from column ${listColumns(table, [depthColumn])}.`;
  return { depths: [...new Set(levels)].sort((a, b) => a - b), depthColumn, taken, warnings };
}
