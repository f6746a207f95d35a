import type { Column } from '../../document/document';
import { findGlyphs, type Glyph } from '../../page/glyphs';
import type { TextReader } from '../../page/textReader';
import type { InkMap } from '../../raster/ink';
import type { Box } from '../../space';
import { gapBetween } from '../layout/spans';
import { fitLine } from './fit';
import type { FoundScale } from './fitColumns';
import { acrossOf, findWords } from './labels';
import { parseNumbers } from './numbers';
import { requestFor, SURE_CONFIDENCE } from './ruler';

/** A scale bar lies within this share of the diagram's height below it. */
const REACH = 0.3;
/** A bar is this many times longer than it is tall, ticks included, and this many strokes long. */
const BAR = { aspect: 3, strokes: 12 };
/** Its numbers lie within this many of their heights of it. */
const LABEL_REACH = 1.5;
const WORD_SPACE = 0.6;
const MOST = { bars: 3, labels: 8 };

/** Pixels for one unit, from the numbers along a bar or from the one that gives its length. */
async function slopeOf(
  ink: InkMap,
  { box }: Glyph,
  glyphs: readonly Glyph[],
  reader: TextReader,
): Promise<number | null> {
  const words = findWords(glyphs, 0, WORD_SPACE).filter((word) => {
    const aside = gapBetween(acrossOf(word, 'left'), { start: box.left, end: box.right });
    const apart = gapBetween(acrossOf(word, 'top'), { start: box.top, end: box.bottom });
    return Math.max(aside, apart) <= LABEL_REACH * word.box.height;
  });
  if (words.length === 0 || words.length > MOST.labels) return null;
  const texts = await reader(words.map((word) => requestFor(ink, word, 'text')));
  const values = parseNumbers(
    texts.map(({ text }) => ({ text: text.replace(/\s*%.*/, '').replace(/^[oO]$/, '0'), raised: false })),
  );
  const numbers = words.flatMap(({ box: { centre, length, height } }, i) =>
    values[i] === null ? [] : { px: centre.x, value: values[i], tolerance: Math.max(height, length) / 2, ...texts[i] },
  );
  const [start, end] = [box.left + ink.strokeWidth / 2, box.right - ink.strokeWidth / 2];
  // A lone number needs its unit: under a mere line, it could be a page number.
  if (numbers.length === 1) {
    const [{ value, text, confidence }] = numbers;
    return value > 0 && text.includes('%') && confidence >= SURE_CONFIDENCE / 2 ? (end - start) / value : null;
  }
  const fit = fitLine(numbers);
  if (!fit || fit.line.log || fit.line.slope <= 0 || fit.agreeing.length < numbers.length) return null;
  const [first, last] = numbers.sort((a, b) => a.px - b.px).filter((_, i) => i === 0 || i === numbers.length - 1);
  const spansBar = Math.abs(first.px - start) <= first.tolerance && Math.abs(last.px - end) <= last.tolerance;
  if (first.value !== 0) return null;
  return spansBar ? (end - start) / last.value : fit.line.slope;
}

/** One scale for all columns, from a bar that stands by itself below them. Null if there is none. */
export async function readScaleBar(
  { ink, labelled, columns }: { ink: InkMap; labelled: Box; columns: readonly Column[] },
  reader: TextReader,
): Promise<FoundScale[] | null> {
  const top = Math.ceil(labelled.bottom + ink.strokeWidth);
  const glyphs = findGlyphs(ink, {
    left: 0,
    right: ink.mask.width,
    top,
    bottom: top + REACH * (labelled.bottom - labelled.top),
  });
  const bars = glyphs.filter(({ box }) => {
    const length = box.right - box.left;
    return (
      box.top > top &&
      length >= Math.max(BAR.aspect * (box.bottom - box.top), BAR.strokes * ink.strokeWidth) &&
      2 * length < labelled.right - labelled.left
    );
  });
  // A row of bars is the columns' own axes.
  if (bars.length > MOST.bars) return null;
  for (const bar of bars) {
    const slope = await slopeOf(
      ink,
      bar,
      glyphs.filter((glyph) => !bars.includes(glyph)),
      reader,
    );
    if (slope === null) continue;
    const [{ id, start }] = columns;
    const value = Number(((bar.box.right - bar.box.left) / slope).toPrecision(1));
    const marks = [0, value].map((one) => ({ px: start + slope * one, value: one }));
    const doubt = 'All columns take their scale from the scale bar. Check that it holds for each.';
    return columns.map((_, i) =>
      i === 0
        ? { scale: { type: 'own', marks, log: false }, doubt }
        : { scale: { type: 'shared', columnId: id }, doubt: null },
    );
  }
  return null;
}
