import { quantile } from '../../statistics';
import { type Edges, SYMBOL_STROKES } from './edges';
import { farWallStart, withoutFarTicks, withoutFarWall } from './farWall';
import { type Lane, roomAt, roomOf } from './lane';
import type { InkRun, LaneInk, Piece } from './pieces';
import { crossing } from './strip';

// A curve has one value at each level, so its stroke is one run in every row, which touches that of the row before.
// Lettering, arrows, the caps of error bars and the remains of a grid can be reached only by a jump.

/** Costs and rewards are in rows of curve. */
const JUMP_COST = 0.4;
const GAP_COST = 0.1;
const COST_PER_STROKE_ASIDE = 0.25;
const LONGEST_GAP_STROKES = 6;
/** To begin anew anywhere, a stretch must be taller than lettering. */
const RESTART_SHARE = 0.04;
/** Ink that stays at one place for this share of the rows may be a broken wall or a mean line, and earns less. */
const UPRIGHT_SHARE = 0.35;
const UPRIGHT_REWARD = 0.3;
/** Enough to take in a curve that begins at the far side, but not to jump to a rough wall or the next column's marks. */
const ASIDE_REWARD = 0.01;
/** Of paths that are otherwise alike, the outer one is the outline and the inner one its hatching. */
const OUTER_REWARD = 0.05;
const TEXTURE_RUNS = 4;
const LONGEST_TICK_SHARE = 0.06;
/** A curve that passes under a line may come out this many pixels aside for each hidden row. */
const HIDDEN_DRIFT = 3;

/** Whether a run is nothing but the baseline, or the near side of the column's box. */
export function isWall({ strip, baseline, strokeWidth }: Lane, run: InkRun, row: number): boolean {
  const zero = baseline.zero[row];
  const isBaseline = run.start <= zero + 1 && Math.abs(run.end - zero) <= baseline.halfWidth + 1;
  return isBaseline || run.end <= strip.near + strokeWidth;
}

interface Step {
  run: InkRun;
  row: number;
  /** Rows down to here that no line hides. */
  seen: number;
  isWall: boolean;
  isFarWall: boolean;
  /** It has kept to the far side of the lane since a jump took it there. */
  isAside: boolean;
  score: number;
  from: Step | null;
}

function inkedShares({ strip }: Lane, ink: LaneInk): Float32Array {
  const shares = new Float32Array(strip.width);
  for (const runs of ink.rows)
    for (const { start, end } of runs) for (let at = start; at < end; at++) shares[at] += 1 / strip.height;
  return shares;
}

/** A stub that hangs from the top or bottom of the frame. */
function isTick({ strip, strokeWidth }: Lane, piece: Piece): boolean {
  const reach = 2 * strokeWidth + 2;
  const isAtEnd = piece.top <= reach || piece.bottom >= strip.height - reach;
  return isAtEnd && piece.right - piece.left <= reach && piece.bottom - piece.top < strip.height * LONGEST_TICK_SHARE;
}

/** A presence mark beside an area. */
function isDot({ column, strokeWidth }: Lane, piece: Piece): boolean {
  const sides = [piece.right - piece.left, piece.bottom - piece.top];
  const isStout = Math.min(...sides) > strokeWidth + 1 && piece.area > (sides[0] * sides[1]) / 2;
  return column.kind === 'area' && !piece.rooted && isStout && sides[0] <= Math.max(SYMBOL_STROKES * strokeWidth, 16);
}

function bestPath(lane: Lane, ink: LaneInk, isDashed: boolean): Step | null {
  const { strip, strokeWidth, hidden } = lane;
  const shares = inkedShares(lane, ink);
  const farSide = farWallStart(lane);
  const longestGap = LONGEST_GAP_STROKES * strokeWidth + 2;
  const restart = Math.max(SYMBOL_STROKES * strokeWidth, RESTART_SHARE * strip.height);
  // Specks and presence marks lie beside the baseline, and only a dashed curve leaves it by a jump.
  const wallCost = isDashed ? JUMP_COST : (SYMBOL_STROKES / 2) * strokeWidth;
  const strays = new Set(ink.pieces.filter((piece) => isTick(lane, piece) || (!isDashed && isDot(lane, piece))));
  const costOf = (from: Step, to: Step): number => {
    const gap = to.seen - from.seen - 1;
    const drift = HIDDEN_DRIFT * (to.row - from.row - 1 - gap);
    const aside = Math.max(0, to.run.start - from.run.end, from.run.start - to.run.end);
    if (aside <= (from.isWall === to.isWall ? drift : 0) && gap === 0) return 0;
    const jump = from.isWall !== to.isWall && aside > strokeWidth ? wallCost : JUMP_COST;
    return jump + GAP_COST * gap + (COST_PER_STROKE_ASIDE * aside) / (strokeWidth + drift);
  };
  let live: Step[] = [];
  let best: Step | null = null;
  for (let row = 0, seen = 0; row < strip.height; row++) {
    if (hidden[row]) continue;
    seen++;
    const earlier: Step | null = best;
    const fresh = (earlier?.score ?? 0) - restart;
    const steps = ink.rows[row].map((run): Step => {
      const step: Step = {
        run,
        row,
        seen,
        isWall: isWall(lane, run, row),
        isFarWall: false,
        isAside: false,
        score: 0,
        from: null,
      };
      if (fresh > 0) [step.score, step.from] = [fresh, earlier];
      for (const from of live) {
        const score = from.score > step.score - 1e-9 ? from.score - costOf(from, step) : -1;
        if (score >= step.score) [step.score, step.from] = [score, from];
      }
      const isUpright =
        run.end - run.start <= 2 * strokeWidth + 2 && shares[(run.start + run.end) >> 1] > UPRIGHT_SHARE;
      const isAtWall = run.edge === Infinity && run.start >= farSide;
      // A curve that gets to the far wall runs into it. A jump there finds only the wall and its ticks.
      const hasJumped = run.start >= farSide && !(step.from && step.from.run.end >= run.start);
      step.isFarWall = run.edge === Infinity && (step.from?.isFarWall === true || hasJumped);
      step.isAside = step.from?.isAside ? run.end >= farSide : hasJumped;
      if (!step.isWall && !isAtWall && !step.isFarWall && !strays.has(run.piece))
        step.score += step.isAside
          ? ASIDE_REWARD
          : (isUpright ? UPRIGHT_REWARD : 1) + (OUTER_REWARD * run.end) / strip.width;
      return step;
    });
    for (const step of steps) if (step.score > (best?.score ?? 0)) best = step;
    // A step that another has carried on from is still needed where a dash ends, but not for long.
    const carried = new Set(steps.flatMap(({ from, run }) => (from && run.piece === from.run.piece ? from : [])));
    live = [
      ...live.filter((step) => !carried.has(step) && seen - step.seen < longestGap && step.score > fresh),
      ...steps,
    ];
  }
  return best;
}

/** Whether an outline leaves by the far side just before the lane's foot. Its area has then not returned to zero. */
function driftsOut(lane: Lane, { rows }: LaneInk, last: Step): boolean {
  const gone = rows.findIndex((runs, row) => row > last.row && runs.at(-1)?.edge !== Infinity);
  return (
    last.run.start >= farWallStart(lane) - roomOf(lane) + roomAt(lane, last.row) &&
    rows[gone - 1]?.at(-1)?.edge === Infinity &&
    rows.length - gone <= LONGEST_GAP_STROKES * lane.strokeWidth
  );
}

export interface Path {
  /** The curve's run in each row, or else the wall's. */
  runs: (InkRun | undefined)[];
  outer: Edges;
  /** The near side of the stroke; NaN where it has none, or stands on the baseline. */
  inner: Edges;
}

/** The longest chain of runs down the lane, by dynamic programming. Rows that it jumps are hidden. */
export function findPath(lane: Lane, all: LaneInk, level: number, isDashed: boolean): Path {
  const { strip, baseline, hidden, strokeWidth } = lane;
  const ink = withoutFarTicks(lane, withoutFarWall(lane, all), level);
  const runs = ink.rows.map((own, row) => own.findLast((run) => isWall(lane, run, row)));
  const jumped = hidden.slice();
  const inner = new Float32Array(strip.height).fill(NaN);
  // A path may take any way through hatching or a dithered fill, which ends where its piece does.
  const isTextured =
    lane.column.kind === 'area' &&
    quantile(
      ink.rows.map(({ length }) => length),
      0.75,
    ) > TEXTURE_RUNS;
  let last = bestPath(lane, ink, isDashed);
  // Alone in the lane, a blot or a word makes the longest path.
  if (last && last.score < SYMBOL_STROKES * strokeWidth && !last.run.piece.rooted && baseline.halfWidth > 0)
    last = null;
  for (let step = last; step; step = step.from) {
    const { run, row, from } = step;
    if (step.isWall || step.isFarWall) continue;
    runs[row] = isTextured ? ink.rows[row].findLast(({ piece }) => piece === run.piece) : run;
    const zero = baseline.zero[row];
    // A run that starts at zero may be a sample line.
    const isFree = Math.abs(run.start - zero) > baseline.halfWidth + 2 || run.end - run.start <= strokeWidth + 2;
    if (run.start > strip.near + 1 && isFree && !(baseline.halfWidth > 0 && run.start < zero && run.end > zero))
      inner[row] = crossing(strip.dark, row * strip.width, run.start, level) - zero;
    if (from && !from.isWall && step.seen - from.seen <= LONGEST_GAP_STROKES * strokeWidth + 2)
      jumped.fill(1, from.row + 1, row);
  }
  const outer = baseline.zero.map((zero, row) => (jumped[row] ? NaN : (runs[row]?.edge ?? -Infinity) - zero));
  if (last && lane.column.kind === 'area' && driftsOut(lane, ink, last)) outer.fill(Infinity, last.row + 1);
  return { runs, outer, inner };
}
