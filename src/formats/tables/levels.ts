import { InputError } from '../../core/inputError';
import { refuseUndeclaredCodes } from './missing';
import { type DecimalMark, readNumbers } from './numbers';
import type { NumberTable } from './numberTable';
import { roleOf } from './roles';
import { quoted, type Sheet, type SheetRow } from './sheet';
import { ageUnitOf, lengthUnitOf, measureOf, scaled } from './units';

/** The columns headed like the depth axis, or else those headed as what it measures. */
export function headedAsLevel({ headings }: NumberTable, axisName: string): number[] {
  const where = (test: (heading: string) => boolean): number[] => [...headings.keys()].filter((i) => test(headings[i]));
  const asAxis = where((heading) => heading !== '' && heading.toLowerCase() === axisName.trim().toLowerCase());
  const asDepth = where((heading) => roleOf(heading) === 'depth');
  if (asAxis.length > 0 || measureOf(axisName) !== 'age') return asAxis.length > 0 ? asAxis : asDepth;
  const asAge = where(
    (heading) => roleOf(heading) === 'age' || (roleOf(heading) === 'depth' && !lengthUnitOf(heading)),
  );
  return asAge.length > 0 ? asAge : asDepth;
}

/** Metres on an axis in centimetres would all lie in its first sample, and look like data. */
function factorToAxis(heading: string, axisName: string): number {
  const [given, wanted] = [heading, axisName].map(measureOf);
  const unlike = new InputError(`${quoted(heading)} cannot be placed on the diagram’s axis, ${quoted(axisName)}.`);
  const [from, to] = [heading, axisName].map(lengthUnitOf);
  if (from && to) return from.millimetres / to.millimetres;
  // The program itself calls the levels of any axis depths, so a bare "Depth" may well head ages.
  if (given && wanted && given !== wanted && (from || given === 'age')) throw unlike;
  if (given !== 'age' || wanted !== 'age') return 1;
  const [own, axis] = [heading, axisName].map(ageUnitOf);
  if (own.era && axis.era && own.era !== axis.era) throw unlike;
  if (own.dating && axis.dating && (own.dating === 'radiocarbon') !== (axis.dating === 'radiocarbon')) throw unlike;
  return own.years && axis.years ? own.years / axis.years : 1;
}

/** A column of levels in the unit of the depth axis, with a warning if they had to be converted. */
export function readLevels(
  sheet: Sheet,
  rows: readonly SheetRow[],
  { column, heading = '' }: { column: number; heading?: string },
  axisName: string,
  decimalMark: DecimalMark | undefined,
): { levels: number[]; warnings: string[] } {
  const factor = factorToAxis(heading, axisName);
  const given = readNumbers(sheet, rows, column, 'a depth', decimalMark);
  refuseUndeclaredCodes(sheet, rows, given);
  if (factor === 1) return { levels: given, warnings: [] };
  return {
    levels: given.map((value) => scaled(value, factor)),
    warnings: [`${quoted(heading)} was multiplied by ${scaled(1, factor)} to suit the axis, ${quoted(axisName)}.`],
  };
}
