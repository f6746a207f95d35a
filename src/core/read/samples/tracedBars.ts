import type { Level } from '../../document/applySampleEdits';
import { isBarred } from '../../document/columnKinds';
import type { ColumnGeometry } from '../../document/drawing';
import type { Reading } from '../../document/reading';
import type { Span } from '../../space';
import { median } from '../../statistics';
import { tallyRows } from './votes';

/** One bar, or several of one length that touch. Its span is in the levels of the samples. */
export interface TracedBar extends Span {
  seriesId: string;
  column: ColumnGeometry;
  length: number;
}

export interface TracedBars {
  bars: TracedBar[];
  /** The usual height of a bar. */
  thickness: number;
}

/** Shorter stubs are the baseline's own width, and smaller steps are the ragged end of one bar. */
const STEP_PX = 2;
/** A bar is too tall once it has room for this share of another. */
const SPARE_SHARE = 0.7;
/** Rounding to whole rows can add this much to a bar, which doubles a hairline. */
const ROUNDING_PX = 1;
/** A suggested cut leaves at least this share of a bar on each side. */
const LEAST_PIECE = 0.6;
/** Bar ends in different columns that are this close are the same boundary. */
const SAME_END_PX = 1.5;

export function isBarColumn({ kind }: Pick<ColumnGeometry, 'kind'>): boolean {
  return isBarred(kind);
}

/** Length in each row. Where a line hides the trace, it goes on as it was. */
export function tracedLengths(trace: Float32Array, { origin, direction }: ColumnGeometry): number[] {
  let last = 0;
  return Array.from(trace, (x) => (last = Number.isFinite(x) ? (x - origin) * direction : last));
}

/** A row that a bar covers only in part is traced at some other length, but is no bar of its own. */
function isFringe(bar: TracedBar, other: TracedBar | undefined): boolean {
  if (other?.seriesId !== bar.seriesId || bar.end - bar.start > 1) return false;
  return other.end - other.start > 1 && (other.start === bar.end || other.end === bar.start);
}

export function traceBars({ series, top }: Reading, columns: readonly ColumnGeometry[]): TracedBars {
  const bars: TracedBar[] = [];
  for (const { id, columnId, trace } of series) {
    const column = columns.find((one) => one.id === columnId);
    if (!column || !isBarColumn(column)) continue;
    const lengths = tracedLengths(trace, column);
    const step = column.kind === 'bars' ? STEP_PX : Infinity;
    let open: TracedBar | null = null;
    for (const [row, length] of lengths.entries()) {
      if (length <= STEP_PX || Math.abs(length - lengths[row - 1]) > step) open = null;
      // Hidden rows join two parts of a bar, but never begin or end one.
      if (length <= STEP_PX || !Number.isFinite(trace[row])) continue;
      if (!open) bars.push((open = { seriesId: id, column, start: top + row, end: 0, length }));
      open.end = top + row + 1;
      open.length = Math.max(open.length, length);
    }
  }
  const whole = bars.filter((bar, k) => !isFringe(bar, bars[k - 1]) && !isFringe(bar, bars[k + 1]));
  return { bars: whole, thickness: median(whole.map(({ start, end }) => end - start)) };
}

function levelsIn({ start, end }: Span, rows: readonly Level[]): Level[] {
  return rows.filter(({ y }) => y >= start && y <= end);
}

/** Bars with room for more samples than they hold, from the top down. Of those side by side, only the first. */
export function tallBars({ bars, thickness }: TracedBars, rows: readonly Level[]): TracedBar[] {
  const holdsMore = ({ start, end }: Span, samples: number): boolean =>
    end - start > samples * thickness + Math.max(ROUNDING_PX, SPARE_SHARE * thickness);
  const tall = bars.filter((bar) => holdsMore(bar, 1) && holdsMore(bar, levelsIn(bar, rows).length));
  const sameRows = (a: Span, b: Span): boolean =>
    Math.max(Math.abs(a.start - b.start), Math.abs(a.end - b.end)) <= SAME_END_PX;
  return tall.filter((bar) => tall.find((other) => sameRows(bar, other)) === bar).sort((a, b) => a.start - b.start);
}

export interface Split {
  /** None if the bar had no sample. */
  replaced: Level[];
  /** The centres of the two pieces. */
  levels: [number, number];
}

/** Cuts the part of a bar that belongs to the sample nearest `y`. Null if `y` is not inside that part. */
export function planSplit(bar: Span, thickness: number, rows: readonly Level[], y: number): Split | null {
  const inside = levelsIn(bar, rows);
  const replaced = inside.toSorted((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y)).slice(0, 1);
  const own = inside.indexOf(replaced[0]);
  const start = own > 0 ? inside[own - 1].y + thickness / 2 : bar.start;
  const end = own + 1 < inside.length ? inside[own + 1].y - thickness / 2 : bar.end;
  return Math.min(y - start, end - y) < ROUNDING_PX ? null : { replaced, levels: [(start + y) / 2, (y + end) / 2] };
}

/** Where bars of other columns begin or end beside this one; failing that, where equal pieces would meet. */
export function suggestCuts(bar: TracedBar, { bars, thickness }: TracedBars, rows: readonly Level[]): number[] {
  const fits = (y: number): boolean =>
    planSplit(bar, thickness, rows, y)?.levels.every((level) => 2 * Math.abs(level - y) >= LEAST_PIECE * thickness) ??
    false;
  const ends = bars
    .filter((other) => other.seriesId !== bar.seriesId)
    .flatMap(({ start, end }) => [start, end])
    .filter((y) => y > bar.start && y < bar.end);
  const seen = tallyRows(ends, SAME_END_PX)
    .map(({ row }) => row)
    .filter(fits);
  if (seen.length > 0) return seen;
  const pieces = Math.round((bar.end - bar.start) / thickness);
  return Array.from({ length: pieces - 1 }, (_, k) => bar.start + ((k + 1) * (bar.end - bar.start)) / pieces).filter(
    fits,
  );
}
