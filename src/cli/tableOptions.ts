import type { AgeModel, ProjectDocument } from '../core/document/document';
import { setAllNames } from '../core/document/edits/detection';
import { InputError } from '../core/inputError';
import { sum } from '../core/statistics';
import { readAges } from '../formats/tables/ages';
import { readDepths } from '../formats/tables/depths';
import { readNames } from '../formats/tables/names';
import { DECIMAL_MARKS, OpenChoice, type TableChoices } from '../formats/tables/numbers';
import { findNumberTable } from '../formats/tables/numberTable';
import { readSheets } from '../formats/tables/readSheets';
import { type Account, type Purpose, type Sheet, widthOf } from '../formats/tables/sheet';
import { readTaxa } from '../formats/tables/taxa';
import type { Option } from './command';
import { readInput } from './files';
import { type Options, optionalChoice, refuseIdle } from './optionValues';

export const TABLE_OPTIONS: Record<string, Option> = {
  depths: { value: 'FILE', help: 'read samples at the depths in this CSV, TSV or XLSX file' },
  names: { value: 'FILE', help: 'name the columns, from left to right, from a column or a row of this table' },
  ages: { value: 'FILE', help: 'add an age column from this depth-to-age table' },
  'depth-column': { value: 'NAME|N', help: 'where the depths are in --depths and --ages, if that is not plain' },
  'age-column': { value: 'NAME|N', help: 'where the ages are in --ages' },
  'name-column': { value: 'NAME|N', help: 'where the names are in --names' },
  sheet: { value: 'NAME', help: 'the sheet of those workbooks, if it is not the first' },
  'input-decimal': { value: 'point|comma', help: 'the decimal mark of those tables, if they do not show it' },
};

const FLAGS: Record<keyof TableChoices, string> = {
  depthColumn: 'depth-column',
  ageColumn: 'age-column',
  nameColumn: 'name-column',
  decimalMark: 'input-decimal',
};

export function refuseIdleChoices(options: Options): void {
  if (!options.names) refuseIdle(options, ['name-column'], 'without --names');
  if (!options.ages) refuseIdle(options, ['age-column'], 'without --ages');
  if (options.depths || options.ages) return;
  refuseIdle(options, ['depth-column', 'input-decimal'], 'without --depths or --ages');
  if (!options.names) refuseIdle(options, ['sheet'], 'without a table to read');
}

function chosenColumn(sheet: Sheet, options: Options, flag: string): number | undefined {
  const given = options[flag]?.toLowerCase();
  if (given === undefined) return undefined;
  if (/^[1-9]\d*$/.test(given) && Number(given) <= widthOf(sheet.rows)) return Number(given) - 1;
  const headings = flag === FLAGS.nameColumn ? sheet.rows[0].cells : findNumberTable(sheet).headings;
  const column = headings.findIndex((heading) => String(heading).toLowerCase() === given);
  if (column < 0) throw new InputError(`The table has no column “${options[flag]}”, which --${flag} asks for.`);
  return column;
}

function choicesFor(sheet: Sheet, purpose: Purpose, options: Options): TableChoices {
  const column = (flag: string): number | undefined => chosenColumn(sheet, options, flag);
  if (purpose === 'names') return { nameColumn: column(FLAGS.nameColumn) };
  const decimalMark = optionalChoice(options, FLAGS.decimalMark, DECIMAL_MARKS);
  const ageColumn = purpose === 'ages' ? column(FLAGS.ageColumn) : undefined;
  return { depthColumn: column(FLAGS.depthColumn), ageColumn, decimalMark };
}

function chooseSheet(sheets: readonly Sheet[], name: string | undefined): Sheet {
  const sheet = name === undefined || sheets[0].name === '' ? sheets[0] : sheets.find((one) => one.name === name);
  if (sheet) return sheet;
  throw new InputError(`There is no sheet “${name}”, only ${sheets.map((one) => `“${one.name}”`).join(', ')}.`);
}

function readTable<T extends Account>(
  path: string,
  purpose: Purpose,
  options: Options,
  read: (sheet: Sheet, choices: TableChoices) => T,
): Promise<T> {
  return readInput(path, (bytes) => {
    const sheets = readSheets(bytes, purpose);
    const sheet = chooseSheet(sheets, options.sheet);
    const isAssumed = sheets.length > 1 && options.sheet === undefined;
    const note = isAssumed ? ` Of its ${sheets.length} sheets, “${sheet.name}” was read; --sheet names another.` : '';
    try {
      const result = read(sheet, choicesFor(sheet, purpose, options));
      console.error(`${path}: ${result.taken}`);
      for (const warning of [...result.warnings, ...(note ? [note.trim()] : [])])
        console.error(`Warning: ${path}: ${warning}`);
      return result;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const advice = error instanceof OpenChoice ? ` Say which with --${FLAGS[error.choice]}.` : '';
      throw new InputError(error.message + advice + note);
    }
  });
}

export async function depthsOf(path: string, options: Options, axisName: string): Promise<number[]> {
  return (await readTable(path, 'depths', options, (sheet, choices) => readDepths(sheet, axisName, choices))).depths;
}

export async function agesOf(path: string, options: Options, axisName: string): Promise<AgeModel> {
  return (await readTable(path, 'ages', options, (sheet, choices) => readAges(sheet, axisName, choices))).ages;
}

/** `parts` stand side by side, and the names run through them all. */
export async function nameColumns(parts: readonly ProjectDocument[], options: Options): Promise<void> {
  if (!options.names) return;
  const counts = parts.map(({ columns }) => columns.filter(({ ignored }) => !ignored).length);
  const count = sum(counts);
  if (count === 0) throw new InputError('--names needs known columns: give --setup, or a project.');
  const { names } = await readTable(options.names, 'names', options, (sheet, choices) =>
    readNames(sheet, count, choices),
  );
  for (const [index, part] of parts.entries()) setAllNames(part, names.slice(sum(counts.slice(0, index))));
}

/** The names in the file of `--taxa`. The options that pick a sheet or a column are those of the other tables. */
export async function ownTaxaOf({ taxa }: Options): Promise<readonly string[]> {
  return taxa ? readInput(taxa, (bytes) => readTaxa(readSheets(bytes, 'names')[0]).taxa) : [];
}
