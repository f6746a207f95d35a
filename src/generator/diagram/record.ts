import type { Dice } from '../dice';

/** From 0 to 1, top to bottom. */
export function sampleLevels(dice: Dice, count: number): number[] {
  const unevenness = dice.pick([0, 0, 0.3, 0.6]);
  const change = dice.chance(0.4) ? { at: dice.between(0.2, 0.7) * count, by: dice.size(0.4, 3) } : null;
  let at = 0;
  const levels = Array.from({ length: count }, (_, index) => {
    if (index > 0) at += Math.exp(unevenness * dice.normal()) * (change && index > change.at ? change.by : 1);
    return at;
  });
  return levels.map((level) => level / at);
}

/** Noise with a memory, whose spread is about 1. */
export function wander(dice: Dice, count: number): number[] {
  const memory = Math.exp(-1 / (count * dice.size(0.03, 0.4)));
  const jitter = dice.size(0.05, 0.6);
  let state = dice.normal();
  return Array.from({ length: count }, () => {
    state = memory * state + Math.sqrt(1 - memory ** 2) * dice.normal();
    return state + jitter * dice.normal();
  });
}

function poisson(dice: Dice, mean: number): number {
  if (mean > 20) return Math.max(0, Math.round(mean + Math.sqrt(mean) * dice.normal()));
  let count = 0;
  for (let product = dice.next(); product > Math.exp(-mean); product *= dice.next()) count++;
  return count;
}

/** Percentages by taxon and sample, from counts of a few hundred grains: a few taxa dominate, and many are often absent. */
export function countPercentages(dice: Dice, taxa: number, samples: number): number[][] {
  const [unevenness, grains] = [dice.between(0.7, 2), dice.whole(120, 700)];
  const abundances = Array.from({ length: taxa }, () => {
    const [common, swing] = [unevenness * dice.normal(), dice.between(0.4, 1.6)];
    return wander(dice, samples).map((value) => Math.exp(common + swing * value));
  });
  const shareOf = (table: number[][], value: number, sample: number): number =>
    value / (table.reduce((total, taxon) => total + taxon[sample], 0) || 1);
  const counts = abundances.map((taxon) =>
    taxon.map((value, i) => poisson(dice, grains * shareOf(abundances, value, i))),
  );
  const shown = taxa < 5 ? dice.between(40, 90) : 100;
  return counts.map((taxon) => taxon.map((count, i) => shown * shareOf(counts, count, i)));
}

export function measurements(dice: Dice, samples: number, form: 'positive' | 'offset' | 'log'): number[] {
  const [values, size] = [wander(dice, samples), dice.size(0.1, dice.chance(0.8) ? 300 : 50_000)];
  if (form === 'positive' && dice.chance(0.2))
    return values.map((value) => size * Math.max(0, value - Math.min(values[0], values[1])) ** 2);
  if (form !== 'offset') return values.map((value) => size * Math.exp((form === 'log' ? 1.4 : 0.6) * value));
  const middle = dice.pick([0, 4, 9, -8, -20]);
  return values.map((value) => (Math.min(size, 400) / 4) * (middle + value));
}

/** A taxon that arrives or leaves, by degrees. It keeps its peak. */
export function withAbsence(dice: Dice, values: readonly number[]): number[] {
  const peak = values.indexOf(Math.max(...values));
  const [before, after] = [0, 1].map(() => (dice.chance(0.5) ? Infinity : 1 + values.length * dice.size(0.08, 0.6)));
  return values.map((value, index) => {
    const away = index < peak ? (peak - index) / before : (index - peak) / after;
    return value * Math.max(0, 1 - away ** 3);
  });
}

export function withSpikes(dice: Dice, values: readonly number[]): number[] {
  const range = Math.max(...values) - Math.min(...values);
  const spikes = dice.several(0, 4, () => dice.whole(0, values.length - 1));
  return values.map((value, index) => value + (spikes.includes(index) ? range * dice.size(0.5, 3) : 0));
}
