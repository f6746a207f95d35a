import { gapBetween } from '../../space';
import { bestOf, distanceToNearest, mean, sum } from '../../statistics';
import type { Numeral } from './numbers';

/** px = zero + unit · value, or · log₁₀ value. */
export interface Line {
  zero: number;
  unit: number;
  log: boolean;
}

export interface Progression extends Line {
  /** The labels that it explains, in the order of their places, each with its tick if it has one. */
  labels: { numeral: Numeral; tick: number | null }[];
  score: number;
}

export interface Winner extends Progression {
  /** By how much it outscores the best axis that would give other values. */
  lead: number;
}

export interface Evidence {
  numerals: readonly Numeral[];
  /** In order. */
  ticks: readonly number[];
  /** How far a tick may lie from where an even axis would have it. */
  precision: number;
}

const TICK_BONUS = 0.5;
/** Programs centre a label on its tick, so one that is off by this many heights costs that much, and more the nearer it stands to another. */
const ASTRAY = { heights: 0.45, cost: 0.4 };
/** Linear axes are commoner, and any two labels fit both, unless all are powers of ten. */
const LOG_COST = 0.8;
/** Labels may stand at every tick, or at every so many. */
const SKIPS = [1, 2, 3, 7];
const ODD_STEP_COST = 1.1;
/** No more of the likeliest numerals than this start hypotheses, whose number grows with the square. */
const MOST_SEEDS = 48;

const scaled = (value: number, log: boolean): number => (log ? Math.log10(value) : value);

export function pixelOf({ zero, unit, log }: Line, value: number): number {
  return zero + unit * scaled(value, log);
}

export function tickNear(ticks: readonly number[], px: number, reach: number): number | null {
  let best: number | null = null;
  for (const tick of ticks) if (Math.abs(tick - px) <= (best === null ? reach : Math.abs(best - px))) best = tick;
  return best;
}

export function excludes(a: Numeral, b: Numeral): boolean {
  return a.line === b.line && gapBetween(a.covers, b.covers) < 0;
}

/** Whether a step is one that plotting programs choose. */
export function isRound(step: number, tolerance = 1e-6): boolean {
  const mantissa = Math.abs(step) / 10 ** Math.floor(Math.log10(Math.abs(step)) + 1e-6);
  return [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10].some((round) => Math.abs(mantissa / round - 1) < tolerance);
}

/** How well the labels and ticks bear out an axis. */
function scoreLine(line: Line, { numerals, ticks, precision }: Evidence): Progression {
  const near = numerals.filter(({ value, at, slack }) => Math.abs((pixelOf(line, value) - at) / slack) < 1);
  const fitting = near.map((numeral) => {
    const px = pixelOf(line, numeral.value);
    const off = (px - numeral.at) / numeral.slack;
    const tick = tickNear(ticks, px, precision);
    const reach = ASTRAY.heights * numeral.line.box.height;
    const passed = tick === null ? Math.max(0, 1.2 - distanceToNearest(ticks, numeral.at) / reach) : 0;
    const astray = Math.min(1, passed) + ASTRAY.cost * Math.min(1, ((px - numeral.at) / reach) ** 2);
    return {
      numeral,
      tick,
      merit: numeral.weight * (1 - (tick === null ? 0.6 : 0.25) * off ** 2) + (tick === null ? 0 : TICK_BONUS) - astray,
    };
  });
  const labels: typeof fitting = [];
  for (const one of fitting.sort((a, b) => b.merit - a.merit)) {
    const clashes = ({ numeral }: typeof one): boolean =>
      excludes(numeral, one.numeral) ||
      Math.abs(pixelOf(line, numeral.value) - pixelOf(line, one.numeral.value)) < 0.7 * one.numeral.line.box.height;
    if (one.merit > 0 && !labels.some(clashes)) labels.push(one);
  }
  labels.sort((a, b) => a.numeral.at - b.numeral.at);
  const steps = labels.slice(1).map(({ numeral }, index) => Math.abs(numeral.value - labels[index].numeral.value));
  const areDecades = steps.length > 0 && labels.every(({ numeral }) => Number.isInteger(Math.log10(numeral.value)));
  const isOdd =
    !line.log && steps.length > 0 && (areDecades || !steps.some((step) => SKIPS.some((skip) => isRound(step / skip))));
  // An axis that passes zero has a label there, or a pair around it. A tick before a label is easily taken for a minus.
  const values = labels.map(({ numeral }) => numeral.value);
  const skipsZero = values.some((value, index) => value * values[index + 1] < 0 && value !== -values[index + 1]);
  const score =
    sum(labels.map(({ merit }) => merit)) -
    (line.log && !areDecades ? LOG_COST : 0) -
    (isOdd || skipsZero ? ODD_STEP_COST : 0);
  return { zero: line.zero, unit: line.unit, log: line.log, labels, score };
}

export function anchorOf({ value, at, slack }: Numeral, ticks: readonly number[]): { px: number; value: number } {
  return { px: tickNear(ticks, at, slack) ?? at, value };
}

function lineThrough(points: readonly { px: number; value: number }[], log: boolean): Line {
  const values = points.map(({ value }) => scaled(value, log));
  const [meanValue, meanPx] = [mean(values), mean(points.map(({ px }) => px))];
  const unit =
    sum(points.map(({ px }, i) => (px - meanPx) * (values[i] - meanValue))) /
    sum(values.map((value) => (value - meanValue) ** 2));
  return { zero: meanPx - unit * meanValue, unit, log };
}

/** The axes through each two labels. */
export function linesThroughPairs({ numerals, ticks }: Evidence): Line[] {
  const seeds = numerals.toSorted((a, b) => b.weight - a.weight).slice(0, MOST_SEEDS);
  return seeds.flatMap((a, index) =>
    seeds.slice(index + 1).flatMap((b) => {
      if (excludes(a, b) || a.value === b.value || Math.abs(a.at - b.at) < 0.7 * a.line.box.height) return [];
      const points = [anchorOf(a, ticks), anchorOf(b, ticks)];
      const mayBeLog = Math.max(a.value / b.value, b.value / a.value) >= 2 && a.value > 0 && b.value > 0;
      return [lineThrough(points, false), ...(mayBeLog ? [lineThrough(points, true)] : [])].filter(
        ({ unit }) => unit !== 0,
      );
    }),
  );
}

/** Where its labels stand: at their ticks, if two or more have one. */
function anchorsOf({ labels }: Progression): { px: number; value: number }[] {
  const ticked = labels.filter(({ tick }) => tick !== null);
  return (ticked.length > 1 ? ticked : labels).map(({ numeral, tick }) => ({
    px: tick ?? numeral.at,
    value: numeral.value,
  }));
}

function disagree(axis: Progression, other: Line): boolean {
  return axis.labels.some(
    ({ numeral: { value, slack } }) => !(Math.abs(pixelOf(other, value) - pixelOf(axis, value)) < slack / 2),
  );
}

/** The best of some axes, fitted again to all that it explains. `prior` adds what else is known of an axis. */
export function bestProgression(
  lines: readonly Line[],
  evidence: Evidence,
  prior: (axis: Progression) => number = () => 0,
): Winner | null {
  const judge = (line: Line): Progression => {
    const axis = scoreLine(line, evidence);
    return { ...axis, score: axis.score + prior(axis) };
  };
  const all = lines.map(judge);
  let best = bestOf(all, ({ score }) => score);
  for (let round = 0; round < 2 && best && best.labels.length > 1; round++) {
    const refitted = judge(lineThrough(anchorsOf(best), best.log));
    if (refitted.score > best.score - TICK_BONUS) best = refitted;
  }
  if (!best || !(best.score > 0)) return null;
  const winner = best;
  const rivals = all.filter((other) => other.labels.length > 0 && disagree(winner, other));
  return { ...winner, lead: winner.score - Math.max(0, ...rivals.map(({ score }) => score)) };
}
