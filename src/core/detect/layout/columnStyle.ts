import type { ColumnKind } from '../../document/columnKinds';
import { type Edges, isLarge, outerEdges } from '../../read/trace/edges';
import { endPixel } from '../../read/trace/lane';
import type { Piece } from '../../read/trace/pieces';
import { isFilled, type Sketch } from '../../read/trace/traceLane';
import { median, sum } from '../../statistics';

/** What a panel holds, as far as its own ink tells. `unclear` has too little to judge by. */
export type PanelContent = Exclude<ColumnKind, 'stacked'> | 'unclear' | 'dendrogram' | 'block' | 'text';

/** A change of length smaller than this may be a pixel step of a slanted edge. */
const JUMP_PX = 1.6;

const MIN_JUMPS = 6;
/** No one move may outweigh the rest. */
const LONGEST_MOVE_PX = 12;
/** Bars cover most of their travel in jumps. Curves, even ones that break off, cover less than half. */
const BAR_JUMP_SHARE = 0.6;
/** A tip whose outer rows fall short by this share of the bar's thickness is round. */
const ROUND_SHORTFALL = 0.22;
/** A box or a stack keeps one width over this share of the rows that have ink. */
const BLOCK_SHARE = 0.8;
/** It takes up much of its panel, which a steady taxon does not. */
const BLOCK_ROOM_SHARE = 0.4;
/** A dendrogram's trunk keeps one distance over this share of the height, with paper behind it. */
const TRUNK_SHARE = 0.08;
const HOLLOW_SHARE = 0.12;
/** A curve stands clear of its baseline in more rows than marks and notes do. */
const CURVE_ROW_SHARE = 0.25;
const EMPTY_ROW_SHARE = 0.05;
const LONG_BAR_STROKES = 5;
const MIN_LETTER_PAIRS = 4;
const MAX_LETTERS = 400;

interface Travel {
  total: number;
  /** The part of it that is made in one or two rows, from rest to rest. */
  inJumps: number;
  jumps: number;
}

/** The edge's first and last moves are left out: every curve begins and ends with a jump. */
function travelOf(lengths: readonly number[]): Travel {
  const moves: { size: number; abrupt: boolean }[] = [];
  const step = (i: number): number => lengths[i] - lengths[i - 1] || 0;
  for (let i = 1; i < lengths.length; i++) {
    if (Math.abs(step(i)) < 0.25) continue;
    const start = i;
    while (step(i + 1) * Math.sign(step(start)) > Math.max(0.25, 0.1 * Math.abs(step(i)))) i++;
    const size = Math.abs(lengths[i] - lengths[start - 1]);
    const atRest =
      Math.min(lengths[i], lengths[start - 1]) < 1 || Math.abs(step(start - 1)) + Math.abs(step(i + 1)) < 0.6;
    const steepest = Math.max(...lengths.slice(start, i + 1).map((_, k) => Math.abs(step(start + k))));
    // The dents of a scanned edge would outweigh a few short bars.
    if (size > JUMP_PX)
      moves.push({
        size: Math.min(size, LONGEST_MOVE_PX),
        abrupt: atRest && steepest > JUMP_PX && steepest > 0.45 * size,
      });
    else if (i > start) moves.push({ size, abrupt: false });
  }
  const inner = moves.slice(1, -1);
  const jumps = inner.filter(({ abrupt }) => abrupt);
  return {
    total: sum(inner.map(({ size }) => size)),
    inJumps: sum(jumps.map(({ size }) => size)),
    jumps: jumps.length,
  };
}

function isJumpy({ total, inJumps, jumps }: Travel): boolean {
  return jumps >= MIN_JUMPS && inJumps > BAR_JUMP_SHARE * total;
}

function hasRoundTips(lengths: readonly number[]): boolean {
  const shortfalls: number[] = [];
  for (let i = 0; i < lengths.length; i++) {
    const start = i;
    while (lengths[i] > JUMP_PX) i++;
    const bar = lengths.slice(start, i);
    const longest = Math.max(...bar);
    if (bar.length >= 5 && longest > bar.length)
      shortfalls.push(((longest - (bar[1] + bar[bar.length - 2]) / 2) / bar.length) * 2);
  }
  return median(shortfalls) > ROUND_SHORTFALL;
}

/** The share of the pixels between the baseline and the edge that are inked, the edge's own stroke aside. */
function inkInside({ lane, ink }: Sketch, edges: Edges): number {
  let [inked, all] = [0, 0];
  edges.forEach((edge, row) => {
    const from = lane.baseline.zero[row] + lane.baseline.halfWidth + 1;
    const runs = ink.rows[row].filter((run) => run.edge - lane.baseline.zero[row] <= edge + 0.01);
    const last = runs.at(-1);
    if (!last || !(edge > 4 * lane.strokeWidth)) return;
    const to = last.start > from ? last.start : last.end;
    all += to - from;
    for (const run of runs) inked += Math.max(0, Math.min(to, run.end) - Math.max(from, run.start));
  });
  return inked / all;
}

/** The longest stretch, and the commonest value, of one length away from the baseline, as shares of the rows with ink. */
function steadiness(lengths: readonly number[], least: number): { longest: number; commonest: number } {
  const long = lengths.filter((length) => length > least);
  let [longest, start] = [0, 0];
  lengths.forEach((length, i) => {
    if (!(length > least) || Math.abs(length - lengths[start]) > 1.2) start = i;
    longest = Math.max(longest, i - start);
  });
  const usual = median(long);
  const alike = long.filter((length) => Math.abs(length - usual) <= Math.max(1.5, 0.03 * usual)).length;
  return { longest: longest / lengths.length, commonest: long.length > lengths.length / 2 ? alike / long.length : 0 };
}

/** Whether the panel holds words: letters stand side by side, which presence marks never do. */
function hasWords({ lane, ink }: Sketch): boolean {
  const letters = ink.pieces.filter((piece) => !piece.rooted && piece.bottom - piece.top > 3 * lane.strokeWidth);
  const follows = (a: Piece, b: Piece): boolean =>
    a !== b &&
    Math.abs(a.bottom - b.bottom) <= lane.strokeWidth &&
    b.left >= a.right - 1 &&
    b.left - a.right < a.bottom - a.top;
  return (
    letters.length < MAX_LETTERS && letters.filter((a) => letters.some((b) => follows(a, b))).length >= MIN_LETTER_PAIRS
  );
}

function lengthsOf({ lane }: Sketch, edges: Edges): number[] {
  const room = endPixel(lane, 0) - lane.baseline.zero[0];
  return Array.from(edges)
    .filter((edge) => !Number.isNaN(edge))
    .map((edge) => Math.max(0, Math.min(room, edge) - lane.baseline.halfWidth));
}

export function panelContent(sketch: Sketch): PanelContent {
  const { lane, ink } = sketch;
  const { strokeWidth, baseline } = lane;
  // A lane shifts with its baseline, and may then take in a sliver of its box's far wall.
  const belongs = (piece: Piece): boolean =>
    piece.rooted || (isLarge(piece, strokeWidth) && piece.left < lane.strip.limit);
  const outer = outerEdges(lane, ink, belongs);
  const rooted = lengthsOf(
    sketch,
    outerEdges(lane, ink, (piece) => piece.rooted),
  );
  const all = lengthsOf(sketch, outer);
  const shareOfRows = (count: number): number => count / all.length;
  const { longest } = steadiness(all, 3 * strokeWidth);
  const inside = inkInside(sketch, outer);
  const isBlock = (lengths: number[]): boolean =>
    steadiness(lengths, 3 * strokeWidth).commonest > BLOCK_SHARE &&
    median(lengths) > BLOCK_ROOM_SHARE * (endPixel(lane, 0) - baseline.zero[0]);
  if (isBlock(all) || isBlock(lengthsOf(sketch, sketch.filled))) return 'block';
  const travel = travelOf(all);
  const isSquare = travel.inJumps > BAR_JUMP_SHARE * travel.total;
  if (longest > TRUNK_SHARE && isSquare && !isFilled(sketch) && inside < 3 * HOLLOW_SHARE) return 'dendrogram';
  // An exaggerated outline that is cut off jumps too, but the fill inside it does not.
  if (isJumpy(travelOf(rooted)) && isJumpy(travelOf(lengthsOf(sketch, sketch.filled)))) {
    return hasRoundTips(rooted) ? 'rounded-bars' : 'bars';
  }
  if (isFilled(sketch)) return 'area';
  const detached = ink.rows.filter((runs, row) =>
    runs.some((run) => belongs(run.piece) && run.start > baseline.zero[row] + baseline.halfWidth + 1),
  );
  if (shareOfRows(detached.length) > CURVE_ROW_SHARE) return inside >= HOLLOW_SHARE ? 'area' : 'line';
  const inked = shareOfRows(rooted.filter((length) => length > JUMP_PX).length);
  if (inked > 2 * CURVE_ROW_SHARE) return 'area';
  return inked < EMPTY_ROW_SHARE && hasWords(sketch) ? 'text' : 'unclear';
}

/** Dashes and ticks on a baseline look like short bars, so a diagram of bars must show some long ones. */
export function hasLongBars(sketch: Sketch): boolean {
  const long = lengthsOf(sketch, sketch.filled).map((length) => length > LONG_BAR_STROKES * sketch.lane.strokeWidth);
  return long.filter((isLong, row) => isLong && !long[row - 1]).length >= MIN_JUMPS / 2;
}

/** Whether most rows hold two curves, of which only the outer one would be read. */
export function hasTwoCurves({ lane, ink }: Sketch): boolean {
  const tall = (runs: Sketch['ink']['rows'][number], row: number): number =>
    new Set(
      runs
        .filter(
          (run) =>
            run.start > lane.baseline.zero[row] + lane.baseline.halfWidth + 1 &&
            run.piece.bottom - run.piece.top > ink.rows.length / 2,
        )
        .map((run) => run.piece),
    ).size;
  return ink.rows.filter((runs, row) => tall(runs, row) > 1).length > ink.rows.length / 2;
}
