import type { Table } from '../../core/table/table';
import { roleOf } from '../tables/roles';
import {
  type AgeUnit,
  ageUnitOf,
  anyWord,
  asWords,
  type LengthUnit,
  lengthUnitOf,
  measureOf,
  scaled,
} from '../tables/units';
import { levelNames } from './layouts';
import { roundLevel } from './rounding';

/** The depth axis, or the column of ages, as far as its heading tells an archive what it is. */
export type Level = { heading: string; values: (number | null)[] } & (
  | { measure: 'depth'; unit: LengthUnit | null }
  | { measure: 'age'; unit: AgeUnit }
  | { measure: 'height'; unit: LengthUnit | null }
  | { measure: 'unknown'; unit: null }
);
export type AgeLevel = Extract<Level, { measure: 'age' }>;

const HEIGHT = anyWord('elevation|altitude|height|höhe|a ?m? ?s ?l|masl|above|od|nap');

/** Archives count in years. Ages in ka or Ma are before the present, unless the heading says otherwise. */
function ageLevel(heading: string, values: Level['values']): AgeLevel {
  const { years, era, dating } = ageUnitOf(heading);
  const factor = years ?? 1;
  return {
    heading,
    measure: 'age',
    unit: { years: years && 1, era: era ?? (factor > 1 ? 'BP' : null), dating },
    values: values.map((value) => (value === null ? null : scaled(value, factor))),
  };
}

/** In the order of the table's own columns. */
export function archiveLevels(table: Table): Level[] {
  return levelNames(table).map((heading, place): Level => {
    const values = table.rows.map((_, row) => roundLevel(table.rows, row, place === 0 ? 'depth' : 'age'));
    const measure = measureOf(heading) ?? (place > 0 || roleOf(heading) === 'age' ? 'age' : null);
    if (measure === 'age') return ageLevel(heading, values);
    if (HEIGHT.test(asWords(heading))) return { heading, values, measure: 'height', unit: lengthUnitOf(heading) };
    if (measure === 'depth') return { heading, values, measure, unit: lengthUnitOf(heading) };
    return { heading, values, measure: 'unknown', unit: null };
  });
}

/** For the levels whose heading leaves an archive guessing. */
export function levelWarnings(levels: readonly Level[]): string[] {
  return levels.flatMap(({ heading, measure, unit }) => {
    if (measure === 'age')
      return unit.era ? [] : `“${heading}” does not say how its ages are counted. Name it like “Age (cal yr BP)”.`;
    return unit ? [] : `“${heading}” names no unit. Name the axis like “Depth (cm)” or “Age (cal yr BP)”.`;
  });
}
