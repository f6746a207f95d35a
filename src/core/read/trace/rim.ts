import { median } from '../../statistics';
import type { Edges } from './edges';
import type { Lane } from './lane';
import { crossing } from './strip';

/** What lies just inside the edge of a curve or bar, in the rows that are long enough to tell. */
export interface Rim {
  /** Rows that were looked at. */
  rows: number;
  /** Width across the outline, for each row in which one stands out from the fill. */
  widths: number[];
}

const MIN_CONTRAST = 40;
/** Across a flatter edge, a row is too long a cut through the outline to measure it. */
const STEEPEST = 1.5;

export function measureRim(lane: Lane, edges: Edges): Rim {
  const { strip, baseline, strokeWidth } = lane;
  const { shade, width } = strip;
  const depth = Math.ceil(3 * strokeWidth + 2);
  const rows: number[] = [];
  const fills: number[] = [];
  for (let row = 1; row < edges.length - 1; row++) {
    const slope = (edges[row + 1] - edges[row - 1]) / 2;
    if (!(edges[row] > baseline.halfWidth + depth + 1 && edges[row] < Infinity && Math.abs(slope) < STEEPEST)) continue;
    rows.push(row);
    fills.push(shade[row * width + Math.floor(baseline.zero[row] + edges[row]) - depth]);
  }
  const fillShade = median(fills);
  const widths: number[] = [];
  for (const row of rows) {
    const start = row * width;
    const edge = baseline.zero[row] + edges[row];
    let peak = Math.floor(edge);
    for (let at = peak - 1; at >= edge - strokeWidth - 2; at--) if (shade[start + at] > shade[start + peak]) peak = at;
    if (shade[start + peak] - fillShade < MIN_CONTRAST) continue;
    const level = (shade[start + peak] + fillShade) / 2;
    let at = peak;
    while (at > edge - depth && shade[start + at - 1] >= level) at--;
    if (at <= edge - depth) continue;
    widths.push((edge - crossing(shade, start, at, level)) / Math.hypot(1, (edges[row + 1] - edges[row - 1]) / 2));
  }
  return { rows: rows.length, widths };
}
