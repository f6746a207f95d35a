import { scaled } from '../tables/units';
import { type AgeLevel, type Level, levelWarnings } from './archiveLevels';
import type { Field } from './format';

const MILLIMETRES_PER_CM = 10;
/** From the year 2000 to the "present" of 1950. */
const B2K_YEARS = 50;

export interface Chronology {
  heading: string;
  values: (number | null)[];
  /** For the sheet's Units column. */
  unit: string | null;
  /** One of Neotoma's age types. */
  ageType: string | null;
  /** Whether larger numbers are younger. */
  countsForwards: boolean;
}

export interface TiliaLevels {
  /** Row 1, in centimetres, which is how Tilia and Neotoma take it. */
  depths: Field[];
  /** Row 2. Neotoma needs a name for each analysis unit that has no depth. */
  names: Field[];
  hasDepths: boolean;
  chronologies: Chronology[];
  warnings: string[];
}

function ageScale({ heading, unit: { era, dating } }: AgeLevel): Pick<Chronology, 'unit' | 'ageType'> {
  if (era === 'AD') return { unit: 'yr AD', ageType: 'Calendar years AD/BC' };
  if (era === null || era === 'BC') return { unit: era && 'yr BC', ageType: null };
  if (dating === 'radiocarbon') return { unit: '14C yr BP', ageType: 'Radiocarbon years BP' };
  if (dating === 'varve') return { unit: 'varve yr BP', ageType: 'Varve years BP' };
  if (era === 'b2k' || /calendar/i.test(heading)) return { unit: 'cal yr BP', ageType: 'Calendar years BP' };
  if (dating === 'calibrated') return { unit: 'cal yr BP', ageType: 'Calibrated radiocarbon years BP' };
  return { unit: 'yr BP', ageType: null };
}

function chronologyOf(level: AgeLevel): Chronology {
  const { heading, unit, values } = level;
  const shift = unit.era === 'b2k' ? B2K_YEARS : 0;
  const shifted = values.map((value) => (value === null ? null : scaled(value - shift, 1)));
  return { heading, values: shifted, countsForwards: unit.era === 'AD', ...ageScale(level) };
}

export function tiliaLevels(levels: readonly Level[]): TiliaLevels {
  const [axis] = levels;
  const depth = levels.find(({ measure }) => measure === 'depth' || measure === 'unknown');
  const factor = depth?.measure === 'depth' && depth.unit ? depth.unit.millimetres / MILLIMETRES_PER_CM : 1;
  const chronologies = levels.filter((level) => level.measure === 'age').map(chronologyOf);
  const nameOf = (value: number | null, index: number): string =>
    axis.measure === 'height' ? `${axis.heading} ${value}` : `Sample ${index + 1}`;
  const untyped = chronologies.filter(({ unit, ageType }) => unit && !ageType);
  const where =
    axis.measure === 'age'
      ? 'the ages are in a chronology row, and the samples are numbered'
      : 'row 2 names the samples by it';
  return {
    depths: (depth ?? axis).values.map((value) => (depth && value !== null ? scaled(value, factor) : null)),
    names: axis.values.map((value, index) => (typeof depth?.values[index] === 'number' ? null : nameOf(value, index))),
    hasDepths: depth !== undefined,
    chronologies,
    warnings: [
      ...(depth ? [] : [`“${axis.heading}” is no depth, so Tilia’s row of depths is empty: ${where}.`]),
      ...(factor === 1 ? [] : [`“${depth?.heading}” is written in centimetres, as Tilia takes it.`]),
      ...levelWarnings(levels),
      ...untyped.map(
        ({ heading }) => `“${heading}” gives none of Neotoma’s age types. Put “cal yr BP” or “14C yr BP” in it, if so.`,
      ),
    ],
  };
}
