import { lengthOf } from '../../space';
import { bestOf, mean, median, sum } from '../../statistics';
import { isPlain, type Numeral } from './numbers';
import {
  anchorOf,
  bestProgression,
  excludes,
  isRound,
  type Line,
  linesThroughPairs,
  pixelOf,
  type Progression,
  tickNear,
  type Winner,
} from './progression';
import type { Ruler } from './rulers';

/** What a column shows of its scale, besides labels. */
export interface Foothold {
  start: number;
  end: number;
  /** Where its zero would be: the baseline, or the straight back of its data. */
  foot: number;
  /** How strongly its way of drawing says that zero is there. */
  footing: number;
}

export interface Fit extends Winner {
  ruler: Ruler;
}

/** What an axis gains by the scale of its fellows, and loses by running backwards or by labels far from the panels. */
const PRIOR = { sharedUnit: 1.4, reversed: 1.2, unexplained: 0.5, perHeightAway: 0.12, oddTicks: 0.7 };
/** Two scales are the same if they differ by less than this share, or by less than a tick's precision over the column. */
const SAME_UNIT = 0.025;
const LOOSEST_UNIT = 0.25;
const CHANCE_SHARE = 0.3;
const APART_PX = 2;
/** Zeros are printed if this share of the columns has one, within so many heights of its foot. */
const ZERO = { share: 0.75, heights: 0.33, centred: 0.12 };

function hasUnit({ labels, zero, log, unit: own }: Progression, unit: number, precision: number): boolean {
  const length = Math.max(...labels.map(({ numeral }) => Math.abs(numeral.at - zero)));
  const slack = labels.some(({ tick }) => tick !== null) ? Math.max(1.5, precision / 2) : precision;
  return !log && Math.abs(own / unit - 1) < Math.min(LOOSEST_UNIT, SAME_UNIT + slack / length);
}

export function standsOnFoot({ zero, log, unit }: Line, { foot }: Foothold, precision: number): boolean {
  return !log && unit > 0 && Math.abs(zero - foot) < Math.max(3, 1.2 * precision);
}

function ticksOf({ start, end }: Foothold, ticks: readonly number[], precision: number): number[] {
  return ticks.filter((tick) => tick > start - precision && tick < end + precision);
}

/** The usual distance between a column's ticks, counting its zero as one. */
export function tickSpacing(column: Foothold, ticks: readonly number[], precision: number): number {
  const own = [
    column.foot,
    ...ticks.filter((tick) => tick > column.foot + 2 * precision && tick < column.end - precision),
  ];
  return median(own.slice(1).map((tick, index) => tick - own[index]));
}

/** What is known of the other columns' scales. */
interface Fellows {
  units: readonly SharedUnit[];
  /** The share that run backwards. */
  reversed: number;
}

function fitColumn(
  column: Foothold,
  ruler: Ruler,
  { units, reversed }: Fellows,
  taken: readonly Numeral[],
): Fit | null {
  const { precision } = ruler;
  const numerals = ruler.numerals.filter(
    (numeral) =>
      numeral.at > column.start - numeral.slack &&
      numeral.at < column.end + numeral.slack &&
      !taken.some((other) => excludes(numeral, other)),
  );
  const evidence = { numerals, ticks: ticksOf(column, ruler.ticks, precision), precision };
  const anchors = numerals.map((numeral) => anchorOf(numeral, evidence.ticks));
  const lines = [
    ...linesThroughPairs(evidence),
    ...anchors.flatMap(({ px, value }) =>
      value > 0 && px > column.foot + 3 * precision
        ? { zero: column.foot, unit: (px - column.foot) / value, log: false }
        : [],
    ),
    ...units.map(({ unit }) => ({ zero: column.foot, unit, log: false })),
    ...units.flatMap(({ unit }) => anchors.map(({ px, value }) => ({ zero: px - unit * value, unit, log: false }))),
  ];
  const spacing = median(evidence.ticks.slice(1).map((tick, index) => tick - evidence.ticks[index]));
  const inner = new Set(
    numerals
      .filter(isPlain)
      .flatMap(({ line, at, slack, cuts }) =>
        cuts === 0 && at > column.start + slack && at < column.end - slack ? line : [],
      ),
  );
  const best = bestProgression(lines, evidence, (axis) => {
    const isFooted = standsOnFoot(axis, column, precision);
    const shared = Math.max(0, ...units.map(({ unit, weight }) => (hasUnit(axis, unit, precision) ? weight : 0)));
    const placed = axis.labels.filter(({ numeral }) => {
      const px = pixelOf(axis, numeral.value);
      return px > column.start - 2 * precision && px < column.end + 2 * precision;
    });
    const isFixed =
      placed.length > 1 || (isFooted && placed.some(({ numeral }) => axis.unit * numeral.value > 3 * precision));
    if (!isFixed) return -Infinity;
    // A last label and the next column's zero, cut apart, would make an axis that runs backwards.
    const isCut =
      axis.labels.length === 2 && axis.labels.some(({ numeral }) => numeral.value === 0 && numeral.cuts >= 1);
    const hasOddTicks =
      !axis.log && evidence.ticks.length > 2 && !isRound(spacing / axis.unit, SAME_UNIT) && spacing > 8 * precision;
    return (
      (isFooted ? column.footing + shared * PRIOR.sharedUnit : 0) -
      1.5 * (axis.labels.length - placed.length) -
      PRIOR.unexplained *
        Math.min(2, [...inner].filter((line) => !axis.labels.some(({ numeral }) => numeral.line === line)).length) -
      (axis.unit < 0 ? PRIOR.reversed * (1 - reversed) * (isCut ? 3 : 1) : 0) -
      (hasOddTicks ? PRIOR.oddTicks : 0) -
      PRIOR.perHeightAway * ruler.away
    );
  });
  return best && { ...best, ruler };
}

/** Pixels per unit that several columns have in common. */
export interface SharedUnit {
  unit: number;
  /** From 0 to 1, by how well it is borne out. */
  weight: number;
  members: number[];
}

/** By least squares over all their labels, so a narrow column is as exact as the widest. A foot is less exact than a tick. */
function commonUnit(members: readonly { fit: Fit; foot: number }[]): number {
  let [moment, spread] = [0, 0];
  for (const { fit, foot } of members) {
    const labels = fit.labels.map(({ numeral: { value, at }, tick }) => ({
      value,
      px: tick ?? at,
      weight: tick === null ? 0.1 : 1,
    }));
    const points = [...labels, { value: 0, px: foot, weight: 0.15 }];
    const middle = sum(points.map(({ value, weight }) => weight * value)) / sum(points.map(({ weight }) => weight));
    moment += sum(points.map(({ value, px, weight }) => weight * (value - middle) * px));
    spread += sum(points.map(({ value, weight }) => weight * (value - middle) ** 2));
  }
  return moment / spread;
}

export function sharedUnits(columns: readonly Foothold[], fits: readonly (Fit | null)[]): SharedUnit[] {
  let left = [...fits.entries()].filter(
    (entry): entry is [number, Fit] =>
      entry[1] !== null && standsOnFoot(entry[1], columns[entry[0]], entry[1].ruler.precision),
  );
  const units: SharedUnit[] = [];
  // Among many scales, a few are alike by chance.
  const enough = Math.max(2, CHANCE_SHARE * left.length);
  while (left.length > 0) {
    const all = left;
    const fellowsOf = ([, { unit }]: [number, Fit]): typeof left =>
      all.filter(([, fit]) => hasUnit(fit, unit, fit.ruler.precision));
    const near = fellowsOf(
      bestOf(
        all,
        (entry) => sum(fellowsOf(entry).map(([, { score }]) => score)) * (1 + 0.1 * entry[1].labels.length),
      ) as [number, Fit],
    );
    const unitOf = (members: typeof near): number =>
      commonUnit(members.map(([index, fit]) => ({ fit, foot: columns[index].foot })));
    // Hand-made figures do not keep to one scale exactly, and three ticks of a column's own outweigh the others'.
    const differs = (entry: [number, Fit]): boolean => {
      const ticked = entry[1].labels.flatMap(({ tick, numeral }) => (tick === null ? [] : numeral.value));
      return (
        ticked.length > 2 &&
        Math.abs(entry[1].unit - unitOf(near.filter((other) => other !== entry))) * Math.max(...ticked) > APART_PX
      );
    };
    const agreeing = near.filter((entry) => !differs(entry));
    const fellows = agreeing.length > 2 ? agreeing : near;
    const unit = unitOf(fellows);
    units.push({
      unit,
      weight: Math.min(1, (fellows.length - 1) / enough) ** (enough > 2 ? 2 : 1),
      members: fellows.map(([index]) => index),
    });
    left = all.filter((entry) => !fellows.includes(entry));
  }
  return units;
}

/** The surest column takes its labels first, since a label between two columns belongs to only one. */
function fitInTurn(columns: readonly Foothold[], rulers: readonly Ruler[], fellows: Fellows): (Fit | null)[] {
  const fit = (column: Foothold, taken: readonly Numeral[]): Fit | null =>
    bestOf(
      rulers.flatMap((ruler) => fitColumn(column, ruler, fellows, taken) ?? []),
      ({ score }) => score,
    ) ?? null;
  const fits = columns.map((column) => fit(column, []));
  const taken: Numeral[] = [];
  for (const index of [...columns.keys()].sort((a, b) => (fits[b]?.score ?? 0) - (fits[a]?.score ?? 0))) {
    if (fits[index]?.labels.some(({ numeral }) => taken.some((other) => excludes(numeral, other))))
      fits[index] = fit(columns[index], taken);
    taken.push(
      ...(fits[index]?.labels ?? []).map(({ numeral }) => numeral).filter(({ value, cuts }) => value !== 0 || cuts < 1),
    );
  }
  return fits;
}

/**
 * A column's last label often touches the next one's zero, so that 30 and 0 read as 300. If nearly every column has a 0
 * at its foot, those are zeros and belong to no other label. Otherwise a 0 that ends a label is part of it.
 */
function withZerosSettled(ruler: Ruler, columns: readonly Foothold[]): Ruler {
  const isTicked = ({ at, line }: Numeral): boolean =>
    tickNear(ruler.ticks, at, ZERO.heights * line.box.height) !== null;
  // Two digits are seldom two labels, unless each has a tick.
  const mayBeLabel = (zero: Numeral): boolean =>
    zero.cuts < 2 ||
    (isTicked(zero) &&
      ruler.numerals.some((other) => other.line === zero.line && !excludes(other, zero) && isTicked(other)));
  const zerosAt = ({ foot }: Foothold): Numeral[] =>
    ruler.numerals.filter(
      (one) => one.value === 0 && Math.abs(one.at - foot) < ZERO.heights * one.line.box.height && mayBeLabel(one),
    );
  // A label that is centred on a tick of its own is whole.
  const endsLabel = (zero: Numeral): boolean =>
    ruler.numerals.some(
      (other) =>
        other.value !== 0 &&
        other.cuts < 1 &&
        other.covers.end >= zero.covers.end &&
        excludes(other, zero) &&
        tickNear(ruler.ticks, other.at, ZERO.centred * other.line.box.height) !== null &&
        lengthOf(other.covers) < 1.2 * other.line.box.height,
    );
  const footed = columns
    .map((column) => zerosAt(column).filter((zero) => zero.cuts < 1 || !endsLabel(zero)))
    .filter(({ length }) => length > 0);
  if (footed.length < ZERO.share * columns.length)
    return { ...ruler, numerals: ruler.numerals.filter(({ value, cuts }) => value !== 0 || cuts < 1) };
  // The longest, for the sake of 0.0.
  const zeros = footed.map((found) => bestOf(found, ({ weight }) => weight) as Numeral);
  return {
    ...ruler,
    numerals: ruler.numerals.filter((numeral) => numeral.value === 0 || !zeros.some((zero) => excludes(zero, numeral))),
  };
}

/** Each column's own scale, where its labels give one. They are fitted twice: alone, and knowing what the others have. */
export function fitScales(columns: readonly Foothold[], given: readonly Ruler[]): (Fit | null)[] {
  const rulers = given.map((ruler) => withZerosSettled(ruler, columns));
  const alone = fitInTurn(columns, rulers, { units: [], reversed: 0 });
  return fitInTurn(columns, rulers, {
    units: sharedUnits(columns, alone).filter(({ weight }) => weight > 0),
    reversed: mean(alone.flatMap((fit) => (fit && fit.labels.length > 2 ? Number(fit.unit < 0) : []))) || 0,
  });
}
