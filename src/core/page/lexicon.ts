import { sum } from '../statistics';
import { DIATOMS } from './words/diatoms';
import { EPITHETS } from './words/epithets';
import { FAMILIES } from './words/families';
import { PLANTS } from './words/plants';
import { SPORES } from './words/spores';
import { TERMS } from './words/terms';

/** The words of one length, in lower case. */
interface Shelf {
  words: string[];
  /** For each word, a bit for each letter that it has. */
  letters: Int32Array;
}

/** Words that a name may hold. It only helps to choose among readings that the pixels support. */
export interface Lexicon {
  all: Set<string>;
  /** Those that diagrams often name, and the user's own. */
  common: Set<string>;
  byLength: (Shelf | undefined)[];
  /** How often each three letters follow each other, by `tripleAt`. */
  triples: Uint32Array;
}

function lettersOf(word: string): number {
  let letters = 0;
  for (let i = 0; i < word.length; i++) letters |= 1 << (word.charCodeAt(i) & 31);
  return letters;
}

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];

/** Both lists are text, in which anything but a letter parts two words. */
export function makeLexicon(taxa: string, own = ''): Lexicon {
  const common = new Set(wordsOf([TERMS, EPITHETS, FAMILIES, DIATOMS, SPORES, PLANTS, own].join(' ')));
  const all = new Set([...common].concat(wordsOf(taxa)));
  const shelved: string[][] = [];
  const triples = new Uint32Array(32 ** 3);
  all.forEach((word) => {
    (shelved[word.length] ??= []).push(word);
    for (let at = 0; at < word.length; at++) triples[tripleAt(word, at)]++;
  });
  const byLength = shelved.map((words) => ({ words, letters: new Int32Array(words.map(lettersOf)) }));
  return { all, common, byLength, triples };
}

/** The letters around a place, with 0 beyond the ends of the word. */
function tripleAt(word: string, at: number): number {
  const before = at > 0 ? word.charCodeAt(at - 1) : 0;
  const after = at + 1 < word.length ? word.charCodeAt(at + 1) : 0;
  return ((before & 31) << 10) | ((word.charCodeAt(at) & 31) << 5) | (after & 31);
}

/** How much like the listed words a word is spelt, as a logarithm. Only words of one length compare. */
export function familiarity({ triples }: Lexicon, word: string): number {
  return sum(Array.from(word, (_, at) => Math.log(1 + triples[tripleAt(word, at)])));
}

/** `row` is scratch space, longer than `b`. */
function isWithinEdits(a: string, b: string, edits: number, row: Int32Array): boolean {
  for (let j = 0; j <= b.length; j++) row[j] = j;
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]++;
    let least = row[0];
    for (let j = 1; j <= b.length; j++) {
      const replaced = diagonal + Number(a.charCodeAt(i - 1) !== b.charCodeAt(j - 1));
      diagonal = row[j];
      row[j] = Math.min(replaced, row[j] + 1, row[j - 1] + 1);
      least = Math.min(least, row[j]);
    }
    if (least > edits) return false;
  }
  return row[b.length] <= edits;
}

/** One edit brings in at most one letter and takes out at most one, which rules out most words at once. */
function withLettersNear({ words, letters }: Shelf, own: number, edits: number): string[] {
  const near: string[] = [];
  for (let i = 0; i < letters.length; i++)
    if (countBits(letters[i] & ~own) <= edits && countBits(own & ~letters[i]) <= edits) near.push(words[i]);
  return near;
}

/** The listed words within so many edits of one in lower case. */
export function wordsNear({ byLength }: Lexicon, word: string, edits: number): string[] {
  const row = new Int32Array(word.length + edits + 1);
  return byLength
    .slice(Math.max(0, word.length - edits), word.length + edits + 1)
    .flatMap((shelf) => (shelf ? withLettersNear(shelf, lettersOf(word), edits) : []))
    .filter((other) => isWithinEdits(word, other, edits, row));
}
