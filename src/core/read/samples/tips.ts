/** A peak or trough of an edge. Every one shows a sample, however close together the samples lie. */
export interface Tip {
  row: number;
  edge: number;
  /** 1 for a peak, -1 for a trough. */
  sign: 1 | -1;
  /** By how much it stands out on the side where that is less. */
  prominence: number;
  /** Half the height of its flat top, anywhere on which the vertex may lie. */
  reach: number;
  /** Pixels for each row, on its gentler flank. */
  slope: number;
  /** A hidden row lies beside it, in which the curve may go further. */
  blind: boolean;
}

/** Rows within this of the extreme are part of the tip. */
const TIP_PX = 0.7;
const FLANK_ROWS = 3;

function tipAt(edges: Float32Array, row: number, sign: 1 | -1, prominence: number): Tip {
  const drop = (at: number): number => sign * (edges[row] - edges[at]);
  let [from, to] = [row, row];
  while (drop(from - 1) < TIP_PX) from--;
  while (drop(to + 1) < TIP_PX) to++;
  const flank = (start: number, step: number): number => {
    for (let rows = FLANK_ROWS; rows > 0; rows--)
      if (drop(start + step * rows) >= 0) return drop(start + step * rows) / rows;
    return Infinity;
  };
  const [above, below] = [drop(row - 1), drop(row + 1)];
  const lean = from === to && above + below > 0 ? (above - below) / (2 * (above + below)) : 0;
  const slope = Math.min(flank(from, -1), flank(to, 1));
  return {
    row: (from + to) / 2 + 0.5 + lean,
    edge: edges[row],
    sign,
    prominence,
    reach: (to - from) / 2,
    slope: Number.isFinite(slope) ? slope : 0,
    blind: Number.isNaN(edges[from - 1] + edges[to + 1]),
  };
}

/** The peaks (`sign` 1) or troughs that stand out by `least` on both sides, or at an end of the edge on one. */
export function findTips(edges: Float32Array, sign: 1 | -1, least: number): Tip[] {
  const tips: Tip[] = [];
  let [top, foot, low] = [-1, -Infinity, -Infinity];
  let pending: { row: number; rise: number } | null = null;
  const close = (fall: number): void => {
    if (pending) tips.push(tipAt(edges, pending.row, sign, Math.min(pending.rise, fall)));
    pending = null;
  };
  let rising = true;
  for (let row = 0; row < edges.length; row++) {
    const height = sign * edges[row];
    if (Number.isNaN(height)) continue;
    if (rising && !(height <= sign * edges[top])) top = row;
    else if (rising && height <= sign * edges[top] - least) {
      pending = { row: top, rise: sign * edges[top] - foot };
      [rising, low] = [false, height];
    } else if (!rising && height < low) low = height;
    else if (!rising && height >= low + least) {
      close(sign * edges[top] - low);
      [rising, top, foot] = [true, row, low];
    }
  }
  if (!rising) close(sign * edges[top] - low);
  else if (foot > -Infinity) tips.push(tipAt(edges, top, sign, sign * edges[top] - foot));
  return tips;
}
