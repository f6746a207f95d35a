import type { Axis, DepthAxis } from '../../document/document';
import type { Glyph } from '../../page/glyphs';
import type { TextReader } from '../../page/textReader';
import type { InkMap } from '../../raster/ink';
import type { Box } from '../../space';
import { gapBetween, lengthOf } from '../layout/spans';
import { findDepthTicks } from '../layout/ticks';
import { readAxisTitle } from './axisTitle';
import { CONFIRMING, evenCount, fitLine, lineThrough, numberTicks, pixelOf, roundStep, tickSpacing } from './fit';
import {
  cutWord,
  findRows,
  findWords,
  glyphsBeside,
  isTorn,
  likelyAngles,
  SMALL_MARK,
  type Word,
  widestSpaces,
} from './labels';
import { mayBeDecimals } from './numbers';
import { hasTicks, holdsNumbers, numbersOf, type Ruler, readLabels, rulerOf, spread, tickTolerance } from './ruler';

export interface FoundDepthAxis {
  axis: DepthAxis;
  side: 'left' | 'right';
  /** What the user should check, in words for them. */
  doubt: string | null;
}

interface Reading {
  ruler: Ruler;
  axis: Axis;
  /** How many numbers it rests on. */
  support: number;
  doubts: string[];
}

/** As shares of the frame's height: how far numbers may lie beside it and beyond its ends, and a glyph's largest size. */
const BAND = { width: 0.8, overhang: 0.06, glyph: 0.15 };
/** In heights of the digits: the widest space within a number, and the one in 10 000. */
const SPACE = { digits: 0.4, thousands: 0.6 };
/** Digits of one number stand on a line to within this share of their height. */
const LEVEL_FEET = 0.12;
/** A dot is no more than so many strokes across, and fills this share of its box. */
const DOT = { strokes: 2.5, filled: 0.6 };
const ROWS_PER_SIDE = 6;
/** If this many labels from end to end agree, the rest need not be read. */
const SUFFICIENT = 5;
const MOST_LABELS = 40;
/** An uneven axis has nothing but its counting to confirm it, so most labels must take part. */
const UNEVEN = { labels: 4, share: 0.6 };
/** Numbers that cover less of the frame's height than this are stretched too far to be trusted. */
const MIN_COVER = 0.4;
/** The search goes on through these until it has an axis that three numbers confirm. */
const PASSES = [
  { ticked: true, withFaint: false },
  { ticked: true, withFaint: true },
  { ticked: false, withFaint: false },
];
/** A pass gives up after so many rows that were no axis. */
const MOST_FAILURES = 12;

function fitRuler(ink: InkMap, frame: Box, ruler: Ruler): Reading | null {
  const numbers = numbersOf(ruler.labels);
  const fit = fitLine(numbers);
  if (!fit) return null;
  const inOrder = ruler.labels.filter(({ ticked }) => ticked).map(({ px }) => numbers.find((one) => one.px === px));
  const counted = evenCount(inOrder.map((one) => one?.value ?? null)).flatMap((i) => inOrder[i] ?? []);
  if (
    counted.length > fit.agreeing.length &&
    counted.length >= Math.max(UNEVEN.labels, UNEVEN.share * inOrder.length)
  ) {
    const axis = { marks: counted.map(({ px, value }) => ({ px, value })), log: false };
    const doubts = [
      'The numbers of the depth axis are unevenly spaced, so it is taken as straight from each to the next.',
    ];
    return { ruler, axis, support: counted.length, doubts };
  }

  const { agreeing } = fit;
  // Numbers beyond the ends may be those of a scale or of another panel.
  const others = numbers.filter((one) => !agreeing.includes(one) && one.px >= frame.top && one.px <= frame.bottom);
  if (others.length >= agreeing.length || (agreeing.length < CONFIRMING && !hasTicks(ruler) && ruler.labels.length > 2))
    return null;
  const step = roundStep(fit.line, tickSpacing(ruler.ticks));
  const ticks = numberTicks(fit.line, ruler.ticks, step, tickTolerance(ink));
  const ticked = agreeing.filter((one) => one.ticked);
  const line = lineThrough(
    ticks.length > agreeing.length ? ticks : ticked.length >= CONFIRMING ? ticked : agreeing,
    fit.line.log,
  );
  const ends = [agreeing[0], agreeing[agreeing.length - 1]];
  const doubts = [
    agreeing.length < CONFIRMING && 'The depth axis rests on only two numbers.',
    others.length > 0 &&
      `The depth axis leaves out ${others.map(({ text }) => `“${text}”`).join(', ')}, which did not fit its other numbers.`,
    ends[1].px - ends[0].px < MIN_COVER * (frame.bottom - frame.top) &&
      'Only a short stretch of the depth axis could be read.',
    2 * ticked.length <= agreeing.length &&
      'No ticks were found on the depth axis, so it goes by the middles of its numbers.',
    mayBeDecimals(agreeing) && `“${ends[0].text}” on the depth axis was taken as ${ends[0].value}.`,
    agreeing.every(({ value, text }) => value <= 0 && (value === 0 || text.startsWith('-'))) &&
      'The numbers of the depth axis were read as negative.',
  ].filter((doubt) => doubt !== false);
  const marks = ends.map(({ value }) => ({ px: pixelOf(line, value), value }));
  return { ruler, axis: { marks, log: line.log }, support: agreeing.length, doubts };
}

async function readRuler(ink: InkMap, frame: Box, ruler: Ruler, reader: TextReader): Promise<Reading | null> {
  if (!(await holdsNumbers(ink, ruler, reader))) return null;
  const first = spread(ruler.labels, SUFFICIENT);
  await readLabels(ink, first, reader);
  const quick = fitRuler(ink, frame, ruler);
  if (quick?.doubts.length === 0 && numbersOf(first).length === first.length) return quick;
  await readLabels(ink, spread(ruler.labels, MOST_LABELS), reader);
  return fitRuler(ink, frame, ruler);
}

/** A tick with no axis line, or one that stands clear of it. */
function isDash({ strokeWidth }: InkMap, { box }: Glyph): boolean {
  const thickness = box.bottom - box.top;
  return thickness <= strokeWidth + 1 && box.right - box.left >= Math.max(2 * thickness, 2 * strokeWidth);
}

/** A dot of a lithology's stipple. Their rows would outnumber those of the axis. */
function isDot({ strokeWidth }: InkMap, { box, area }: Glyph): boolean {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  return Math.max(width, height) <= DOT.strokes * strokeWidth && area >= DOT.filled * width * height;
}

/** Parts a number from the tick after it, and from a letter of the title before it. */
function withoutStrays(ink: InkMap, word: Word): Word[] {
  const { parts, box } = word;
  if (parts.length < 2) return [word];
  if (box.angle === 0 && isDash(ink, parts[parts.length - 1].glyph))
    return withoutStrays(ink, cutWord(word, parts.length - 1)[0]);
  const [{ cut, space }] = widestSpaces(word);
  const [before, after] = [parts[cut - 1].down, parts[cut].down];
  const isLevel =
    Math.max(Math.abs(before.start - after.start), Math.abs(before.end - after.end)) <=
    Math.max(1, LEVEL_FEET * box.height);
  const isMark = Math.min(lengthOf(before), lengthOf(after)) < SMALL_MARK * box.height;
  return space <= SPACE.digits || isLevel || isMark
    ? [word]
    : cutWord(word, cut).flatMap((half) => withoutStrays(ink, half));
}

/** For each row of words on a side, the ways in which it may be read. */
function rulersAt(ink: InkMap, frame: Box, side: 'left' | 'right', withFaint: boolean): Ruler[][] {
  const height = frame.bottom - frame.top;
  const [left, right] =
    side === 'left'
      ? [frame.left - BAND.width * height, frame.left - 1]
      : [frame.right + 1, frame.right + BAND.width * height];
  const band = {
    left,
    right,
    top: frame.top - 2 * BAND.overhang * height,
    bottom: frame.bottom + 2 * BAND.overhang * height,
  };
  const attached = findDepthTicks(ink, frame, side);
  const all = glyphsBeside(ink, band, side, attached, BAND.glyph * height, withFaint);
  const ticks = [
    ...attached,
    ...all
      .filter((glyph) => isDash(ink, glyph))
      .map(({ box }) => ({ px: (box.top + box.bottom) / 2, extent: { start: box.left, end: box.right } })),
  ].sort((a, b) => a.px - b.px);
  const torn = new Set<Ruler>();
  const known = new Map<number, Ruler[]>();
  const rulersFor = (angle: number): Ruler[] => {
    const cached = known.get(angle);
    if (cached) return cached;
    const words = findWords(all, angle, SPACE.thousands)
      .flatMap((word) => withoutStrays(ink, word))
      .filter(({ parts }) => !parts.every(({ glyph }) => isDot(ink, glyph)));
    const inside = words.filter(
      ({ box }) => Math.abs(box.centre.y - frame.top - height / 2) <= (0.5 + BAND.overhang) * height,
    );
    const rulers = findRows(inside, side, ROWS_PER_SIDE)
      .filter((row) => row.length > 1)
      .map((row) => rulerOf(ink, row, side, ticks));
    for (const ruler of rulers) if (isTorn(ruler.labels, words)) torn.add(ruler);
    known.set(angle, rulers);
    return rulers;
  };
  return rulersFor(0).map((level) =>
    likelyAngles(level.labels)
      .flatMap((angle) =>
        angle === 0
          ? level
          : rulersFor(angle)
              .filter(({ across }) => gapBetween(across, level.across) < 0)
              .slice(0, 1),
      )
      .filter((ruler) => !torn.has(ruler)),
  );
}

/** The depth and age axes beside a frame, the one nearest to the data first. Empty if none can be read. */
export async function readDepthAxes(
  { ink, frame }: { ink: InkMap; frame: Box },
  reader: TextReader,
): Promise<FoundDepthAxis[]> {
  const away = ({ across }: Ruler): number => gapBetween(across, { start: frame.left, end: frame.right });
  const known: Ruler[][][] = [];
  const rowsOf = (withFaint: boolean): Ruler[][] =>
    (known[Number(withFaint)] ??= [
      ...rulersAt(ink, frame, 'left', withFaint),
      ...rulersAt(ink, frame, 'right', withFaint),
    ]);
  const readings: Reading[] = [];
  const isSettled = (): boolean => readings.some(({ support }) => support >= CONFIRMING);
  for (const { ticked, withFaint } of PASSES) {
    if (isSettled()) break;
    // Every row gets its likeliest reading before any gets its second.
    const queue = rowsOf(withFaint)
      .flatMap((ways) => ways.map((ruler, rank) => ({ ruler, rank })))
      .filter(({ ruler }) => hasTicks(ruler) === ticked)
      .sort((a, b) => a.rank - b.rank || away(a.ruler) - away(b.ruler));
    let failures = 0;
    for (const { ruler, rank } of queue) {
      const rival = readings.find((other) => gapBetween(other.ruler.across, ruler.across) < 0);
      const isNeeded = rival
        ? rival.doubts.length > 0 && rival.support <= SUFFICIENT
        : !isSettled() || (rank === 0 && ruler.labels.length >= CONFIRMING);
      if (!isNeeded) continue;
      const reading = await readRuler(ink, frame, ruler, reader);
      if (!reading && ++failures >= MOST_FAILURES) break;
      if (!reading || reading.support <= (rival?.support ?? 0)) continue;
      if (rival) readings.splice(readings.indexOf(rival), 1);
      readings.push(reading);
    }
  }
  const kept = readings
    .filter(({ support }) => support >= CONFIRMING || !isSettled())
    .sort((a, b) => away(a.ruler) - away(b.ruler));
  const found: FoundDepthAxis[] = [];
  for (const [i, { ruler, axis, doubts }] of kept.entries()) {
    const side = ruler.side === 'left' ? 'left' : 'right';
    const name = await readAxisTitle(
      ink,
      frame,
      ruler,
      kept.flatMap((other) => (other.ruler === ruler ? [] : other.ruler)),
      reader,
    );
    const isRepeat =
      i > 0 && name === null && axis.marks.every(({ value }, k) => value === kept[0].axis.marks[k]?.value);
    if (isRepeat) continue;
    const all = name === null ? [...doubts, 'No title was read on the depth axis, so it is called Depth.'] : doubts;
    found.push({ axis: { name: name ?? 'Depth', ...axis }, side, doubt: all.join(' ') || null });
  }
  return found;
}
