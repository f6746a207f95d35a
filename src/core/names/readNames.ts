import type { Progress } from '../job';
import type { InkMap } from '../raster/ink';
import type { Box, Span } from '../space';
import { mean } from '../statistics';
import { cropText } from '../text/cropText';
import { boxAround, findGlyphs, type Glyph } from '../text/glyphs';
import type { ReadText, TextBox, TextReader } from '../text/textReader';
import { type Bracket, bracketOver, findBrackets } from './groups';
import { capitalHeight, findHeading, findTextAngle, type Heading, lengthOf, letterWidth, middleOf } from './heading';
import { findLines, isSingle, type Line, splitLine } from './lines';
import { type PlacedName, placeNames } from './placeNames';
import { correctSpelling, type Lexicon } from './spelling';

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

export interface NamesRequest {
  ink: InkMap;
  /** The names lie above this box. */
  labelled: Box;
  columns: readonly Span[];
}

/** A reading below this confidence is doubted even if it spells known words. */
const UNSURE = 0.5;
/** Text that is read this well is not upside down. */
const RIGHT_WAY_UP = 0.7;
const TRIAL_LINES = 3;
/** A trial is quickest on a short line, but needs this many capital heights of text. */
const TRIAL_LENGTH = 4;
/** In a drawn box, a second line lies within this many capital heights of the longest. */
const BOX_LINE_REACH = 2;
const NO_NAME: ReadName = { text: '', boxes: [], box: null, confidence: 0, doubt: 'No name was found.', group: null };

type Read = (glyphs: readonly Glyph[], angle: number) => Promise<ReadText>;

/** Reads each line once, however often it is asked for. */
function lineReader(ink: InkMap, reader: TextReader): Read {
  const known = new Map<string, ReadText>();
  return async (glyphs, angle) => {
    const box = boxAround(glyphs, angle);
    const key = JSON.stringify(box);
    const read = known.get(key) ?? (await reader([{ box, alphabet: 'text', crop: cropText(ink, box, glyphs) }]))[0];
    known.set(key, read);
    return read;
  };
}

/** Upright text may be read upwards or downwards. Text that leans left is read down towards the diagram. */
async function readingAngle(lines: readonly Line[], angle: number, size: number, read: Read): Promise<number> {
  if (angle !== 90) return angle > 90 ? angle - 180 : angle;
  const cost = (line: Line): number => Math.abs(lengthOf(line.along) / size - TRIAL_LENGTH) + (line.touches ? 100 : 0);
  const trials = lines.toSorted((a, b) => cost(a) - cost(b)).slice(0, TRIAL_LINES);
  const confidenceAt = async (way: number): Promise<number> => {
    const confidences: number[] = [];
    for (const { glyphs } of trials) confidences.push((await read(glyphs, way)).confidence);
    return mean(confidences);
  };
  const upwards = await confidenceAt(90);
  return upwards < RIGHT_WAY_UP && (await confidenceAt(-90)) > upwards ? -90 : 90;
}

async function readName(
  { lines, isAstray }: PlacedName,
  angle: number,
  read: Read,
  lexicon: Lexicon,
): Promise<ReadName> {
  const ordered = angle < 0 ? lines.toReversed() : lines;
  const parts: ReadText[] = [];
  for (const { glyphs } of ordered) parts.push(await read(glyphs, angle));
  const texts = parts.map(({ text }) => text).filter(Boolean);
  const raw = texts.reduce((all, text) => (all === '' || /[-/]$/.test(all) ? all + text : `${all} ${text}`), '');
  const confidence = Math.min(...parts.map((part) => part.confidence));
  const { text, isChanged, unknown } = correctSpelling(raw, confidence, lexicon);
  if (text === '') return NO_NAME;
  const startsAnew = (line: string, i: number): boolean =>
    i > 0 && /^\p{Lu}/u.test(line) && !/[-/.&]$/.test(texts[i - 1]);
  const doubts: [boolean, string][] = [
    [isChanged, `Read as “${raw}” and corrected.`],
    [unknown.length > 0, `“${unknown[0]}” is not in the list of taxa.`],
    [texts.some(startsAnew), 'Its lines may be separate names.'],
    [isAstray, 'It may belong to another column.'],
    [confidence < UNSURE, 'It was hard to read.'],
  ];
  return {
    text,
    boxes: ordered.map(({ glyphs }) => boxAround(glyphs, angle)),
    box: boxAround(
      ordered.flatMap(({ glyphs }) => glyphs),
      angle,
    ),
    confidence,
    doubt: doubts.find(([holds]) => holds)?.[1] ?? null,
    group: null,
  };
}

async function loadLexicon(): Promise<Lexicon> {
  return (await import('./words/lexicon')).LEXICON;
}

function withoutCaptions(heading: Heading, brackets: readonly Bracket[]): Heading {
  const captions = new Set(brackets.flatMap(({ caption }) => caption));
  return { ...heading, letters: heading.letters.filter((glyph) => !captions.has(glyph)) };
}

/** The name of each column. */
export async function readNames(
  { ink, labelled, columns }: NamesRequest,
  reader: TextReader,
  onProgress?: (progress: Progress) => void,
): Promise<ReadName[]> {
  const heading = findHeading(ink, labelled);
  if (!heading || columns.length === 0) return columns.map(() => NO_NAME);
  const [read, lexicon] = [lineReader(ink, reader), await loadLexicon()];
  const brackets = findBrackets(heading);
  const placed = placeNames(withoutCaptions(heading, brackets), columns);
  const angle = await readingAngle(
    placed.flatMap(({ lines }) => lines),
    heading.angle,
    heading.size,
    read,
  );
  const names: ReadName[] = [];
  for (const name of placed) {
    onProgress?.({ stage: 'Reading the names', done: names.length / placed.length });
    const [line] = name.lines;
    const bracket = line && bracketOver(brackets, heading, heading.angle === 0 ? middleOf(line.along) : line.core);
    const caption = bracket && (await read(bracket.caption, 0));
    const group =
      caption && caption.confidence >= UNSURE ? correctSpelling(caption.text, caption.confidence, lexicon).text : null;
    names.push({ ...(await readName(name, angle, read, lexicon)), group });
  }
  // Level numbers along the top look like level names until they are read.
  const found = names.filter(({ text }) => text !== '');
  const numbers = found.filter(({ text }) => /^[-\d., ]+$/.test(text) || /(^| )[\d. ]+ \d+$/.test(text));
  if (2 * numbers.length <= found.length) return names;
  const top = Math.min(...placed.flatMap(({ lines }) => lines.at(-1)?.glyphs.map(({ box }) => box.top) ?? []));
  return readNames({ ink, labelled: { ...labelled, top }, columns }, reader, onProgress);
}

/** The name in a box that the user drew. An upright box around a slanted name holds parts of its neighbours too. */
export async function readBox(ink: InkMap, box: Box, reader: TextReader): Promise<ReadName> {
  const glyphs = findGlyphs(ink, box).filter(({ area }) => area > 1);
  if (glyphs.length === 0) return NO_NAME;
  const letter = letterWidth(glyphs);
  const angle = findTextAngle(glyphs, letter);
  const size = capitalHeight(glyphs, angle, letter);
  const all = findLines(glyphs, angle, size).flatMap((line) =>
    isSingle(line, size) ? [line] : splitLine(line, angle, size, []),
  );
  if (all.length === 0) return NO_NAME;
  const longest = all.reduce((best, line) => (lengthOf(line.along) > lengthOf(best.along) ? line : best));
  // The neighbours run out of the box, which cuts their letters.
  const isCut = (line: Line): boolean =>
    line.glyphs.some(
      ({ box: { left, top, right, bottom } }) =>
        Math.min(left - box.left, top - box.top, box.right - right, box.bottom - bottom) < 1,
    );
  const lines = all
    .filter(
      (line) =>
        line === longest ||
        (!isCut(line) && Math.abs(line.core - longest.core) < BOX_LINE_REACH * size && lengthOf(line.along) > size),
    )
    .sort((a, b) => a.core - b.core);
  const read = lineReader(ink, reader);
  return readName({ lines, isAstray: false }, await readingAngle(lines, angle, size, read), read, await loadLexicon());
}
