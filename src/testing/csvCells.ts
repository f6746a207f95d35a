/** The cells of a table that has no quoted ones, row by row. */
export function cellsOfCsv(csv: { toString(): string }): string[][] {
  return csv
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
}
