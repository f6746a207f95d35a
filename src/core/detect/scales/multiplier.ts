import { findGlyphs } from '../../page/glyphs';
import { readTogether } from '../../page/readTogether';
import type { TextReader } from '../../page/textReader';
import type { InkMap } from '../../raster/ink';
import type { Span } from '../../space';
import { gapBetween, lengthOf } from '../layout/spans';
import { acrossOf, findWords } from './labels';
import { requestFor, type Ruler } from './ruler';

/** Such as ×1000, x 10³, 10^4 and 1e6. Recognition loses spaces, and reads a raised digit as any other. */
const MULTIPLIER = /[x×*]10|(?<!\p{L})[x×] 10|10\s?[\^⁻⁰¹²³⁴-⁹]|\b1e[-+]?\d/iu;
/** In heights of the scale's digits: how far below them a note lies, how long it is, and its widest space. */
const NOTE = { reach: 4, shortest: 1.5, longest: 20, space: 0.9 };
/** The shortest notes are read first, and no more than this many, since each takes as long as a name. */
const MOST_NOTES = 6;

export function multiplierDoubt(text: string): string | null {
  return MULTIPLIER.test(text) ? `“${text}” seems to hold a multiplier, which was not applied to the values.` : null;
}

/** For each column, a doubt if a note under the numbers of its scale gives a multiplier. */
export async function readMultipliers(
  ink: InkMap,
  { across, height }: Ruler,
  columns: readonly Span[],
  reader: TextReader,
): Promise<(string | null)[]> {
  const [top, bottom] = [Math.ceil(across.end), Math.floor(across.end + NOTE.reach * height)];
  const glyphs = findGlyphs(ink, { left: 0, right: ink.mask.width, top, bottom }).filter(
    ({ box }) => box.top > top && box.bottom < bottom,
  );
  const notes = findWords(glyphs, 0, NOTE.space)
    .filter(
      ({ parts, box }) => parts.length > 1 && box.length > NOTE.shortest * height && box.length < NOTE.longest * height,
    )
    .flatMap((word) => {
      const span = acrossOf(word, 'left');
      const gaps = columns.map((column) => gapBetween(column, span));
      const nearest = Math.min(...gaps);
      return nearest < 0 ? { word, span, column: gaps.indexOf(nearest) } : [];
    })
    .sort((a, b) => lengthOf(a.span) - lengthOf(b.span))
    .slice(0, MOST_NOTES);
  const doubts = columns.map((): string | null => null);
  await readTogether(notes, async ({ word, column }) => {
    const [{ text }] = await reader([requestFor(ink, word, 'text')]);
    doubts[column] ??= multiplierDoubt(text);
  });
  return doubts;
}
