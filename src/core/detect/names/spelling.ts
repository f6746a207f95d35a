import { clamp } from '../../space';

/** Known words by their plain form: in lower case and without accents. */
export type Lexicon = ReadonlyMap<string, string>;

export interface Spelling {
  text: string;
  /** Letters were changed, and not only spaces, hyphens, accents or case. */
  isChanged: boolean;
  /** Words that are not in the lexicon and were left as they were read. */
  unknown: string[];
}

/** Letters, and pairs of letters, that look alike in small or blurred print. */
const LOOKALIKES = (
  'i/l i/1 l/1 l/t i/t i/j f/t f/l f/i r/t r/n r/i c/e c/o e/o a/o a/e a/s a/c o/0 s/5 n/u n/h b/h u/v v/y g/q g/c o/q ' +
  'g/y p/o d/o a/u m/n rn/m in/m ni/m ri/n n/rt cl/d ii/u li/u ll/u il/u li/h ti/u vv/w f/fl f/fi l/ll l/il l/li i/ii i/il i/li t/ti r/ri'
).split(' ');
const ALIKE = LOOKALIKES.map((pair) => pair.split('/')).flatMap(([a, b]) => [
  { seen: a, meant: b },
  { seen: b, meant: a },
]);
const ALIKE_COST = 0.45;
/** Thin letters are the ones that get lost or imagined. */
const THIN_LETTERS = 'iltrfj1';
const THIN_COST = 0.7;
const SPLIT_COST = 0.3;
/** A word that was read with a capital is likelier a genus than a distant epithet or common word. */
const CASE_COST = 0.5;
/** A word that was read with this confidence is changed only between lookalikes, as it may well be a name that we lack. */
const SURE = 0.9;
const SURE_BUDGET = 0.95;
/** The cost allowed for each letter of other words. It grows as the confidence falls to that of a guess. */
const BUDGET = 0.22;
const GUESS_BUDGET = 0.28;
const GUESS = 0.5;
/** Shorter words are symbols or abbreviations, and too close to each other to be corrected. */
const MIN_LENGTH = 4;
/** Two words that fit within this cost of each other leave the choice to the user. */
const MIN_LEAD = 0.1;

const plain = (word: string): string => word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function makeLexicon(words: string): Lexicon {
  return new Map(words.match(/\S+/g)?.map((word) => [plain(word), word]));
}

/** Whether a text starts with a genus, a family or the like. */
export function startsWithTaxon(text: string, lexicon: Lexicon): boolean {
  return /^\p{Lu}\p{Ll}/u.test(lexicon.get(plain(/^\p{L}*/u.exec(text)?.[0] ?? '')) ?? '');
}

const costOfLosing = (letter: string): number => (THIN_LETTERS.includes(letter) ? THIN_COST : 1);

/** The weighted edit distance from what was read to any word, or Infinity once it must exceed `limit`. */
function distanceFrom(read: string, limit: number): (word: string) => number {
  const swaps = Array.from({ length: read.length + 1 }, (_, end) =>
    ALIKE.filter(({ seen }) => read.endsWith(seen, end)),
  );
  const costs: number[] = [];
  return (word) => {
    const stride = word.length + 1;
    costs[0] = 0;
    for (let j = 1; j < stride; j++) costs[j] = costs[j - 1] + costOfLosing(word[j - 1]);
    let leastBefore = 0;
    for (let i = 1; i <= read.length; i++) {
      const lost = costOfLosing(read[i - 1]);
      let least = (costs[i * stride] = costs[(i - 1) * stride] + lost);
      for (let j = 1, at = i * stride + 1; j < stride; j++, at++) {
        let cost = Math.min(costs[at - stride] + lost, costs[at - stride - 1] + (read[i - 1] === word[j - 1] ? 0 : 1));
        if (costs[at - 1] < limit) cost = Math.min(cost, costs[at - 1] + costOfLosing(word[j - 1]));
        for (const { seen, meant } of swaps[i]) {
          if (meant.length > j) continue;
          const swapped = costs[at - seen.length * stride - meant.length] + ALIKE_COST;
          if (swapped < cost && swapped <= limit && word.endsWith(meant, j)) cost = swapped;
        }
        costs[at] = cost;
        least = Math.min(least, cost);
      }
      if (Math.min(least, leastBefore) > limit) return Infinity;
      leastBefore = least;
    }
    return costs[read.length * stride + word.length];
  };
}

interface Match {
  words: string[];
  cost: number;
}

function nearest(
  read: string,
  lexicon: Lexicon,
  budgetOf: (length: number) => number,
  isCapital = false,
): Match | null {
  if (lexicon.has(read)) return { words: [read], cost: 0 };
  if (read.length < MIN_LENGTH) return null;
  const limit = budgetOf(read.length);
  const distanceTo = distanceFrom(read, limit);
  const matches: Match[] = [];
  for (const [word, spelt] of lexicon) {
    if (word.length < MIN_LENGTH || Math.abs(word.length - read.length) * ALIKE_COST > limit) continue;
    const cost = distanceTo(word);
    const total = cost + (isCapital && spelt === word && cost > ALIKE_COST ? CASE_COST : 0);
    if (total <= limit) matches.push({ words: [word], cost: total });
  }
  const [best, second] = matches.sort((a, b) => a.cost - b.cost);
  return best && !(second && second.cost - best.cost < MIN_LEAD) ? best : null;
}

/** The word, or the words whose spaces were lost: known ones at either end, around at most one that was misread. */
function matchWords(
  read: string,
  lexicon: Lexicon,
  budgetOf: (length: number) => number,
  isCapital = false,
): Match | null {
  let best = nearest(read, lexicon, budgetOf, isCapital);
  for (let cut = 2; cut <= read.length - 2 && (!best || best.cost > SPLIT_COST); cut++) {
    const [head, tail] = [read.slice(0, cut), read.slice(cut)];
    const isKnown = (part: string): boolean =>
      lexicon.has(part) && (part.length >= MIN_LENGTH || /^(var|spp?|cf)$/.test(part));
    if (!isKnown(head) && !isKnown(tail)) continue;
    const rest = isKnown(head) ? tail : head;
    const match = rest.length >= MIN_LENGTH || isKnown(rest) ? matchWords(rest, lexicon, budgetOf) : null;
    if (match && (!best || match.cost + SPLIT_COST < best.cost)) {
      best = { words: isKnown(head) ? [head, ...match.words] : [...match.words, tail], cost: match.cost + SPLIT_COST };
    }
  }
  return best;
}

/** Marks that the recogniser has no class for, or drops. */
function tidy(text: string): string {
  return text
    .replace(/^[^\p{L}\p{N}(<>[%]+|[\s,:;'`_|-]+$/gu, '')
    .replace(/^[6d8aoS&]\s?(?=(13\s?C|15\s?N|18\s?[O0]|34\s?S)\b)/, 'δ')
    .replace(/(?<=\p{L}{2})([.,])(?=\p{L})/gu, '$1 ')
    .replace(/(?<=\p{L}{3})(?=[(<>])/gu, ' ')
    .replace(/\s*-\s*type\b|-?4ype\b/, '-type')
    .replace(/(?<=^|[ (-])(?=l*I)[Il]{2,3}(?=$|[ )])/g, (numeral) => 'I'.repeat(numeral.length))
    .replace(/\s+/g, ' ');
}

/** Corrects near misses of known words, and leaves the others alone. */
export function correctSpelling(read: string, confidence: number, lexicon: Lexicon): Spelling {
  const doubt = clamp((SURE - confidence) / (SURE - GUESS), 0, 1);
  const budgetOf = (length: number): number =>
    Math.min(doubt > 0 ? Infinity : SURE_BUDGET, (BUDGET + doubt * (GUESS_BUDGET - BUDGET)) * length);
  // Italics and small print invite spaces inside words, and a slanted l is a slash.
  const whole = tidy(read).replace(/(\p{L}+)([ /])(?=(\p{Ll}+))/gu, (all, head: string, mark: string, tail: string) => {
    const joined = head + (mark === '/' ? 'l' : '');
    const isKnown = (word: string): boolean => lexicon.has(plain(word));
    if (isKnown(head) && isKnown(tail)) return all;
    const fits =
      isKnown(head) || isKnown(tail) ? isKnown(joined + tail) : nearest(plain(joined + tail), lexicon, budgetOf);
    return fits ? joined : all;
  });
  const unknown: string[] = [];
  let isChanged = false;
  // A digit belongs to a word only between letters, or for a capital: "0lea", but "spp1" and "40um".
  const text = whole.replace(/(?:(?<![\d\p{L}])[015](?=\p{L}{3}))?\p{L}+(?:[015]\p{Ll}{2,})*/gu, (word, at: number) => {
    if (word.length < MIN_LENGTH) return word;
    const match = matchWords(plain(word), lexicon, budgetOf, /^\p{Lu}/u.test(word));
    if (!match) {
      unknown.push(word);
      return word.replace(/(?<=\p{L}{3})type$/u, '-type');
    }
    isChanged ||= match.words.join('') !== plain(word);
    const spelt = match.words
      .map((known, i) => (i > 0 && !/.\p{Lu}/u.test(word) ? lexicon.get(known)?.toLowerCase() : lexicon.get(known)))
      .join(' ')
      .replace(/ type\b/, '-type');
    if (word === word.toUpperCase()) return spelt.toUpperCase();
    // Many words are both a genus and an epithet, so the picture decides on the capital, where it can: I looks like l.
    const isCapital = /^[\p{Lu}\d]/u.test(word)
      ? at === 0 || word[0] !== 'I' || spelt[0] !== 'l'
      : at === 0 && /^\p{Lu}/u.test(spelt);
    return (isCapital ? spelt[0].toUpperCase() : spelt[0].toLowerCase()) + spelt.slice(1);
  });
  return { text, isChanged, unknown };
}
