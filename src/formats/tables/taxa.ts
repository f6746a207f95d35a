import { InputError } from '../../core/inputError';
import { isNumber, type TableChoices } from './numbers';
import { type Cell, cellAt, type Sheet, widthOf } from './sheet';

const HEADING = /^((taxon|variable|species)[ _]?)?(names?|taxon|taxa|species)$/i;
/** More than the largest public list of fossil taxa has. */
const MOST_TAXA = 100_000;

function namesAmong(cells: readonly Cell[]): string[] {
  const names = cells.filter((cell) => cell !== '' && !isNumber(cell)).map(String);
  return [...new Set(names)].filter((name) => !HEADING.test(name));
}

function longest(lists: readonly string[][]): number {
  const letters = lists.map((names) => names.join('').length);
  return letters.indexOf(Math.max(...letters));
}

/** A user's own list of taxa: the column that is headed as such or holds the most text, or the headings of a table of counts. */
export function readTaxa({ rows }: Sheet, choices: TableChoices = {}): { taxa: string[]; nameColumn?: number } {
  const columns = Array.from({ length: widthOf(rows) }, (_, column) =>
    namesAmong(rows.map((row) => cellAt(row, column))),
  );
  const headed = rows[0].cells.findIndex((cell) => HEADING.test(String(cell)));
  const nameColumn = choices.nameColumn ?? (headed >= 0 ? headed : longest(columns));
  const inRow = namesAmong(rows[0].cells);
  const inColumn = columns[nameColumn] ?? [];
  const isRow = choices.nameColumn === undefined && inColumn.length <= 1 && inRow.length > 1;
  const taxa = isRow ? inRow : inColumn;
  if (taxa.length === 0) throw new InputError('The table holds no names.');
  if (taxa.length > MOST_TAXA) throw new InputError(`The list has more than ${MOST_TAXA.toLocaleString('en')} names.`);
  return isRow ? { taxa } : { taxa, nameColumn };
}
