import { InputError } from '../../core/inputError';

/** Text is trimmed, and empty where the cell is. Only a workbook holds numbers as such. */
export type Cell = string | number;

export interface SheetRow {
  /** Where it stands in the file, counted from 1. */
  line: number;
  cells: Cell[];
}

/** A table as it was saved, without its blank rows. */
export interface Sheet {
  /** Empty unless it is from a workbook. */
  name: string;
  rows: SheetRow[];
  /** Its `#` lines, which may declare units and missing values. */
  comments: string[];
  /** True if its text is not Unicode, so that the code page is a guess. */
  isCodePageAssumed?: boolean;
  /** What parts the cells of a text; null for a single column or a workbook. */
  separator: string | null;
}

/** What the user is told of a table that was read. */
export interface Account {
  /** A sentence that says which columns were taken. */
  taken: string;
  warnings: string[];
}

/** What a table is read for. It settles what a comma or a space means where the text leaves that open. */
export type Purpose = 'depths' | 'ages' | 'names';

/** Far above any list of samples, and few enough to hold in memory as separate cells. */
const MAX_CELLS = 2_000_000;

export function checkCellCount(count: number): void {
  if (count <= MAX_CELLS) return;
  const most = MAX_CELLS.toLocaleString('en');
  throw new InputError(`The table has more than ${most} cells. Save the columns that you need alone.`);
}

/** Without the apostrophe and the `="…"` by which spreadsheets keep text from being taken for something else. */
export function cleanText(text: string): string {
  return text
    .replace(/[\u200B\u200E\u200F\uFEFF]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'(?=[=+\-@\d])|^="(.*)"$/, '$1')
    .normalize();
}

/** A spreadsheet's errors begin like a comment, but stand where a value is missing. */
export function isComment(line: string): boolean {
  return /^\s*"?#(?!N\/A|NV\b|[A-Z/0]+[!?]|###+\s*$|"?[,;\t]+[^,;\t])/.test(line);
}

export function cellAt({ cells }: SheetRow, column: number): Cell {
  return cells[column] ?? '';
}

export function widthOf(rows: readonly SheetRow[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== '') + 1), 0);
}

/** A message is one short line. */
const QUOTED_LENGTH = 40;

export function quoted(cell: Cell): string {
  const text = String(cell);
  return `“${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}”`;
}
