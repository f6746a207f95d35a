import { InputError } from '../core/inputError';
import type { DecodedPage } from '../formats/image/common/pages';
import { parseDecimal } from '../formats/tables/depths';
import type { Arguments } from './command';

export type Options = Arguments['options'];

export interface Rule {
  wording: string;
  allows(value: number): boolean;
}

export const AMOUNT: Rule = { wording: 'a number from 0 up', allows: (value) => value >= 0 };
export const POSITIVE: Rule = { wording: 'a number above 0', allows: (value) => value > 0 };
export const ORDINAL: Rule = {
  wording: 'a whole number from 1',
  allows: (value) => Number.isInteger(value) && value >= 1,
};

export function wholeNumber(low: number, high: number): Rule {
  return {
    wording: `a whole number from ${low} to ${high}`,
    allows: (value) => Number.isInteger(value) && value >= low && value <= high,
  };
}

export function numberIn(name: string, text: string, rule: Rule): number {
  const value = parseDecimal(text);
  if (value !== null && rule.allows(value)) return value;
  throw new InputError(`--${name} must be ${rule.wording}, not "${text}".`);
}

export function optionalNumber(options: Options, name: string, rule: Rule): number | undefined {
  const text = options[name];
  return text === undefined ? undefined : numberIn(name, text, rule);
}

export function oneOf<T extends string>(name: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((one) => one === text);
  if (choice) return choice;
  const listed = new Intl.ListFormat('en', { type: 'disjunction' }).format(choices);
  throw new InputError(`--${name} takes ${listed}, not "${text}".`);
}

export function optionalChoice<T extends string>(options: Options, name: string, choices: readonly T[]): T | undefined {
  const text = options[name];
  return text === undefined ? undefined : oneOf(name, text, choices);
}

/** The values are parted by commas. */
export function optionalChoices<T extends string>(
  options: Options,
  name: string,
  choices: readonly T[],
): T[] | undefined {
  return options[name]?.split(',').map((text) => oneOf(name, text, choices));
}

/** An option that changed nothing would leave its user believing that it had. `circumstance` ends the sentence. */
export function refuseIdle(options: Options, names: readonly string[], circumstance: string): void {
  const given = names.find((name) => name in options);
  if (given) throw new InputError(`--${given} has no effect ${circumstance}.`);
}

export function checkDpi(path: string, { dpi }: DecodedPage, options: Options): void {
  if (options.dpi && dpi === null) throw new InputError(`--dpi is for PDF files, and ${path} is not one.`);
}

/** For an option that picks, counting from 1, among things that detection has found. */
export function checkFound(name: string, wanted: number, count: number): void {
  if (wanted > count)
    throw new InputError(`--${name} is ${wanted}, but only ${count} ${count === 1 ? 'was' : 'were'} found.`);
}
