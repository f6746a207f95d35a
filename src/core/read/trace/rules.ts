import type { Drawing } from '../../document/drawing';
import type { Memo } from '../../memo';
import { clamp } from '../../space';
import { median, quantile } from '../../statistics';
import { Probe, probeColumn } from './probes';
import { editsUnder, frameRows } from './strip';

/** Horizontal lines that run across the columns: zone lines, grids and axes. */
export interface Rules {
  /** For each column, 1 in the frame rows that a line hides. */
  hidden: Uint8Array[];
  /** How dark the line is in each of those rows. */
  tones: Uint8Array;
  /** y of each line. */
  levels: number[];
}

/** A line crosses most of the columns that can show it, and enough of all that tangled outlines cannot imitate one. */
const MIN_COLUMN_SHARE = 0.7;
const MIN_SEEN_SHARE = 0.35;
/** A solid line reaches the very end in this share of the rows that it crosses. */
const SOLID_SHARE = 0.9;
/** A line's tone is taken between these shares of a column, and high among the pixels there, which may be dashes. */
const TONE = { near: 0.55, far: 0.9, quantile: 0.85 };

function crossedRows(probes: Uint8Array, from: number, to: number, least: number): number[] {
  const rows: number[] = [];
  for (let row = Math.max(0, from); row < Math.min(probes.length, to); row++) {
    if (probes[row] >= least) rows.push(row);
  }
  return rows;
}

function isRuled(probes: readonly Uint8Array[], row: number, drift: number): boolean {
  let crossed = 0;
  let clear = 0;
  for (const column of probes) {
    let seen = column[row];
    for (let near = Math.max(0, row - drift); near <= Math.min(column.length - 1, row + drift); near++) {
      if (column[near] >= Probe.Crossed) seen = Math.max(seen, column[near]);
    }
    if (seen >= Probe.Crossed) crossed++;
    else if (seen === Probe.Clear) clear++;
  }
  return (
    crossed >= Math.max(Math.min(2, probes.length), MIN_SEEN_SHARE * probes.length) &&
    crossed >= MIN_COLUMN_SHARE * (crossed + clear)
  );
}

export function findRules(drawing: Drawing, memo: Memo): Rules {
  const { strokeWidth } = drawing.ink;
  const rows = frameRows(drawing);
  const height = rows.end - rows.start;
  const probes = drawing.columns.map((column, index) =>
    memo.get(`probes ${column.id}`, [column, drawing.columns[index + 1], rows, editsUnder(drawing, column)], () =>
      probeColumn(drawing, column, index),
    ),
  );
  // On a scan a line drifts by about its own width from one side of the page to the other.
  const drift = Math.ceil(strokeWidth / 2);
  // A line runs right through to the end of at least one column.
  const mayBeRuled = new Uint8Array(height);
  for (const column of probes)
    for (let row = column.indexOf(Probe.Through); row >= 0; row = column.indexOf(Probe.Through, row + 1))
      mayBeRuled.fill(1, Math.max(0, row - drift), row + drift + 1);
  const isLine = (row: number): boolean => mayBeRuled[row] === 1 && isRuled(probes, row, drift);
  const covered = new Uint8Array(height);
  const hidden = probes.map(() => new Uint8Array(height));
  const levels: number[] = [];
  for (let row = 0; row < height; row++) {
    if (!isLine(row)) continue;
    const start = row;
    while (isLine(row)) row++;
    const rowsOf = (least: number): number[][] =>
      probes.map((column) => crossedRows(column, start - drift, row + drift, least));
    const [any, through] = [rowsOf(Probe.Crossed), rowsOf(Probe.Through)];
    // Beside a solid line, a row that stops short of the column's end is a spike of the data.
    const isSolid = through.flat().length >= SOLID_SHARE * any.flat().length;
    const crossed = isSolid ? through : any;
    const seen = crossed.filter((own) => own.length > 0);
    const top = median(seen.map((own) => own[0]));
    const bottom = median(seen.map((own) => own[own.length - 1] + 1));
    levels.push(rows.start + (top + bottom) / 2);
    crossed.forEach((own, index) => {
      const from = Math.min(Math.floor(top), own[0] ?? Infinity);
      const to = Math.max(Math.ceil(bottom), (own.at(-1) ?? -Infinity) + 1);
      hidden[index].fill(1, from, to);
      covered.fill(1, from, to);
    });
  }
  const tones = covered.map((isCovered, row) => (isCovered ? toneOf(drawing, rows.start + row) : 0));
  return { hidden, tones, levels };
}

/** A dashed line shows its darkness in few of its pixels, and in most columns no data come near the far end. */
function toneOf({ columns, ink }: Drawing, y: number): number {
  const { width, data } = ink.darkness;
  const tones = columns.map(({ start, end, direction }) => {
    const from = y * width + Math.round(start + (direction > 0 ? TONE.near : 1 - TONE.far) * (end - start));
    return quantile(
      data.subarray(from, from + Math.max(1, Math.round((TONE.far - TONE.near) * (end - start)))),
      TONE.quantile,
    );
  });
  return median(tones) || 0;
}

/** Data reach the ends of fewer lanes at one level. */
const OVERRUN = { share: 0.25, lanes: 4 };

/** The rows in which so many lanes are inked to their ends that a line must lie there, which the probes have missed. */
export function overrunRows(lanes: readonly Float32Array[]): number[] {
  const counts = new Uint16Array(lanes[0]?.length ?? 0);
  for (const edges of lanes) for (let row = 0; row < counts.length; row++) if (edges[row] === Infinity) counts[row]++;
  const least = Math.max(clamp(lanes.length, 2, OVERRUN.lanes), OVERRUN.share * lanes.length);
  return [...counts.keys()].filter((row) => counts[row] >= least);
}

/** On a scan, a line may stray this many strokes from the level at which most columns have it. */
const STRAY_STROKES = 3;

/** The frame rows in which a column may have one of the lines. */
export function rowsNearRules(drawing: Drawing, { levels }: Rules): number[] {
  const reach = Math.ceil(STRAY_STROKES * drawing.ink.strokeWidth);
  const { start } = frameRows(drawing);
  return levels.flatMap((y) =>
    Array.from({ length: 2 * reach + 1 }, (_, step) => Math.floor(y) - start - reach + step),
  );
}
