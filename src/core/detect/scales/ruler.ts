import { cropText } from '../../page/cropText';
import { textAxes } from '../../page/glyphs';
import { readTogether } from '../../page/readTogether';
import type { ReadText, TextReader, TextRequest } from '../../page/textReader';
import type { InkMap } from '../../raster/ink';
import type { Span } from '../../space';
import { median, quantile, sum } from '../../statistics';
import { gapBetween, lengthOf, middleOf } from '../layout/spans';
import type { Tick } from '../layout/ticks';
import type { Sighting } from './fit';
import { acrossOf, isUpright, type Side, SMALL_MARK, type Word } from './labels';
import { parseNumbers } from './numbers';

/** A word at its place along an axis. */
export interface Label extends Word {
  px: number;
  tolerance: number;
  /** Its place is that of a tick. */
  ticked: boolean;
  /** Set once it has been read. */
  read?: ReadText;
}

type Numbered = Label & Sighting & { text: string; confidence: number };

/** A row of labels along one side, with the ticks that they belong to. */
export interface Ruler {
  side: Side;
  labels: Label[];
  /** In order. */
  ticks: number[];
  across: Span;
  /** Of the digits. */
  height: number;
}

/** In heights of the digits: how far a tick may be from its label, towards the data and along the axis. */
const TICK_REACH = { across: 2.2, along: 0.5 };
/** A label without a tick is centred on its place to within this share of its height. */
const LOOSE_TOLERANCE = 0.3;
/** Below this, what was read is more likely no number. */
const MIN_CONFIDENCE = 0.4;
export const SURE_CONFIDENCE = 0.85;
/** So many labels are read to learn whether a row holds numbers. */
const PROBES = 3;
/** The foot of an exponent is this share of the height above the line. */
const RAISED = 0.25;

/** How far a tick may lie from where it belongs: it is drawn on whole pixels, and a scan bends a little. */
export function tickTolerance({ strokeWidth }: InkMap): number {
  return Math.max(1.5, 0.75 * strokeWidth);
}

/** The place that a word points at. A slanted one may be centred on it (`lean` 0) or end at it (1). */
function anchorOf({ box }: Word, side: Side, lean: number): number {
  const { along } = textAxes(box.angle);
  const [way, other] = isUpright(side) ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const inwards = (side === 'left' || side === 'top' ? 1 : -1) * Math.sign(Math.round(10 * along[other]));
  return box.centre[way] + (lean * inwards * along[way] * box.length) / 2;
}

export function nearestOf(ticks: readonly number[], px: number): number {
  return ticks.reduce((best, tick) => (Math.abs(tick - px) < Math.abs(best - px) ? tick : best), Infinity);
}

/** Of all the strokes on that side, those in line with the ones nearest to the words. */
function ticksOf(words: readonly Word[], side: Side, all: readonly Tick[], across: Span, height: number): number[] {
  const inwards = side === 'left' || side === 'top' ? 1 : -1;
  const near = all.filter(
    ({ extent }) =>
      gapBetween(extent, across) <= TICK_REACH.across * height &&
      (middleOf(extent) - (inwards > 0 ? across.end : across.start)) * inwards > 0,
  );
  const own = words.flatMap((word) =>
    near
      .filter(({ px }) => Math.abs(px - anchorOf(word, side, 0)) <= TICK_REACH.along * height)
      .sort((a, b) => gapBetween(a.extent, across) - gapBetween(b.extent, across))
      .slice(0, 1),
  );
  const usual = {
    start: median(own.map(({ extent }) => extent.start)),
    end: median(own.map(({ extent }) => extent.end)),
  };
  const places = near.filter(({ extent }) => gapBetween(extent, usual) < 0).map(({ px }) => px);
  return places.filter((px, i) => !(px - places[i - 1] < 1));
}

export function rulerOf(ink: InkMap, words: readonly Word[], side: Side, allTicks: readonly Tick[]): Ruler {
  const height = median(words.map(({ box }) => box.height));
  const spans = words.map((word) => acrossOf(word, side));
  const across = {
    start: quantile(
      spans.map(({ start }) => start),
      0.25,
    ),
    end: quantile(
      spans.map(({ end }) => end),
      0.75,
    ),
  };
  const ticks = ticksOf(words, side, allTicks, across, height);
  const miss = (px: number): number => Math.min(Math.abs(nearestOf(ticks, px) - px), height);
  const misses = (lean: number): number => sum(words.map((word) => miss(anchorOf(word, side, lean))));
  const [lean] = [0.5, 0, 1].sort((a, b) => misses(a) - misses(b));
  const labels = words.map((word): Label => {
    const px = anchorOf(word, side, lean);
    return miss(px) <= TICK_REACH.along * height
      ? { ...word, px: nearestOf(ticks, px), tolerance: tickTolerance(ink), ticked: true }
      : { ...word, px, tolerance: Math.max(tickTolerance(ink), LOOSE_TOLERANCE * height), ticked: false };
  });
  return { side, labels, ticks, across, height };
}

export function hasTicks({ labels }: Ruler): boolean {
  const count = labels.filter(({ ticked }) => ticked).length;
  // Letters of a title may have joined the row, but several labels do not all meet ticks by chance.
  return (count > PROBES ? 3 : 2) * count > labels.length;
}

export function requestFor(ink: InkMap, { box, parts }: Word, alphabet: TextRequest['alphabet']): TextRequest {
  return {
    box,
    alphabet,
    crop: cropText(
      ink,
      box,
      parts.map(({ glyph }) => glyph),
    ),
  };
}

/** Fills in `read` where it is missing. */
export async function readLabels(ink: InkMap, labels: readonly Label[], reader: TextReader): Promise<void> {
  const unread = [...new Set(labels)].filter(({ read }) => !read);
  await readTogether(unread, async (label) => {
    [label.read] = await reader([requestFor(ink, label, 'number')]);
  });
}

/** At most `count` items, evenly from the first to the last. */
export function spread<T>(items: readonly T[], count: number): T[] {
  if (items.length <= count) return [...items];
  return Array.from({ length: count }, (_, i) => items[Math.round((i * (items.length - 1)) / (count - 1))]);
}

function isRaised({ parts, box }: Word): boolean {
  return parts.length > 2 && parts[0].down.end - parts[parts.length - 1].down.end > RAISED * box.height;
}

/** Recognition overlooks a short minus sign, but its shape is plain. */
function startsWithDash({ parts: [first, second], box }: Word): boolean {
  return (
    second !== undefined &&
    lengthOf(first.down) < (SMALL_MARK / 2) * box.height &&
    lengthOf(first.along) > Math.max(1.3 * lengthOf(first.down), (SMALL_MARK / 2) * box.height) &&
    gapBetween(first.along, second.along) < LOOSE_TOLERANCE * box.height &&
    Math.abs(middleOf(first.down) - middleOf(second.down)) < RAISED * box.height
  );
}

/** A point that is overlooked in every label would make the whole axis ten times too large, and still fit. */
function withPoint({ parts, box }: Word, text: string): string {
  const isDigit = ({ down }: Word['parts'][number]): boolean => lengthOf(down) >= SMALL_MARK * box.height;
  const at = parts.findIndex((part, i) => {
    const [before, after] = [parts[i - 1], parts[i + 1]];
    if (isDigit(part) || !before || !after || !isDigit(before) || !isDigit(after)) return false;
    return (
      part.down.start > before.down.end - RAISED * box.height &&
      middleOf(part.along) > before.along.end &&
      middleOf(part.along) < after.along.start
    );
  });
  const digits = /^-?(\d+)$/.exec(text)?.[1];
  if (at < 0 || digits?.length !== parts.filter(isDigit).length) return text;
  const decimals = parts.slice(at).filter(isDigit).length;
  return `${text.slice(0, -decimals)}.${text.slice(-decimals)}`;
}

/** Those of one axis's labels that have been read as numbers. */
export function numbersOf(labels: readonly Label[]): Numbered[] {
  const legible = labels.flatMap((label) => {
    if (!label.read || label.read.confidence < MIN_CONFIDENCE) return [];
    const { confidence } = label.read;
    const text = withPoint(label, label.read.text);
    return { ...label, text: startsWithDash(label) ? text.replace(/^[-.]?/, '-') : text, confidence };
  });
  const values = parseNumbers(legible.map((label) => ({ text: label.text, raised: isRaised(label) })));
  return legible.flatMap((label, i) => (values[i] === null ? [] : { ...label, value: values[i] }));
}

/** Reads a few labels to see whether they are numbers. Single digits are passed over: 0 reads the same any way up. */
export async function holdsNumbers(ink: InkMap, ruler: Ruler, reader: TextReader): Promise<boolean> {
  const { labels } = ruler;
  const long = labels.filter(({ box }) => box.length > box.height);
  const probes = spread(long.length >= PROBES ? long : labels, PROBES);
  await readLabels(ink, probes, reader);
  const numbers = numbersOf(probes);
  const isPromising =
    hasTicks(ruler) && numbers.some(({ text, confidence }) => text.length > 1 && confidence >= SURE_CONFIDENCE);
  return 2 * numbers.length >= probes.length || isPromising;
}
