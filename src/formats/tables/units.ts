/** In lower case, with `age_calBP` and `Age.cal.BP` parted into words. */
export function asWords(heading: string): string {
  return heading
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/\b([abc])\. ?([cdpe])\b\.?/g, '$1$2')
    .replace(/_|(?<!\d)\.|\.(?!\d)/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Matches any of these alternatives as a whole word. */
export function anyWord(alternatives: string): RegExp {
  return new RegExp(`(?<!\\p{L})(?:${alternatives})(?!\\p{L})`, 'iu');
}

/** In the languages in which diagrams are mostly published. */
export const DEPTH_WORDS =
  'depths?|tiefe|teufe|profondeur|profundidade?|profondità|diepte|djup|dybde|głębokość|hloubka|глубина';
export const DEPTH_HEADING = anyWord(DEPTH_WORDS);
const YEARS = 'years?|yrs?|jahre?n?|ans|années?|años|anni|anos|лет';
const AGE_HEADING = anyWord(
  `ages?|âges?|alter|edad|idade|età|wiek|возраст|${YEARS}|(cal)?(ky(rs?)?|ka)|myrs?|(cal)?(k?yrs?|k?a)?bp|b2k|ad|bce?`,
);

/** Enough to drop what multiplying leaves behind, as in 0.07 × 100. */
const SIGNIFICANT_DIGITS = 14;

export function scaled(value: number, factor: number): number {
  return Number((value * factor).toPrecision(SIGNIFICANT_DIGITS));
}

export interface LengthUnit {
  symbol: string;
  millimetres: number;
}

const METRES = 'm[eè]t(?:re|er|ro|ri)[sn]?';
const BELOW_FLOOR = '(?:b[sl]f|b[sl]|cd)?';
const LENGTHS: (LengthUnit & { spelling: RegExp })[] = [
  { symbol: 'mm', millimetres: 1, spelling: anyWord(`mm${BELOW_FLOOR}|mill?[ií]${METRES}|мм`) },
  { symbol: 'cm', millimetres: 10, spelling: anyWord(`cms?${BELOW_FLOOR}|[cz]ent[ií]${METRES}|см`) },
  { symbol: 'dm', millimetres: 100, spelling: anyWord(`dm|d[eé][cz][ií]${METRES}`) },
  { symbol: 'm', millimetres: 1000, spelling: anyWord(`m${BELOW_FLOOR}|${METRES}|м`) },
  { symbol: 'in', millimetres: 25.4, spelling: anyWord('inch(es)?|(?<=[([])in(?=[)\\]])') },
  { symbol: 'ft', millimetres: 304.8, spelling: anyWord('ft|feet') },
];

/** The last that the heading names, since the name of a core may come before it. */
export function lengthUnitOf(heading: string): LengthUnit | null {
  const words = asWords(heading);
  const named = LENGTHS.map(({ spelling, ...unit }) => ({ unit, at: words.search(spelling) }));
  return named.filter(({ at }) => at >= 0).sort((a, b) => b.at - a.at)[0]?.unit ?? null;
}

/** What a heading says of its ages. Null is what it does not say. */
export interface AgeUnit {
  years: number | null;
  /** Where they are counted from. */
  era: 'BP' | 'b2k' | 'AD' | 'BC' | null;
  dating: 'calibrated' | 'radiocarbon' | 'varve' | null;
}

function firstMatch<T>(words: string, choices: [string, T][]): T | null {
  return choices.find(([alternatives]) => anyWord(alternatives).test(words))?.[1] ?? null;
}

export function ageUnitOf(heading: string): AgeUnit {
  const words = asWords(heading);
  const era = firstMatch<AgeUnit['era']>(words, [
    ['b2k', 'b2k'],
    ['(cal)?(k?yrs?|k?a)?bp|before present|ago', 'BP'],
    // On a scale of both, the years BC are negative.
    ['ad|ce|common era', 'AD'],
    ['bce?', 'BC'],
  ]);
  const years = firstMatch(words, [
    ['myrs?|ma|millions?', 1e6],
    ['(cal)?k(yrs?|y|a)(bp)?|kiloyears?|kcal|thousands?|(10\\^?3|1,?000)(?!\\d)', 1000],
    [`${YEARS}|a`, 1],
  ]);
  const dating = firstMatch<AgeUnit['dating']>(words, [
    ['uncal(ibrated)?|conventional', 'radiocarbon'],
    ['k?cal(ib(rated)?|endar)?|cal(k?yrs?|k?a)?(bp)?', 'calibrated'],
    ['14 ?c|c ?-?14|radiocarbon|rcy(bp)?', 'radiocarbon'],
    ['varves?', 'varve'],
  ]);
  return { years: years ?? (era && 1), era, dating };
}

export function namesAnAge(heading: string): boolean {
  return AGE_HEADING.test(asWords(heading)) || /\bMa\b|\bCE\b/.test(heading);
}

/** What an axis or a column of levels measures; null if its heading names neither, or both. */
export function measureOf(heading: string): 'depth' | 'age' | null {
  const isDepth = DEPTH_HEADING.test(asWords(heading)) || lengthUnitOf(heading) !== null;
  if (isDepth === namesAnAge(heading)) return null;
  return isDepth ? 'depth' : 'age';
}
