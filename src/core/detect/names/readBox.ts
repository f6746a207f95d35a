import { findGlyphs } from '../../page/glyphs';
import type { TextReader } from '../../page/textReader';
import type { InkMap } from '../../raster/ink';
import type { Box } from '../../space';
import { lengthOf } from '../layout/spans';
import { capitalHeight, findTextAngle, letterWidth } from './heading';
import { findLines, isSingle, type Line, splitLine } from './lines';
import { lineReader, NO_NAME, readingAngle, readLines, type ReadName } from './readLines';

/** A second line lies within this many capital heights of the longest. */
const BOX_LINE_REACH = 2;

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
  const reading = await lineReader(ink, reader);
  return readLines({ lines, main: longest, isAstray: false }, await readingAngle(lines, angle, size, reading), reading);
}
