import { counted } from '../../core/counted';
import { InputError } from '../../core/inputError';
import { codePageWarnings } from '../bytes/decodeText';
import { isNumber, OpenChoice, type TableChoices } from './numbers';
import { type Account, type Cell, cellAt, quoted, type Sheet, type SheetRow, widthOf } from './sheet';
import { DEPTH_HEADING } from './units';

const NAME_HEADING =
  /^((column|taxon|variable|species)[ _]?)?(names?|taxon|taxa|species|columns?|variables?|labels?)$/i;
const LEADING_HEADING = /^(age|sample)\b/i;
/** A heading stands this near the top, and a list of names this near the left. */
const SEARCHED = 50;

function isName(cell: Cell): boolean {
  return cell !== '' && !isNumber(cell);
}

interface Candidate {
  names: string[];
  /** Undefined for a row. */
  nameColumn?: number;
  headed?: boolean;
}

/** The heading row of a table of counts begins with the depth, and perhaps the age, which are no columns of ours. */
function inRow({ cells }: SheetRow): Candidate {
  const names = cells.filter((cell) => cell !== '').map(String);
  const isLeading = (name: string): boolean =>
    DEPTH_HEADING.test(name) || LEADING_HEADING.test(name) || NAME_HEADING.test(name);
  return {
    names: names.slice(
      Math.max(
        0,
        names.findIndex((name) => !isLeading(name)),
      ),
    ),
  };
}

function inColumn(rows: readonly SheetRow[], nameColumn: number, count: number): Candidate {
  const filled = rows.filter((row) => cellAt(row, nameColumn) !== '');
  const names = filled.map((row) => String(cellAt(row, nameColumn)));
  const heading = names.slice(0, SEARCHED).findLastIndex((name) => NAME_HEADING.test(name));
  if (heading >= 0) return { names: names.slice(heading + 1), nameColumn, headed: true };
  // A title stands apart, above a blank line.
  const gap = filled.findLastIndex(({ line }, i) => i > 0 && line > filled[i - 1].line + 1);
  return { names: gap === 1 && names.length === count + 1 ? names.slice(1) : names, nameColumn };
}

function mismatch({ names }: Candidate, count: number): InputError {
  const advice = names.length === count + 1 ? ` If ${quoted(names[0])} is a heading, delete it or make it “Name”.` : '';
  const given = names.length === 1 ? 'is 1 name' : `are ${names.length} names`;
  return new InputError(`There ${given} for ${counted(count, 'column')}.${advice}`);
}

/** Exactly `count` names, from a column or a row: one too few would put every later name on the wrong curve. */
export function readNames(
  { rows, isCodePageAssumed }: Sheet,
  count: number,
  choices: TableChoices = {},
): Account & { names: string[]; nameColumn?: number } {
  const columns = Array.from({ length: Math.min(widthOf(rows), SEARCHED) }, (_, i) => inColumn(rows, i, count));
  const wordy = ({ names }: Candidate): boolean => 2 * names.filter(isName).length > names.length;
  const [texts, lines] = [columns.filter(wordy), rows.slice(0, SEARCHED).map(inRow).filter(wordy)];
  const headed = texts.filter((one) => one.headed);
  const longest = (list: Candidate[]): number => Math.max(0, ...list.map(({ names }) => names.length));
  const unheaded = longest(lines) > longest(texts) ? lines : texts;
  const found = headed.length > 0 ? headed : unheaded;
  const candidates = choices.nameColumn === undefined ? found : [inColumn(rows, choices.nameColumn, count)];
  if (candidates.length === 0) throw new InputError('The table holds no names.');
  const fitting = candidates.filter(({ names }) => names.length === count);
  if (fitting.length === 0)
    throw mismatch(candidates.find(({ names }) => names.length === longest(candidates)) ?? candidates[0], count);
  const [{ names, nameColumn }] = fitting;
  if (fitting.length === 1) {
    const place = nameColumn === undefined ? 'a row' : `column ${nameColumn + 1}`;
    const taken = `Took the names from ${place}, beginning with ${quoted(names[0])}.`;
    return { names, nameColumn, taken, warnings: isCodePageAssumed ? codePageWarnings(names) : [] };
  }
  if (nameColumn === undefined) throw new InputError('Several rows may hold the names. Give that row alone.');
  const listed = fitting.map((one) => `${(one.nameColumn ?? 0) + 1} (${quoted(one.names[0])}…)`).join(', ');
  throw new OpenChoice(`The names may be in column ${listed}.`, 'nameColumn');
}
