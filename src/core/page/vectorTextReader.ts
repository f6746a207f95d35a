import type { Transform } from '../document/document';
import { boundsOf, centreOf, type VectorContent } from '../read/vector/content';
import { type Character, placeCharacters, placePaths } from '../read/vector/place';
import { type Box, clamp, type Point, type Size, type TextBox } from '../space';
import { median } from '../statistics';
import type { ReadText, TextReader } from './textReader';

/** Lengths named EM are shares of the size of the font. */
const SAME_LINE_EM = 0.55;
/** Between the widest kerning and the narrowest space. */
const SPACE_EM = 0.16;
/** Some programs make bold type by drawing each letter again, this near. */
const OVERPRINT_EM = 0.08;
const RAISED_EM = 0.12;
/** A box may be this much longer than its text at either end. With more, part of the text is not made of characters. */
const MARGIN_EM = 1.5;
/** From the thickness of a minus sign to its length: a filled shape that is as large may be a character. */
const OUTLINE_EM = { thinnest: 0.03, shortest: 0.25, longest: 1 };
const MAX_TURN_DEGREES = 20;

const SUPERSCRIPTS = new Map(Array.from('0123456789-').map((plain, i) => [plain, '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'[i]]));
/** TeX sets an accent as a character of its own, over the letter. */
const ACCENTS = new Map(
  Array.from('`´ˆ˜¯˘˙¨˚˝ˇ¸˛').map((accent, i) => [
    accent,
    String.fromCharCode(0x300 + [0, 1, 2, 3, 4, 6, 7, 8, 10, 11, 12, 39, 40][i]),
  ]),
);

interface Offset {
  along: number;
  up: number;
}
type Placed = Character & Offset;

function offsetFrom(centre: Point, angle: number, { x, y }: Point): Offset {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [dx, dy] = [x - centre.x, y - centre.y];
  return { along: dx * cos - dy * sin, up: -dx * sin - dy * cos };
}

/** The characters of the line that runs nearest the middle of the box and fills most of it, in reading order. */
function lineIn(box: TextBox, characters: readonly Character[]): Placed[] {
  const leastCosine = Math.cos((MAX_TURN_DEGREES * Math.PI) / 180);
  const inside = characters.flatMap((character) => {
    if (Math.cos(((character.angle - box.angle) * Math.PI) / 180) < leastCosine) return [];
    // By the character's own angle, so that a box that is a little askew does not cut across lines.
    const { along, up } = offsetFrom(box.centre, character.angle, character.centre);
    const within = Math.abs(along) <= box.length / 2 + character.advance / 4 && Math.abs(up) <= box.height / 2;
    return within ? { ...character, along, up } : [];
  });
  let best = { line: [] as Placed[], merit: 0 };
  for (const { up, size } of inside) {
    const line = inside.filter((other) => Math.abs(other.up - up) <= SAME_LINE_EM * size);
    const merit = line.reduce((total, one) => total + one.advance * (1 - Math.abs(one.up) / box.height) ** 2, 0);
    if (merit > best.merit) best = { line, merit };
  }
  return best.line.sort((a, b) => a.along - b.along);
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

function spell(line: readonly Placed[], box: TextBox): ReadText {
  const read: ReadText = { text: '', confidence: 1, positions: [] };
  const add = (text: string, along: number): void => {
    read.text += text;
    read.positions.push(...Array.from({ length: text.length }, () => clamp(0.5 + along / box.length, 0, 1)));
  };
  const body = line.reduce((largest, one) => (one.size > largest.size ? one : largest));
  let last: Placed | null = null;
  for (const one of line) {
    if (last?.text === one.text && one.along - last.along < OVERPRINT_EM * one.size) continue;
    const gap = last ? one.along - one.advance / 2 - (last.along + last.advance / 2) : 0;
    if (gap > SPACE_EM * body.size) add(' ', one.along - (one.advance + gap) / 2);
    const text = one.text
      .replace(/[\u2010-\u2013\u2212\u00ad]/, '-')
      .replace(/[\ufb00-\ufb06]/, (ligature) => ligature.normalize('NFKC'));
    // The 10³ of a log axis must not pass for 103.
    const raised = one.size < body.size && one.up - body.up > RAISED_EM * body.size;
    add((raised && SUPERSCRIPTS.get(text)) || text, one.along);
    last = one;
  }
  return read;
}

/** Whether the characters are all that the box shows. Some programs draw a minus sign or a Greek letter as a shape. */
function isWhole(line: readonly Placed[], box: TextBox, shapes: readonly Box[]): boolean {
  if (line.length === 0 || line.some(({ text }) => text === '')) return false;
  const size = median(line.map((one) => one.size));
  const ends = [-line[0].along, line[line.length - 1].along];
  if (ends.some((end) => box.length / 2 - end > MARGIN_EM * Math.max(size, box.height))) return false;
  return !shapes.some((shape) => {
    const [short, long] = [shape.right - shape.left, shape.bottom - shape.top]
      .map((side) => side / size)
      .sort((a, b) => a - b);
    if (short < OUTLINE_EM.thinnest || long < OUTLINE_EM.shortest || long > OUTLINE_EM.longest) return false;
    const { along, up } = offsetFrom(box.centre, line[0].angle, centreOf(shape));
    return Math.abs(along) < box.length / 2 && Math.abs(up - line[0].up) < size / 3;
  });
}

/** Reads boxes from the file's own characters. `fallback` is loaded once, and only if a box has no usable ones. */
export function vectorTextReader(
  content: VectorContent,
  transform: Transform,
  sourceSize: Size,
  fallback: () => Promise<TextReader>,
): TextReader {
  const characters = placeCharacters(content, transform, sourceSize);
  const shapes = placePaths(content, transform, sourceSize).flatMap(({ filled, points }) =>
    filled ? boundsOf(points) : [],
  );
  let other: TextReader | undefined;
  return async (requests) => {
    const own = requests.map(({ box }) => {
      const line = withAccents(lineIn(box, characters));
      return isWhole(line, box, shapes) ? spell(line, box) : null;
    });
    const left = requests.filter((_, i) => !own[i]);
    if (left.length > 0) other ??= await fallback();
    const recognised = other && left.length > 0 ? await other(left) : [];
    let next = 0;
    return own.map((read) => read ?? recognised[next++]);
  };
}
