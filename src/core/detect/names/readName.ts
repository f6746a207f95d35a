import type { Lexicon } from '../../page/lexicon';
import { bestSpelling } from '../../page/recognise';
import { type SpeltLine, spell } from '../../page/spell';
import { angleBetween, cornersOf, liesAt, placeIn, pointIn, runsAt } from '../../page/textBox';
import type { PageView, TextLine } from '../../page/view';
import { acrossOf, areaOf, type Box, downOf, gapBetween, type TextBox } from '../../space';
import { bestOf, sum } from '../../statistics';
import { inReadingOrder, WIDEST_LEADING } from './headings';

export interface ReadName {
  /** Empty if no name was found. */
  text: string;
  /** A listed name that is near it. */
  other: string | null;
  /** Around all its lines, for showing the name upright. */
  box: TextBox | null;
  isUnsure: boolean;
}

/** Headings of the panels that stand beside the data, in the languages that most diagrams are published in. */
const NOT_DATA =
  /\b(zon(e|es|en|as?|ation)|subzones?|[lr]?pazs?|phases?|litholog\w*|litolog\w*|stratigraph\w*|coniss|dendrogram\w*|sediment (composition|description)|of squares|dates|radiocarbon ages?|age \((cal|yr|ka))\b|^(depth|age|years?)\b(?! to| of)/i;
/** Ascenders and descenders reach this many heights of a capital beyond a line's box. */
const OVERHANG = 0.25;
/** Logarithms of probability for each character: what a plain reading loses at most, and what is granted to any. */
const PLAIN = -0.25;
const PER_CHARACTER = 0.35;
const LIKELIER_WAY = 1.5;
const ASKED_NAMES = 6;

export function namesNoData(text: string): boolean {
  return NOT_DATA.test(text);
}

/** Such a heading often stands over printed numbers. */
export function namesCounts(text: string): boolean {
  return /\b(sums?|total|count(s|ed)?|samples)\b/i.test(text);
}

function boxAroundLines(lines: readonly TextLine[]): TextBox {
  const { box } = lines[0];
  const places = lines.flatMap((line) => cornersOf(line.box)).map((corner) => placeIn(box, corner));
  const [alongs, downs] = [places.map(({ along }) => along), places.map(({ down }) => down)];
  const [start, end, top, bottom] = [Math.min(...alongs), Math.max(...alongs), Math.min(...downs), Math.max(...downs)];
  const centre = pointIn(box, (start + end) / 2, (top + bottom) / 2);
  return { centre, angle: box.angle, length: end - start, height: bottom - top + 2 * OVERHANG * box.height };
}

const joinLines = (lines: readonly string[]): string =>
  lines
    .join('\n')
    .replace(/([-/])\n/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();

/** A line that was seen the wrong way round has its box on the small letters, and not on the capitals. */
function flipped(box: TextBox): TextBox {
  return { ...box, centre: pointIn(box, 0, 0.15 * box.height), angle: box.angle - 180 };
}

/** Other boxes that a line may have, with what each costs. */
function otherBoxes(view: PageView, line: TextLine): [TextBox, number][] {
  const { box } = line;
  const longer = { ...box, length: box.length + 0.7 * box.height };
  return [
    [longer, 0],
    [{ ...box, length: box.length + 1.8 * box.height }, 0.7],
    [{ ...longer, height: 0.85 * box.height }, 0.3],
    [{ ...longer, height: 1.18 * box.height }, 0.3],
    [flipped(longer), 2.5],
    ...[-0.2, 0.2].map((down): [TextBox, number] => [{ ...longer, centre: pointIn(box, 0, down * box.height) }, 0.5]),
    ...(box.length < 4 * box.height ? [0, 90].map((angle): [TextBox, number] => [view.turnedBox(line, angle), 2]) : []),
  ];
}

/** A line that reads badly is cut out in other ways too. Each character counts for a little, or the shortest would win. */
function readLine(view: PageView, line: TextLine, lexicon: Lexicon): SpeltLine {
  if (line.printed) return { text: line.printed.text, other: null, isUnsure: false, score: 0, isListed: false };
  const first = spell(view.frames(line.box), lexicon);
  if (bestSpelling(view.frames(line.box)).score > PLAIN * first.text.length && first.isListed && first.score > 0)
    return first;
  const others = otherBoxes(view, line).map(([box, cost]) => ({ read: spell(view.frames(box), lexicon), cost }));
  const merit = ({ read, cost }: (typeof others)[number]): number =>
    read.score + PER_CHARACTER * read.text.replace(/[^\p{L}\p{N}]/gu, '').length - cost;
  return bestOf([{ read: first, cost: 0 }, ...others], merit)?.read ?? first;
}

export function readName(view: PageView, lines: readonly TextLine[], lexicon: Lexicon): ReadName {
  const read = lines.map((line) => readLine(view, line, lexicon));
  return {
    text: joinLines(read.map(({ text }) => text)),
    other: read.some(({ other }) => other) ? joinLines(read.map(({ text, other }) => other ?? text)) : null,
    box: lines.length > 0 ? boxAroundLines(lines) : null,
    isUnsure: read.some(({ isUnsure }) => isUnsure),
  };
}

/** The name in a box that the user drew. Slanted neighbours reach into it, so the line that fills it best is taken, with those that lie wholly inside. */
export function readNameIn(view: PageView, box: Box, lexicon: Lexicon): ReadName {
  const shareInside = ({ bounds }: TextLine): number =>
    (Math.max(0, -gapBetween(acrossOf(bounds), acrossOf(box))) *
      Math.max(0, -gapBetween(downOf(bounds), downOf(box)))) /
    areaOf(bounds);
  const main = bestOf(
    view.lines.filter((line) => shareInside(line) > 0.5),
    (line) => shareInside(line) ** 2 * line.box.length,
  );
  if (!main) return readName(view, [], lexicon);
  const isFellow = (line: TextLine): boolean =>
    shareInside(line) > 0.9 &&
    runsAt(line.box, main.box.angle) &&
    Math.abs(placeIn(main.box, line.box.centre).down) < WIDEST_LEADING * main.box.height;
  return readName(view, inReadingOrder(view.lines.filter((line) => line === main || isFellow(line))), lexicon);
}

/** Names that are level, or upright, all read the same way along their lines. Short ones cannot tell which by themselves. */
export function turnedAlike(
  view: PageView,
  names: readonly TextLine[][],
  lexicon: Lexicon,
  likelierLevel: 0 | 180,
): TextLine[][] {
  const turned = (line: TextLine, angle: number): TextLine =>
    angleBetween(line.box.angle, angle) > 90 ? { ...line, box: flipped(line.box) } : line;
  const chosen = new Map<TextLine, TextLine>();
  for (const likelier of [likelierLevel, 90]) {
    const lines = names.flat().filter(({ printed, box }) => !printed && liesAt(box, likelier));
    const legibility = (angle: number): number =>
      sum(
        lines
          .slice(0, ASKED_NAMES)
          .map(
            (line) =>
              spell(view.frames(turned(line, angle).box), lexicon).score + (angle === likelier ? LIKELIER_WAY : 0),
          ),
      );
    const angle = bestOf([likelier, likelier - 180], legibility) ?? likelier;
    for (const line of lines) chosen.set(line, turned(line, angle));
  }
  return names.map((lines) => inReadingOrder(lines.map((line) => chosen.get(line) ?? line)));
}
