import type { VectorCharacter } from '../../core/read/vector/content';
import type { Point } from '../../core/space';

export interface TextLine {
  text: string;
  /** The middle of its first character, and of the whole line. */
  start: Point<'source'>;
  centre: Point<'source'>;
  angle: number;
  /** Of the font of its first character. */
  size: number;
}

/** In sizes of the font: the gap that is a space, the gap that parts two columns of text, and the rise of a superscript. */
const SPACE_EM = 0.12;
const GUTTER_EM = 2.5;
const RISE_EM = 0.6;
const SAME_ANGLE = 5;

/** How far a point lies along a line of text from another, and how far below it. */
function offsetFrom(from: Point<'source'>, angle: number, to: Point<'source'>): { along: number; below: number } {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [x, y] = [to.x - from.x, to.y - from.y];
  return { along: x * cos - y * sin, below: x * sin + y * cos };
}

/** The characters are in the order of drawing, which within a paragraph is that of reading. */
export function textLines(characters: readonly VectorCharacter[]): TextLine[] {
  const lines: TextLine[] = [];
  for (const [index, { text, centre, angle, advance, size }] of characters.entries()) {
    const [line, last] = [lines.at(-1), characters[index - 1]];
    const { along, below } = last ? offsetFrom(last.centre, last.angle, centre) : { along: NaN, below: NaN };
    const [gap, em] = [along - (advance + last?.advance) / 2, Math.max(size, last?.size)];
    const goesOn =
      Math.abs(angle - last?.angle) < SAME_ANGLE && Math.abs(below) < RISE_EM * em && gap > -em && gap < GUTTER_EM * em;
    if (!line || !goesOn) lines.push({ text, start: centre, centre, angle, size });
    else {
      line.text += gap > SPACE_EM * em ? ` ${text}` : text;
      line.centre = { x: (line.start.x + centre.x) / 2, y: (line.start.y + centre.y) / 2 };
    }
  }
  return lines;
}

/** Lines of one paragraph lie no further apart than this, in sizes of their font. */
const LEADING_EM = 1.7;
const SAME_SIZE = 0.15;

/** The text of the paragraph that begins with a line, with the words that a line's end has broken made whole. */
export function paragraphFrom(lines: readonly TextLine[], first: number): string {
  let { text } = lines[first];
  for (let index = first + 1; index < lines.length; index++) {
    const [last, line] = [lines[index - 1], lines[index]];
    const { below } = offsetFrom(last.start, last.angle, line.start);
    const isAlike = Math.abs(line.size / last.size - 1) < SAME_SIZE && Math.abs(line.angle - last.angle) < SAME_ANGLE;
    if (!isAlike || below < -RISE_EM * last.size || below > LEADING_EM * last.size) break;
    text =
      /\p{Ll}-$/u.test(text) && /^\p{Ll}/u.test(line.text) ? text.slice(0, -1) + line.text : `${text} ${line.text}`;
  }
  return text;
}
