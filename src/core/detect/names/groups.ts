import { type Glyph, textAxes } from '../../page/glyphs';
import type { Span } from '../../space';
import { lengthOf, middleOf } from '../layout/spans';
import { type Heading } from './heading';
import { chainGlyphs, gapBetween } from './lines';

export interface Bracket {
  caption: Glyph[];
  /** The ends of its level bar. */
  bar: Span;
  y: number;
}

/** Lengths are in capital heights of the names. */
const MIN_BAR = 1.5;
/** A caption's letters lie within this of its bar, and the gap that it stands in is no more than this wider on each side. */
const CAPTION_REACH = 2.2;

/** The longest level stretch of a rule. */
function barOf({ runs }: Glyph): { bar: Span; y: number } {
  let best = 0;
  for (let run = 0; run < runs.length; run += 3) {
    if (runs[run + 2] - runs[run + 1] > runs[best + 2] - runs[best + 1]) best = run;
  }
  return { bar: { start: runs[best + 1], end: runs[best + 2] }, y: runs[best] + 0.5 };
}

/** Brackets over groups of names, with a caption either in a gap of the bar or just above it. */
export function findBrackets({ letters, rules, size }: Heading): Bracket[] {
  const bars = rules
    .map(barOf)
    .filter(({ bar }) => lengthOf(bar) >= MIN_BAR * size)
    .sort((a, b) => a.bar.start - b.bar.start);
  const brackets: Bracket[] = [];
  const used = new Set<(typeof bars)[number]>();
  const spanOf = (glyphs: readonly Glyph[]): Span => ({
    start: Math.min(...glyphs.map(({ box }) => box.left)),
    end: Math.max(...glyphs.map(({ box }) => box.right)),
  });
  for (const piece of bars) {
    if (used.has(piece)) continue;
    const { bar, y } = piece;
    const near = letters.filter(({ box }) => box.top > y - 1.5 * CAPTION_REACH * size && box.bottom < y + 1.5 * size);
    const words = chainGlyphs(near, 0, size).filter((chain) => chain.length > 1);
    const next = bars.find((other) => other.bar.start > bar.end && Math.abs(other.y - y) < size / 2);
    const gap = { start: bar.end, end: next?.bar.start ?? bar.end };
    const inGap = words.filter(
      (word) => gapBetween(spanOf(word), gap) < 0 && word.some(({ box }) => box.top < y + 1 && box.bottom > y - 1),
    );
    if (next && inGap.length > 0 && lengthOf(gap) - lengthOf(spanOf(inGap.flat())) < 2 * CAPTION_REACH * size) {
      used.add(next);
      brackets.push({ caption: inGap.flat(), bar: { start: bar.start, end: next.bar.end }, y });
      continue;
    }
    const above = words.find(
      (word) =>
        Math.abs(middleOf(spanOf(word)) - middleOf(bar)) < lengthOf(bar) / 4 && word.every(({ box }) => box.bottom < y),
    );
    if (above) brackets.push({ caption: above, bar, y });
  }
  return brackets;
}

/** The lowest bracket that a name points at, given where the name lies across the direction of the names. */
export function bracketOver(brackets: readonly Bracket[], heading: Heading, across: number): Bracket | undefined {
  const { down } = textAxes(heading.angle);
  // The arms of a bracket are in line with its first and last name. Level names lie straight under theirs.
  const xAt = (y: number): number => (heading.angle === 0 ? across : (across - y * down.y) / down.x);
  return brackets
    .toSorted((a, b) => b.y - a.y)
    .find(({ bar, y }) => xAt(y) > bar.start - heading.size && xAt(y) < bar.end + heading.size);
}
