import type { Column } from '../../document/document';
import type { TextReader } from '../../page/textReader';
import type { InkMap } from '../../raster/ink';
import type { Box } from '../../space';
import { sum } from '../../statistics';
import { gapBetween } from '../layout/spans';
import { findScaleTicks } from '../layout/ticks';
import { fitLine, tickSpacing } from './fit';
import { type ColumnScale, type FoundScale, fitColumns, ON_BASELINE_PX } from './fitColumns';
import { cutWord, findRows, findWords, glyphsBeside, isTorn, likelyAngles, type Word, widestSpaces } from './labels';
import { readMultipliers } from './multiplier';
import {
  hasTicks,
  holdsNumbers,
  type Label,
  nearestOf,
  numbersOf,
  type Ruler,
  readLabels,
  rulerOf,
  SURE_CONFIDENCE,
  spread,
  tickTolerance,
} from './ruler';
import { readScaleBar } from './scaleBar';

interface ScaledDiagram {
  ink: InkMap;
  frame: Box;
  /** The box above or below which the scales lie. */
  labelled: Box;
  columns: readonly Column[];
}

/** As shares of the frame's height: how far from it numbers may lie, and a glyph's largest size. */
const BAND = { depth: 0.3, glyph: 0.2 };
/** In heights of the digits: a wider space than `usual` parts two numbers, unless the ticks show them to be one. */
const SPACE = { usual: 0.33, wide: 0.45, thousands: 0.6 };
/** A number is centred on its tick to within this share of its height. */
const CENTRED = 0.25;
const ROWS_PER_SIDE = 4;
/** So many labels of a column are read at first, and the rest only if those disagree. */
const FIRST_LABELS = 3;
const MOST_LABELS = 12;
/** A row is the scales beyond question once this share of what was read in it fits. */
const CONVINCING_SHARE = 0.6;
/** Below this share, it is no scale at all. */
const CREDIBLE_SHARE = 0.4;
/** The tick at the foot of a baseline lies within this many times a tick's tolerance of the column's start. */
const FOOT_REACH = 3;
const MOST_FAILURES = 8;

/** Parts a level word where it holds the numbers of several ticks. */
function splitAtTicks(word: Word, ticks: readonly number[]): Word[] {
  const { parts, box } = word;
  if (parts.length < 2 || box.angle !== 0) return [word];
  const isCentred = ({ box: { centre } }: Word): boolean =>
    Math.abs(nearestOf(ticks, centre.x) - centre.x) <= CENTRED * box.height;
  const spaces = widestSpaces(word);
  if (spaces[0].space > SPACE.usual) {
    const halves = cutWord(word, spaces[0].cut);
    const isOne = isCentred(word) && !halves.every(isCentred);
    const staysWhole = isOne && (halves[1].parts.length === 3 || spaces[0].space < SPACE.wide);
    return staysWhole ? [word] : halves.flatMap((half) => splitAtTicks(half, ticks));
  }
  if (isCentred(word)) return [word];
  return (
    spaces
      .map(({ cut }) => cutWord(word, cut))
      .find((halves) => halves.every((half) => isCentred(half) && half.box.length > box.height)) ?? [word]
  );
}

/** The rows of words on one side that may be its scales, each in the ways that it may be read, likeliest first. */
function rulersAt({ ink, frame, labelled }: ScaledDiagram, side: 'top' | 'bottom', withFaint: boolean): Ruler[] {
  const height = frame.bottom - frame.top;
  const [top, bottom] =
    side === 'top'
      ? [labelled.top - BAND.depth * height, labelled.top - 1]
      : [labelled.bottom + 1, labelled.bottom + BAND.depth * height];
  const margin = (BAND.glyph * height) / 2;
  const band = { left: frame.left - margin, right: frame.right + margin, top, bottom };
  const ticks = findScaleTicks(ink, { ...frame, top: labelled.top, bottom: labelled.bottom }, side);
  const glyphs = glyphsBeside(ink, band, side, ticks, BAND.glyph * height, withFaint);
  const rowsFor = (angle: number, keepsTorn = false): Ruler[] => {
    const words = findWords(glyphs, angle, angle % 90 === 0 ? SPACE.thousands : SPACE.wide).flatMap((word) =>
      splitAtTicks(
        word,
        ticks.map(({ px }) => px),
      ),
    );
    const inside = words.filter(
      ({ box }) => box.centre.x > frame.left - 2 * box.height && box.centre.x < frame.right + 2 * box.height,
    );
    return findRows(inside, side, ROWS_PER_SIDE)
      .filter((row) => keepsTorn || !isTorn(row, words))
      .map((row) => rulerOf(ink, row, side, ticks));
  };
  const away = ({ across }: Ruler): number => gapBetween(across, { start: labelled.top, end: labelled.bottom });
  const ticked = ({ labels }: Ruler): number => labels.filter((label) => label.ticked).length;
  const likeliest = (rulers: Ruler[]): Ruler[] => rulers.sort((a, b) => ticked(b) - ticked(a) || away(a) - away(b));
  const level = likeliest(rowsFor(0));
  const [first] = likeliest(rowsFor(0, true));
  if (!first) return [];
  const ways = likelyAngles(first.labels).flatMap((angle) =>
    (angle === 0 ? level : likeliest(rowsFor(angle))).slice(0, 1),
  );
  return [...ways, ...level.slice(1, 3)];
}

/**
 * A curve that hugs the baseline can pull a column's start aside. The tick at its foot is the zero then, provided that
 * the column's other ticks count from it.
 */
function zeroOf(start: number, end: number, ticks: readonly number[], tolerance: number): number {
  const foot = nearestOf(ticks, start);
  const off = Math.abs(foot - start);
  if (off <= ON_BASELINE_PX || off > FOOT_REACH * tolerance) return start;
  const next = ticks.find((px) => px > Math.max(foot, start) + tolerance && px <= end + tolerance);
  if (next === undefined) return off <= tolerance ? foot : start;
  const spacing = tickSpacing(ticks);
  const stray = (zero: number): number =>
    Math.abs(next - zero - spacing * Math.max(1, Math.round((next - zero) / spacing)));
  return stray(foot) < stray(start) && off < spacing / 2 ? foot : start;
}

async function readRuler(
  { ink, frame, columns }: ScaledDiagram,
  ruler: Ruler,
  reader: TextReader,
): Promise<ColumnScale[]> {
  const slack = 2 * tickTolerance(ink);
  const ends = columns.map(({ end }, i) => end ?? columns[i + 1]?.start ?? frame.right);
  const holds = (i: number, px: number, margin: number): boolean => {
    const last = Math.min(ends[i] + ruler.height, columns[i + 1]?.start ?? Infinity);
    return px >= columns[i].start - margin && px <= last + margin;
  };
  const own = columns.map((_, i) =>
    ruler.labels.filter(({ px, tolerance }) => holds(i, px, Math.max(slack, tolerance))),
  );
  await readLabels(
    ink,
    own.flatMap((labels) => spread(labels, FIRST_LABELS)),
    reader,
  );
  const isUnsettled = (labels: Label[]): boolean => (fitLine(numbersOf(labels))?.agreeing.length ?? 0) < FIRST_LABELS;
  await readLabels(
    ink,
    own.filter(isUnsettled).flatMap((labels) => spread(labels, MOST_LABELS)),
    reader,
  );
  return columns.map((column, i) => {
    const isDisputed = ({ box }: Label): boolean =>
      [own[i - 1], own[i + 1]].some((labels) => labels?.some((label) => label.box === box));
    const numbers = numbersOf(own[i]).map((one) => {
      const { px, value, tolerance, text, confidence } = one;
      return { px, value, tolerance, text, sure: confidence >= SURE_CONFIDENCE, disputed: isDisputed(one) };
    });
    const zero = zeroOf(column.start, ends[i], ruler.ticks, tickTolerance(ink));
    return {
      column,
      zero,
      end: ends[i],
      // A zero between two columns begins the second.
      numbers: numbers.filter(
        ({ px, value, disputed }) => !(disputed && value === 0 && px > column.start + ruler.height),
      ),
      illegible:
        own[i].filter((label) => label.read && !isDisputed(label)).length -
        numbers.filter(({ disputed }) => !disputed).length,
      ticks: ruler.ticks.filter(
        (px) =>
          px >= zero - tickTolerance(ink) &&
          px <= Math.min(ends[i] + slack, (columns[i + 1]?.start ?? Infinity) - slack),
      ),
    };
  });
}

/** What is printed on one side, and the share of it that fits a scale. */
interface Printed {
  scales: ColumnScale[];
  share: number;
  /** The lower one, if scales are printed on both sides. */
  ruler: Ruler;
}

/** The first reading of a side that convinces, or else the best that is credible. */
async function readSide(diagram: ScaledDiagram, rulers: readonly Ruler[], reader: TextReader): Promise<Printed | null> {
  let best: Printed | null = null;
  for (const ruler of rulers.slice(0, MOST_FAILURES)) {
    if (!(await holdsNumbers(diagram.ink, ruler, reader))) continue;
    const scales = await readRuler(diagram, ruler, reader);
    const found = fitColumns(scales, tickTolerance(diagram.ink));
    // Without ticks, a stray number in a caption would pass for a scale.
    const credit = ({ scale, doubt }: FoundScale): number =>
      scale?.type !== 'own' ? 0 : doubt === null ? 1 : hasTicks(ruler) ? CREDIBLE_SHARE : 0;
    const fitting = sum(
      scales.map(
        ({ numbers }, i) => credit(found[i]) * numbers.filter(({ sure }) => sure || found[i].doubt === null).length,
      ),
    );
    const share = fitting / sum(scales.map(({ numbers, illegible }) => numbers.length + illegible));
    if (share >= CONVINCING_SHARE) return { scales, share, ruler };
    if (share >= CREDIBLE_SHARE - Number.EPSILON && share > (best?.share ?? 0)) best = { scales, share, ruler };
  }
  return best;
}

function fitPrinted({ ink }: ScaledDiagram, { scales, share }: Printed): FoundScale[] {
  const general = share < CONVINCING_SHARE ? 'The numbers of the scales were hard to read. Check this one.' : null;
  return fitColumns(scales, tickTolerance(ink)).map(({ scale, doubt }) => ({
    scale,
    doubt: doubt ?? (scale?.type === 'own' ? general : null),
  }));
}

/** What lies beyond scales at the top is read with the names. */
async function withMultipliers(diagram: ScaledDiagram, printed: Printed, reader: TextReader): Promise<FoundScale[]> {
  const found = fitPrinted(diagram, printed);
  if (printed.ruler.side === 'top') return found;
  const spans = printed.scales.map(({ column, end }) => ({ start: column.start, end }));
  const doubts = await readMultipliers(diagram.ink, printed.ruler, spans, reader);
  return found.map(({ scale, doubt }, i) => ({ scale, doubt: [doubts[i], doubt].filter(Boolean).join(' ') || null }));
}

/** Scales may take turns above and below, so that their numbers do not collide. */
function merge(below: Printed | null, above: Printed | null): Printed | null {
  if (!below || !above) return below ?? above;
  const scales = below.scales.map((scale, i) =>
    scale.numbers.length >= above.scales[i].numbers.length ? scale : above.scales[i],
  );
  return { scales, share: Math.min(below.share, above.share), ruler: below.ruler };
}

/** The scale of each column, in their order. */
export async function readValueScales(diagram: ScaledDiagram, reader: TextReader): Promise<FoundScale[]> {
  const { columns } = diagram;
  if (columns.length === 0) return [];
  let printed: Printed | null = null;
  for (const withFaint of [false, true]) {
    const below = await readSide(diagram, rulersAt(diagram, 'bottom', withFaint), reader);
    const isComplete =
      below && fitPrinted(diagram, below).every(({ scale, doubt }) => scale?.type === 'own' || (scale && !doubt));
    const above = isComplete ? [] : rulersAt(diagram, 'top', withFaint).filter((ruler) => !below || hasTicks(ruler));
    const both = merge(below, await readSide(diagram, above, reader));
    if (both && both.share > (printed?.share ?? 0)) printed = both;
    if (printed && printed.share >= CONVINCING_SHARE) break;
  }
  const found = printed && (await withMultipliers(diagram, printed, reader));
  const lacksScales = !found || 2 * found.filter(({ scale }) => scale === null).length > columns.length;
  return (
    (lacksScales && (await readScaleBar(diagram, reader))) || found || columns.map(() => ({ scale: null, doubt: null }))
  );
}
