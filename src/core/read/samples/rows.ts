/** The index of the nearest of some rows that run from top to bottom; -1 if there are none. */
export function nearestRow(rows: readonly number[], row: number): number {
  let [low, high] = [0, rows.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row > (rows[middle] + rows[middle + 1]) / 2) low = middle + 1;
    else high = middle;
  }
  return high;
}

/** `sorted` runs from top to bottom. */
export function hasNear(sorted: readonly number[], row: number, reach: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < row - reach) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low] <= row + reach;
}

/** As `flatMap`, which takes ten times as long over the thousands of rows that a diagram's columns have between them. */
export function gathered<T>(items: readonly T[], numbersOf: (item: T) => readonly number[]): number[] {
  return ([] as number[]).concat(...items.map(numbersOf));
}

export function gapsOf(rows: readonly number[]): number[] {
  return rows.slice(1).map((row, k) => row - rows[k]);
}

export function rowsOf(items: readonly { row: number }[]): number[] {
  return items.map(({ row }) => row);
}
