import type { Curve } from './curve';

/** A peak or trough must stand this clear of both sides: more than a pixel step, and well above the noise. */
const LEAST_PROMINENCE_PX = 1.6;
const PROMINENCE_NOISES = 6;
/** Rows within this of the tip are part of it. */
const TIP_PX = 0.6;
/** A wider tip does not say where its vertex is. */
const WIDEST_TIP_ROWS = 4;

function tipCentre(edges: Float32Array, row: number, sign: number): number {
  const height = (at: number): number => Math.max(0, TIP_PX + sign * (edges[at] - edges[row]));
  let [from, to] = [row, row];
  while (height(from - 1) > 0) from--;
  while (height(to + 1) > 0) to++;
  if (to - from >= WIDEST_TIP_ROWS || Number.isNaN(edges[from - 1] + edges[to + 1])) return NaN;
  if (from < to) return (from + to) / 2 + 0.5;
  const [above, below] = [sign * (edges[row] - edges[row - 1]), sign * (edges[row] - edges[row + 1])];
  return row + 0.5 + (above - below) / (2 * (above + below));
}

/**
 * Rows of a curve's sharp peaks and troughs, top to bottom. They show a vertex where samples lie too close together for
 * the segments between them to be fitted. They vote for levels, so unlike `findTips`, which gives values, this leaves out
 * the ends of the record and every tip that does not fix its row.
 */
export function findExtrema({ edges, roughness }: Pick<Curve, 'edges' | 'roughness'>): number[] {
  const prominence = Math.max(LEAST_PROMINENCE_PX, PROMINENCE_NOISES * Math.min(roughness, 0.5));
  const rows: number[] = [];
  let sign = 0;
  let extreme = edges.findIndex((edge) => !Number.isNaN(edge));
  for (let row = extreme + 1; row > 0 && row < edges.length; row++) {
    const change = edges[row] - edges[extreme];
    if (change * sign > 0) extreme = row;
    else if (Math.abs(change) >= prominence) {
      if (sign !== 0) rows.push(tipCentre(edges, extreme, sign));
      [sign, extreme] = [Math.sign(change), row];
    }
  }
  return rows.filter(Number.isFinite);
}
