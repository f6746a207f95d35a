import { bestOf } from '../statistics';
import { familiarity, type Lexicon, wordsNear } from './lexicon';
import { bestSpelling, type Frames, framesBetween, scoreOf } from './recognise';

export interface SpeltLine {
  text: string;
  /** The same with a listed word in place of one that the pixels support better; null if there is none near. */
  other: string | null;
  /** Whether the pixels leave a word that no list has in doubt. */
  isUnsure: boolean;
  /** The logarithm of its probability, with what its words gain by being listed. */
  score: number;
  /** Whether all its words are in a list. */
  isListed: boolean;
}

/** How much likelier a word is for being listed, as a logarithm. A reading that the pixels favour by more stays. */
const LISTED = { common: 9, rare: 5.5, isotope: 14, alike: 6, spelling: 2.5 };
/** A listed word is offered if it falls short by no more than this. */
const OFFERED = 6;
/** One letter in so many may be misread. */
const LETTERS_PER_EDIT = 4;
const MOST_EDITS = 4;
/** A shorter word may be listed by chance. */
const WORTHY_LENGTH = 8;
const SHORTER = 3;
const UNSURE = Math.log(0.3);

/** As the reading has it: in capitals, with one, or with none. */
function casings(word: string, read: string): string[] {
  const capitals = read.replace(/\P{Lu}/gu, '').length;
  return capitals > read.length / 2 ? [word.toUpperCase()] : [word, word[0].toUpperCase() + word.slice(1)];
}

/** In small print, a dot or a crossbar merges with its stroke, and an r with the next letter. */
const skeleton = (word: string): string => word.replace(/[ilf]/g, 'l').replaceAll('rn', 'm').replaceAll('rl', 'n');

/** A word that no list has is still spelt like those that are listed, which settles whether a stroke is an l, an i or a slash. */
function withStrokesChosen(rows: readonly Float32Array[], read: string, lexicon: Lexicon): string {
  const merit = (text: string): number =>
    scoreOf(rows, text) + Math.min(LISTED.spelling, familiarity(lexicon, text) - familiarity(lexicon, read));
  const dotted = [...read.matchAll(/(?<=.)l/g)].map(({ index }) => `${read.slice(0, index)}i${read.slice(index + 1)}`);
  // Ratios of short codes are common, and their slash stands nearly upright.
  const ratios = [...read.matchAll(/(?<=^.{2,4})l(?=.{2,4}$)/g)].map(
    ({ index }) => `${read.slice(0, index)}/${read.slice(index + 1)}`,
  );
  return (
    bestOf([read, ...dotted, ...ratios], (text) =>
      text.includes('/') ? scoreOf(rows, text) + LISTED.spelling : merit(text),
    ) ?? read
  );
}

/** The score is what the word gains over its first reading. */
function chooseWord(rows: readonly Float32Array[], read: string, lexicon: Lexicon): SpeltLine {
  const bonus = (word: string): number =>
    lexicon.common.has(word) ? LISTED.common : lexicon.all.has(word) ? LISTED.rare : 0;
  const lower = read.toLowerCase();
  // The recogniser confuses strokes and loses letters far more often than it invents one.
  const nearness = (word: string): number =>
    word.length < lower.length ? -SHORTER : bonus(lower) === 0 && skeleton(word) === skeleton(lower) ? LISTED.alike : 0;
  const own = scoreOf(rows, read);
  const isRegular = casings(lower, read).includes(read);
  if (isRegular && lexicon.common.has(lower) && own > UNSURE)
    return { text: read, other: null, isUnsure: false, score: LISTED.common, isListed: true };
  const kept = { text: read, score: own + (isRegular ? bonus(lower) : 0) };
  const [rival] = wordsNear(lexicon, lower, Math.min(MOST_EDITS, Math.ceil(read.length / LETTERS_PER_EDIT)))
    .flatMap((word) =>
      casings(word, read).map((text) => ({
        text,
        score: scoreOf(rows, text) + bonus(word) + nearness(word),
      })),
    )
    // A code of a few letters is near some listed word by chance.
    .filter(({ text }) => text !== read && (read.length >= LETTERS_PER_EDIT || text.length === read.length))
    .sort((a, b) => b.score - a.score);
  if (rival?.score > kept.score)
    return { text: rival.text, other: null, isUnsure: false, score: rival.score - own, isListed: true };
  const isListed = bonus(lower) > 0;
  const other = !isListed && rival?.score > kept.score - OFFERED ? rival.text : null;
  return {
    text: isListed ? read : withStrokesChosen(rows, read, lexicon),
    other,
    isUnsure: !isListed && own < UNSURE,
    score: kept.score - own,
    isListed,
  };
}

const ISOTOPES = ['δ¹³C', 'δ¹⁵N', 'δ¹⁸O', 'δ³⁴S', 'δ²H', '¹⁴C', '²¹⁰Pb', '¹³⁷Cs', '¹⁸O'];

/** Raised figures are small and easily lost, so the isotopes that diagrams name count as listed. */
function chooseIsotope(rows: readonly Float32Array[], read: string): SpeltLine {
  const own = scoreOf(rows, read);
  const merit = (text: string): number => scoreOf(rows, text) + (ISOTOPES.includes(text) ? LISTED.isotope : 0);
  const sameElement = ISOTOPES.filter(
    (isotope) => isotope.replace(/.*[⁰¹²³⁴-⁹]/, '') === read.replace(/.*[\d⁰¹²³⁴-⁹] ?/, ''),
  );
  const text = bestOf([read, ...sameElement], merit) ?? read;
  return {
    text,
    other: null,
    isUnsure: false,
    isListed: ISOTOPES.includes(text),
    score: Math.min(LISTED.common, merit(text) - own),
  };
}

/** Many fonts draw I and l alike, O and 0, and x and ×, so only the place in the word can tell. */
function withStrokesSettled(text: string): string {
  return text
    .replace(/(?<=\p{Ll})×(?=[\p{Ll}-])/gu, 'x')
    .replace(/(?<=[dδ](?:18|¹⁸))0|(?<=\p{Lu}\p{Ll}[C₂]?)0(?=[23₂₃](?!\d))/gu, 'O')
    .replace(/(?<=\p{Ll})I+(?!\p{Lu})/gu, (strokes) => 'l'.repeat(strokes.length))
    .replace(/(?<!\p{L})[lI]{2,3}(?!\p{L})/gu, (strokes) => 'I'.repeat(strokes.length))
    .replace(/(?<![\p{L}\p{N}/])l(?=[cdmnrs]\p{Ll})/gu, 'I');
}

/** An isotope, or a word. A digit or a stray mark among letters may be a misread letter, but one at the end numbers a type. */
const WORD = /([δ8]?[⁰¹²³⁴-⁹]+ ?\p{Lu}\p{Ll}?|δ\d+\p{Lu})|[\p{L}\d](?:[\p{L}\d]|['!:;,]\p{Ll}){2,}(?<![1-9])/gu;

/** Reads a line of words. The list chooses only among readings that the recogniser's probabilities allow. */
export function spell(frames: Frames, lexicon: Lexicon): SpeltLine {
  const { text: seen, places } = bestSpelling(frames);
  const text = withStrokesSettled(seen);
  const line = { text: '', other: '', isUnsure: false, isListed: true, score: scoreOf(frames.rows, seen) };
  let done = 0;
  for (const { 0: word, 1: isotope, index } of text.matchAll(WORD)) {
    if (!isotope && word.replace(/\P{L}/gu, '').length <= word.length / 2) continue;
    const end = index + word.length;
    const between = (before: number): number => (places[before] + places[before + 1]) / 2;
    const rows = framesBetween(
      frames,
      index > 0 ? between(index - 1) : -Infinity,
      end < text.length ? between(end - 1) : Infinity,
    );
    const chosen = isotope ? chooseIsotope(rows, word) : chooseWord(rows, word, lexicon);
    line.text += text.slice(done, index) + chosen.text;
    line.other += text.slice(done, index) + (chosen.other ?? chosen.text);
    line.isUnsure ||= chosen.isUnsure;
    line.score += chosen.score * Math.min(1, word.length / WORTHY_LENGTH);
    line.isListed &&= chosen.isListed;
    done = end;
  }
  const [whole, other] = [line.text, line.other].map((start) => (start + text.slice(done)).trim());
  return { ...line, text: whole, other: other === whole ? null : other };
}
