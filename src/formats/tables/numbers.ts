import { InputError } from '../../core/inputError';
import { type Cell, cellAt, quoted, type Sheet, type SheetRow } from './sheet';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What the user may say where a table leaves it open. Columns count from 0. */
export interface TableChoices {
  depthColumn?: number;
  ageColumn?: number;
  nameColumn?: number;
  decimalMark?: DecimalMark;
}

/** The table can be read in more than one way, and `choice` would settle it. */
export class OpenChoice extends InputError {
  constructor(
    message: string,
    readonly choice: keyof TableChoices,
  ) {
    super(message);
  }
}

/** A comma is not taken as a decimal mark, since it may as well part two columns or thousands. */
export function parseDecimal(text: string): number | null {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : null;
}

const THOUSANDS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?[1-9]\d{0,2}([, '’])\d{3}(\1\d{3})*(?=\.|$)/,
  comma: /^[+-]?[1-9]\d{0,2}([. '’])\d{3}(\1\d{3})*(?=,|$)/,
};

function readWith(mark: DecimalMark, cell: Cell): number | null {
  if (typeof cell === 'number') return cell;
  const plain = cell
    .replace(/[\uFF0B-\uFF19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^[−–]/, '-')
    .replace(THOUSANDS[mark], (whole) => whole.replace(/[^\d+-]/g, ''));
  if (mark === 'point') return parseDecimal(plain);
  return plain.includes('.') ? null : parseDecimal(plain.replace(',', '.'));
}

function marksOf(cell: Cell): DecimalMark[] {
  return DECIMAL_MARKS.filter((mark) => readWith(mark, cell) !== null);
}

export function isNumber(cell: Cell): boolean {
  return cell !== '' && marksOf(cell).length > 0;
}

/** The mark that the cells show: 2.5 and 0,125 show theirs, but 7 and 1,250 do not. */
function shownMark(cells: readonly Cell[]): DecimalMark | undefined {
  const shown = new Set(cells.map(marksOf).flatMap((marks) => (marks.length === 1 ? marks : [])));
  return shown.size === 1 ? [...shown][0] : undefined;
}

function markOfColumn(sheet: Sheet, rows: readonly SheetRow[], column: number): DecimalMark {
  const cells = rows.map((row) => cellAt(row, column));
  const only = (mark: DecimalMark): SheetRow | undefined =>
    rows.find((row) => marksOf(cellAt(row, column)).join() === mark);
  const [point, comma] = DECIMAL_MARKS.map(only);
  if (point && comma) {
    const [a, b] = [point, comma].map((row) => `${quoted(cellAt(row, column))} in line ${row.line}`);
    throw new InputError(`The numbers mix decimal points and commas: ${a} and ${b}.`);
  }
  if (point || comma) return point ? 'point' : 'comma';
  const open = cells.findIndex((cell) => readWith('point', cell) !== readWith('comma', cell));
  if (open < 0) return 'point';
  const cell = cells[open];
  // Where commas part the cells, a bare point is a decimal one.
  if (sheet.separator === ',' && String(cell).includes('.')) return 'point';
  const mark = shownMark(rows.flatMap((row) => row.cells));
  if (mark) return mark;
  const ways = DECIMAL_MARKS.map((one) => readWith(one, cell)).join(' or ');
  throw new OpenChoice(`${quoted(cell)} in line ${rows[open].line} may mean ${ways}.`, 'decimalMark');
}

const EXPLANATIONS = new Map<Cell, string>([
  ['', 'the cell is empty'],
  ['#DATE!', 'the spreadsheet has turned it into a date'],
  ['#FORMULA!', 'its formula was saved without a result'],
]);

/** Every number of a column is read with the same decimal mark. `what` is such as "a depth". */
export function readNumbers(
  sheet: Sheet,
  rows: readonly SheetRow[],
  column: number,
  what: string,
  given: DecimalMark | undefined,
): number[] {
  const mark = given ?? markOfColumn(sheet, rows, column);
  return rows.map((row) => {
    const cell = cellAt(row, column);
    const value = readWith(mark, cell);
    // Adding 0 turns -0 into 0.
    if (value !== null) return value + 0;
    const cause = EXPLANATIONS.get(cell) ?? `${quoted(cell)} is not a number${given ? ` with a decimal ${given}` : ''}`;
    throw new InputError(`Line ${row.line} is not ${what}: ${cause}.`);
  });
}
