import type { Calibration } from '../../core/document/axis';
import { FLAG_REASONS } from '../../core/document/reading';
import { clamp } from '../../core/space';
import type { TableCell } from '../../core/table/table';

/** The last digit shown is worth at most this many pixels. */
const SHOWN_PX = 0.5;
/** A number this short was typed, and is shown in full. A measured one has digits without end. */
const TYPED_DIGITS = 7;
/** Below this lies the rounding error of going from a value to a pixel and back. */
const EXACT_DIGITS = 12;

/** As many decimals as the picture can resolve at pixel `at`. Null, which has no scale behind it, is a dash. */
export function numberText(value: number | null, at: number, calibration: Calibration | null, byHand: boolean): string {
  if (value === null) return '–';
  const exact = Number(value.toPrecision(EXACT_DIGITS));
  if (!calibration || value === 0 || (byHand && exact === Number(value.toPrecision(TYPED_DIGITS))))
    return String(exact);
  const step = Math.abs(calibration.toValue(at + SHOWN_PX) - calibration.toValue(at));
  const decimals = clamp(Math.ceil(-Math.log10(step)), 0, EXACT_DIGITS);
  // Going through a number drops the sign of "-0.0".
  return Number(value.toFixed(decimals)).toFixed(decimals);
}

/** Ages are shown to this many digits, but whole years are never rounded away. */
const AGE_DIGITS = 4;

export function ageText(age: number | null): string {
  if (age === null) return '–';
  return String(Math.abs(age) >= 10 ** AGE_DIGITS ? Math.round(age) : Number(age.toPrecision(AGE_DIGITS)));
}

/** "± 0.3", or empty for a value that has no uncertainty. */
export function spreadText({ uncertainty }: TableCell): string {
  return uncertainty ? `± ${Number(uncertainty.toPrecision(1))}` : '';
}

/** What a user should know of a cell beyond its number; empty if nothing. */
export function cellNote(cell: TableCell): string {
  const { value, edited, occurrence, flags } = cell;
  const notes = [
    cell.empty && 'This column has no sample at this level.',
    value === null && !cell.empty && 'This column has no scale yet: set it in the Axes step.',
    cell.uncertainty && `Uncertainty ${spreadText(cell)}.`,
    cell.imported && 'From the straditize project.',
    edited && 'Corrected by hand.',
    occurrence && 'A presence mark.',
    ...flags.map((flag) => FLAG_REASONS[flag]),
  ];
  return notes.filter(Boolean).join(' ');
}
