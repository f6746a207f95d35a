import type { VectorCharacter } from '../../core/read/vector/content';
import type { Point } from '../../core/space';
import { median } from '../../core/statistics';
import { paragraphFrom, textLines } from './textLines';

export interface Caption {
  text: string;
  /** The middle of its first line. */
  at: Point<'source'>;
}

/** "Fig. 3. Pollen" and "Figure 3 (continued)" begin a caption. "Fig. 3 shows" and "Fig. 3)." only begin a line. */
const CAPTION =
  /^(?:Fig(?:ure|ura|ur)?|FIG(?:URE)?|Abb(?:ildung)?|Ryc|Plate)\s*\.?\s*[A-Z]?\d+[a-z]?(?:$|\s*[.:|–—-]|\s+[(\p{Lu}]|\s+cont)/u;
const MOST_CAPTION_LETTERS = 1000;

export function captionsOf(characters: readonly VectorCharacter[]): Caption[] {
  const lines = textLines(characters);
  return lines.flatMap(({ text, centre }, index) =>
    CAPTION.test(text) ? { text: paragraphFrom(lines, index).slice(0, MOST_CAPTION_LETTERS), at: centre } : [],
  );
}

export interface Reference {
  title: string | null;
  doi: string | null;
}

/** A title is set at least this much larger than the text. A journal's name is too, but is shorter than this. */
const TITLE = { enlargement: 1.2, leastWords: 5 };

/** From the first page of an article. These are guesses, to be offered and not taken. */
export function referenceOf(characters: readonly VectorCharacter[]): Reference {
  const lines = textLines(characters);
  const usual = median(characters.map(({ size }) => size));
  const large = [...lines.keys()].filter((index) => lines[index].size >= TITLE.enlargement * usual);
  // Rounded, so that of a title's lines the first stays first.
  const rank = (index: number): number => Math.round((10 * lines[index].size) / usual);
  const titles = large.sort((a, b) => rank(b) - rank(a)).map((index) => paragraphFrom(lines, index));
  const doi = /\b10\.\d{4,9}\/\S+/.exec(lines.map(({ text }) => text).join('\n'))?.[0];
  return {
    title: titles.find((text) => text.split(' ').length >= TITLE.leastWords) ?? null,
    doi: doi?.replace(/[.,;]+$/, '').replace(/^([^(]*)\)$/, '$1') ?? null,
  };
}
