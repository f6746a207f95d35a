import type { Span } from '../../space';
import { distanceToNearest, median, quantile, sum } from '../../statistics';
import type { Trace } from '../trace/trace';
import { gapsOf, rowsOf } from './rows';
import { tally, type Vote } from './votes';

export interface BarLevels {
  /** Centres, in rows from the top of the frame. */
  rows: number[];
  /** Height of one bar; NaN if each reaches to its neighbours. */
  thickness: number;
  /** Those of `rows` that are joined to the next by ink with room for another bar in it. */
  fused: number[];
}

/** Rows of one column that show ink without a gap: one bar, or several that touch. */
interface Stack extends Span {
  lengths: Float32Array;
  longest: number;
  /** A line hides one of its ends. */
  cut: boolean;
}

/** Shorter stubs are dents in the baseline as often as they are bars. */
const CLEAR_PX = 1;
/** The length at which a bar is fully believed. */
const SURE_PX = 4;
const MIN_STEP_PX = 1.5;
/** Bars of equal length that touch show no step, only ink between two levels this many thicknesses apart. */
const FUSED_THICKNESSES = 1.6;
/** Share of the stacks that must be equally tall for that to be the thickness of a bar. */
const MIN_SINGLE_SHARE = 0.4;
/** A level needs about one sure bar, or this share of what levels usually have. */
const SURE_WEIGHT = 0.9;
const MIN_WEIGHT_SHARE = 0.3;
/** Bars that touch make taller stacks, so a single bar is found below the middle of the heights. */
const SINGLE_QUANTILE = 0.35;
const HEIGHT_TOLERANCE = 0.2;
/** A stack much thinner than a bar is more likely a tick or a dash. */
const THIN_WEIGHT = 0.2;
/** A thick bar's ragged sides, or a leaning page, move its centre by more than columns are matched within. */
const LONE_PX = 14;
/** Steps this close in different columns are one boundary. */
const SAME_STEP_PX = 1.5;
/** A weak level that overlaps one with this many times its weight is that bar's ragged side. */
const OUTWEIGHING = 4;
/** So is a level on the frame within this share of a bar's thickness from another. */
const SIDE_SHARE = 0.8;

function findStacks({ edges, floor }: Trace): Stack[] {
  const lengths = edges.map((edge) => Math.min(edges.length, Math.max(0, edge - floor)));
  const stacks: Stack[] = [];
  for (let row = 0; row < lengths.length; row++) {
    if (!(lengths[row] > CLEAR_PX)) continue;
    const start = row;
    let [end, longest] = [row, 0];
    for (; row < lengths.length && !(lengths[row] <= CLEAR_PX); row++) {
      if (lengths[row] > CLEAR_PX) [end, longest] = [row + 1, Math.max(longest, lengths[row])];
    }
    stacks.push({ start, end, lengths, longest, cut: Number.isNaN(lengths[start - 1] + lengths[end]) && start > 0 });
  }
  return stacks;
}

const belief = (length: number): number => Math.min(1, length / SURE_PX) ** 2;

/** Where the length changes within a stack, with its two ends. Positive weight is the top of a bar. */
function findSteps({ start, end, lengths }: Stack): Vote[] {
  const at = (row: number): number => (row < start || row >= end ? 0 : lengths[row]);
  const steps: Vote[] = [];
  for (let row = start; row <= end; row++) {
    const sign = Math.sign(at(row) - at(row - 1));
    let [total, moment] = [0, 0];
    for (; row <= end && (at(row) - at(row - 1)) * sign > 0.5; row++) {
      total += Math.abs(at(row) - at(row - 1));
      moment += Math.abs(at(row) - at(row - 1)) * row;
    }
    if (total > 0) row--;
    if (total >= MIN_STEP_PX) steps.push({ row: moment / total, weight: sign * belief(total) });
  }
  return steps;
}

/** Bars that fill the space between their neighbours: one between each two steps, wherever there is ink. */
function levelsBetweenSteps(stacks: readonly Stack[]): number[] {
  const steps = stacks.flatMap(findSteps).map(({ row, weight }) => ({ row, weight: Math.abs(weight) }));
  const bounds = tally(steps, SAME_STEP_PX).filter(({ weight }) => weight >= SURE_WEIGHT);
  const gaps = gapsOf(rowsOf(bounds));
  const pitch = median(gaps);
  const isEven = quantile(gaps, 0.8) - quantile(gaps, 0.2) <= Math.max(1.5, HEIGHT_TOLERANCE * pitch);
  // Among even bars, two that are equally long in every column show no step.
  const centres = gaps.flatMap((gap, i) => {
    const count = isEven ? Math.max(1, Math.round(gap / pitch)) : 1;
    return Array.from({ length: count }, (_, k) => bounds[i].row + ((k + 0.5) * gap) / count);
  });
  return centres.filter((row) => stacks.some(({ start, end }) => start < row && row < end));
}

function votesOf(stack: Stack, thickness: number, tolerance: number): Vote[] {
  const height = stack.end - stack.start;
  const centre = (stack.start + stack.end) / 2;
  if (!stack.cut && height <= thickness + tolerance) {
    return [{ row: centre, weight: belief(stack.longest) * (height < thickness - 2 * tolerance ? THIN_WEIGHT : 1) }];
  }
  const isHidden = (row: number): boolean =>
    Number.isNaN(stack.lengths[Math.round(row) - 1] + stack.lengths[Math.round(row)]);
  return findSteps(stack)
    .filter(({ row }) => !isHidden(row))
    .map(({ row, weight }) => ({ row: row + (Math.sign(weight) * thickness) / 2, weight: Math.abs(weight) }))
    .filter(
      ({ row }) =>
        row > stack.start + thickness / 4 - (stack.cut ? thickness : 0) &&
        row < stack.end - thickness / 4 + (stack.cut ? thickness : 0),
    );
}

/** Centres of the bars of one column that plainly stand by themselves. */
export function loneBars(trace: Trace): number[] {
  const plain = findStacks(trace).filter(
    (stack) => stack.longest >= SURE_PX && !stack.cut && findSteps(stack).length <= 2,
  );
  const usual = quantile(
    plain.map(({ start, end }) => end - start),
    SINGLE_QUANTILE,
  );
  const isSharp = usual <= LONE_PX;
  return plain.flatMap(({ start, end }) => (isSharp && end - start <= usual + 1 ? (start + end) / 2 : []));
}

/** Ticks and the corners of axes add up to less than this share of a sample's bars. */
const MIN_END_SHARE = 0.2;

/** Without a first or last level that lies on the frame, and has next to nothing or is the side of the next bar. */
function trimEnds(rows: readonly number[], stacks: readonly Stack[], reach: number, thickness = 0): number[] {
  const totals = rows.map((row) =>
    sum(
      stacks.map(({ start, end, longest, lengths }) =>
        row > start - 1 && row < end + 1 ? lengths[Math.floor(row)] || longest : 0,
      ),
    ),
  );
  const height = stacks[0]?.lengths.length ?? 0;
  const least = MIN_END_SHARE * median(totals);
  const isClear = (row: number): boolean => Math.min(row, height - row) > reach;
  const isSide = (row: number): boolean =>
    rows.some((other) => isClear(other) && Math.abs(other - row) < SIDE_SHARE * thickness);
  return rows.filter((row, k) => isClear(row) || (totals[k] >= least && !isSide(row)));
}

export function findBarLevels(traces: readonly Trace[]): BarLevels {
  const stacks = traces.flatMap(findStacks);
  const sure = stacks.filter((stack) => stack.longest >= SURE_PX && !stack.cut);
  const heights = sure.map(({ start, end }) => end - start);
  const usual = quantile(heights, SINGLE_QUANTILE);
  const tolerance = Math.max(1, HEIGHT_TOLERANCE * usual);
  const singles = sure.filter((stack) => Math.abs(stack.end - stack.start - usual) <= tolerance);
  const isPlain = (stack: Stack): boolean => findSteps(stack).length <= 2;
  if (singles.filter(isPlain).length < MIN_SINGLE_SHARE * sure.length || sure.length === 0) {
    return { rows: trimEnds(levelsBetweenSteps(stacks), stacks, SURE_PX + 1), thickness: NaN, fused: [] };
  }
  const thickness = singles.reduce((total, { start, end }) => total + end - start, 0) / singles.length;
  const levels = tally(
    stacks.flatMap((stack) => votesOf(stack, thickness, tolerance)),
    Math.max(1.2, thickness / 3),
  );
  const least = Math.min(SURE_WEIGHT, MIN_WEIGHT_SHARE * median(levels.map(({ weight }) => weight)));
  const rows: number[] = [];
  for (const { row, weight } of levels.toSorted((a, b) => b.weight - a.weight)) {
    const rival = levels.find((other) => Math.abs(other.row - row) < thickness && other.weight > OUTWEIGHING * weight);
    if (weight >= least && !rival && distanceToNearest(rows, row) > thickness / 3) rows.push(row);
  }
  rows.sort((a, b) => a - b);
  const hidesBar = (upper: number, lower: number): boolean =>
    lower - upper > FUSED_THICKNESSES * thickness && sure.some(({ start, end }) => start < upper && lower < end);
  return {
    rows: trimEnds(rows, stacks, Math.max(SURE_PX, thickness / 3), thickness),
    thickness,
    fused: rows.filter((row, k) => hidesBar(rows[k - 1], row) || hidesBar(row, rows[k + 1])),
  };
}
