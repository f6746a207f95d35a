import { boxAround, extentOf, findGlyphs, type Glyph, glyphsOf, keepPixels, textAxes } from '../../page/glyphs';
import type { InkMap } from '../../raster/ink';
import { labelComponents, labelRuns } from '../../raster/label';
import { type Box, pixelBox, type Span, type TextBox } from '../../space';
import { median, sum } from '../../statistics';
import { gapBetween, lengthOf, middleOf } from '../layout/spans';
import type { Tick } from '../layout/ticks';

export type Side = 'left' | 'right' | 'top' | 'bottom';

/** A glyph as it lies in a line of text. */
interface Placed {
  glyph: Glyph;
  along: Span;
  down: Span;
}

/** Glyphs in a line, in the order of reading, which may be a number. */
export interface Word {
  parts: Placed[];
  box: TextBox;
}

/** Smaller print cannot be read. */
const MIN_HEIGHT_PX = 5;
/** A digit takes up this share of its height, also a 1, whose ink is narrower. */
const DIGIT_WIDTH = 0.62;
/** Numbers of one axis differ in height by less than this factor. */
const HEIGHT_RATIO = 1.45;
/** A mark below this share of the digits' height is a point, a comma or a dash. */
export const SMALL_MARK = 0.5;
/** How much of a glyph lies level with its line. A comma hangs below it. */
const IN_LINE = { digit: 0.6, mark: 0.2 };
const SLANTS = [30, 45, 60];
/** Text is slanted if boxes at a slant hold its glyphs in this share of the area of level ones. */
const SLANTED_AREA = 0.97;
/** The digits of one number are less than this share of their size apart. */
const DIGIT_GAP = 0.25;
/** In a row with more than this share of words that have a stray digit so close, the angle is wrong. */
const MAX_FRAGMENT_SHARE = 0.4;
/** Numbers are flush with each other, or centred, to within this share of their height. */
const ALIGNED = 0.6;
/** A short axis with its ticks is this much wider than tall, and has a line along this share of its width. */
const COMB = { aspect: 1.5, span: 0.9 };

export const isUpright = (side: Side): boolean => side === 'left' || side === 'right';

/** What a word covers in the direction away from the axes of a side. */
export function acrossOf({ parts }: Word, side: Side): Span {
  const spans = parts.map(({ glyph: { box } }) => (isUpright(side) ? [box.left, box.right] : [box.top, box.bottom]));
  return { start: Math.min(...spans.flat()), end: Math.max(...spans.flat()) };
}

function isComb({ box, runs }: Glyph): boolean {
  const width = box.right - box.left;
  const hasSpine = runs.some((start, i) => i % 3 === 1 && runs[i + 1] - start >= COMB.span * width);
  return hasSpine && width > COMB.aspect * (box.bottom - box.top);
}

/**
 * The glyphs in a band beside the frame, no larger than `largest`. Numbers that touch their ticks are cut free.
 * `withFaint` keeps all the ink, for grey or thin print that falls apart when only its cores are taken.
 */
export function glyphsBeside(
  ink: InkMap,
  band: Box,
  side: Side,
  ticks: readonly Tick[],
  largest: number,
  withFaint: boolean,
): Glyph[] {
  const whole = pixelBox(band, ink.mask);
  const inner = ({ left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const)[side];
  const isDrawing = ({ box }: Glyph): boolean =>
    box[inner] === whole[inner] || Math.max(box.right - box.left, box.bottom - box.top) > largest;
  const spansOf = ({ box: { left, top, right, bottom } }: Glyph): Span[] => {
    const spans = [
      { start: left, end: right },
      { start: top, end: bottom },
    ];
    return isUpright(side) ? spans.reverse() : spans;
  };
  const ticksIn = (glyph: Glyph): Tick[] => {
    const [along, across] = spansOf(glyph);
    return ticks.filter(({ px, extent }) => px >= along.start && px <= along.end && gapBetween(extent, across) < 0);
  };
  const isTick = (glyph: Glyph): boolean =>
    lengthOf(spansOf(glyph)[0]) <= ink.strokeWidth + 2 && ticksIn(glyph).length > 0;
  const glyphs = withFaint ? glyphsOf(labelComponents(ink.mask, { within: whole })) : findGlyphs(ink, band);
  return glyphs.flatMap((glyph) => {
    const own = ticksIn(glyph);
    if (isTick(glyph)) return [];
    if (!isDrawing(glyph) && !(own.length > 1 && !isUpright(side) && isComb(glyph))) return glyph;
    if (own.length === 0) return [];
    const outwards = side === 'left' || side === 'top' ? -1 : 1;
    const tip = median(own.map(({ extent }) => (outwards > 0 ? extent.end : extent.start)));
    const beyond = keepPixels(glyph.runs, (x, y) => ((isUpright(side) ? x : y) + 0.5 - tip) * outwards > 0);
    return glyphsOf(labelRuns(Int32Array.from(beyond))).filter((piece) => !isDrawing(piece) && !isTick(piece));
  });
}

function wordOf(parts: Placed[], angle: number): Word {
  return {
    parts,
    box: boxAround(
      parts.map(({ glyph }) => glyph),
      angle,
    ),
  };
}

/** The space between two glyphs of a line, in heights of its digits. */
function spaceBetween(a: Placed, b: Placed, height: number): number {
  const bearing = ({ along, down }: Placed): number =>
    lengthOf(down) < SMALL_MARK * height ? 0 : Math.max(0, DIGIT_WIDTH * height - lengthOf(along)) / 2;
  return (gapBetween(a.along, b.along) - bearing(a) - bearing(b)) / height;
}

/** Joins glyphs that stand in line at an angle, across spaces of up to `widestSpace` of their height. */
export function findWords(glyphs: readonly Glyph[], angle: number, widestSpace: number): Word[] {
  const axes = textAxes(angle);
  const placed = glyphs.map((glyph) => ({
    glyph,
    along: extentOf([glyph], axes.along),
    down: extentOf([glyph], axes.down),
  }));
  const free = new Set(placed.sort((a, b) => lengthOf(b.down) - lengthOf(a.down)));
  const words: Word[] = [];
  for (const seed of free) {
    const height = lengthOf(seed.down);
    if (height < MIN_HEIGHT_PX) break;
    free.delete(seed);
    const parts = [seed];
    // The second round goes by the whole line, and gathers the pieces of broken print.
    for (let round = 0; round < 2; round++) {
      const line = {
        start: Math.min(...parts.map(({ down }) => down.start)),
        end: Math.max(...parts.map(({ down }) => down.end)),
      };
      const inLine = [...free].filter(
        ({ down }) =>
          -gapBetween(down, line) >=
          (lengthOf(down) < SMALL_MARK * height ? IN_LINE.mark : IN_LINE.digit) * lengthOf(down),
      );
      for (const part of parts) {
        for (const other of inLine) {
          if (free.has(other) && spaceBetween(part, other, height) <= widestSpace && free.delete(other))
            parts.push(other);
        }
      }
      if (parts.length === 1) break;
    }
    words.push(
      wordOf(
        parts.sort((a, b) => a.along.start - b.along.start),
        angle,
      ),
    );
  }
  return words;
}

/** Words of one size that stand in a row along a side, the longest rows first. */
export function findRows(words: readonly Word[], side: Side, most: number): Word[][] {
  const rows: Word[][] = [];
  let free = words.map((word) => ({ word, across: acrossOf(word, side), height: word.box.height }));
  // Words of several digits count double, or the letters of a turned title would outvote them.
  const weigh = (row: typeof free): number => sum(row.map(({ word: { box } }) => (box.length > box.height ? 2 : 1)));
  while (rows.length < most && free.length > 0) {
    const longest = [({ start }: Span) => start, ({ end }: Span) => end, middleOf]
      .flatMap((edge) =>
        free.map((seed) =>
          free.filter(
            ({ across, height }) =>
              Math.max(height / seed.height, seed.height / height) < HEIGHT_RATIO &&
              Math.abs(edge(across) - edge(seed.across)) <= ALIGNED * seed.height,
          ),
        ),
      )
      .reduce((best, row) => (weigh(row) > weigh(best) ? row : best));
    free = free.filter((one) => !longest.includes(one));
    const way = isUpright(side) ? 'y' : 'x';
    rows.push(longest.map(({ word }) => word).sort((a, b) => a.box.centre[way] - b.box.centre[way]));
  }
  return rows;
}

/**
 * Whether a row is of digits torn from numbers that run another way. Recognition reads a digit on its side
 * without hesitation, and 2, 4, 6 fit a line as well as 20, 40, 60.
 */
export function isTorn(row: readonly Word[], words: readonly Word[]): boolean {
  const fragments = row.filter(({ parts, box }) => {
    // A level number may well touch its title or its neighbour.
    if (parts.length > 1 && box.angle === 0) return false;
    const others = words.flatMap((word) => (word.parts === parts ? [] : word.parts));
    return parts.some((own) => {
      const size = Math.max(lengthOf(own.along), lengthOf(own.down));
      const isBeside = ({ along, down }: Placed): boolean =>
        Math.max(lengthOf(along), lengthOf(down)) * HEIGHT_RATIO > size &&
        Math.max(gapBetween(along, own.along), gapBetween(down, own.down)) <
          (parts.length > 1 ? DIGIT_GAP / 2 : DIGIT_GAP) * size;
      return size >= SMALL_MARK * box.height && others.some(isBeside);
    });
  });
  return fragments.length > MAX_FRAGMENT_SHARE * row.length;
}

/** The spaces in a word, widest first, each with the number of glyphs before it. */
export function widestSpaces({ parts, box }: Word): { cut: number; space: number }[] {
  return parts
    .slice(1)
    .map((part, i) => ({ cut: i + 1, space: spaceBetween(parts[i], part, box.height) }))
    .sort((a, b) => b.space - a.space);
}

export function cutWord({ parts, box }: Word, cut: number): Word[] {
  return [parts.slice(0, cut), parts.slice(cut)].map((half) => wordOf(half, box.angle));
}

/** The directions in which a row's glyphs may be read, the likeliest first. */
export function likelyAngles(row: readonly Word[]): number[] {
  const glyphs = row.flatMap(({ parts }) => parts.map(({ glyph }) => glyph));
  const area = (angle: number): number =>
    sum(glyphs.map((glyph) => boxAround([glyph], angle)).map(({ length, height }) => length * height));
  const [slant] = SLANTS.toSorted((a, b) => area(a) - area(b));
  const [square, slanted] = [
    [0, 90, -90],
    [slant, slant - 90],
  ];
  return area(slant) < SLANTED_AREA * area(0) ? [...slanted, ...square] : [...square, ...slanted];
}
