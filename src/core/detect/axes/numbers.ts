import { fitToFigures, wholeLabel, withMinus } from '../../page/labelBox';
import type { Way } from '../../page/profile';
import { bestSpelling, type Spelling, spellingsWithin } from '../../page/recognise';
import { angleBetween, isShort, pointIn, runsAt } from '../../page/textBox';
import type { PageView, TextLine } from '../../page/view';
import type { Span, TextBox } from '../../space';
import { bestOf, sum } from '../../statistics';

/** One way to read a line, or a part of it, as the label of a tick. */
export interface Numeral {
  value: number;
  /** Where along the axis it stands, and how far from its tick that may be. */
  at: number;
  slack: number;
  /** What it adds to the score of an axis that it fits. A whole label that is read with certainty gives 1 or more. */
  weight: number;
  /** Numerals that share a line and overlap on it exclude each other. */
  line: TextLine;
  covers: Span;
  /** How many of its ends touch other characters. */
  cuts: number;
}

const CHARACTERS = '0123456789.,- %e+×x⁰¹²³⁴⁵⁶⁷⁸⁹⁻';
const RAISED = /[⁰¹²³⁴-⁹]/;
/** Weights: for each digit after the first, for a cut between touching characters, and for each unit of log probability lost. */
const WEIGHT = { digit: 0.3, cut: 0.3, loss: 0.18, oddForm: 0.5, ownAngle: 0.1, followed: 0.2 };
/** A line whose likeliest number is less likely than its best reading by this much, as a logarithm, is words. */
const MOST_LOSS = 9;
const MOST_FIGURES = 4;
const LONGEST_NUMBER = 9;
const LABEL_ANGLES = [0, 90, -90, 45, -45];
/** So many labels are read each way, to find how all of them are turned. */
const TRIED_LABELS = 8;

/** Whether it was read with little doubt. */
export function isPlain({ weight }: Numeral): boolean {
  return weight > 0.8;
}

const power = (raised: string): number => Number(raised.normalize('NFKC').replace('−', '-'));

const digitsIn = (text: string): number => text.replace(/ %|[^\d%-]/g, '').length;

/** What a label may mean, likeliest first. Small print does not tell a point from a comma. */
export function parseNumber(label: string): number[] {
  const [, sign, text] = /^(-?) ?(.*?) ?%?$/.exec(label) ?? [];
  const signed = (...values: number[]): number[] => values.map((value) => (sign && value > 0 ? -value : value));
  if (/^[1-9]\d{0,2}([, .]\d{3})+$/.test(text)) {
    const [grouped, decimal] = [Number(text.replace(/\D/g, '')), Number(text.replace(',', '.'))];
    return signed(...(text.includes('.') ? [decimal, grouped] : [grouped, decimal]).filter(Number.isFinite));
  }
  if (/^[1-9]\d{0,2}([, ]\d{3})+\.\d+$/.test(text)) return signed(Number(text.replace(/[, ]/g, '')));
  // No axis prints a leading zero, but labels that have run together have one.
  if (/^(0|[1-9]\d*|(0|[1-9]\d*)?[.,]\d+)$/.test(text)) return signed(Number(text.replace(',', '.')));
  if (/^\d(\.\d+)?e[-+]?\d\d?$/.test(text)) return signed(Number(text));
  const [, factor = '1', exponent] = /^(?:(\d(?:\.\d+)?) ?[×x] ?)?10(⁻?[⁰¹²³⁴-⁹]+)$/.exec(text) ?? [];
  return exponent ? signed(Number(`${factor}e${power(exponent)}`)) : [];
}

/** The spellings of a line as numbers, each with the log probability that it loses against the best reading. */
function numberSpellings(view: PageView, line: TextLine, box: TextBox): Spelling[] {
  if (line.printed) return /\d/.test(line.printed.text) && !/\p{L}{2}/u.test(line.printed.text) ? [line.printed] : [];
  const frames = view.frames(box);
  const free = bestSpelling(frames).score;
  const spellings = spellingsWithin(frames, CHARACTERS);
  const best = Math.max(free, spellings[0].score);
  // The two rings of a percent sign pass for an exponent.
  const isPercent = view.textOf(line).endsWith('%');
  const allowed = MOST_LOSS * Math.max(1, box.length / box.height / 5);
  if (spellings[0].score < best - allowed) return [];
  const excused = (best - spellings[0].score) * (1 - MOST_LOSS / allowed);
  // A long label weighs more, but a spelling gains nothing by a digit that the likeliest lacks.
  const invented = ({ text }: Spelling): number => Math.max(0, digitsIn(text) - digitsIn(spellings[0].text));
  return spellings
    .map((one) => ({ ...one, score: one.score - best + excused - (invented(one) * WEIGHT.digit) / WEIGHT.loss }))
    .filter(({ score, text }) => score > -MOST_LOSS && /\d/.test(text) && !(isPercent && RAISED.test(text)));
}

export function mayBeNumbers(view: PageView, line: TextLine): boolean {
  const ways = runsAt(line.box, 0) ? [line.box.angle] : [line.box.angle, line.box.angle - 180];
  return (
    (!line.printed && isShort(line.box)) ||
    (line.heading < 0.9 && ways.some((angle) => numberSpellings(view, line, boxAt(view, line, angle)).length > 0))
  );
}

function numeralsOf(
  line: TextLine,
  text: string,
  loss: number,
  cuts: number,
  place: Pick<Numeral, 'at' | 'slack' | 'covers'>,
): Numeral[] {
  const digits = digitsIn(text);
  // Ticks stand at round values, so many figures are labels that have run together.
  const surplus = Math.max(0, text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '').length - MOST_FIGURES);
  const weight = 1 + WEIGHT.digit * (digits - 1 - 3 * surplus) - WEIGHT.cut * cuts + WEIGHT.loss * loss;
  const isOdd = /^-?[.,]/.test(text);
  return parseNumber(text).map((value, rank) => ({
    ...place,
    value,
    line,
    cuts,
    weight: weight - WEIGHT.oddForm * (rank + Number(isOdd)),
  }));
}

/** Labels that lie along their axis may have run together, so every stretch of the line is tried. */
function numeralsAlong(
  line: TextLine,
  box: TextBox,
  { text, places, score }: Spelling,
  way: Way,
  mayCut: boolean,
): Numeral[] {
  const at = (along: number): number => pointIn(box, along)[way];
  const drift = line.printed ? 0 : (places[0] + places[places.length - 1]) / 2;
  const numerals: Numeral[] = [];
  for (let first = 0; first < text.length; first++) {
    for (let last = first; last < Math.min(text.length, first + LONGEST_NUMBER); last++) {
      const part = text.slice(first, last + 1);
      const isWhole = part === text.trim();
      if (part !== part.trim() || !(isWhole || mayCut)) continue;
      const touches = (neighbour: string | undefined): number =>
        neighbour === undefined || neighbour === '%' ? 0 : neighbour === ' ' ? 0.2 : text.length < 3 ? 2 : 1;
      // No label begins among the decimals of another.
      const before = /\d[.,]$/.test(text.slice(0, first)) ? 3 : touches(text[first - 1]);
      const cuts = before + (part.endsWith('%') || text.startsWith(' %', last + 1) ? 0 : touches(text[last + 1]));
      const ends = [at(places[first] - drift - 0.1 * box.height), at(places[last] - drift + 0.1 * box.height)];
      const covers = { start: Math.min(...ends), end: Math.max(...ends) };
      const middle = isWhole ? at(0) : (covers.start + covers.end) / 2;
      numerals.push(
        ...numeralsOf(line, part, score, cuts, {
          at: middle,
          covers,
          slack: 0.7 * box.height + 0.3 * (covers.end - covers.start),
        }),
      );
    }
  }
  return numerals;
}

function boxAt(view: PageView, line: TextLine, angle: number): TextBox {
  const off = angleBetween(line.box.angle, angle);
  const mayTurn = off > 5 && (isShort(line.box) || off > 160 || off < 30);
  return line.printed ? line.box : fitToFigures(view.darkness, mayTurn ? view.turnedBox(line, angle) : line.box);
}

/** The labels of an axis are turned alike. A lone 0 or 8 looks the same from many sides, so the longest are asked. */
export function angleOfLabels(view: PageView, lines: readonly TextLine[]): number {
  const support = (angle: number): number => sum(lines.map(({ box }) => (runsAt(box, angle) ? box.length : 0)));
  const usual = bestOf(lines, ({ box }) => support(box.angle))?.box.angle ?? 0;
  if (lines.some(({ printed }) => printed)) return usual;
  const byLength = lines.toSorted((a, b) => b.box.length - a.box.length);
  // The very longest may have run together.
  const asked = byLength.slice(Math.floor(lines.length / 5)).slice(0, TRIED_LABELS);
  const legibility = (angle: number): number =>
    sum(
      asked.map((line) => {
        const [{ text, score }] = spellingsWithin(view.frames(boxAt(view, line, angle)), CHARACTERS);
        const isNumber = text.length > 4 || text.split(' ').every((part) => parseNumber(part).length > 0);
        return isNumber ? Math.exp(score / 4) * Math.min(3, text.length) : 0;
      }),
    );
  if (support(usual) > 0.9 * sum(lines.map(({ box }) => box.length)) && legibility(usual) > 1.5 * asked.length)
    return usual;
  return bestOf([usual, ...LABEL_ANGLES], (angle) => legibility(angle) * (angle === usual ? 1.25 : 1)) ?? usual;
}

function numeralsAt(view: PageView, line: TextLine, box: TextBox, way: Way, towards: 1 | -1): Numeral[] {
  const spellings = numberSpellings(view, line, box);
  const [start, end] = [pointIn(box, -box.length / 2), pointIn(box, box.length / 2)];
  if (Math.abs(end[way] - start[way]) > 0.95 * box.length) {
    return spellings.flatMap((spelling, rank) => numeralsAlong(line, box, spelling, way, rank < 2));
  }
  // A slanted label points at its tick with its nearer end.
  const across = way === 'x' ? 'y' : 'x';
  const isSquare = Math.abs(end[way] - start[way]) < 0.2 * box.length;
  const at = ((end[across] - start[across]) * towards > 0 ? end : start)[way];
  const place = {
    at: isSquare ? box.centre[way] : at,
    slack: (isSquare ? 0.7 : 1.1) * box.height,
    covers: { start: -Infinity, end: Infinity },
  };
  return spellings.flatMap(({ text, score }) => numeralsOf(line, text.trim(), score, 0, place));
}

/**
 * All readings of a row of labels, at their common angle and at each one's own, since a row may hold several axes.
 * `towards` is 1 if the axis lies at greater x or y than its labels, or else -1.
 */
export function readNumerals(
  view: PageView,
  lines: readonly TextLine[],
  angle: number,
  way: Way,
  towards: 1 | -1,
): Numeral[] {
  return lines.flatMap((line) => {
    const [common, own] = [angle, line.box.angle].map((one) => boxAt(view, line, one));
    const others = angleBetween(common.angle, own.angle) > 30 ? numeralsAt(view, line, own, way, towards) : [];
    // Level labels of value axes stand so close that the ink which follows is the next one's.
    const isCrowded = way === 'x' && runsAt(common, 0);
    const whole = line.printed ? null : (isCrowded ? withMinus : wholeLabel)(view.darkness, common);
    const unfitted =
      line.printed || !runsAt(line.box, angle) || line.box.length > line.box.height
        ? []
        : numeralsAt(view, line, line.box, way, towards);
    const longer = whole ? numeralsAt(view, line, fitToFigures(view.darkness, whole), way, towards) : [];
    return [
      ...numeralsAt(view, line, common, way, towards),
      ...longer.map((numeral) => ({ ...numeral, weight: numeral.weight - (isCrowded ? 0 : WEIGHT.followed) })),
      ...[...others, ...unfitted].map((numeral) => ({ ...numeral, weight: numeral.weight - WEIGHT.ownAngle })),
    ];
  });
}
