import { InputError } from '../../core/inputError';
import { isNumber } from './numbers';
import { type Cell, cellAt, type Sheet, type SheetRow, widthOf } from './sheet';

/** A table of numbers, parted from the titles and headings above it. */
export interface NumberTable {
  /** One for each column; empty where there is none. */
  headings: string[];
  body: SheetRow[];
  /** The columns that hold numbers. */
  numeric: number[];
}

/** In the languages in which diagrams are mostly published. */
const DEPTH_WORD =
  'depths?|tiefe|teufe|profondeur|profundidade?|profondità|diepte|djup|dybde|głębokość|hloubka|глубина';
export const DEPTH_HEADING = new RegExp(`(?<!\\p{L})(${DEPTH_WORD})(?!\\p{L})`, 'iu');
const BARE_DEPTH_HEADING = new RegExp(`^(${DEPTH_WORD})[ ,_]*([([].*|[cm]?m)?$`, 'iu');
const UNIT = /^([([].*[)\]]|[cm]?m|%|-|(cal\.? ?)?(k?yrs?|ka|a|years)?\.? ?(BP|AD|CE|b2k)?)$/i;
/** The label of a row that sums up those above it. */
const SUMMARY = /^((grand )?total|sum(me|a)?|gesamt|mean|average|median|min(imum)?|max(imum)?|count):?$/i;
/** Wider than a table of counts, beyond which nobody keeps their depths. */
const MAX_COLUMNS = 2000;

/** A number, or a failed one such as "10-12" or "5 cm", which must be refused rather than passed over as a title. */
function looksLikeData(cell: Cell): boolean {
  return typeof cell === 'number' || /^#[A-Z]/.test(cell) || (/^[^\p{L}]*\d/u.test(cell) && !/\p{L}{3}/u.test(cell));
}

function isUnitRow(cells: readonly Cell[]): boolean {
  const texts = cells.map(String);
  return (
    texts.every((text) => UNIT.test(text)) || (texts.some((text) => /^[cm]?m$/.test(text)) && !cells.some(isNumber))
  );
}

function numericColumns(rows: readonly SheetRow[]): number[] {
  const counts = Array.from({ length: Math.min(widthOf(rows), MAX_COLUMNS) }, () => 0);
  for (const { cells } of rows)
    for (const [i, cell] of cells.entries()) if (i < counts.length && isNumber(cell)) counts[i]++;
  const fullest = Math.max(0, ...counts);
  return [...counts.keys()].filter((column) => counts[column] > 0 && 2 * counts[column] >= fullest);
}

function bodyStart(rows: readonly SheetRow[], numeric: readonly number[]): number {
  const hasData = (row: SheetRow): boolean => numeric.some((column) => looksLikeData(cellAt(row, column)));
  const heading = rows.findIndex(({ cells }) => cells.some((cell) => BARE_DEPTH_HEADING.test(String(cell))));
  const isFull = (row: SheetRow): boolean => numeric.every((column) => looksLikeData(cellAt(row, column)));
  const first = rows.findIndex((row) => looksLikeData(cellAt(row, numeric[0])));
  if (heading >= 0 && !hasData(rows[heading]) && rows.slice(0, heading).filter(isFull).length <= 1) {
    // Whatever follows this heading is data, so that a first sample such as "top" is not dropped as a title.
    const isUnits = heading + 1 < rows.length && isUnitRow(rows[heading + 1].cells);
    const isTitle = rows[heading + 1]?.cells.some((cell) => DEPTH_HEADING.test(String(cell)));
    if (heading < first || rows[first].line + 1 < rows[heading].line) return heading + (isUnits || isTitle ? 2 : 1);
  }
  let start = first;
  while (start > 0 && hasData(rows[start - 1]) && !/\p{L}{3}/u.test(String(cellAt(rows[start - 1], numeric[0]))))
    start--;
  return start;
}

function headingsOf(above: readonly SheetRow[], body: readonly SheetRow[], separator: string | null): string[] {
  const [last, before] = [above.at(-1), above.at(-2)].map((row) => row?.cells.map(String) ?? []);
  const hasUnits = before.length > 0 && isUnitRow(last);
  const withUnit = (name: string, i: number): string =>
    last[i] ? `${name} (${last[i].replace(/^[([]|[)\]]$/g, '')})` : name;
  // Spaces part the cells of an aligned table, and with them a heading from its unit.
  const own = separator === ' ' ? (last.join(' ').match(/\S+( [([][^)\]]*[)\]])?/g) ?? []) : last;
  const headings = hasUnits ? before.map(withUnit) : [...own];
  const width = widthOf(body);
  // R writes no heading above its row numbers.
  const hasRowNumbers = body.every((row, i) => row.cells.length === headings.length + 1 && row.cells[0] === `${i + 1}`);
  if (headings.length > 0 && hasRowNumbers && separator !== ',') headings.unshift('');
  const overfull = body.find((row) => widthOf([row]) > headings.length);
  if (overfull && separator === ',' && headings.length > 1) {
    throw new InputError(
      `Line ${overfull.line} has more cells than there are headings. Put numbers with a comma in quotes, or part the cells by semicolons.`,
    );
  }
  const fits = separator !== ' ' || headings.length === width;
  return Array.from(
    { length: Math.min(Math.max(width, fits ? headings.length : 0), MAX_COLUMNS) },
    (_, i) => (fits && headings[i]) || '',
  );
}

export function findNumberTable({ rows, separator }: Sheet): NumberTable {
  const numeric = numericColumns(rows);
  const start = numeric.length > 0 ? bodyStart(rows, numeric) : 1;
  const isSummary = ({ cells }: SheetRow): boolean => SUMMARY.test(String(cells.find((cell) => cell !== '')));
  const body = rows.slice(start, rows.findLastIndex((row) => !isSummary(row)) + 1);
  return { headings: headingsOf(rows.slice(0, start), body, separator), body, numeric };
}

/** Such as `2 “Depth”`, for a message that asks for a choice. */
export function listColumns({ headings }: NumberTable, columns: readonly number[]): string {
  const shown = columns.slice(0, 6).map((column) => `${column + 1}${headings[column] && ` “${headings[column]}”`}`);
  return `${shown.join(', ')}${columns.length > shown.length ? ', …' : ''}`;
}
