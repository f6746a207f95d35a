import { InputError } from '../../core/inputError';
import { isNumber } from './numbers';
import { type Cell, cellAt, type Sheet, type SheetRow, widthOf } from './sheet';
import { ageUnitOf, DEPTH_HEADING, DEPTH_WORDS, lengthUnitOf, measureOf } from './units';

/** A table of numbers, parted from the titles and headings above it. */
export interface NumberTable {
  /** One for each column; empty where there is none. */
  headings: string[];
  body: SheetRow[];
  /** The columns that hold numbers. */
  numeric: number[];
  /** There are headings that could not be matched with the columns, and they do not begin with the depth. */
  hasLooseHeadings: boolean;
}

/** A heading and no title: nothing but a unit follows the word. */
const BARE_DEPTH_HEADING = new RegExp(`^((${DEPTH_WORDS})[ ,_.]*([([].*|[cm]?m\\.?)?|z|positions?)$`, 'iu');
const UNIT = /^([([].*[)\]]|[cm]?m|%|-|(cal\.? ?)?(k?yrs?|ka|a|years)?\.? ?(BP|AD|CE|b2k)?)$/i;
/** A heading among columns that are aligned by spaces: a word, with the unit that follows it. */
const SPACED_HEADING = /\S+( [([][^)\]]*[)\]]| (cal\.?|k?yrs?|ka|BP|AD|CE|b2k|[cm]?m)(?!\S))*/g;
/** The label of a row that sums up those above it. */
const SUMMARY = /^((grand )?total|sum(me|a)?|gesamt|mean|average|median|min(imum)?|max(imum)?|count):?$/i;
/** Wider than a table of counts, beyond which nobody keeps their depths. */
const MAX_COLUMNS = 2000;
const LISTED_COLUMNS = 6;

/** A number, or a failed one such as "10-12" or "5 cm", which must be refused rather than passed over as a title. */
function looksLikeData(cell: Cell): boolean {
  if (typeof cell === 'number') return true;
  return /^#[A-Z]/.test(cell) || (/^(?!14C)[^\p{L}]*\d/u.test(cell) && !/\p{L}{3}/u.test(cell));
}

function isUnitRow(cells: readonly Cell[]): boolean {
  const texts = cells.map(String);
  const isLength = (text: string): boolean => /^\p{L}+$/u.test(text) && lengthUnitOf(text) !== null;
  return texts.every((text) => UNIT.test(text)) || (texts.some(isLength) && !cells.some(isNumber));
}

/** OxCal writes "Modelled (BP)" once, above its "from", "to" and "median". */
function isUnderGroups(above: SheetRow, row: SheetRow): boolean {
  const [groups, names] = [above, row].map(({ cells }) => cells.map(String));
  return (
    row.line === above.line + 1 &&
    names.some((name) => /^(from|to|median|mean|mu)$/.test(name)) &&
    groups.some((group, i) => i > 0 && group !== '' && !groups[i + 1] && !!names[i + 1])
  );
}

function withGroups(groups: readonly string[], names: readonly string[]): string[] {
  return Array.from({ length: Math.max(groups.length, names.length) }, (_, i) => {
    if (!names[i] || BARE_DEPTH_HEADING.test(names[i])) return names[i] || (groups[i] ?? '');
    return `${groups.slice(0, i + 1).findLast(Boolean) ?? ''} ${names[i]}`.trim();
  });
}

/** NOAA's template describes each column in a line `## name<tab>what, material, error, units, …`. */
function withDeclaredUnit(heading: string, comments: readonly string[]): string {
  if (heading === '' || lengthUnitOf(heading) || ageUnitOf(heading).years) return heading;
  const line = comments.find((one) => /^##\s*(\S+)/.exec(one)?.[1] === heading);
  const unit = line?.split(',').at(3)?.trim() ?? '';
  return measureOf(unit) || ageUnitOf(unit).years ? `${heading} (${unit})` : heading;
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
  // Above a column of numbers, the word makes its row the headings, though quantiles such as 2.5% stand beside it.
  const headsNumbers = (row: SheetRow): boolean =>
    numeric.some((column) => BARE_DEPTH_HEADING.test(String(cellAt(row, column))));
  const hasRowNames = (row: SheetRow): boolean => rows.at(-1)?.cells.length === row.cells.length + 1;
  const isHeadings = (row: SheetRow): boolean => !hasData(row) || headsNumbers(row) || hasRowNames(row);
  if (heading >= 0 && isHeadings(rows[heading]) && rows.slice(0, heading).filter(isFull).length <= 1) {
    // Whatever follows this heading is data, so that a first sample such as "top" is not dropped as a title.
    const next = rows.at(heading + 1);
    const isUnits = next !== undefined && (isUnitRow(next.cells) || isUnderGroups(rows[heading], next));
    const isTitle = next?.cells.some((cell) => DEPTH_HEADING.test(String(cell)));
    if (heading <= first || rows[first].line + 1 < rows[heading].line) return heading + (isUnits || isTitle ? 2 : 1);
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
  const width = widthOf(body);
  const isParted = separator !== ' ' || last.some((name) => name.includes(' '));
  const words = isParted ? last : (last.join(' ').match(SPACED_HEADING) ?? []);
  const own = words.length !== width && last.length === width && !/[([]/.test(last.join()) ? last : words;
  const isGrouped = above.length > 1 && isUnderGroups(above[above.length - 2], above[above.length - 1]);
  const headings = isGrouped ? withGroups(before, last) : hasUnits ? before.map(withUnit) : [...own];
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

export function findNumberTable({ rows, separator, comments }: Sheet): NumberTable {
  const numeric = numericColumns(rows);
  const start = numeric.length > 0 ? bodyStart(rows, numeric) : 1;
  const isSummary = ({ cells }: SheetRow): boolean => SUMMARY.test(String(cells.find((cell) => cell !== '')));
  const body = rows.slice(start, rows.findLastIndex((row) => !isSummary(row)) + 1);
  const variables = comments.filter((line) => line.startsWith('##')).slice(0, MAX_COLUMNS);
  const headings = headingsOf(rows.slice(0, start), body, separator).map((one) => withDeclaredUnit(one, variables));
  const [lead] = (rows[start - 1]?.cells ?? []).flatMap((cell) => measureOf(String(cell)) ?? []);
  return { headings, body, numeric, hasLooseHeadings: lead === 'age' && headings.every((one) => one === '') };
}

/** Such as `2 “Depth”`, for a message that asks for a choice. */
export function listColumns({ headings }: NumberTable, columns: readonly number[]): string {
  const shown = columns
    .slice(0, LISTED_COLUMNS)
    .map((column) => `${column + 1}${headings[column] ? ` “${headings[column]}”` : ''}`);
  return `${shown.join(', ')}${columns.length > shown.length ? ', …' : ''}`;
}
