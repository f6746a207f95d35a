import type { ColumnGeometry } from '../document/drawing';
import type { Job } from '../job';
import { findCrossColumnParts } from '../raster/crossColumnParts';
import type { Mask } from '../raster/image';
import { type Components, componentBox, labelComponents, runsOfComponents } from '../raster/label';
import { maskOfRuns } from '../raster/masks';
import { subtractRuns, unionRuns } from '../raster/runAlgebra';
import type { Runs } from '../raster/runs';
import { type Box, pixelBox } from '../space';
import { enclosedComponents } from './pick';

/** The ink that is left, and how it is laid out. */
export interface Plot {
  mask: Mask;
  strokeWidth: number;
  frame: Box;
  columns: readonly ColumnGeometry[];
}

/** A part that runs down this share of the frame is a curve or a line, though it touches no baseline. */
const TALLEST_PART = 0.5;

function isTall(parts: Components, label: number, frame: Box): boolean {
  const { top, bottom } = componentBox(parts, label);
  return bottom - top >= TALLEST_PART * (frame.bottom - frame.top);
}

/** The parts of one column, with each one's distances from the column's origin and from its far end. */
interface ColumnParts {
  parts: Components;
  column: ColumnGeometry;
  fromOrigin(this: void, label: number): number;
  fromEnd(this: void, label: number): number;
}

function* findInColumns(plot: Plot, choose: (found: ColumnParts) => (label: number) => boolean): Job<Runs> {
  const { mask, strokeWidth, frame, columns } = plot;
  let chosen: Runs = [];
  for (const [index, column] of columns.entries()) {
    yield { stage: 'Finding parts', done: index / columns.length };
    const { start, end, origin, direction } = column;
    // The far end is the middle of the neighbour's baseline, which is no part of this column.
    const far =
      direction > 0 ? { left: start, right: end - strokeWidth - 1 } : { left: start + strokeWidth + 1, right: end };
    const within = pixelBox({ ...frame, ...far }, mask);
    if (within.left >= within.right) continue;
    const parts = labelComponents(mask, { within });
    const box = (label: number): Box => componentBox(parts, label);
    const keep = choose({
      parts,
      column,
      fromOrigin: (label) => Math.max(box(label).left - origin, origin - box(label).right),
      fromEnd: (label) => (direction > 0 ? within.right - box(label).right : box(label).left - within.left),
    });
    chosen = unionRuns(
      chosen,
      runsOfComponents(parts, (label) => !isTall(parts, label, frame) && keep(label)),
    );
  }
  return chosen;
}

/** Parts at least `minDistance` from the baseline and, in each of their rows, `minGap` beyond the curve. */
export function findLooseParts(
  plot: Plot,
  { minGap, minDistance }: { minGap: number; minDistance: number },
): Job<Runs> {
  return findInColumns(plot, ({ parts, column: { direction }, fromOrigin }) => {
    const { runs, labels } = parts;
    // One letter standing close behind another does not tie it to the curve.
    const isCurve = (label: number): boolean => fromOrigin(label) < minDistance || isTall(parts, label, plot.frame);
    const close = new Set<number>();
    labels.forEach((label, run) => {
      const before = run - direction;
      if (runs[3 * before] !== runs[3 * run] || !isCurve(labels[before])) return;
      const gap = runs[3 * Math.max(run, before) + 1] - runs[3 * Math.min(run, before) + 2];
      if (gap < minGap) close.add(label);
    });
    return (label) => fromOrigin(label) >= minDistance && !close.has(label);
  });
}

/** Parts within `reach` of a column's far end. One that grows from the baseline is a large value, and is kept. */
export function findEndParts(plot: Plot, { reach }: { reach: number }): Job<Runs> {
  return findInColumns(
    plot,
    ({ fromOrigin, fromEnd }) =>
      (label) =>
        fromEnd(label) <= reach && fromOrigin(label) > plot.strokeWidth + 1,
  );
}

/** Parts with at least `size` pixels in each of two columns or more. Curves that a line has joined are too tall. */
export function* findCrossingParts({ mask, frame, columns, strokeWidth }: Plot, { size }: { size: number }): Job<Runs> {
  yield { stage: 'Finding parts', done: 0 };
  const parts = labelComponents(mask, { within: frame });
  const short = runsOfComponents(parts, (label) => !isTall(parts, label, frame));
  // A baseline straddles the border of two columns without crossing either.
  const insides = columns.map(({ start, end }): [number, number] => [
    Math.ceil(start + strokeWidth),
    Math.floor(end - strokeWidth),
  ]);
  return findCrossColumnParts(maskOfRuns(mask, short), insides, size);
}

/** Parts of fewer than `size` pixels. One on a baseline is a small value whose axis was removed, and is kept. */
export function* findSpecks(plot: Plot, { size }: { size: number }): Job<Runs> {
  const { mask, frame, strokeWidth } = plot;
  const onBaselines = yield* findInColumns(
    plot,
    ({ fromOrigin }) =>
      (label) =>
        fromOrigin(label) <= strokeWidth,
  );
  return subtractRuns(enclosedComponents(mask, pixelBox(frame, mask), size), onBaselines);
}
