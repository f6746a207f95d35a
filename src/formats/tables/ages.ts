import { firstFew } from '../../core/counted';
import { ageProblem } from '../../core/document/ages';
import type { AgeModel } from '../../core/document/document';
import { InputError } from '../../core/inputError';
import { checkSampleCount } from '../bytes/limits';
import { headedAsLevel, readLevels } from './levels';
import { missingTest, refuseUndeclaredCodes } from './missing';
import { OpenChoice, readNumbers, type TableChoices } from './numbers';
import { findNumberTable, listColumns, type NumberTable } from './numberTable';
import { roleOf } from './roles';
import { type Account, type Cell, cellAt, type Sheet, type SheetRow } from './sheet';
import { ageUnitOf, namesAnAge } from './units';

const LISTED_LINES = 5;

function chooseDepthColumn(table: NumberTable, axisName: string, ageColumn: number | undefined): number {
  const others = table.numeric.filter((column) => column !== ageColumn);
  const headed = headedAsLevel(table, axisName).filter((column) => column !== ageColumn);
  if (headed.length === 1) return headed[0];
  const unknown = others.filter((column) => roleOf(table.headings[column]) === 'unknown');
  const isPair = headed.length === 0 && table.numeric.length === 2 && !table.hasLooseHeadings;
  if (isPair && unknown.length > 0) return unknown[0];
  const candidates = headed.length > 0 ? headed : others;
  throw new OpenChoice(`The depths may be in column ${listColumns(table, candidates)}.`, 'depthColumn');
}

function chooseAgeColumn(table: NumberTable, depthColumn: number): number {
  const { headings, numeric, body } = table;
  const others = numeric.filter((column) => column !== depthColumn);
  // The year of coring is headed as an age, but is the same all the way down.
  const varies = (column: number): boolean =>
    body.length < 2 || body.some((row) => cellAt(row, column) !== cellAt(body[0], column));
  const headed = [...headings.keys()].filter((i) => i !== depthColumn && roleOf(headings[i]) === 'age' && varies(i));
  const unknown = others.filter((column) => roleOf(headings[column]) === 'unknown');
  // Beside radiocarbon dates, any other column may hold the calibrated ones.
  const isRaw = (column: number): boolean => ageUnitOf(headings[column]).dating === 'radiocarbon';
  const candidates = headed.every(isRaw) ? [...headed, ...unknown].sort((a, b) => a - b) : headed;
  if (candidates.length === 1 && (headed.length === 1 || others.length === 1)) return candidates[0];
  if (others.length === 1 && roleOf(headings[others[0]]) === 'depth') return others[0];
  const listed = listColumns(table, headed.length > 0 ? candidates : others);
  if (headed.length > 0 || unknown.length > 0)
    throw new OpenChoice(`The ages may be in column ${listed}.`, 'ageColumn');
  throw new OpenChoice(`No column is headed as an age${listed && `, only ${listed}`}.`, 'ageColumn');
}

function leftOut(rows: readonly SheetRow[]): string[] {
  if (rows.length === 0) return [];
  const lines = rows.map(({ line }) => line);
  return [
    `Left out for lack of a depth or an age: ${rows.length > 1 ? 'lines' : 'line'} ${firstFew(lines, LISTED_LINES)}.`,
  ];
}

/** Age-depth programs head their best estimate "median" or "mean", and OxCal puts "Modelled (BP)" above that. */
function nameOf(heading = ''): string {
  if (heading === '') return 'Age';
  return namesAnAge(heading) || roleOf(heading) === 'depth' ? heading : `Age (${heading})`;
}

/** A depth-to-age table, with the columns that it came from. Without headings, the depth comes first. */
export function readAges(
  sheet: Sheet,
  axisName: string,
  choices: TableChoices = {},
): Account & { ages: AgeModel; depthColumn: number; ageColumn: number } {
  const table = findNumberTable(sheet);
  if (table.headings.length < 2 || table.numeric.length === 0)
    throw new InputError('The table needs a column of depths and a column of ages.');
  const depthColumn = choices.depthColumn ?? chooseDepthColumn(table, axisName, choices.ageColumn);
  const ageColumn = choices.ageColumn ?? chooseAgeColumn(table, depthColumn);
  if (ageColumn === depthColumn) throw new InputError('The depths and the ages must be in different columns.');
  const isMissing = missingTest(sheet);
  const pairOf = (row: SheetRow): Cell[] => [cellAt(row, depthColumn), cellAt(row, ageColumn)];
  const filled = table.body.filter((row) => pairOf(row).some((cell) => cell !== ''));
  const rows = filled.filter((row) => !pairOf(row).some(isMissing));
  checkSampleCount(rows.length);
  const source = { column: depthColumn, heading: table.headings[depthColumn] };
  const { levels, warnings } = readLevels(sheet, rows, source, axisName, choices.decimalMark);
  const ages = readNumbers(sheet, rows, ageColumn, 'an age', choices.decimalMark);
  refuseUndeclaredCodes(sheet, rows, ages);
  const points = levels
    .map((depth, i) => ({ depth, age: ages[i] }))
    .sort((a, b) => a.depth - b.depth)
    .filter(({ depth, age }, i, all) => depth !== all[i - 1]?.depth || age !== all[i - 1].age);
  const problem = ageProblem(points);
  if (problem) throw new InputError(`The depth-to-age table ${problem}.`);
  const [depthsFrom, agesFrom] = [depthColumn, ageColumn].map((column) => listColumns(table, [column]));
  return {
    ages: { name: nameOf(table.headings[ageColumn]), points },
    depthColumn,
    ageColumn,
    taken: `Took the depths from column ${depthsFrom} and the ages from column ${agesFrom}.`,
    warnings: [...warnings, ...leftOut(filled.filter((row) => pairOf(row).some(isMissing)))],
  };
}
