import { standsFree } from '../document/columnKinds';
import { readColumns } from '../document/columns';
import type { ProjectDocument } from '../document/document';
import type { ColumnGeometry } from '../document/drawing';
import { carryLayout } from '../document/edits/transform';
import { InputError } from '../inputError';
import { darknessProfile } from '../page/profile';
import { IDENTITY } from '../raster/planeMap';
import type { InkMap } from '../raster/ink';
import { type Box, lengthOf, middleOf, pixelBox, type Span, widened } from '../space';
import { bestOf, distanceToNearest, groupRuns, mean, median } from '../statistics';

/** A shift is looked for up to this share of the frame's longer side. */
const REACH = 0.05;
/** Fills and bars show their baseline if ink has a border there in this share of the rows. A drawn line does so in most. */
const ROWS = { baseline: 0.12, line: 0.5 };
/** With fewer columns than this, chance could fit them anywhere. */
const LEAST_COLUMNS = 3;
/** Shares of the baselines: a set-up fits if so many are in place, and is wrong if no more than that are. */
const IN_PLACE = { fits: 0.8, wrong: 0.45 };
/** Sizes are tried over this ratio either way. One must suit the baselines this much better than any shift. */
const RESIZED = { ratio: 2.2, merit: 1.3 };
/** The depth axis stands within this share of the frame's height to its left. */
const AXIS_ROOM = 0.4;

const ADVICE = 'Check that it belongs to this picture, at this size.';

const follows = (pixel: number, run: number[]): boolean => pixel === run[run.length - 1] + 1;

/** For each x, the share of the frame's rows in which a stroke or a fill begins or ends near it. */
function borders({ darkness, threshold, strokeWidth }: InkMap, frame: Box): Float32Array {
  const { width, data } = darkness;
  const { top, bottom } = pixelBox(frame, darkness);
  const shares = new Float32Array(width);
  const slack = Math.ceil(strokeWidth + 1);
  const step = Math.ceil((bottom - top) / 400);
  for (let y = top; y < bottom; y += step) {
    for (let x = 2, covered = 0; x < width; x++) {
      if (Math.abs(data[y * width + x] - data[y * width + x - 2]) < threshold / 2) continue;
      for (let near = Math.max(covered, x - slack); near <= x + slack; near++) shares[near] += step / (bottom - top);
      covered = x + slack + 1;
    }
  }
  return shares;
}

function inkedRows({ mask: { width, height, bits } }: InkMap, x: number): Span[] {
  const rows = Array.from({ length: height }, (_, y) => y).filter((y) => bits[y * width + Math.floor(x)]);
  return groupRuns(rows, follows).map((run) => ({
    start: run[0],
    end: run[run.length - 1] + 1,
  }));
}

/** The levels of the thin strokes that stand on each upright line to the left of the frame. */
function tickRows(ink: InkMap, frame: Box, isLine: (x: number) => boolean): number[][] {
  const { strokeWidth } = ink;
  const from = Math.max(0, Math.floor(frame.left - AXIS_ROOM * (frame.bottom - frame.top)));
  const xs = Array.from({ length: Math.ceil(frame.left + strokeWidth) - from }, (_, index) => from + index).filter(
    isLine,
  );
  return groupRuns(xs, follows).map((run) =>
    inkedRows(ink, mean(run) - strokeWidth - 1)
      .filter((span) => lengthOf(span) <= 3 * strokeWidth)
      .map(middleOf),
  );
}

/** Null if the ticks and the ends of the baselines do not agree on a shift. */
function shiftDown(
  ink: InkMap,
  frame: Box,
  baselines: readonly number[],
  marks: readonly number[],
  isLine: (x: number) => boolean,
): number | null {
  const spans = baselines.flatMap((x) => bestOf(inkedRows(ink, x), lengthOf) ?? []);
  const [top, bottom] = [
    median(spans.map(({ start }) => start)) - frame.top,
    median(spans.map(({ end }) => end)) - frame.bottom,
  ];
  const height = frame.bottom - frame.top;
  const axes = tickRows(ink, frame, isLine);
  const isTicked = (dy: number): boolean =>
    axes.some((ticks) => marks.every((px) => distanceToNearest(ticks, px + dy) < ink.strokeWidth / 2 + 1));
  const slack = 2 * ink.strokeWidth + 1;
  // Baselines may overshoot the frame at either end, and a frame may be drawn loosely around them.
  const isBetween = (dy: number): boolean => dy > Math.min(top, bottom) - slack && dy < Math.max(top, bottom) + slack;
  if (isBetween(0) || isTicked(0) || !(Math.abs(top - bottom) < REACH * height)) return 0;
  const shifts = axes
    .flat()
    .map((tick) => tick - marks[0])
    .filter((dy) => isBetween(dy) && isTicked(dy));
  return (
    bestOf(shifts, (dy) => -Math.abs(dy - (top + bottom) / 2)) ??
    (Math.abs(top - bottom) < 2 * slack ? (top + bottom) / 2 : null)
  );
}

/** In steps that move the far side of the frame by a pixel. */
function sizesToTry({ right }: Box): number[] {
  const least = 1 / RESIZED.ratio;
  return Array.from({ length: Math.ceil((RESIZED.ratio - least) * right) }, (_, index) => least + index / right);
}

const misfit = (why: string): InputError => new InputError(`The set-up does not fit this picture: ${why}. ${ADVICE}`);

/** The middle of a drawn baseline or the edge of a fill near x, to a fraction of a pixel. */
function baselineNear({ darkness, strokeWidth }: InkMap, frame: Box, x: number, isLine: boolean): number {
  const { origin, values } = darknessProfile(
    darkness,
    widened({ ...frame, left: x, right: x }, 2 * strokeWidth + 2, 0),
    'x',
  );
  const most = Math.max(...values);
  const first = values.findIndex((value) => value > most / 2);
  return origin + first + 1 - (values[first] + (values[first - 1] ?? 0)) / most + (isLine ? strokeWidth / 2 : 0);
}

/** It is an error if the baselines suit another size, or if the picture has others. */
function shiftAcross(ink: InkMap, frame: Box, columns: readonly ColumnGeometry[], shares: Float32Array): number {
  const shown = (dx: number, size = 1): number[] =>
    columns.map(({ start, origin }) =>
      Math.max(shares[Math.round(size * start + dx)] ?? 0, shares[Math.round(size * origin + dx)] ?? 0),
    );
  const inPlace = (dx: number, level: number, size = 1): number =>
    mean(shown(dx, size).map((share) => Number(share > level)));
  const reach = Math.round(REACH * Math.max(frame.right - frame.left, frame.bottom - frame.top));
  const shifts = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  const best = bestOf(shifts, (dx) => mean(shown(dx)) - Math.abs(dx) / reach / 20) ?? 0;
  const size = bestOf(sizesToTry(frame), (one) => mean(shown(0, one))) ?? 1;
  if (mean(shown(0, size)) > RESIZED.merit * mean(shown(best)) && inPlace(0, ROWS.line, size) >= IN_PLACE.fits)
    throw misfit(`its baselines are those of one ${(1 / size).toFixed(2)} times the size`);

  const isLine = (x: number): boolean => shares[Math.round(x)] > ROWS.line;
  const least = Math.max(ROWS.baseline, median(shown(best)) / 2);
  if (inPlace(0, least) <= IN_PLACE.wrong && inPlace(best, least) >= IN_PLACE.fits)
    return median(columns.map(({ start }) => baselineNear(ink, frame, start + best, isLine(start + best)) - start));
  const lines = groupRuns(
    [...shares.keys()].filter((x) => x > frame.left && x < frame.right && isLine(x)),
    follows,
  );
  if (lines.length >= columns.length / 2 && inPlace(0, ROWS.line / 2) <= IN_PLACE.wrong)
    throw misfit("most of its baselines are not on the picture's, and no shift puts them there");
  return 0;
}

/** How far the diagram lies from where a set-up has it. It is an error if its baselines are nowhere near. */
export function findSetupShift(ink: InkMap, document: ProjectDocument): { dx: number; dy: number } {
  const { frame, depthAxis } = document;
  const columns = readColumns(document).filter(({ kind, direction }) => !standsFree(kind) && direction > 0);
  if (!frame || columns.length < LEAST_COLUMNS) return { dx: 0, dy: 0 };
  const shares = borders(ink, frame);
  const dx = shiftAcross(ink, frame, columns, shares);
  const isLine = (x: number): boolean => shares[Math.round(x)] > ROWS.line;
  const moved = { ...frame, left: frame.left + dx, right: frame.right + dx };
  const drawn = columns.map(({ start }) => start + dx).filter(isLine);
  const marks = depthAxis.marks.map(({ px }) => px);
  const dy = drawn.length < LEAST_COLUMNS ? 0 : shiftDown(ink, moved, drawn, marks, isLine);
  if (dy === null && dx !== 0)
    throw misfit(`its columns lie ${Math.round(Math.abs(dx))} pixels off, and its depth marks are on no ticks`);
  return { dx, dy: dy ?? 0 };
}

/** Moves the layout, and says so if there was anything to move. */
export function followShift(document: ProjectDocument, { dx, dy }: { dx: number; dy: number }): string | null {
  if (dx === 0 && dy === 0) return null;
  carryLayout(document, { ...IDENTITY, dx, dy });
  const way = (by: number, less: string, more: string): string[] =>
    by === 0 ? [] : [`${Math.abs(by).toFixed(1)} pixels ${by < 0 ? less : more}`];
  return `The set-up was moved ${[...way(dx, 'left', 'right'), ...way(dy, 'up', 'down')].join(' and ')} to fit the picture.`;
}
