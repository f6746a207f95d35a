import { InputError } from '../../core/inputError';
import { checkSampleCount } from '../bytes/limits';
import { isNumber, OpenChoice, readNumbers, type TableChoices } from './numbers';
import { DEPTH_HEADING, findNumberTable, listColumns, type NumberTable } from './numberTable';
import { cellAt, quoted, type Sheet, type SheetRow } from './sheet';

export { parseDecimal } from './numbers';

function lengthUnit(heading: string): string | undefined {
  return /(?<!\p{L})[cm]?m(?!\p{L})/iu.exec(heading)?.[0].toLowerCase();
}

/** Metres on an axis in centimetres would all lie in its first sample, and look like data. */
export function checkDepthUnit(heading: string, axisName: string): void {
  const [given, wanted] = [heading, axisName].map(lengthUnit);
  if (!given || !wanted || given === wanted) return;
  throw new InputError(`${quoted(heading)} is in ${given}, but the depth axis is in ${wanted}. Convert one of them.`);
}

/** The columns headed like the depth axis, or else those headed as depths. */
export function headedAsDepth({ headings }: NumberTable, axisName: string): number[] {
  const where = (test: (heading: string) => boolean): number[] => [...headings.keys()].filter((i) => test(headings[i]));
  const asDepth = where((heading) => DEPTH_HEADING.test(heading));
  const asAxis = where((heading) => heading !== '' && heading.toLowerCase() === axisName.trim().toLowerCase());
  return asAxis.length > 0 ? asAxis : asDepth;
}

function chooseColumn(sheet: Sheet, table: NumberTable, axisName: string): number {
  const headed = headedAsDepth(table, axisName);
  const candidates = headed.length > 0 ? headed : table.numeric;
  if (candidates.length === 1) return candidates[0];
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
): { depths: number[]; depthColumn: number } {
  const sheet = upright(given);
  const table = findNumberTable(sheet);
  const depthColumn = choices.depthColumn ?? chooseColumn(sheet, table, axisName);
  checkDepthUnit(table.headings[depthColumn] ?? '', axisName);
  const last = table.body.findLastIndex((row) => cellAt(row, depthColumn) !== '');
  // A lone label, such as a zone's, is no sample. A sample without its depth is refused, not dropped.
  const isLabel = ({ cells }: SheetRow): boolean =>
    cells.filter((cell) => cell !== '').length === 1 && !cells.some(isNumber);
  const rows = table.body.slice(0, last + 1).filter((row) => cellAt(row, depthColumn) !== '' || !isLabel(row));
  if (rows.length === 0) throw new InputError('The table holds no depths.');
  checkSampleCount(rows.length);
  const depths = readNumbers(sheet, rows, depthColumn, 'a depth', choices.decimalMark);
  return { depths: [...new Set(depths)].sort((a, b) => a - b), depthColumn };
}
