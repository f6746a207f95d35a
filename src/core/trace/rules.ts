import { clamp } from '../space';
import { median } from '../statistics';
import { frameRows } from './strip';
import type { ColumnGeometry, Drawing } from './types';

/** Horizontal lines that run across the columns: zone lines, grids and axes. */
export interface Rules {
  /** For each column, 1 in the frame rows that a line hides. */
  hidden: Uint8Array[];
  /** y of each line. */
  levels: number[];
}

/** Lines are found at the far end of each column, where bars and sample lines seldom reach. */
const PROBE_SHARE = 0.15;
const PROBE_STROKES = 10;
/** Dashes and dots cover at least this much of a line. */
const MIN_INKED_SHARE = 0.25;
const MIN_COLUMN_SHARE = 0.7;
/** Over ink darker than this, a line cannot be seen. */
const DARKEST_BACKGROUND = 150;

enum Probe {
  Clear,
  Blind,
  Crossed,
}

function probeColumn(drawing: Drawing, column: ColumnGeometry, thickest: number): Uint8Array {
  const { darkness, strokeWidth, threshold } = drawing.ink;
  const { width, height, data } = darkness;
  const rows = frameRows(drawing);
  const span = column.end - column.start;
  const length = Math.min(0.6 * span, Math.max(PROBE_SHARE * span, PROBE_STROKES * strokeWidth));
  const near = column.direction > 0 ? column.end - length : column.start;
  const from = clamp(Math.round(near), 0, width);
  const to = clamp(Math.round(near + length), 0, width);
  const probes = new Uint8Array(rows.end - rows.start);
  for (let y = rows.start; y < rows.end; y++) {
    const above = Math.max(0, y - thickest) * width;
    const below = Math.min(height - 1, y + thickest) * width;
    let visible = 0;
    let inked = 0;
    let lastInked = -Infinity;
    let farthest = 0;
    for (let step = 0; step < to - from; step++) {
      const x = column.direction > 0 ? from + step : to - 1 - step;
      const background = Math.max(data[above + x], data[below + x]);
      if (background > DARKEST_BACKGROUND) continue;
      visible++;
      farthest = step;
      if (data[y * width + x] - background < threshold) continue;
      inked++;
      lastInked = step;
    }
    const reachesEnd = farthest - lastInked <= (PROBE_STROKES / 2) * strokeWidth;
    if (visible < 0.3 * (to - from) || visible === 0) probes[y - rows.start] = Probe.Blind;
    else if (reachesEnd && inked >= MIN_INKED_SHARE * visible) probes[y - rows.start] = Probe.Crossed;
  }
  return probes;
}

function crossedRows(probes: Uint8Array, from: number, to: number): number[] {
  const rows: number[] = [];
  for (let row = Math.max(0, from); row < Math.min(probes.length, to); row++) {
    if (probes[row] === Probe.Crossed) rows.push(row);
  }
  return rows;
}

export function findRules(drawing: Drawing): Rules {
  const { strokeWidth } = drawing.ink;
  const rows = frameRows(drawing);
  const height = rows.end - rows.start;
  const probes = drawing.columns.map((column) => probeColumn(drawing, column, Math.ceil(2 * strokeWidth + 2)));
  // On a scan a line drifts by about its own width from one side of the page to the other.
  const drift = Math.ceil(strokeWidth / 2);
  const isRuled = (row: number): boolean => {
    let crossed = 0;
    let clear = 0;
    for (const column of probes) {
      let found = false;
      for (let near = row - drift; near <= row + drift && !found; near++) found = column[near] === Probe.Crossed;
      if (found) crossed++;
      else if (column[row] === Probe.Clear) clear++;
    }
    return crossed >= Math.min(2, probes.length) && crossed >= MIN_COLUMN_SHARE * (crossed + clear);
  };
  const hidden = probes.map(() => new Uint8Array(height));
  const levels: number[] = [];
  for (let row = 0; row < height; row++) {
    if (!isRuled(row)) continue;
    const start = row;
    while (row < height && isRuled(row)) row++;
    const crossed = probes.map((column) => crossedRows(column, start - drift, row + drift));
    const seen = crossed.filter((own) => own.length > 0);
    const top = median(seen.map((own) => own[0]));
    const bottom = median(seen.map((own) => own[own.length - 1] + 1));
    levels.push(rows.start + (top + bottom) / 2);
    crossed.forEach((own, index) => {
      const from = Math.min(Math.floor(top), own[0] ?? Infinity);
      const to = Math.max(Math.ceil(bottom), (own.at(-1) ?? -Infinity) + 1);
      hidden[index].fill(1, from, to);
    });
  }
  return { hidden, levels };
}
