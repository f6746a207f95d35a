import type { Mark } from '../../document/document';
import { isPlain } from './numbers';
import { bestProgression, type Evidence, pixelOf, type Progression } from './progression';

/** Each part keeps its scale for this share of the way to the other's nearest label. */
const TO_THE_BREAK = 0.45;

/** The upper and lower part of an axis that leaves out some depths; null unless other labels go on at the scale of `even`. */
export function partsOf(even: Progression, evidence: Evidence): [Progression, Progression] | null {
  if (even.log || even.labels.length < 3) return null;
  const [first, last] = [even.labels[0].numeral, even.labels[even.labels.length - 1].numeral];
  for (const [end, side] of [
    [first, -1],
    [last, 1],
  ] as const) {
    const numerals = evidence.numerals
      .filter(isPlain)
      .filter(({ at, value, slack }) => side * (at - end.at) > slack && side * (pixelOf(even, value) - at) > 2 * slack);
    const lines = numerals.map(({ at, value }) => ({ zero: at - even.unit * value, unit: even.unit, log: false }));
    const other = bestProgression(lines, { ...evidence, numerals });
    if (other && other.labels.length > 1) return side < 0 ? [other, even] : [even, other];
  }
  return null;
}

export function marksOfParts(parts: readonly [Progression, Progression]): Mark[] {
  const [upper, lower] = parts.map(({ labels }) => labels.map(({ numeral }) => numeral));
  const [above, below] = [upper[upper.length - 1], lower[0]];
  const decimals = Math.max(0, Math.ceil(Math.log10(Math.abs(parts[0].unit))));
  const beyond = (value: number, pixels: number): number => Number((value + pixels / parts[0].unit).toFixed(decimals));
  const reach = TO_THE_BREAK * (below.at - above.at);
  const values = [
    [upper[0].value, beyond(above.value, reach)],
    [beyond(below.value, -reach), lower[lower.length - 1].value],
  ];
  return parts.flatMap((part, index) => values[index].map((value) => ({ px: pixelOf(part, value), value })));
}
