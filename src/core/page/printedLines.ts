import { boundsOf, centreOf } from '../read/vector/content';
import type { Character, Path } from '../read/vector/place';
import type { Box, TextBox } from '../space';
import { SUPERSCRIPTS } from './alphabet';
import type { Spelling } from './recognise';
import { angleBetween, placeIn, pointIn } from './textBox';

export interface PrintedLine {
  box: TextBox;
  /** Null if the characters are not all that the line shows, so that it must be read from its pixels. */
  spelling: Spelling | null;
}

/** Lengths named EM are shares of the size of the font. */
const CAPITAL_EM = 0.71;
const SAME_LINE_EM = 0.55;
/** Between the widest kerning and the narrowest space, and the widest space within a line. */
const SPACE_EM = { least: 0.16, most: 0.7 };
/** Some programs make bold type by drawing each letter again, this near. */
const OVERPRINT_EM = 0.08;
const RAISED_EM = 0.12;
/** From the thickness of a minus sign to its length: a filled shape that is as large may be a character. */
const OUTLINE_EM = { thinnest: 0.03, shortest: 0.25, longest: 1 };
const SAME_ANGLE_DEGREES = 3;

/** TeX sets an accent as a character of its own, over the letter. */
const ACCENTS = new Map(
  Array.from('`´ˆ˜¯˘˙¨˚˝ˇ¸˛').map((accent, i) => [
    accent,
    String.fromCharCode(0x300 + [0, 1, 2, 3, 4, 6, 7, 8, 10, 11, 12, 39, 40][i]),
  ]),
);

type Placed = Character & { along: number; down: number };

const boxOf = ({ centre, angle, advance, size }: Character): TextBox => ({
  centre,
  angle,
  length: advance,
  height: size,
});

function follows(last: Character, next: Character): boolean {
  const { along, down } = placeIn(boxOf(last), next.centre);
  const size = Math.max(last.size, next.size);
  const gap = along - (last.advance + next.advance) / 2;
  const isOver =
    ACCENTS.has(last.text) ||
    ACCENTS.has(next.text) ||
    (last.text === next.text && Math.abs(along) < OVERPRINT_EM * size);
  return (
    angleBetween(last.angle, next.angle) < SAME_ANGLE_DEGREES &&
    Math.abs(down) <=
      (isOver ? SAME_LINE_EM : SAME_LINE_EM * (1 - (Math.min(last.size, next.size) / size) ** 3 / 2)) * size &&
    gap < SPACE_EM.most * size &&
    gap > -(isOver ? 1 : 2 * SPACE_EM.least) * size
  );
}

/** Characters follow each other in the order of drawing, which keeps apart labels that overlap. Pieces of a line may not. */
function chain(characters: readonly Character[]): Character[][] {
  const pieces: Character[][] = [];
  for (const [index, character] of characters.entries()) {
    if (index > 0 && follows(characters[index - 1], character)) pieces[pieces.length - 1].push(character);
    else pieces.push([character]);
  }
  const lines = new Set(pieces);
  for (const line of lines) {
    for (let isGrowing = true; isGrowing; ) {
      const next = pieces.find(
        (other) => other !== line && lines.has(other) && follows(line[line.length - 1], other[0]),
      );
      isGrowing = next !== undefined && lines.delete(next);
      line.push(...(next ?? []));
    }
  }
  return [...lines];
}

function withAccents(line: readonly Placed[]): Placed[] {
  const letters = line.filter(({ text }) => !ACCENTS.has(text)).map((letter) => ({ ...letter }));
  for (const accent of line.filter(({ text }) => ACCENTS.has(text))) {
    const letter = letters.find(({ along, advance }) => Math.abs(along - accent.along) < advance / 2);
    if (letter) letter.text = (letter.text.replace('ı', 'i') + ACCENTS.get(accent.text)).normalize();
    else letters.push(accent);
  }
  return letters.sort((a, b) => a.along - b.along);
}

function spell(line: readonly Placed[], size: number, middle: number): Spelling {
  const spelling: Spelling = { text: '', places: [], score: 0 };
  const add = (text: string, along: number): void => {
    spelling.text += text;
    spelling.places.push(...Array.from({ length: text.length }, () => along - middle));
  };
  let last: Placed | null = null;
  for (const one of line) {
    if (last?.text === one.text && one.along - last.along < OVERPRINT_EM * one.size) continue;
    const gap = last ? one.along - one.advance / 2 - (last.along + last.advance / 2) : 0;
    if (gap > SPACE_EM.least * size) add(' ', one.along - (one.advance + gap) / 2);
    const text = one.text
      .replace(/[\u2010-\u2013\u2212\u00ad]/, '-')
      .replace(/[\ufb00-\ufb06]/, (ligature) => ligature.normalize('NFKC'));
    // The 10³ of a log axis must not pass for 103.
    const isRaised = one.size < size && -one.down > RAISED_EM * size;
    add((isRaised && SUPERSCRIPTS['0123456789-'.indexOf(text || '?')]) || text, one.along);
    last = one;
  }
  return spelling;
}

function lineOf(characters: readonly Character[], shapes: readonly Box[]): PrintedLine {
  const body = boxOf(characters.reduce((largest, one) => (one.size > largest.size ? one : largest)));
  const size = body.height;
  const line = withAccents(characters.map((one) => ({ ...one, ...placeIn(body, one.centre) })));
  const ends = line.flatMap(({ along, advance }) => [along - advance / 2, along + advance / 2]);
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  // Some programs draw a minus sign or a Greek letter as a shape.
  const drawn = shapes.flatMap((shape) => {
    const [width, height] = [shape.right - shape.left, shape.bottom - shape.top];
    const [short, long] = [Math.min(width, height) / size, Math.max(width, height) / size];
    if (short < OUTLINE_EM.thinnest || long < OUTLINE_EM.shortest || long > OUTLINE_EM.longest) return [];
    const { along, down } = placeIn(body, centreOf(shape));
    const half = (long * size) / 2;
    const isInLine = Math.abs(down) < size / 3 && along + half > first - SPACE_EM.least * size && along < last;
    return isInLine ? [along - half] : [];
  });
  const start = Math.min(first, ...drawn);
  const middle = (start + last) / 2;
  const box = { centre: pointIn(body, middle), angle: body.angle, length: last - start, height: CAPITAL_EM * size };
  const isWhole = drawn.length === 0 && line.every(({ text }) => text !== '');
  return { box, spelling: isWhole ? spell(line, size, middle) : null };
}

/** A PDF's own characters as lines, whatever their direction. */
export function printedLines(characters: readonly Character[], paths: readonly Path[]): PrintedLine[] {
  const shapes = paths.flatMap(({ filled, points }) => (filled ? boundsOf(points) : []));
  return chain(characters).map((line) => lineOf(line, shapes));
}
