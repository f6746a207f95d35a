import type { Progress } from '../../job';
import { readTogether } from '../../page/readTogether';
import type { TextReader } from '../../page/textReader';
import type { InkMap } from '../../raster/ink';
import type { Box, Span } from '../../space';
import { lengthOf, middleOf } from '../layout/spans';
import { type Bracket, bracketOver, findBrackets } from './groups';
import { findHeading, type Heading } from './heading';
import { findLines, isSingle } from './lines';
import { placeNames } from './placeNames';
import { type LineReader, lineReader, NO_NAME, readingAngle, readLines, type ReadName, UNSURE } from './readLines';
import { correctSpelling } from './spelling';

export type { ReadName };

export interface NamesRequest {
  ink: InkMap;
  /** The names lie above this box. */
  labelled: Box;
  columns: readonly Span[];
}

/** A level name among slanted ones lies within this many capital heights of the diagram. */
const LEVEL_REACH = 4;
/** A slanted name of fewer characters may be a slice through a level one. */
const MIN_SLANTED = 3;

function withoutCaptions(heading: Heading, brackets: readonly Bracket[]): Heading {
  const captions = new Set(brackets.flatMap(({ caption }) => caption));
  return { ...heading, letters: heading.letters.filter((glyph) => !captions.has(glyph)) };
}

/** Among slanted names, a wide column such as a summary or a temperature may have a level one. */
async function readLevelName(
  { letters, size }: Heading,
  column: Span,
  top: number,
  reader: LineReader,
): Promise<ReadName> {
  const near = letters.filter(({ box }) => box.bottom > top - LEVEL_REACH * size);
  const main = findLines(near, 0, size).find(
    (line) =>
      isSingle(line, size) &&
      lengthOf(line.along) > 2 * size &&
      middleOf(line.along) > column.start &&
      middleOf(line.along) < column.end,
  );
  return main ? readLines({ lines: [main], main, isAstray: true }, 0, reader) : NO_NAME;
}

async function readCaption({ caption }: Bracket, { read, lexicon }: LineReader): Promise<string | null> {
  const { text, confidence } = await read(caption, 0);
  return confidence >= UNSURE ? correctSpelling(text, confidence, lexicon).text : null;
}

/** The name of each column. */
export async function readNames(
  { ink, labelled, columns }: NamesRequest,
  reader: TextReader,
  onProgress?: (progress: Progress) => void,
): Promise<ReadName[]> {
  const heading = findHeading(ink, labelled);
  if (!heading || columns.length === 0) return columns.map(() => NO_NAME);
  const reading = await lineReader(ink, reader);
  const brackets = findBrackets(heading);
  const placed = placeNames(withoutCaptions(heading, brackets), columns);
  const mains = placed.flatMap(({ main }) => main ?? []);
  const angle = await readingAngle(mains, heading.angle, heading.size, reading);
  const names = await readTogether(placed, async (place, i): Promise<ReadName> => {
    onProgress?.({ stage: 'Reading the names', done: i / placed.length });
    let name = await readLines(place, angle, reading);
    if ((name.confidence < UNSURE || name.text.length < MIN_SLANTED) && angle !== 0) {
      const level = await readLevelName(heading, columns[i], labelled.top, reading);
      if (level.confidence >= UNSURE) name = level;
    }
    const { main } = place;
    const bracket = main && bracketOver(brackets, heading, angle === 0 ? middleOf(main.along) : main.core);
    return { ...name, group: bracket ? await readCaption(bracket, reading) : null };
  });
  // Level numbers along the top look like level names until they are read.
  const found = names.filter(({ text }) => text !== '');
  const numbers = found.filter(({ text }) => /(^| )[-\d., ]+$/.test(text));
  if (angle !== 0 || 2 * numbers.length <= found.length) return names;
  const top = Math.min(...mains.flatMap(({ glyphs }) => glyphs.map(({ box }) => box.top))) - 1;
  const above = await readNames({ ink, labelled: { ...labelled, top }, columns }, reader, onProgress);
  // Names may end in numbers too.
  return above.filter(({ text }) => text !== '').length * 2 >= found.length
    ? above
    : names.map((name) => ({ ...name, doubt: name.doubt ?? 'It may be a number of the scale.' }));
}
