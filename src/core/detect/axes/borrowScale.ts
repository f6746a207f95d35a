import { bestOf, mean, sum } from '../../statistics';
import type { Question } from '../doubts/question';
import type { Foothold, SharedUnit } from './fitScales';

export interface Loan {
  unit: SharedUnit;
  isSure: boolean;
  /** Likeliest first. */
  others: SharedUnit[];
}

/** The scale of a column that has no labels: that whose ticks are spaced like its own, or else the commonest. */
export function borrow(
  index: number,
  columns: readonly Foothold[],
  units: readonly SharedUnit[],
  spacings: readonly number[],
  precision: number,
): Loan | null {
  const agreement = ({ members }: SharedUnit): number =>
    mean(members.map((member) => Number(Math.abs(spacings[member] - spacings[index]) < 0.6 * precision)));
  const agrees = (one: SharedUnit): boolean => agreement(one) > 0;
  const distance = ({ members }: SharedUnit): number =>
    Math.min(...members.map((member) => Math.abs(member - index) + (member > index ? 0.5 : 0)));
  const merit = (one: SharedUnit): number =>
    (agrees(one) ? 2 + 2 * agreement(one) : 0) + Math.log(one.members.length) - distance(one) / columns.length;
  const unit = bestOf(units, merit);
  if (!unit) return null;
  const others = units.filter((other) => other !== unit).sort((a, b) => merit(b) - merit(a));
  const rivals = others.filter((other) => merit(other) > merit(unit) - 1);
  const contradicts =
    Number.isFinite(spacings[index]) &&
    unit.members.some((member) => Number.isFinite(spacings[member])) &&
    !agrees(unit);
  const isUsual = unit.members.length > Math.max(2, sum(others.map(({ members }) => members.length)));
  const isSure = rivals.length === 0 && (isUsual || ((units.length === 1 || agrees(unit)) && !contradicts));
  return { unit, isSure, others };
}

/** Columns have no names yet, and their numbers change with every correction, so a scale is known by its top label. */
export function askOfLoan({ unit, others }: Loan, topOf: (unit: SharedUnit) => number): Question {
  return {
    message: `No labels give the scale here, so it was taken from the column labelled up to ${topOf(unit)}. Check the values.`,
    answers: others.slice(0, 2).map((other) => ({
      label: `As the one up to ${topOf(other)}`,
      remedy: { type: 'rescale', factor: unit.unit / other.unit },
    })),
  };
}
