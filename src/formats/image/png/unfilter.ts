import { damaged } from '../../bytes/damage';

export const FILTER = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 };

function paeth(left: number, above: number, corner: number): number {
  // Most of a diagram is flat paper, which this settles at once.
  if (above === corner) return left;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** Undoes a row's filter in place. `above` is the finished row before it, and `step` the bytes per pixel. */
export function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  switch (filter) {
    case FILTER.none:
      return;
    case FILTER.sub:
      for (let i = step; i < length; i++) row[i] += row[i - step];
      return;
    case FILTER.up:
      for (let i = 0; i < length; i++) row[i] += above[i];
      return;
    case FILTER.average:
      for (let i = 0; i < step; i++) row[i] += above[i] >> 1;
      for (let i = step; i < length; i++) row[i] += (row[i - step] + above[i]) >> 1;
      return;
    case FILTER.paeth:
      for (let i = 0; i < step; i++) row[i] += above[i];
      for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
      return;
    default:
      throw damaged('PNG', 'a row has an unknown filter');
  }
}
