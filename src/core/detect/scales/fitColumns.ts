import type { Column, Scale } from '../../document/document';
import { median } from '../../statistics';
import {
  agrees,
  CONFIRMING,
  commonSlope,
  fitLine,
  type Knot,
  type Line,
  lineThrough,
  numberTicks,
  offsetAt,
  pixelOf,
  roundStep,
  type Sighting,
  tickSpacing,
} from './fit';

export interface FoundScale {
  /** Null if it could not be read. */
  scale: Scale | null;
  /** What the user should check, in words for them. */
  doubt: string | null;
}

interface ScaleNumber extends Sighting {
  text: string;
  /** Recognition left no doubt about it. */
  sure: boolean;
  /** It stands between two columns, and may be the other's. */
  disputed: boolean;
}

/** What is printed at one column. */
export interface ColumnScale {
  column: Column;
  /** Where zero is, if the scale begins there: the baseline, or the tick at its foot if that is clearly beside it. */
  zero: number;
  end: number;
  numbers: ScaleNumber[];
  /** How many of its labels were read, but not as numbers. */
  illegible: number;
  ticks: number[];
}

/** A column's line, and the numbers that it rests on. */
interface Solution {
  line: Line;
  agreeing: ScaleNumber[];
  /** The baseline was taken for a zero. */
  fromZero?: boolean;
}

/** A zero this close to the baseline is on it: ticks are found no more exactly. */
export const ON_BASELINE_PX = 0.8;
/** Slopes that are told from short scales agree within this share, beyond the tolerance of their places. */
const SLOPE_SLACK = 0.01;
/** Ticks whose spacing differs by more than this share, and a pixel, belong to another scale. */
const SPACING_SLACK = 0.08;

const quoted = (numbers: readonly ScaleNumber[]): string => numbers.map(({ text }) => `“${text}”`).join(', ');

function fromBaseline({ zero, numbers }: ColumnScale, slope: number): Solution {
  const line = { offset: zero, slope, log: false };
  const agreeing = numbers.filter((one) =>
    agrees(line, { ...one, tolerance: 1.5 * one.tolerance + SLOPE_SLACK * Math.abs(one.px - zero) }),
  );
  return { line, agreeing, fromZero: true };
}

function slopesOf({ zero, numbers }: ColumnScale): number[] {
  return numbers
    .filter(({ px, value, tolerance }) => value > 0 && px - zero > 2 * tolerance)
    .map(({ px, value }) => (px - zero) / value);
}

/** The best line from the column's numbers alone. The baseline counts as a zero, unless more numbers say otherwise. */
function solveAlone(scale: ColumnScale): Solution | null {
  const [zeroed] = slopesOf(scale)
    .reverse()
    .map((slope) => fromBaseline(scale, slope))
    .sort((a, b) => b.agreeing.length - a.agreeing.length);
  const free = fitLine(scale.numbers);
  const isBetter = free && free.agreeing.length > (zeroed?.agreeing.length ?? 0);
  const restsOnNeighbour = free && free.agreeing.length < CONFIRMING && free.agreeing.some(({ disputed }) => disputed);
  return isBetter && !restsOnNeighbour ? free : (zeroed ?? null);
}

/** The column at a given slope, if its numbers fit that as well as they fit anything. */
function solveAt(scale: ColumnScale, slope: number, alone: Solution | null): Solution | null {
  const zeroed = fromBaseline(scale, slope);
  const offset = offsetAt(slope, alone?.agreeing ?? []);
  const line = { offset, slope, log: false };
  const moved = { line, agreeing: scale.numbers.filter((one) => agrees(line, one)) };
  const best = moved.agreeing.length > Math.max(1, zeroed.agreeing.length) ? moved : zeroed;
  const own = alone?.agreeing.length ?? 0;
  // Two numbers always fit each other, so one that fits the other columns outweighs them.
  const needed = own < CONFIRMING && !alone?.fromZero ? 1 : own;
  return best.agreeing.length >= needed && best.agreeing.some(({ value }) => value !== 0) ? best : null;
}

function strayOf(slope: number, knots: readonly Knot[]): number {
  const offset = offsetAt(slope, knots);
  return Math.max(...knots.map(({ px, value }) => Math.abs(offset + slope * value - px)));
}

/** Fits parallel lines to the numbers and ticks of columns that have one scale. */
function fitTogether(members: Map<ColumnScale, Solution>, tolerance: number): void {
  const spacing = median([...members.keys()].map(({ ticks }) => tickSpacing(ticks)).filter(Number.isFinite));
  for (const withTicks of [false, true, true]) {
    const groups = [...members].map(([{ zero, ticks }, { line, agreeing, fromZero }]): Knot[] => {
      const step = roundStep(line, tickSpacing(ticks)) ?? roundStep(line, spacing);
      const guide = agreeing.length >= CONFIRMING ? lineThrough(agreeing) : line;
      const numbered = withTicks ? numberTicks(guide, ticks, step, tolerance) : [];
      const knots = numbered.length >= Math.max(2, agreeing.length) ? numbered : agreeing;
      const needsZero = fromZero && knots.length < CONFIRMING && knots.every(({ value }) => value !== 0);
      return needsZero ? [{ px: zero, value: 0 }, ...knots] : knots;
    });
    const pooled = commonSlope(groups);
    // Panels that were sized one by one differ a little, which shows in a long one.
    const differs = groups.map((knots) => {
      const others = commonSlope(groups.filter((other) => other !== knots));
      return (
        knots.length > CONFIRMING &&
        strayOf(others, knots) > Math.max(tolerance, 2 * strayOf(commonSlope([knots]), knots))
      );
    });
    const common = commonSlope(groups.filter((_, i) => !differs[i])) || pooled;
    for (const [i, [{ zero, ticks }, solution]] of [...members].entries()) {
      const slope = differs[i] ? commonSlope([groups[i]]) : common;
      const offset = offsetAt(slope, groups[i]);
      // A baseline that runs on as a tick is the zero, even where a program drew the other ticks a little aside.
      const isMarked = solution.fromZero && ticks.some((px) => Math.abs(px - zero) <= ON_BASELINE_PX);
      const snap = isMarked ? Infinity : groups[i].length >= CONFIRMING ? ON_BASELINE_PX : tolerance;
      solution.line = {
        slope,
        offset: Math.abs(offset - zero) <= snap ? zero : offset,
        log: false,
      };
    }
  }
}

/** The columns that agree on the commonest slope. */
function largestFamily(alone: Map<ColumnScale, Solution | null>): Map<ColumnScale, Solution> {
  let [best, most] = [new Map<ColumnScale, Solution>(), 0];
  for (const proposal of alone.values()) {
    if (!proposal || proposal.line.log) continue;
    const family = new Map<ColumnScale, Solution>();
    let votes = 0;
    for (const [scale, own] of alone) {
      const solution = solveAt(scale, proposal.line.slope, own);
      if (!solution) continue;
      family.set(scale, solution);
      // Columns decide, and their numbers break a tie.
      votes += 1 + solution.agreeing.length / 100;
    }
    if (votes > most) [best, most] = [family, votes];
  }
  return best;
}

function ownScale({ zero }: ColumnScale, { line, agreeing, fromZero }: Solution): Scale {
  const values = agreeing.map(({ value }) => value);
  if (!line.log && (fromZero || line.offset === zero || new Set(values).size < 2)) values.push(0);
  const marks = [Math.min(...values), Math.max(...values)].map((value) => ({ px: pixelOf(line, value), value }));
  return { type: 'own', marks: marks.sort((a, b) => a.px - b.px), log: line.log };
}

function doubtOf(scale: ColumnScale, { agreeing, fromZero }: Solution, isConfirmed: boolean): string | null {
  const others = scale.numbers.filter((one) => !agreeing.includes(one) && !one.disputed);
  const support =
    agreeing.filter(({ value }) => value !== 0).length + Number(fromZero || agreeing.some(({ value }) => value === 0));
  if (others.length > 0 && (!isConfirmed || others.length >= agreeing.length))
    return `The scale leaves out ${quoted(others)}, which did not fit. Check its numbers.`;
  return isConfirmed || support >= CONFIRMING ? null : `The scale rests only on ${quoted(agreeing)}. Check it.`;
}

/** Whether a column's ticks stand where those of the shared scale would. */
function ticksMatch({ zero, ticks }: ColumnScale, spacings: readonly number[], tolerance: number): boolean {
  const offsets = ticks.map((px) => px - zero).filter((offset) => offset > 2 * tolerance);
  const fits = (spacing: number): boolean =>
    2 *
      offsets.filter(
        (offset) =>
          Math.abs(offset - spacing * Math.round(offset / spacing)) <= Math.max(tolerance, SPACING_SLACK * spacing),
      ).length >=
    offsets.length;
  return spacings.length === 0 || spacings.some(fits);
}

/** Whether a column that departs from the usual scale has one of its own, rather than a misread number. */
function standsAlone({ line, agreeing, fromZero }: Solution): boolean {
  return (
    agreeing.length + Number(fromZero ?? 0) >= CONFIRMING ||
    (line.slope > 0 && agreeing.every(({ sure, disputed }) => sure && !disputed))
  );
}

/** A scale for each column. `tolerance` is how far a tick may lie from where it belongs. */
export function fitColumns(scales: readonly ColumnScale[], tolerance: number): FoundScale[] {
  const alone = new Map(scales.map((scale) => [scale, solveAlone(scale)]));
  const family = largestFamily(alone);
  fitTogether(family, tolerance);
  const [owner] = [...family]
    .filter(([{ zero }, { line }]) => Math.abs(line.offset - zero) <= tolerance && line.slope > 0)
    .map(([scale]) => scale)

    // Sharing moves the owner's marks from baseline to baseline, so its zero had best be on its own.
    .sort(
      (a, b) =>
        Number(a.zero !== a.column.start) - Number(b.zero !== b.column.start) || b.end - b.zero - (a.end - a.zero),
    );
  const labelled = [...alone.values()].filter((solution) => solution !== null).length;
  const isUsual = 2 * family.size > labelled;
  const spacings = [...family.keys()].map(({ ticks }) => tickSpacing(ticks)).filter(Number.isFinite);
  const ownerSolution = family.get(owner);
  const isOwnerSure = ownerSolution !== undefined && doubtOf(owner, ownerSolution, family.size > 1) === null;

  return scales.map((scale): FoundScale => {
    const member = family.get(scale);
    if (member) return { scale: ownScale(scale, member), doubt: doubtOf(scale, member, family.size > 1) };
    const own = alone.get(scale);
    const matches = ticksMatch(scale, spacings, tolerance);
    const mayShare = owner !== undefined && isUsual && matches;
    if (own && (!mayShare || standsAlone(own))) {
      if (own.line.log) own.line = lineThrough(own.agreeing, true);
      else fitTogether(new Map([[scale, own]]), tolerance);
      return { scale: ownScale(scale, own), doubt: doubtOf(scale, own, false) };
    }
    // Where most columns have scales of their own, one more may have any.
    if (!owner || (!isUsual && (family.size < 2 || !matches))) return { scale: null, doubt: null };
    const misfits = scale.numbers.filter(
      ({ px, value, disputed }) => !disputed && (value !== 0 || Math.abs(px - scale.zero) > 2 * tolerance),
    );
    const reason = [
      misfits.length > 0 && `${quoted(misfits)} at this column does not fit it`,
      scale.illegible > 0 && 'its own numbers could not be read',
      !matches && 'its ticks are spaced differently',
      !isUsual && 'many have scales of their own',
      !isOwnerSure && 'that is itself in doubt',
    ].find((text) => text !== false);
    const doubt = reason ? `It takes the scale of the other columns, but ${reason}. Check it.` : null;
    const shift = scale.zero - scale.column.start - (owner.zero - owner.column.start);
    if (!ownerSolution || Math.abs(shift) <= ON_BASELINE_PX)
      return { scale: { type: 'shared', columnId: owner.column.id }, doubt };
    return { scale: ownScale(scale, { ...ownerSolution, line: { ...ownerSolution.line, offset: scale.zero } }), doubt };
  });
}
