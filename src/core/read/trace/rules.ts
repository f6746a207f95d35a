import type { ColumnGeometry, Drawing } from '../../document/drawing';
import { ROLE_CODES } from '../../document/roles';
import type { Memo } from '../../memo';
import type { GreyImage } from '../../raster/image';
import { clamp, type Span } from '../../space';
import { median, quantile } from '../../statistics';
import { inkDarkness, type Lane } from './lane';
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
const SOLID_SHARE = 0.9;
/** An axis lies within so many of the thickest lines from the frame's edge. */
const AXIS_STROKES = 2;
/** In a narrow column, the probe still keeps clear of the baseline. */
const MAX_PROBE_SHARE = 0.6;

/** What a probe sees in one row. `Through` is crossed right to the end, which long bars are not. */
const Probe = { Clear: 0, Blind: 1, Crossed: 2, Through: 3 };

/** What lies `step` rows above and below a pixel. */
function besideAt({ width, height, data }: GreyImage, x: number, y: number, step: number): number {
  return Math.max(
    data[Math.max(0, y - step) * width + x],
    data[Math.max(0, y - step - 2) * width + x],
    data[Math.min(height - 1, y + step) * width + x],
    data[Math.min(height - 1, y + step + 2) * width + x],
  );
}

/** What lies behind a line that passes here. A second line close by is looked past. */
function backgroundAt(darkness: GreyImage, x: number, y: number, thickest: number, faintest: number): number {
  const { width, data } = darkness;
  const near = besideAt(darkness, x, y, thickest);
  const at = y * width + x;
  if (near < faintest || Math.min(data[at - 2], data[at - 1], data[at], data[at + 1], data[at + 2]) < faintest)
    return near;
  let above = 255;
  let below = 255;
  for (let step = width; step <= thickest * width; step += width) {
    above = Math.min(above, data[at - step] ?? 0);
    below = Math.min(below, data[at + step] ?? 0);
  }
  return Math.min(near, Math.max(above, below, besideAt(darkness, x, y, 2 * thickest + 1)));
}

/** Looks for lines in the pixel columns of `span`, of which a line must reach the end that `direction` points to. */
function probe(drawing: Drawing, span: Span, direction: 1 | -1): Uint8Array {
  const { darkness, strokeWidth, threshold } = drawing.ink;
  const { width, data } = darkness;
  const rows = frameRows(drawing);
  const thickest = Math.ceil(2 * strokeWidth + 2);
  const from = clamp(Math.round(span.start), 0, width);
  const to = clamp(Math.round(span.end), from, width);
  const probes = new Uint8Array(rows.end - rows.start);
  for (let y = rows.start; y < rows.end; y++) {
    // An axis that is erased hides nothing. Elsewhere, erasing a line takes the data under it too.
    const roles = Math.min(y - rows.start, rows.end - y) < AXIS_STROKES * thickest ? drawing.roles?.data : undefined;
    let visible = 0;
    let inked = 0;
    let lastInked = -Infinity;
    let farthest = 0;
    for (let step = 0; step < to - from; step++) {
      const x = direction > 0 ? from + step : to - 1 - step;
      const background = backgroundAt(darkness, x, y, thickest, threshold);
      if (background > DARKEST_BACKGROUND) continue;
      visible++;
      farthest = step;
      if (data[y * width + x] - background < threshold || roles?.[y * width + x] === ROLE_CODES.erase) continue;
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
  const beside = probe({ ...drawing, roles: null }, { ...gutter, end: Math.min(gutter.end, end + length) }, 1);
  return inside.map((seen, row) => (seen === Probe.Blind && beside[row] >= Probe.Crossed ? beside[row] : seen));
}

function crossedRows(probes: Uint8Array, from: number, to: number, least: number): number[] {
  const rows: number[] = [];
  for (let row = Math.max(0, from); row < Math.min(probes.length, to); row++) {
    if (probes[row] >= least) rows.push(row);
  }
  return rows;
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
    });
  }
  const tones = new Uint8Array(height).map((_, row) =>
    hidden.some((own) => own[row]) ? toneOf(drawing, rows.start + row) : 0,
  );
  return { hidden, tones, levels };
}

/** A dashed line shows its darkness in few of its pixels, and in most columns no data come near the far end. */
function toneOf({ columns, ink }: Drawing, y: number): number {
  const { width, data } = ink.darkness;
  const tones = columns.map(({ start, end, direction }) => {
    const from = y * width + Math.round(start + (direction > 0 ? 0.55 : 0.1) * (end - start));
    return quantile(data.subarray(from, from + Math.max(1, Math.round(0.35 * (end - start)))), 0.85);
  });
  return quantile(tones, 0.5) || 0;
}

/** A side of a box is inked over this share of the lane. */
const SIDE_SHARE = 0.9;
/** Beside a fill that takes this share of the lane, it must also get this near to the column's end. */
const FULL_SHARE = 0.5;
const END_PX = 2;

/** Hides, in place, the top and bottom of a lane's own box, which too few other columns may show. */
export function hideSides(lane: Lane): void {
  const { strip, strokeWidth, faintest, hidden, column } = lane;
  const thickest = Math.ceil(2 * strokeWidth + 2);
  const overshoot = Math.max(0, Math.floor(strip.limit - strip.near - (column.end - column.start)));
  const pixelsOf = (row: number): Uint8Array =>
    strip.dark.subarray(row * strip.width + Math.ceil(strip.near), row * strip.width + strip.limit);
  const inkedShare = (pixels: Uint8Array): number => pixels.filter((dark) => dark >= faintest).length / pixels.length;
  for (const rowAt of [(i: number): number => i, (i: number): number => strip.height - 1 - i]) {
    // A fill that is long already may peak at the end of its record, but stops short of the column's end.
    const isFull = inkedShare(pixelsOf(rowAt(thickest))) > FULL_SHARE;
    const isCrossed = (pixels: Uint8Array): boolean =>
      inkedShare(pixels) > SIDE_SHARE && !(isFull && inkedShare(pixels.subarray(-overshoot - END_PX)) === 0);
    const crossed = Array.from({ length: Math.min(2 * thickest, strip.height) }, (_, i) =>
      isCrossed(pixelsOf(rowAt(i))),
    );
    const last = crossed.lastIndexOf(true);
    // Nor does a fill go on beyond a side.
    const goesOn = isFull && !crossed[0] && inkedShare(pixelsOf(rowAt(0))) > FULL_SHARE;
    if (last < thickest && !goesOn) for (let i = 0; i <= last; i++) hidden[rowAt(i)] = 1;
  }
}

/** Data show through a line that has less than this share of their darkness. */
const PALE_RULE_SHARE = 0.62;

/** Takes pale lines out of a lane, so that they hide nothing. Where one covers the data, those are joined across it. */
export function seeThrough(lane: Lane, tones: Uint8Array): Lane {
  const { strip, column } = lane;
  const { width, height } = strip;
  const limit = PALE_RULE_SHARE * inkDarkness(lane);
  const hidden = lane.hidden.slice();
  const [dark, shade] = [strip.dark.slice(), strip.shade.slice()];
  for (let row = 0; row < height; row++) {
    const start = row;
    while (hidden[row]) row++;
    const own = tones.subarray(start + column.shift, row + column.shift);
    if (row === start || !(Math.max(...own) < limit)) continue;
    hidden.fill(0, start, row);
    own.forEach((tone, i) => {
      for (const plane of [dark, shade]) {
        for (let at = 0, here = (start + i) * width; at < width; at++, here++) {
          const across = Math.min(plane[(start - 1) * width + at] ?? 0, plane[row * width + at] ?? 0);
          plane[here] = Math.max(0, across, (255 * (plane[here] - tone)) / (255 - tone));
        }
      }
    });
  }
  return hidden.every((one, row) => one === lane.hidden[row])
    ? lane
    : { ...lane, hidden, strip: { ...strip, dark, shade } };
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
