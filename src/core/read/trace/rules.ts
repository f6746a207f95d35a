import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { Memo } from '../../memo';
import { clamp, type Span } from '../../space';
import { median } from '../../statistics';
import { frameRows } from './strip';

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
/** A line crosses most of the columns that can show it, and enough of all that tangled outlines cannot imitate one. */
const MIN_COLUMN_SHARE = 0.7;
const MIN_SEEN_SHARE = 0.35;
/** Over ink darker than this, a line cannot be seen. */
const DARKEST_BACKGROUND = 150;
/** Where more of the probe than this is covered, a row of stipple or hatching could pass for a line. */
const MIN_VISIBLE_SHARE = 0.65;
/** In a narrow column, the probe still keeps clear of the baseline. */
const MAX_PROBE_SHARE = 0.6;

/** What a probe sees in one row. `Through` is crossed right to the end, which long bars are not. */
const Probe = { Clear: 0, Blind: 1, Crossed: 2, Through: 3 };

/** Looks for lines in the pixel columns of `span`, of which a line must reach the end that `direction` points to. */
function probe(drawing: Drawing, span: Span, direction: 1 | -1): Uint8Array {
  const { darkness, strokeWidth, threshold } = drawing.ink;
  const { width, height, data } = darkness;
  const rows = frameRows(drawing);
  const thickest = Math.ceil(2 * strokeWidth + 2);
  const from = clamp(Math.round(span.start), 0, width);
  const to = clamp(Math.round(span.end), from, width);
  const probes = new Uint8Array(rows.end - rows.start);
  for (let y = rows.start; y < rows.end; y++) {
    const above = Math.max(0, y - thickest) * width;
    const higher = Math.max(0, y - thickest - 2) * width;
    const below = Math.min(height - 1, y + thickest) * width;
    const lower = Math.min(height - 1, y + thickest + 2) * width;
    let visible = 0;
    let inked = 0;
    let lastInked = -Infinity;
    let farthest = 0;
    for (let step = 0; step < to - from; step++) {
      const x = direction > 0 ? from + step : to - 1 - step;
      const background = Math.max(data[above + x], data[higher + x], data[below + x], data[lower + x]);
      if (background > DARKEST_BACKGROUND) continue;
      visible++;
      farthest = step;
      if (data[y * width + x] - background < threshold) continue;
      inked++;
      lastInked = step;
    }
    const reachesEnd = farthest - lastInked <= (PROBE_STROKES / 2) * strokeWidth;
    if (visible < MIN_VISIBLE_SHARE * (to - from) || visible === 0) probes[y - rows.start] = Probe.Blind;
    else if (reachesEnd && inked >= MIN_INKED_SHARE * visible)
      probes[y - rows.start] = farthest - lastInked <= 1 ? Probe.Through : Probe.Crossed;
  }
  return probes;
}

/** A column that is too full to show a line may still have a gutter beside it. */
function probeColumn(drawing: Drawing, { start, end, direction }: ColumnGeometry, index: number): Uint8Array {
  const { strokeWidth } = drawing.ink;
  const length = Math.min(
    MAX_PROBE_SHARE * (end - start),
    Math.max(PROBE_SHARE * (end - start), PROBE_STROKES * strokeWidth),
  );
  const inside = probe(
    drawing,
    direction > 0 ? { start: end - length, end } : { start, end: start + length },
    direction,
  );
  const gutter = { start: end + 1, end: (drawing.columns[index + 1]?.start ?? end) - strokeWidth };
  if (gutter.end - gutter.start < 2) return inside;
  const beside = probe(drawing, { ...gutter, end: Math.min(gutter.end, end + length) }, 1);
  return inside.map((seen, row) => (seen === Probe.Blind && beside[row] >= Probe.Crossed ? beside[row] : seen));
}

function crossedRows(probes: Uint8Array, from: number, to: number): number[] {
  const rows: number[] = [];
  for (let row = Math.max(0, from); row < Math.min(probes.length, to); row++) {
    if (probes[row] >= Probe.Crossed) rows.push(row);
  }
  return rows;
}

export function findRules(drawing: Drawing, memo: Memo): Rules {
  const { strokeWidth } = drawing.ink;
  const rows = frameRows(drawing);
  const height = rows.end - rows.start;
  const probes = drawing.columns.map((column, index) =>
    memo.get(`probes ${column.id}`, [column, drawing.columns[index + 1], rows], () =>
      probeColumn(drawing, column, index),
    ),
  );
  // On a scan a line drifts by about its own width from one side of the page to the other.
  const drift = Math.ceil(strokeWidth / 2);
  const isRuled = (row: number): boolean => {
    let crossed = 0;
    let clear = 0;
    let through = false;
    for (const column of probes) {
      let seen = column[row];
      for (let near = Math.max(0, row - drift); near <= Math.min(height - 1, row + drift); near++) {
        if (column[near] >= Probe.Crossed) seen = Math.max(seen, column[near]);
      }
      if (seen >= Probe.Crossed) crossed++;
      else if (seen === Probe.Clear) clear++;
      through ||= seen === Probe.Through;
    }
    return (
      through &&
      crossed >= Math.max(Math.min(2, probes.length), MIN_SEEN_SHARE * probes.length) &&
      crossed >= MIN_COLUMN_SHARE * (crossed + clear)
    );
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
