import { mean, median, sum } from '../../statistics';

/** A number and its place along an axis. */
export interface Knot {
  px: number;
  value: number;
}

/** A number as it was found, which belongs within `tolerance` pixels of its place. */
export interface Sighting extends Knot {
  tolerance: number;
}

/** px = offset + slope × value, or the value's common logarithm. */
export interface Line {
  offset: number;
  slope: number;
  log: boolean;
}

export interface Fit<T> {
  line: Line;
  agreeing: T[];
}

/** Any two numbers fit a line, so it takes a third to confirm one. */
export const CONFIRMING = 3;
/** A logarithmic axis spans a decade or more. Less, as in 20, 40, 80, is an even one with a misread number. */
const MIN_DECADES = 0.99;
const ROUND_STEPS = [1, 2, 2.5, 3, 4, 5, 10];
/** Ticks that are this close to a round step apart are that step apart. */
const STEP_SLACK = 0.09;
/** Gaps between ticks within this share of the median are one step. */
const GAP_SLACK = 0.25;

const scaled = (value: number, log: boolean): number => (log ? Math.log10(value) : value);

export function pixelOf({ offset, slope, log }: Line, value: number): number {
  return offset + slope * scaled(value, log);
}

export function agrees(line: Line, { px, value, tolerance }: Sighting): boolean {
  return Math.abs(pixelOf(line, value) - px) <= tolerance;
}

/** The least-squares slope of parallel lines, one through each group. NaN if no group has two values. */
export function commonSlope(groups: readonly (readonly Knot[])[]): number {
  let [moment, spread] = [0, 0];
  for (const knots of groups) {
    const centre = mean(knots.map(({ value }) => value));
    moment += sum(knots.map(({ px, value }) => px * (value - centre)));
    spread += sum(knots.map(({ value }) => (value - centre) ** 2));
  }
  return moment / spread;
}

export function offsetAt(slope: number, knots: readonly Knot[]): number {
  return mean(knots.map(({ px, value }) => px - slope * value));
}

export function lineThrough(knots: readonly Knot[], log = false): Line {
  const straight = knots.map(({ px, value }) => ({ px, value: scaled(value, log) }));
  const slope = commonSlope([straight]);
  return { offset: offsetAt(slope, straight), slope, log };
}

/**
 * The line that most numbers agree on, by trying each pair (consensus as in Fischler and Bolles 1981). The others have
 * no say in it. It is logarithmic only if that explains more of them.
 */
export function fitLine<T extends Sighting>(sightings: readonly T[]): Fit<T> | null {
  let best: Fit<T> | null = null;
  for (const log of [false, true]) {
    for (const [i, a] of sightings.entries()) {
      for (const b of sightings.slice(0, i)) {
        if (a.value === b.value || Math.abs(a.px - b.px) <= a.tolerance + b.tolerance) continue;
        if (log && !(Math.abs(Math.log10(a.value / b.value)) >= MIN_DECADES)) continue;
        const rough = lineThrough([a, b], log);
        const agreeing = sightings.filter((one) => agrees(rough, one));
        if (agreeing.length > (best?.agreeing.length ?? 1)) best = { line: lineThrough(agreeing, log), agreeing };
      }
    }
  }
  return best;
}

/** The usual distance between neighbouring ticks, which come in order. NaN if there are fewer than two. */
export function tickSpacing(ticks: readonly number[]): number {
  const gaps = ticks.slice(1).map((px, i) => px - ticks[i]);
  const usual = median(gaps);
  return mean(gaps.filter((gap) => Math.abs(gap - usual) <= GAP_SLACK * usual));
}

/** The round value that lies between ticks so far apart, or null if the line gives them none. */
export function roundStep({ slope, log }: Line, spacing: number): number | null {
  const step = Math.abs(spacing / slope);
  const power = 10 ** Math.floor(Math.log10(step));
  const round = ROUND_STEPS.find((digits) => Math.abs((digits * power) / step - 1) <= STEP_SLACK);
  return log || round === undefined ? null : round * power;
}

/** The ticks that stand at multiples of a round step, with those values. They pin a line far better than its numbers. */
export function numberTicks(line: Line, ticks: readonly number[], step: number | null, tolerance: number): Knot[] {
  if (step === null) return [];
  const within = Math.min(tolerance, GAP_SLACK * step * Math.abs(line.slope));
  return ticks
    .map((px) => ({ px, value: step * Math.round((px - line.offset) / line.slope / step) }))
    .filter((knot) => agrees(line, { ...knot, tolerance: within }));
}

/**
 * The longest run of numbers that count on in one step from label to label, wherever they stand. `values` has null for
 * a label that was not read. The result holds indices.
 */
export function evenCount(values: readonly (number | null)[]): number[] {
  let best: number[] = [];
  for (const [i, a] of values.entries()) {
    const b = values[i + 1] ?? null;
    if (a === null || b === null || a === b) continue;
    const fits = (value: number | null, k: number): boolean =>
      value !== null && Math.abs((value - a) / (b - a) - (k - i)) < 1e-6;
    const run = values.flatMap((value, k) => (fits(value, k) ? k : []));
    if (run.length > best.length) best = run;
  }
  return best;
}
