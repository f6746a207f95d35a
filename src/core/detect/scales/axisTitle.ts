import { findGlyphs, type Glyph } from '../../page/glyphs';
import type { TextReader } from '../../page/textReader';
import type { InkMap } from '../../raster/ink';
import type { Box } from '../../space';
import { gapBetween, middleOf } from '../layout/spans';
import { acrossOf, findWords, type Word } from './labels';
import { numbersOf, type Ruler, requestFor, SURE_CONFIDENCE } from './ruler';

/** In heights of the axis's digits: how far its title may lie beside it and above it, and how tall it may be. */
const TITLE = { beside: 7, above: 18, tallest: 3, nearestAbove: 5 };
/** Words of a title are less than this share of their height apart. */
const TITLE_SPACE = 0.9;
const MIN_CONFIDENCE = 0.3;
/** A title is taken at once if it has one of these, whatever the confidence in its least sure letter. */
const TITLE_WORDS = /depth|age|year|yr|cal|tiefe|alter|prof|height|elev|\b([cm]?m|k?a|b\.?p|ad|ce)\b/i;
const MOST_READINGS = 5;

/** The title of a depth axis: turned beside its numbers, or above them. Null if there is none. */
export async function readAxisTitle(
  ink: InkMap,
  frame: Box,
  ruler: Ruler,
  others: readonly Ruler[],
  reader: TextReader,
): Promise<string | null> {
  const { side, across, height } = ruler;
  const labels = [...numbersOf(ruler.labels), ...ruler.labels.filter(({ ticked }) => ticked)];
  const numbers = new Set(
    labels.flatMap(({ parts }) => parts.map(({ glyph }) => `${glyph.box.left} ${glyph.box.top}`)),
  );
  const lettersIn = (box: Box): Glyph[] =>
    findGlyphs(ink, box).filter(
      ({ box: { left, top, right, bottom } }) =>
        !numbers.has(`${left} ${top}`) &&
        Math.min(right - left, bottom - top) < TITLE.tallest * height &&
        Math.max(right - left, bottom - top) < 2 * TITLE.tallest * height,
    );
  const titlesIn = (glyphs: Glyph[], angle: number): Word[] =>
    findWords(glyphs, angle, TITLE_SPACE).filter(
      ({ box }) => box.length > 1.3 * box.height && box.height > 0.7 * height && box.height < TITLE.tallest * height,
    );
  const longestFirst = (a: Word, b: Word): number => b.box.length - a.box.length;

  // A title beyond the numbers of another axis is that one's.
  const isOwn = (word: Word): boolean =>
    others.every(
      (other) =>
        (middleOf(other.across) - middleOf(across)) * (middleOf(acrossOf(word, side)) - middleOf(other.across)) < 0,
    );
  const reach = TITLE.beside * height;
  const [left, right] = side === 'left' ? [across.start - reach, across.start] : [across.end, across.end + reach];
  const besideGlyphs = lettersIn({ left, right, top: 0, bottom: ink.mask.height });
  const beside = [90, -90].flatMap((angle) =>
    titlesIn(besideGlyphs, angle)
      .filter((word) => acrossOf(word, 'top').end > frame.top + height && isOwn(word))
      .sort(longestFirst)
      .slice(0, 1),
  );
  const top = Math.min(frame.top, ...labels.map(({ px }) => px));
  const aboveGlyphs = lettersIn({
    left: across.start - reach,
    right: across.end + 2 * reach,
    top: top - TITLE.above * height,
    bottom: top,
  });
  const startsAtAxis = (word: Word): boolean => {
    const foot = word.box.angle === 0 ? word : { ...word, parts: word.parts.slice(0, 1) };
    return (
      gapBetween(acrossOf(foot, side), across) < height && top - acrossOf(foot, 'top').end < TITLE.nearestAbove * height
    );
  };
  const above = [90, 0, 45, 60]
    .flatMap((angle) => titlesIn(aboveGlyphs, angle).filter(startsAtAxis))
    .sort(longestFirst);

  let fallback: string | null = null;
  for (const word of [...beside, ...above].slice(0, MOST_READINGS)) {
    const [{ text: read, confidence }] = await reader([requestFor(ink, word, 'text')]);
    // The commonest title is put right where small print blurs its end, and so is a lost bracket.
    const text = read
      .replace(/^[^\p{L}\d([]+/u, '')
      .replace(/^Dep(?:[a-z]h|t[a-z])\b/, 'Depth')
      .replace(/\([^)]*$/, '$&)');
    if (confidence >= MIN_CONFIDENCE && TITLE_WORDS.test(text)) return text;
    if (confidence >= SURE_CONFIDENCE && beside.includes(word) && /\p{L}{3}/u.test(text)) fallback ??= text;
  }
  return fallback;
}
