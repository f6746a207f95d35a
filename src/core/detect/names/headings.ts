import { bestSpelling } from '../../page/recognise';
import { angleBetween, endOf, isShort, leanOf, liesAt, placeIn } from '../../page/textBox';
import { isHeading, type PageView, type TextLine } from '../../page/view';
import { acrossOf, type Box, boxAround, downOf, gapBetween, type Point, type Span } from '../../space';
import { bestOf, median, sum } from '../../statistics';

/** A slanted or upright line, which may be a name or one line of a name. */
export interface Slanted {
  line: TextLine;
  /** Its end nearest to the panels. */
  foot: Point;
}

/** The lettering around the panels that may name them. */
export interface Headings {
  /** From left to right. */
  slanted: Slanted[];
  /** Whether those stand above the panels, and not in or below them. */
  areAbove: boolean;
  level: Record<Side, TextLine[]>;
}

type Side = 'above' | 'below';

/** A block of level lines above or below the panels. */
export interface Block extends Span {
  lines: TextLine[];
}

/** In heights of the text: how far from the panels a name may stand, and how far from its fellows. */
const REACH = { panels: 11, fellows: 4.5 };
/** The lines of one name are no further apart than this many of their heights. */
export const WIDEST_LEADING = 2.15;
const AXIS_TITLE = /^(core |cal\.? |¹⁴C )?(depth|age|years?|yr)\.?( ?[([,].*| (AD|BP|CE))?$/i;

const isLevel = ({ box }: TextLine): boolean => liesAt(box, 0);

const NUMBER = /^[^\p{L}]*\d[^\p{L}]*$|^[\d.]+e[-+]\d+$|^[Oo]?$/u;

/** The labeller may have a tick's label the wrong way round. */
export function isNumber(view: PageView, line: TextLine): boolean {
  const { box, heading, printed } = line;
  if (box.length > 40 * box.height) return false;
  // Labels that have run together.
  if (/^[\d .,-]{6,}$/.test(view.textOf(line))) return true;
  if (box.length > 12 * box.height) return false;
  if (NUMBER.test(view.textOf(line))) return heading < 0.9 || /^\d\d+$/.test(view.textOf(line));
  if (!printed && heading < 0.25 && isShort(box) && !isLevel(line)) return true;
  const looksLikeName = heading > 0.75 || box.length > 5 * box.height;
  if (printed || (looksLikeName && (isLevel(line) || box.length > 7 * box.height))) return false;
  // It must read about as well as a number, and better if it looks like a name.
  const own = bestSpelling(view.frames(box)).score + (looksLikeName ? 0.5 : isLevel(line) ? 0 : -1);
  return [box.angle - 180, ...(isShort(box) && !isLevel(line) ? [0, 90, -90] : [])].some((angle) => {
    const { text, score } = bestSpelling(view.frames(view.turnedBox(line, angle)));
    // Upside down, “TOC (%)” reads as figures with brackets.
    return /\d/.test(text) && NUMBER.test(text) && !/[()]/.test(text) && score > own;
  });
}

const weight = ({ line }: Pick<Slanted, 'line'>): number => (line.heading + 0.1) * line.box.length;

function mayBeName(view: PageView, line: TextLine): boolean {
  return (
    !isLevel(line) &&
    line.box.length > line.box.height / 2 &&
    !isNumber(view, line) &&
    !AXIS_TITLE.test(view.textOf(line))
  );
}

function linesAbove(view: PageView, labelled: Box): Slanted[] {
  const { textHeight } = view;
  const near = view.lines.flatMap((line): Slanted[] => {
    const foot = endOf(line.box, 1);
    const isAbove =
      foot.y < labelled.top + textHeight && foot.y > labelled.top - (REACH.panels + REACH.fellows) * textHeight;
    const isBeside = foot.x > labelled.left - 4 * textHeight && foot.x < labelled.right + 4 * textHeight;
    return isAbove && isBeside && mayBeName(view, line) ? [{ line, foot }] : [];
  });
  const isAlike = (a: Slanted, b: Slanted): boolean =>
    angleBetween(a.line.box.angle, b.line.box.angle) < 50 &&
    Math.abs(a.foot.y - b.foot.y) < 2 * REACH.fellows * textHeight;
  const usual = bestOf(near, (one) =>
    sum(near.filter((other) => isAlike(one, other) && Math.abs(one.foot.y - other.foot.y) < textHeight).map(weight)),
  );
  if (!usual) return [];
  const fellows = near.filter((one) => isAlike(usual, one));
  // A piece that floats over the rest, such as the title of a group, is no name unless it is the second line of one.
  const isGrounded = (one: Slanted): boolean => one.foot.y > usual.foot.y - REACH.fellows * textHeight;
  const isSecondLine = (one: Slanted): boolean =>
    fellows.some(
      (other) =>
        isGrounded(other) && Math.abs(placeIn(other.line.box, one.foot).down) < WIDEST_LEADING * other.line.box.height,
    );
  const across = ({ line, foot }: Slanted): number => foot.x + (foot.y - usual.foot.y) * leanOf(line.box);
  return fellows
    .filter((one) => isGrounded(one) || (one.line.heading > 0.3 && isSecondLine(one)))
    .map((one) => (isGrounded(one) ? one : { ...one, foot: { x: across(one), y: usual.foot.y } }))
    .sort((a, b) => across(a) - across(b));
}

/** Those that stand upright in the panels, or hang below them, among the view's lines. `findNamesInside` looks closer, on request. */
function linesUnder(view: PageView, labelled: Box): Slanted[] {
  const { textHeight } = view;
  return view.lines
    .flatMap((line): Slanted[] => {
      const foot = endOf(line.box, -1);
      const isUnder = foot.y > labelled.top && foot.y < labelled.bottom + REACH.panels * textHeight;
      const isWithin = foot.x > labelled.left - textHeight && foot.x < labelled.right + textHeight;
      const isPlaced = isUnder && isWithin && (foot.y > labelled.bottom - textHeight || liesAt(line.box, 90));
      return isPlaced && mayBeName(view, line) && /\p{L}{2}/u.test(view.textOf(line)) ? [{ line, foot }] : [];
    })
    .sort((a, b) => a.foot.x - b.foot.x);
}

/** Those on one side of the panels, nearest first. */
export function levelLines(view: PageView, labelled: Box, side: Side): TextLine[] {
  const away = ({ bounds }: TextLine): number =>
    side === 'above' ? labelled.top - bounds.bottom : bounds.top - labelled.bottom;
  // The symbols of a legend pass for letters.
  const mayBeSymbol = ({ box }: TextLine): boolean => side === 'below' && box.length <= 1.5 * box.height;
  return view.lines
    .filter((line) => isLevel(line) && !mayBeSymbol(line))
    .filter((line) => away(line) > -view.textHeight / 2 && away(line) < REACH.panels * view.textHeight)
    .filter((line) => gapBetween(acrossOf(line.bounds), acrossOf(labelled)) < 0 && !isNumber(view, line))
    .sort((a, b) => away(a) - away(b));
}

/** The slanted lines are those above the panels, unless the labeller sees more of the names in or below them than anywhere else. */
export function findHeadings(view: PageView, labelled: Box): Headings {
  const [above, under] = [linesAbove(view, labelled), linesUnder(view, labelled)];
  const level = { above: levelLines(view, labelled, 'above'), below: levelLines(view, labelled, 'below') };
  const others = sum(above.map(weight)) + sum([...level.above, ...level.below].map((line) => weight({ line })));
  const areAbove = under.length < 2 || sum(under.map(weight)) <= others;
  return { slanted: areAbove ? above : under, areAbove, level };
}

/** Names that fill narrow strips run into each other. A title over two columns does too, but stands in no row of names. */
function cutAtWall(line: TextLine, all: readonly TextLine[], walls: readonly number[]): TextLine[] {
  const wallsIn = ({ bounds, box }: TextLine): number[] =>
    walls.filter((x) => x > bounds.left + 3 * box.height && x < bounds.right - 3 * box.height);
  const { box, bounds } = line;
  const [wall, another] = wallsIn(line);
  if (wall === undefined || another !== undefined || line.printed || !isHeading(line) || !isLevel(line)) return [line];
  const inRow = all.filter(
    (other) => Math.abs(other.box.centre.y - box.centre.y) < box.height / 2 && wallsIn(other).length === 0,
  );
  if (inRow.length < 3) return [line];
  return [
    [bounds.left, wall - box.height / 4],
    [wall, bounds.right],
  ].map(([left, right]) => ({
    ...line,
    box: { ...box, centre: { ...box.centre, x: (left + right) / 2 }, length: right - left },
    bounds: { ...bounds, left, right },
  }));
}

/** Takes together the level lines of one side that stand under each other. */
export function levelBlocks(level: readonly TextLine[], walls: readonly number[] = []): Block[] {
  const lines = level.flatMap((line) => cutAtWall(line, level, walls));
  const blocks: TextLine[][] = [];
  for (const line of lines) {
    const { height, length } = line.box;
    const block = blocks.find((others) => {
      const bounds = boxAround(others.map((other) => other.bounds));
      const [across, down] = [
        gapBetween(acrossOf(bounds), acrossOf(line.bounds)),
        gapBetween(downOf(bounds), downOf(line.bounds)),
      ];
      const isAlike = Math.abs(Math.log(height / median(others.map(({ box }) => box.height)))) < 0.3;
      const isUnder =
        across < -Math.min(length, bounds.right - bounds.left) / 2 && down < (WIDEST_LEADING - 0.9) * height;
      return isAlike && isUnder && line.heading > others[0].heading - 0.6;
    });
    if (block) block.push(line);
    else blocks.push([line]);
  }
  return blocks.map((block) => ({ ...acrossOf(boxAround(block.map(({ bounds }) => bounds))), lines: block }));
}

export function inReadingOrder(lines: readonly TextLine[]): TextLine[] {
  return lines.toSorted((a, b) => {
    const [first, second] = [a, b].map(({ box }) => placeIn(lines[0].box, box.centre));
    const isOneLine = Math.abs(first.down - second.down) < lines[0].box.height / 2;
    return isOneLine ? first.along - second.along : first.down - second.down;
  });
}
