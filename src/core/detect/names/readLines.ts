import { cropText } from '../../page/cropText';
import { boxAround, type Glyph } from '../../page/glyphs';
import { readTogether } from '../../page/readTogether';
import type { ReadText, TextReader } from '../../page/textReader';
import type { InkMap } from '../../raster/ink';
import type { TextBox } from '../../space';
import { mean } from '../../statistics';
import { lengthOf } from '../layout/spans';
import type { Line } from './lines';
import type { PlacedName } from './placeNames';
import { correctSpelling, type Lexicon, type Spelling, startsWithTaxon } from './spelling';

export interface ReadName {
  /** Empty if no name was found. */
  text: string;
  /** One for each line, in the order of reading. */
  boxes: TextBox[];
  /** Around all the lines, for showing the name upright. */
  box: TextBox | null;
  confidence: number;
  /** Why the name should be checked, in words for the user. */
  doubt: string | null;
  /** The caption of the bracket over it. */
  group: string | null;
}

export const NO_NAME: ReadName = {
  text: '',
  boxes: [],
  box: null,
  confidence: 0,
  doubt: 'No name was found.',
  group: null,
};

/** A reading below this confidence is doubted even if it spells known words. */
export const UNSURE = 0.5;
/** Symbols and numbers have no spelling to check, and need this much. */
const SURE_OF_SYMBOLS = 0.8;
/** Below this, ink that spells no known word is not text. */
const NOT_TEXT = 0.05;
/** Text that is read this well is not upside down. */
const RIGHT_WAY_UP = 0.7;
const TRIAL_LINES = 3;
/** A trial is quickest on a short line, but needs this many capital heights of text. */
const TRIAL_LENGTH = 4;
/** A line that spells nothing known is read once more, this much wider. */
const SECOND_STRETCH = 1.5;
/** Letters are this share of a line's height apart, so a name that ends nearer to the picture's edge may go on. */
const LETTER_GAP = 0.15;

export interface LineReader {
  ink: InkMap;
  lexicon: Lexicon;
  /** Reads each line once, however often it is asked for. */
  read: (glyphs: readonly Glyph[], angle: number, stretch?: number) => Promise<ReadText>;
}

export async function lineReader(ink: InkMap, reader: TextReader): Promise<LineReader> {
  const known = new Map<string, Promise<ReadText[]>>();
  return {
    ink,
    lexicon: (await import('./lexicon')).LEXICON,
    async read(glyphs, angle, stretch = 1) {
      const box = boxAround(glyphs, angle);
      const key = JSON.stringify([box, stretch]);
      const read = known.get(key) ?? reader([{ box, alphabet: 'text', crop: cropText(ink, box, glyphs, stretch) }]);
      known.set(key, read);
      return (await read)[0];
    },
  };
}

/** Upright text may be read upwards or downwards. Text that leans left is read down towards the diagram. */
export async function readingAngle(
  lines: readonly Line[],
  angle: number,
  size: number,
  { read }: LineReader,
): Promise<number> {
  if (angle !== 90) return angle > 90 ? angle - 180 : angle;
  const clean = lines.filter(({ touches }) => !touches);
  const cost = (line: Line): number => Math.abs(lengthOf(line.along) / size - TRIAL_LENGTH);
  const trials = (clean.length > 0 ? clean : lines).toSorted((a, b) => cost(a) - cost(b)).slice(0, TRIAL_LINES);
  const confidenceAt = async (way: number): Promise<number> =>
    mean(await readTogether(trials, async ({ glyphs }) => (await read(glyphs, way)).confidence));
  const upwards = await confidenceAt(90);
  return upwards < RIGHT_WAY_UP && (await confidenceAt(-90)) > upwards ? -90 : 90;
}

interface LineReading extends Spelling {
  line: Line;
  raw: string;
  confidence: number;
}

async function readLine(line: Line, angle: number, { read, lexicon }: LineReader): Promise<LineReading> {
  const attempt = async (stretch: number): Promise<LineReading> => {
    const { text: raw, confidence } = await read(line.glyphs, angle, stretch);
    return { ...correctSpelling(raw, confidence, lexicon), line, raw, confidence };
  };
  const faults = ({ unknown, isChanged, confidence }: LineReading): number =>
    2 * unknown.length + +isChanged + 1 - confidence;
  const first = await attempt(1);
  if (faults(first) <= 1 - UNSURE || first.confidence < NOT_TEXT) return first;
  const second = await attempt(SECOND_STRETCH);
  return faults(second) < faults(first) ? second : first;
}

/** The lines that go on from one to the next, leaving out the names of neighbours that have no column. */
function ownLines(parts: readonly LineReading[], main: Line | null, lexicon: Lexicon): LineReading[] {
  const runs: LineReading[][] = [];
  for (const [i, part] of parts.entries()) {
    const before = parts[i - 1]?.text ?? '';
    const startsAnew = startsWithTaxon(part.text, lexicon) && !/([-/.&+,]| and| or)$/.test(parts[i - 1]?.raw ?? '');
    if (i === 0 || (startsAnew && before !== 'Other' && before !== 'Total')) runs.push([]);
    runs[runs.length - 1].push(part);
  }
  return runs.find((run) => run.some(({ line }) => line === main)) ?? [...parts];
}

/** Reads, corrects and judges the lines of one name. */
export async function readLines(
  { lines, main, isAstray }: PlacedName,
  angle: number,
  reader: LineReader,
): Promise<ReadName> {
  const all: LineReading[] = [];
  for (const line of angle < 0 ? lines.toReversed() : lines) all.push(await readLine(line, angle, reader));
  const legible = all.filter(
    ({ text, confidence }) => text !== '' && (confidence >= NOT_TEXT || startsWithTaxon(text, reader.lexicon)),
  );
  const parts = ownLines(legible, main, reader.lexicon);
  if (parts.length === 0) return NO_NAME;
  const raw = parts
    .map((part) => part.raw)
    .reduce((text, next) => (/[-/]$/.test(text) ? text + next : `${text} ${next}`));
  const confidence = Math.min(...parts.map((part) => part.confidence));
  const { text, isChanged, unknown } = parts.length === 1 ? parts[0] : correctSpelling(raw, confidence, reader.lexicon);
  const glyphs = parts.flatMap(({ line }) => line.glyphs);
  const box = boxAround(glyphs, angle);
  const roomOf = ({ box: { left, top, right } }: Glyph): number => Math.min(top, left, reader.ink.mask.width - right);
  const doubts: [boolean, string][] = [
    [
      glyphs.some((glyph) => roomOf(glyph) < (LETTER_GAP * box.height) / parts.length),
      'The edge of the picture cuts it off.',
    ],
    [isChanged, `Read as “${raw}” and corrected.`],
    [unknown.length > 0, `“${unknown[0]}” is not in the list of taxa.`],
    [parts.length < legible.length, 'The name beside it has no column.'],
    [/^\p{Ll}{1,3}(?![\p{L}.])/u.test(text) || (text.length < 2 && angle !== 0), 'Part of it may be missing.'],
    [isAstray, 'It may belong to another column.'],
    [confidence < (/\p{L}{4}/u.test(text) ? UNSURE : SURE_OF_SYMBOLS), 'It was hard to read.'],
  ];
  return {
    text,
    boxes: parts.map(({ line }) => boxAround(line.glyphs, angle)),
    box,
    confidence,
    doubt: doubts.find(([holds]) => holds)?.[1] ?? null,
    group: null,
  };
}
