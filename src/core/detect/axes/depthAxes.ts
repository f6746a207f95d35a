import { calibrate } from '../../document/axis';
import type { DepthAxis } from '../../document/document';
import { Memo, oncePer } from '../../memo';
import type { Lexicon } from '../../page/lexicon';
import { liesAt, pointIn, runsAt } from '../../page/textBox';
import { findGridLines, findTicks } from '../../page/ticks';
import type { PageView, TextLine } from '../../page/view';
import { acrossOf, type Box, boxAround, gapBetween, lengthOf, middleOf, type Span } from '../../space';
import { bestOf, groupRuns, median } from '../../statistics';
import { readName } from '../names/readName';
import { marksOfParts, partsOf } from './brokenAxis';
import { angleOfLabels, isPlain, mayBeNumbers, type Numeral, readNumerals } from './numbers';
import { anchorOf, bestProgression, type Evidence, excludes, linesThroughPairs, pixelOf } from './progression';

export interface FoundDepthAxis {
  axis: DepthAxis;
  doubt: string | null;
  /** How well the page bears it out. */
  score: number;
  /** The direction in which its labels read, in degrees. */
  angle: number;
  isTitled: boolean;
  /** How many were read. */
  labels: number;
  /** The x of its labels. */
  place: number;
}

/** An even axis explains this share of the labels beside it. */
const EVEN_SHARE = 0.7;
/** What counts for an axis, besides the share of the frame that its labels cover. */
const MERIT = { even: 3, depth: 1, titled: 1, ticks: 1, perHeightAway: 0.05, right: 0.3 };
/** Labels that span less of the frame than this may be stray numbers that happen to line up. */
const LEAST_COVER = 0.35;
const OFFERED_SCORE = 4.5;
/** An uneven list of no more numbers than this may be that of the zones, unless it is headed as ages. */
const MOST_ZONES = 12;
const SAMPLE_NAME = /^(?![Oo])\p{L}+[- .]?\d+\p{L}?$/u;
const DEPTH_WORDS = /depth|prof[ou]nd|tiefe|dybde|djup|diepte|hloubka|\b[cm]?m\b|mbsf|mcd/i;
const AGE_WORDS = /\bage|year|\byrs?\b|\b[kM]a\b|\bB\.?P\b|\bA\.?D\b|\bC\.?E\b|\bcal\b|date|alter|edad/i;

export function namesLevels(title: string): boolean {
  return DEPTH_WORDS.test(title) || AGE_WORDS.test(title);
}

/** Lines of numbers that stand under each other, beside or between the panels. */
function labelColumns(view: PageView, frame: Box): TextLine[][] {
  const { textHeight } = view;
  const lines = view.lines
    .filter(
      ({ box: { centre, length, height } }) =>
        centre.y > frame.top - 2.5 * textHeight && centre.y < frame.bottom + 1.2 * textHeight && length < 30 * height,
    )
    .filter((line) => mayBeNumbers(view, line))
    .sort((a, b) => a.box.centre.x - b.box.centre.x);
  const isUnder = (line: TextLine, group: TextLine[]): boolean =>
    line.bounds.left < median(group.map(({ bounds }) => bounds.right)) - 0.15 * textHeight;
  return groupRuns(lines, isUnder).filter(({ length }) => length > 1);
}

function titleOf(view: PageView, frame: Box, labels: Span, outwards: 1 | -1, lexicon: Lexicon): string | null {
  const { textHeight } = view;
  const costs = view.lines.flatMap((line) => {
    const { box, bounds } = line;
    const isBeside = bounds.bottom > frame.top + textHeight && bounds.top < frame.bottom;
    const { x } = pointIn(box, -box.length / 2);
    const foot = runsAt(box, 0) ? acrossOf(bounds) : { start: x, end: x };
    const away = isBeside
      ? (outwards > 0 ? bounds.left - labels.end : labels.start - bounds.right) / 3
      : Math.abs(middleOf(foot) - middleOf(labels)) / 2 +
        Math.max(frame.top - bounds.bottom, bounds.top - frame.bottom) / 5;
    const isPlaced = isBeside ? liesAt(box, 90) && away > -textHeight / 3 : gapBetween(foot, labels) < 2 * textHeight;
    if (!isPlaced || away > 3 * textHeight || box.length > 40 * box.height) return [];
    const { text } = readName(view, [line], lexicon);
    const isKnown = text.length > 1 && namesLevels(text);
    return isKnown || (isBeside && /\p{L}{2}/u.test(text))
      ? { text, cost: away / textHeight + (isKnown ? 0 : 2) + (/^[([]/.test(text) ? 1 : 0) }
      : [];
  });
  return bestOf(costs, ({ cost }) => -cost)?.text ?? null;
}

/** The weightiest run of labels that rise or fall down the page, however unevenly. */
function monotoneRun(numerals: readonly Numeral[]): Numeral[] {
  const sorted = numerals.filter(isPlain).sort((a, b) => a.at - b.at);
  const runs = [1, -1].flatMap((sign) => {
    const ending: { run: Numeral[]; weight: number }[] = [];
    for (const numeral of sorted) {
      const fits = ({ run }: (typeof ending)[number]): boolean => {
        const last = run[run.length - 1];
        return (
          !excludes(last, numeral) &&
          numeral.at - last.at > numeral.slack / 2 &&
          sign * (numeral.value - last.value) > 0
        );
      };
      const before = bestOf(ending.filter(fits), ({ weight }) => weight);
      ending.push({ run: [...(before?.run ?? []), numeral], weight: (before?.weight ?? 0) + numeral.weight });
    }
    return ending;
  });
  return bestOf(runs, ({ weight }) => weight)?.run ?? [];
}

function doubtOfEven(isBroken: boolean, labels: number, cover: number): string | null {
  if (isBroken)
    return 'The depth axis seems to be broken, and was read in two parts. Check the levels beside the break.';
  if (labels < 3) return 'Only two labels of the depth axis could be read. Check both.';
  return cover < LEAST_COVER ? 'The depth axis was read from a short stretch of labels. Check its ends.' : null;
}

/** The same labels are asked about for each frame that is tried. */
const readLabels = oncePer<PageView, Memo>(() => new Memo());

function readAxis(view: PageView, frame: Box, lines: TextLine[], lexicon: Lexicon): FoundDepthAxis | null {
  const { textHeight } = view;
  // The S of S1 could be read as a 5.
  if (lines.filter((line) => SAMPLE_NAME.test(view.textOf(line))).length > EVEN_SHARE * lines.length) return null;
  const around = boxAround(lines.map(({ bounds }) => bounds));
  const span = {
    start: median(lines.map(({ bounds }) => bounds.left)),
    end: median(lines.map(({ bounds }) => bounds.right)),
  };
  const outwards = middleOf(span) > middleOf(acrossOf(frame)) ? 1 : -1;
  const rows = { top: around.top - textHeight, bottom: around.bottom + textHeight };
  const sides = [
    { left: span.end, right: span.end + 2.2 * textHeight },
    { left: span.start - 2.2 * textHeight, right: span.start },
  ];
  const drawn = (outwards > 0 ? sides.toReversed() : sides)
    .map((side) => findTicks(view, { ...rows, ...side }, 'y'))
    .find(({ length }) => length >= Math.max(2, lines.length / 2));
  const ticks = (drawn ?? findGridLines(view, frame, 'y')).map(({ px }) => px);
  const { angle, evidence, even } = readLabels(view).get(`${around.left}`, [lines, ticks, outwards], () => {
    const angle = angleOfLabels(view, lines);
    const evidence: Evidence = {
      numerals: readNumerals(view, lines, angle, 'y', outwards > 0 ? -1 : 1),
      ticks,
      precision: Math.max(1.5, 0.25 * textHeight),
    };
    return { angle, evidence, even: bestProgression(linesThroughPairs(evidence), evidence) };
  });
  const run = monotoneRun(evidence.numerals);
  const parts = even && partsOf(even, evidence);
  const labels = (parts ?? [even]).flatMap((part) => part?.labels ?? []);
  const explained = labels.length;
  const isEven = even !== null && explained >= Math.max(2, EVEN_SHARE * run.length) && explained > 0.4 * lines.length;
  if (!isEven && run.length < Math.max(3, EVEN_SHARE * lines.length)) return null;
  const marks = !isEven
    ? run.map((numeral) => anchorOf(numeral, ticks))
    : parts
      ? marksOfParts(parts)
      : [even.labels[0], even.labels[even.labels.length - 1]].map(({ numeral: { value } }) => ({
          px: pixelOf(even, value),
          value,
        }));
  if (marks.some(({ px }, index) => px <= marks[index - 1]?.px)) return null;
  const title = titleOf(view, frame, acrossOf(around), outwards, lexicon);
  const count = isEven ? explained : run.length;
  // The letters and Roman numerals of zones may pass for figures, but not plainly.
  const plain = isEven ? labels.filter(({ numeral }) => isPlain(numeral)).length : count;
  const cover = Math.min(1, (marks[marks.length - 1].px - marks[0].px) / (frame.bottom - frame.top));
  const isDepth = title !== null && DEPTH_WORDS.test(title) && !AGE_WORDS.test(title);
  const away = Math.max(0, gapBetween(span, acrossOf(frame))) / textHeight;
  const isInside = -gapBetween(span, acrossOf(frame)) > lengthOf(span) / 2;
  if (isInside && !drawn) return null;
  const score =
    2 * cover +
    Math.min(plain, 5) / 2 +
    (isEven && plain > 2 ? MERIT.even : 0) +
    (isDepth ? MERIT.depth : 0) +
    (title === null ? 0 : namesLevels(title) ? MERIT.titled : -MERIT.titled) +
    (drawn ? MERIT.ticks : 0) -
    MERIT.perHeightAway * away ** 1.3 -
    (outwards > 0 ? MERIT.right : 0);
  const doubt = isEven
    ? doubtOfEven(parts !== null, count, cover)
    : 'The depth axis is uneven. Levels between its labels are interpolated, and those beyond them are guesses.';
  return {
    axis: { name: title ?? 'Depth', marks, log: isEven && even.log },
    doubt,
    score,
    angle,
    isTitled: title !== null,
    labels: count,
    place: middleOf(span),
  };
}

/** As a share of the frame's height. */
const ECHO_SHARE = 0.04;

/** Whether numbers stand about where an axis has them anyway, as the dates of events do beside their peaks. */
function echoes({ marks }: DepthAxis, main: DepthAxis, frame: Box): boolean {
  const axis = calibrate(main);
  const slack = ECHO_SHARE * (frame.bottom - frame.top);
  return marks.every(({ px, value }) => axis && value !== null && Math.abs(axis.toPixel(value) - px) < slack);
}

function countsZones({ axis: { marks }, labels }: FoundDepthAxis): boolean {
  return labels < MOST_ZONES / 2 && marks.every(({ value }) => Number.isInteger(value) && (value ?? 0) < MOST_ZONES);
}

/** The depth and age axes of a frame, best first: an even one that is headed as depth wins. */
export function readDepthAxes(view: PageView, frame: Box, lexicon: Lexicon): FoundDepthAxis[] {
  const axes = labelColumns(view, frame)
    .flatMap((lines) => readAxis(view, frame, lines, lexicon) ?? [])
    .filter(({ score }) => score > 2)
    .sort((a, b) => b.score - a.score);
  const key = ({ axis: { marks } }: FoundDepthAxis): string => marks.map(({ value }) => value).join();
  // A few stray numbers, such as those of zones, are not worth offering beside a proper axis.
  return axes.filter(
    (one, index) =>
      axes.findIndex((other) => key(other) === key(one)) === index &&
      (index === 0 ||
        (one.score > OFFERED_SCORE &&
          (one.isTitled || !(echoes(one.axis, axes[0].axis, frame) || countsZones(one))) &&
          one.labels > 2 &&
          (one.doubt === null || AGE_WORDS.test(one.axis.name) || one.labels > MOST_ZONES))),
  );
}
