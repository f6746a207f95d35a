import { isShort, placeIn, runsAt, textBounds } from '../../page/textBox';
import { isHeading, type PageView, type TextLine } from '../../page/view';
import { gapBetween, lengthOf, middleOf, type Span } from '../../space';
import { bestOf, mean, median, sum } from '../../statistics';
import { type Block, type Headings, inReadingOrder, levelBlocks, type Slanted, WIDEST_LEADING } from './headings';
import { namesCounts, namesNoData } from './readName';

/** A place that may be a column. */
export interface Slot extends Span {
  /** What it costs to leave it without a name: 1 for a sure column, and 0 or less for a faint one. */
  need: number;
}

export interface Matching {
  /** For each slot, the lines of its name in the order of reading. */
  names: TextLine[][];
  /** Lines that look like names, but have no slot. */
  strays: Slanted[];
}

const MOST_LINES = 3;
/** Names are commoner above the panels, where units and legends are commoner below. */
const BELOW_COST = 1.3;
/** Costs are in units of one column without a name. A name may be off its place by a text height for this much. */
const COST = { perHeight: 0.45, withinPanel: 0.85, continuation: 0.1, extraLine: 0.8, otherPanel: 2 };
/** Where the foot of a name stands, in text heights from the baseline or from the middle of the panel. */
const OFFSETS = [-0.6, -0.2, 0.2, 0.6, 1, 1.5, 2.2];

/** A line that begins with a plus cannot stand alone, so it may lie this much further from the one before. */
const LOOSER = 1.6;

function areOneName(view: PageView, lines: readonly Slanted[], areAbove: boolean): boolean {
  return lines.slice(1).every(({ line }, index) => {
    const before = lines[index].line.box;
    const { along, down } = placeIn(before, line.box.centre);
    const leading = Math.abs(down) / Math.max(line.box.height, before.height);
    if (!areAbove && Math.abs(along) > (before.length + line.box.length) / 2) return false;
    return leading < WIDEST_LEADING || (leading < LOOSER * WIDEST_LEADING && view.textOf(line).startsWith('+'));
  });
}

/** A line that begins with no capital goes on from the one before. The heading of the zones or the sums does not. */
function costAsExtra(view: PageView, { line }: Slanted): number {
  const text = view.textOf(line);
  return /^[^\p{Lu}%]/u.test(text)
    ? COST.continuation
    : namesNoData(text) || namesCounts(text)
      ? COST.otherPanel
      : COST.extraLine;
}

interface Alignment {
  cost: number;
  /** For each slot, the index of its first line and how many it has. */
  taken: [first: number, count: number][];
}

/** The cheapest way to deal the lines out to the slots in order, by dynamic programming. */
function align(
  slots: readonly Slot[],
  lines: readonly Slanted[],
  costOf: (slot: number, first: number, count: number) => number,
): Alignment {
  const stride = lines.length + 1;
  const costs = new Float64Array((slots.length + 1) * stride).fill(Infinity);
  const moves = new Int8Array(costs.length);
  costs[0] = 0;
  const offer = (at: number, cost: number, move: number): void => {
    if (cost < costs[at]) [costs[at], moves[at]] = [cost, move];
  };
  for (let slot = 0; slot <= slots.length; slot++) {
    for (let line = 0; line <= lines.length; line++) {
      const at = slot * stride + line;
      if (line < lines.length) offer(at + 1, costs[at] + 0.3 + 0.7 * lines[line].line.heading, -1);
      if (slot === slots.length) continue;
      offer(at + stride, costs[at] + Math.max(0, slots[slot].need), 0);
      for (let count = 1; count <= MOST_LINES && line + count <= lines.length; count++) {
        offer(at + stride + count, costs[at] + costOf(slot, line, count) - Math.min(0, slots[slot].need), count);
      }
    }
  }
  const taken: Alignment['taken'] = [];
  for (let at = costs.length - 1; at > 0; at -= moves[at] < 0 ? 1 : stride + moves[at]) {
    if (moves[at] >= 0) taken.unshift([(at % stride) - moves[at], moves[at]]);
  }
  return { cost: costs[costs.length - 1], taken };
}

/** Tries names at the baselines and over the middles, each at several offsets, and keeps the convention that fits best. */
function matchSlanted(view: PageView, slots: readonly Slot[], { slanted: lines, areAbove }: Headings): Alignment {
  const { textHeight } = view;
  const reads = (index: number): number => index + Number(lines[index].line.box.angle < 0) * -1;
  const groups = lines.map((_, first) =>
    Array.from({ length: MOST_LINES }, (__, more) => {
      const group = lines.slice(first, first + more + 1);
      if (group.length <= more || !areOneName(view, group, areAbove)) return null;
      const extra = sum(group.slice(1).map((___, k) => costAsExtra(view, lines[reads(first + k + 1)])));
      return { first: group[0].foot.x, middle: mean(group.map(({ foot }) => foot.x)), extra };
    }),
  );
  const tries = [false, true].flatMap((isCentred) =>
    OFFSETS.map((offset) =>
      align(slots, lines, (index, first, count) => {
        const [slot, group] = [slots[index], groups[first][count - 1]];
        if (!group) return Infinity;
        const place = (isCentred ? middleOf(slot) : slot.start) + offset * textHeight;
        const off = Math.min(Math.abs(group.middle - place), isCentred ? Infinity : Math.abs(group.first - place));
        const isWithin = group.middle > slot.start && group.middle < slot.end;
        return group.extra + Math.min((COST.perHeight * off) / textHeight, isWithin ? COST.withinPanel : Infinity);
      }),
    ),
  );
  return bestOf(tries, ({ cost }) => -cost) as Alignment;
}

/** For each slot, the block that stands over it, if it is not one title for several. */
function matchBlocks(view: PageView, slots: readonly Slot[], blocks: readonly Block[]): (Block | undefined)[] {
  const sure = slots.filter(({ need }) => need > 0);
  const homes = blocks.map((block) => {
    const home = bestOf(sure, (slot) => -gapBetween(slot, block));
    const shared = home ? -gapBetween(home, block) : 0;
    const isOwn = isHeading(block.lines[0]) ? shared > 0 : shared > lengthOf(block) - view.textHeight;
    if (shared > 0) return isOwn ? home : undefined;
    // A name between two sure panels points at the likeliest baseline after the first.
    const before = sure.findLast(({ end }) => end < block.end);
    if (!before || before === sure.at(-1)) return undefined;
    const between = slots.filter(
      ({ start }) => start > before.end - view.textHeight / 2 && start < block.start + view.textHeight,
    );
    return bestOf(between, ({ need }) => need);
  });
  const merit = (block: Block): number =>
    block.lines[0].heading -
    0.001 * blocks.indexOf(block) -
    Number(
      namesNoData(
        inReadingOrder(block.lines)
          .map((line) => view.textOf(line))
          .join(' '),
      ),
    );
  return slots.map((slot) =>
    bestOf(
      blocks.filter((_, index) => homes[index] === slot),
      merit,
    ),
  );
}

/** A name of a letter or two may have been taken for a number, or turned wrongly. It still stands in the row of the others. */
function inRowOf(view: PageView, names: readonly TextLine[], slot: Slot): TextLine | undefined {
  for (const angle of [0, 90]) {
    const row = median(names.flatMap(({ box, bounds }) => (runsAt(box, angle) ? bounds.bottom : [])));
    const found = view.lines
      .filter((line) => isShort(line.box) && !names.includes(line))
      .filter(({ box: { centre } }) => centre.x > slot.start && centre.x < slot.end)
      .filter((line) =>
        angle === 0
          ? Math.abs(line.box.centre.x - middleOf(slot)) < lengthOf(slot) / 3
          : /^\p{L}{2,}$/u.test(view.textOf(line)),
      )
      .map((line) => ({ ...line, box: view.turnedBox(line, angle) }))
      .find(({ box }) => Math.abs(textBounds(box).bottom - row) < box.height / 2);
    if (found && names.length > 1) return found;
  }
  return undefined;
}

/** Each name has a column and each column a name, as far as they allow. Slots run from left to right. */
export function matchNames(view: PageView, headings: Headings, slots: readonly Slot[]): Matching {
  const { slanted, areAbove } = headings;
  const { taken } = matchSlanted(view, slots, headings);
  const names = taken.map(([first, count]) => slanted.slice(first, first + count).map(({ line }) => line));
  const merit = (found: (Block | undefined)[]): number =>
    sum(found.map((block, index) => (block && names[index].length === 0 ? 0.3 + block.lines[0].heading : 0)));
  const walls = slots.flatMap(({ end, need }) => (need > 0 ? end : []));
  const sides = [headings.level.above, headings.level.below].map((lines) =>
    matchBlocks(view, slots, levelBlocks(lines, walls)),
  );
  const level = merit(sides[1]) > BELOW_COST * merit(sides[0]) ? sides.toReversed() : sides;
  const isMostlySlanted =
    names.filter(({ length }) => length > 0).length > slots.filter(({ need }) => need > 0).length / 2;
  const all = names.map((lines, index) => {
    const blocks = [level[0][index], level[1][index]].filter(
      (block, rank) => block && (block.lines[0].heading > 0.4 || (rank === 0 && !isMostlySlanted)),
    );
    if (blocks[0] && blocks[1] && blocks[1].lines[0].heading > 0.4 + blocks[0].lines[0].heading) blocks.reverse();
    const isOutdone =
      areAbove && blocks[0] && blocks[0].lines[0].heading > 0.5 + Math.max(...lines.map(({ heading }) => heading));
    return inReadingOrder(lines.length > 0 && !isOutdone ? lines : (blocks[0]?.lines ?? []));
  });
  const used = new Set(all.flat());
  for (const [index, slot] of slots.entries()) {
    const short = all[index].length === 0 && slot.need > 0 && inRowOf(view, [...used], slot);
    if (short) all[index].push(short);
  }
  return { names: all, strays: slanted.filter(({ line }) => !used.has(line) && isHeading(line)) };
}
