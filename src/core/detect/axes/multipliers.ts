import type { PageView } from '../../page/view';
import { acrossOf, type Box, gapBetween, type Span } from '../../space';
import { bestOf } from '../../statistics';
import type { Question } from '../doubts/question';
import { parseNumber } from './numbers';
import { LABEL_REACH } from './rulers';

/** A note that holds nothing but a multiplier, such as ×1000, (x 10³) or 1e6, with perhaps a unit after it. */
const NOTE = /^\(?(?:[×x*] ?(10+(?:⁻?[⁰¹²³⁴-⁹]+)?)|(1e-?\d))\)?(?: \D*\d?)?$/i;

export function multiplierIn(text: string): number | null {
  const [, times, exponent] = NOTE.exec(text) ?? [];
  return parseNumber(times ?? exponent ?? '')[0] ?? null;
}

/** For each column, the factor that a note under its labels gives. One in a column's name is part of its unit, and stays there. */
export function findMultipliers(
  view: PageView,
  labelled: Box,
  columns: readonly Span[],
): { factor: number; doubt: Question | null }[] {
  const found = columns.map((): ReturnType<typeof findMultipliers>[number] => ({ factor: 1, doubt: null }));
  for (const line of view.lines) {
    const { bounds, box } = line;
    if (
      bounds.top < labelled.bottom ||
      bounds.top > labelled.bottom + LABEL_REACH * view.textHeight ||
      box.length > 20 * box.height
    )
      continue;
    const text = view.textOf(line);
    const factor = multiplierIn(text);
    const index = bestOf([...columns.keys()], (one) => -gapBetween(columns[one], acrossOf(bounds))) ?? -1;
    if (!factor || index < 0 || gapBetween(columns[index], acrossOf(bounds)) > 0) continue;
    const answers = [
      { label: 'Keep the numbers as printed', remedy: { type: 'rescale', factor: 1 / factor } as const },
    ];
    found[index] = {
      factor,
      doubt: {
        message: `The values were multiplied by ${factor}, as “${text}” under the scale says.`,
        box: bounds,
        answers,
      },
    };
  }
  return found;
}
