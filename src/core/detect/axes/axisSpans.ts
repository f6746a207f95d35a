import type { Span } from '../../space';
import { bestOf } from '../../statistics';
import type { Numeral } from './numbers';
import { excludes } from './progression';
import type { Ruler } from './rulers';

/** From the first label of one value axis to its last. */
export interface AxisSpan extends Span {
  labels: number;
}

/** Neighbouring steps of one axis agree within this share. */
const EVEN = 0.15;

function runFrom(labels: readonly Numeral[], first: number, scaled: (value: number) => number): Numeral[] {
  const slope = (index: number): number =>
    (scaled(labels[index + 1]?.value) - scaled(labels[index].value)) / (labels[index + 1]?.at - labels[index].at);
  let last = first + Number(first + 1 < labels.length);
  while (Math.abs(slope(last) / slope(first) - 1) < EVEN) last++;
  return labels.slice(first, last + 1);
}

/** The runs of labels that form a progression, whatever the panels are taken to be. From left to right. */
export function axisSpans({ numerals }: Ruler): AxisSpan[] {
  const labels: Numeral[] = [];
  for (const numeral of numerals
    .filter(({ cuts, weight }) => cuts < 1 && weight > 0.6)
    .sort((a, b) => b.weight - a.weight))
    if (!labels.some((other) => excludes(numeral, other))) labels.push(numeral);
  labels.sort((a, b) => a.at - b.at);
  const runs = labels
    .map(
      (_, first) =>
        bestOf(
          [Number, Math.log10].map((scaled) => runFrom(labels, first, scaled)),
          ({ length }) => length,
        ) ?? [],
    )
    .filter((run) => run.length > 2 || run[1]?.value > run[0].value);
  const kept: Numeral[][] = [];
  for (const run of runs.sort((a, b) => b.length - a.length))
    if (!kept.flat().some((label) => run.includes(label))) kept.push(run);
  return kept
    .map((run) => ({ start: run[0].at, end: run[run.length - 1].at, labels: run.length }))
    .sort((a, b) => a.start - b.start);
}
