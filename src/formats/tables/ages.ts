import { ageProblem } from '../../core/document/ages';
import type { AgeModel } from '../../core/document/document';
import { InputError } from '../../core/inputError';
import { checkSampleCount } from '../bytes/limits';
import { checkDepthUnit, headedAsDepth } from './depths';
import { OpenChoice, readNumbers, type TableChoices } from './numbers';
import { findNumberTable, listColumns, type NumberTable } from './numberTable';
import { cellAt, type Sheet } from './sheet';

const AGE_HEADING = /(?<!\p{L})(ages?|âge|alter|edad|idade|età|years?|k?yrs?|ka|(cal)?bp|b2k)(?!\p{L})/iu;
const SPREAD_HEADING = /(?<!\p{L})(min|max|err(or)?|sd|sigma|lower|upper|young(er)?|old(er)?|uncertainty)(?!\p{L})|±/iu;

function chooseDepthColumn(table: NumberTable, axisName: string, ageColumn: number | undefined): number {
  const others = table.numeric.filter((column) => column !== ageColumn);
  const headed = headedAsDepth(table, axisName).filter((column) => column !== ageColumn);
  if (headed.length === 1) return headed[0];
  const unlikeAge = others.filter((column) => !AGE_HEADING.test(table.headings[column]));
  if (headed.length === 0 && table.numeric.length === 2 && unlikeAge.length > 0) return unlikeAge[0];
  const candidates = headed.length > 0 ? headed : others;
  throw new OpenChoice(`The depths may be in column ${listColumns(table, candidates)}.`, 'depthColumn');
}

function chooseAgeColumn(table: NumberTable, depthColumn: number): number {
  const { headings, numeric } = table;
  const others = numeric.filter((column) => column !== depthColumn);
  const headed = [...headings.keys()].filter(
    (i) => i !== depthColumn && AGE_HEADING.test(headings[i]) && !SPREAD_HEADING.test(headings[i]),
  );
  const candidates = headed.length > 0 ? headed : others;
  if (candidates.length === 1) return candidates[0];
  throw new OpenChoice(`The ages may be in column ${listColumns(table, candidates)}.`, 'ageColumn');
}

/** A depth-to-age table, with the columns that it came from. Without headings, the depth comes first. */
export function readAges(
  sheet: Sheet,
  axisName: string,
  choices: TableChoices = {},
): { ages: AgeModel; depthColumn: number; ageColumn: number } {
  const table = findNumberTable(sheet);
  if (table.headings.length < 2 || table.numeric.length === 0)
    throw new InputError('The table needs a column of depths and a column of ages.');
  const depthColumn = choices.depthColumn ?? chooseDepthColumn(table, axisName, choices.ageColumn);
  const ageColumn = choices.ageColumn ?? chooseAgeColumn(table, depthColumn);
  if (ageColumn === depthColumn) throw new InputError('The depths and the ages must be in different columns.');
  checkDepthUnit(table.headings[depthColumn] ?? '', axisName);
  const rows = table.body.filter((row) => cellAt(row, depthColumn) !== '' || cellAt(row, ageColumn) !== '');
  checkSampleCount(rows.length);
  const depths = readNumbers(sheet, rows, depthColumn, 'a depth', choices.decimalMark);
  const ages = readNumbers(sheet, rows, ageColumn, 'an age', choices.decimalMark);
  const points = depths
    .map((depth, i) => ({ depth, age: ages[i] }))
    .sort((a, b) => a.depth - b.depth)
    .filter(({ depth, age }, i, all) => depth !== all[i - 1]?.depth || age !== all[i - 1].age);
  const problem = ageProblem(points);
  if (problem) throw new InputError(`The depth-to-age table ${problem}.`);
  const heading = table.headings[ageColumn] || 'Age';
  // Age-depth programs head their best estimate "median" or "mean".
  const name = AGE_HEADING.test(heading) ? heading : `Age (${heading})`;
  return { ages: { name, points }, depthColumn, ageColumn };
}
