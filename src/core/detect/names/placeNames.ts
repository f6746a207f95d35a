import { textAxes } from '../../page/glyphs';
import type { Point, Span } from '../../space';
import { median, quantile, sum } from '../../statistics';
import { lengthOf, middleOf } from '../layout/spans';
import { type Heading } from './heading';
import { findLines, gapBetween, isSingle, type Line, splitLine } from './lines';

export interface PlacedName {
  /** In order across the text; none if the column has no name. */
  lines: Line[];
  /** The one of them that stands at the column. */
  main: Line | null;
  /** It does not stand to its column as the other names do. */
  isAstray: boolean;
}

/** Lengths are in capital heights. Names start within this of one level. */
const FOOT_SPREAD = 2;
/** How far names may be set off from their columns, and how much they may differ in that. */
const MAX_OFFSET = 3;
const OFFSET_SPREAD = 0.8;
/** The lines of one name are no further apart than this. */
const LINE_PITCH = 1.95;
const MAX_LINES = 3;
/** Text that runs over is more often set below the first line than above it. */
const PREFER_EARLIER = 0.8;

/** The middle of the end of a line that is nearest to the diagram. */
function footOf({ along, core }: Line, angle: number): Point {
  const axes = textAxes(angle);
  return { x: along.start * axes.along.x + core * axes.down.x, y: along.start * axes.along.y + core * axes.down.y };
}

/** Names stand at their columns' baselines or over their middles, all with the same offset. */
function fitAnchors(
  lines: readonly Line[],
  columns: readonly Span[],
  { angle, size }: Heading,
): { anchors: number[]; xOf: (line: Line) => number } {
  const fits = [false, true].flatMap((isCentred) => {
    const xOf = (line: Line): number => (angle === 0 && isCentred ? middleOf(line.along) : footOf(line, angle).x);
    const xs = lines.map(xOf);
    const bases = columns.map((column) => (isCentred ? middleOf(column) : column.start));
    const offsets = bases.flatMap((base) => xs.map((x) => x - base)).filter((by) => Math.abs(by) <= MAX_OFFSET * size);
    return [0, ...offsets].map((offset) => {
      const anchors = bases.map((base) => base + offset);
      const misses = anchors.map((anchor) => Math.min(...xs.map((x) => Math.abs(x - anchor))) / (OFFSET_SPREAD * size));
      // Evenly spaced columns fit as well when every name goes to its neighbour, so small offsets are favoured.
      const score = sum(misses.map((miss) => Math.max(0, 1 - miss))) * (1 - (0.1 * Math.abs(offset)) / size);
      return { anchors, xOf, score };
    });
  });
  return fits.reduce((best, fit) => (fit.score > best.score ? fit : best));
}

/** Gives each spare line to the name that it adjoins most closely. */
function addFurtherLines(names: PlacedName[], spare: Set<Line>, columns: readonly Span[], heading: Heading): void {
  const { angle, size } = heading;
  for (;;) {
    let best: { name: PlacedName; line: Line; cost: number } | null = null;
    for (const [i, name] of names.entries()) {
      if (name.lines.length >= MAX_LINES) continue;
      const room = {
        start: (columns[i - 1]?.end ?? -Infinity) - size,
        end: (columns[i + 1]?.start ?? Infinity) + size,
      };
      for (const line of spare) {
        // A level line that reaches over other columns is a title.
        if (angle === 0 && (line.along.start < room.start || line.along.end > room.end)) continue;
        for (const own of name.lines) {
          const pitch = Math.abs(line.core - own.core);
          if (pitch > LINE_PITCH * size || gapBetween(line.along, own.along) > 0) continue;
          if (Math.abs(line.along.start - own.along.start) > 3 * size && angle !== 0) continue;
          const cost = line.core > own.core ? PREFER_EARLIER * pitch : pitch;
          if (!best || cost < best.cost) best = { name, line, cost };
        }
      }
    }
    if (!best) return;
    spare.delete(best.line);
    best.name.lines = [...best.name.lines, best.line].sort((a, b) => a.core - b.core);
  }
}

/** Which lines of the heading name which column. */
export function placeNames(heading: Heading, columns: readonly Span[]): PlacedName[] {
  const { letters, angle, size } = heading;
  const { down } = textAxes(angle);
  const chains = findLines(letters, angle, size);
  const yOf = (line: Line): number => footOf(line, angle).y;
  const isOver = (line: Line): boolean =>
    columns.some(
      (column) => gapBetween(column, { start: footOf(line, angle).x, end: footOf(line, angle).x }) < 2 * size,
    );
  // Stray marks may lie lower than the names, and anything may lie higher.
  const lowest = chains
    .filter((line) => isOver(line) && (angle === 0 || lengthOf(line.along) > 1.5 * size))
    .map(yOf)
    .sort((a, b) => b - a);
  const level = angle === 0 ? lowest[0] : quantile(lowest.slice(0, columns.length), 0.7);
  const isAtFoot = (line: Line): boolean => Math.abs(yOf(line) - level) <= (angle === 0 ? 0.5 : 1) * FOOT_SPREAD * size;

  const clean = chains.filter((line) => isSingle(line, size) && isAtFoot(line));
  const footY = clean.length ? median(clean.map(yOf)) : level;
  const expected =
    angle === 0 || clean.length === 0
      ? []
      : fitAnchors(clean, columns, heading).anchors.map((x) => x * down.x + footY * down.y);
  const lines = chains
    .flatMap((line) => (isSingle(line, size) ? [line] : splitLine(line, angle, size, expected)))
    .filter((line) => angle === 0 || lengthOf(line.along) >= 0.5 * size);

  const first = lines.filter(isAtFoot);
  const { anchors, xOf } = fitAnchors(first, columns, heading);
  const names = columns.map((): PlacedName => ({ lines: [], main: null, isAstray: false }));
  const spare = new Set(lines);
  const pairs = anchors
    .flatMap((anchor, i) => first.map((line) => ({ i, line, miss: Math.abs(xOf(line) - anchor) })))
    .sort((a, b) => a.miss - b.miss);
  const take = (isAstray: boolean, fits: (pair: (typeof pairs)[number]) => boolean): void => {
    for (const pair of pairs) {
      if (names[pair.i].lines.length === 0 && fits(pair) && spare.delete(pair.line)) {
        names[pair.i] = { lines: [pair.line], main: pair.line, isAstray };
      }
    }
  };
  take(false, ({ miss }) => miss <= 1.5 * OFFSET_SPREAD * size);
  take(true, ({ i, line }) => xOf(line) > columns[i].start - 2 * size && xOf(line) < columns[i].end);
  addFurtherLines(names, spare, columns, heading);
  return names;
}
