/** Hoare's selection (1961), in place: no value before `rank` is greater than the one there, and none after it less. */
function select(values: Float64Array, count: number, rank: number): void {
  for (let low = 0, high = count - 1; low < high; ) {
    const pivot = values[rank];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const held = values[i];
      values[i++] = values[j];
      values[j--] = held;
    }
    if (j < rank) low = i;
    if (i > rank) high = j;
  }
}

/** Selection is quadratic at worst, as on values that rise and then fall. Stepping by this prime mixes them. */
const MIXING_STEP = 7919;

/** Linear interpolation between order statistics, among which NaN comes last; NaN when there are no values. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const { length } = values;
  const numbers = new Float64Array(length);
  const step = length % MIXING_STEP === 0 ? 1 : MIXING_STEP % length;
  let count = 0;
  for (let i = 0, at = 0; i < length; i++, at += at + step < length ? step : step - length) {
    if (!Number.isNaN(values[at])) numbers[count++] = values[at];
  }
  const rank = share * (length - 1);
  const below = Math.floor(rank);
  if (count === 0 || Math.ceil(rank) >= count) return NaN;
  select(numbers, count, below);
  if (rank === below) return numbers[below];
  let next = Infinity;
  for (let i = below + 1; i < count; i++) if (numbers[i] < next) next = numbers[i];
  return numbers[below] + (rank - below) * (next - numbers[below]);
}

/** `filter(Number.isFinite)`, which is slow on a typed array. */
export function finite(values: ArrayLike<number>): number[] {
  const kept: number[] = [];
  for (let i = 0; i < values.length; i++) if (Number.isFinite(values[i])) kept.push(values[i]);
  return kept;
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function distanceToNearest(values: readonly number[], value: number): number {
  return values.reduce((least, other) => Math.min(least, Math.abs(other - value)), Infinity);
}

/** The first item with the highest score. */
export function bestOf<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let best: { item: T; score: number } | undefined;
  for (const item of items) {
    const own = score(item);
    if (!best || own > best.score) best = { item, score: own };
  }
  return best?.item;
}

/** Parts a list wherever an item does not belong with the group before it. */
export function groupRuns<T>(items: readonly T[], belongs: (item: T, group: T[]) => boolean): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && belongs(item, last)) last.push(item);
    else groups.push([item]);
  }
  return groups;
}
