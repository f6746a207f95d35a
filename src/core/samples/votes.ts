/** One column's evidence for a sample. */
export interface Vote {
  row: number;
  weight: number;
}

/** Gathers votes into levels: the heaviest neighbourhood first, each vote used once. Top to bottom. */
export function tally(votes: readonly Vote[], reach: number): Vote[] {
  const sorted = votes.toSorted((a, b) => a.row - b.row);
  const around = (index: number): number[] => {
    let from = index;
    let to = index;
    while (from > 0 && sorted[index].row - sorted[from - 1].row <= reach) from--;
    while (to < sorted.length && sorted[to].row - sorted[index].row <= reach) to++;
    return Array.from({ length: to - from }, (_, i) => from + i);
  };
  const density = sorted.map(({ row }, index) =>
    around(index).reduce((total, i) => total + sorted[i].weight * (1 - Math.abs(sorted[i].row - row) / (2 * reach)), 0),
  );
  const used = new Uint8Array(sorted.length);
  const levels: Vote[] = [];
  for (const index of [...sorted.keys()].sort((a, b) => density[b] - density[a])) {
    if (used[index]) continue;
    const members = around(index).filter((i) => !used[i]);
    const weight = members.reduce((total, i) => total + sorted[i].weight, 0);
    levels.push({ row: members.reduce((total, i) => total + sorted[i].weight * sorted[i].row, 0) / weight, weight });
    for (const i of members) used[i] = 1;
  }
  return levels.sort((a, b) => a.row - b.row);
}

export function distanceToNearest(rows: readonly number[], row: number): number {
  return rows.reduce((least, other) => Math.min(least, Math.abs(other - row)), Infinity);
}

/** `sorted` runs from top to bottom. */
export function hasNear(sorted: readonly number[], row: number, reach: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < row - reach) low = middle + 1;
    else high = middle;
  }
  return sorted[low] <= row + reach;
}
