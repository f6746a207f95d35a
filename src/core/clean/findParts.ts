import type { Job } from '../job';
import type { Mask } from '../raster/image';
import { type Components, componentBox, labelComponents, runsOfComponents } from '../raster/label';
import { unionRuns } from '../raster/runAlgebra';
import type { Runs } from '../raster/runs';
import { type Box, pixelBox } from '../space';
import type { ColumnGeometry } from '../trace/types';

/** The ink that is left, and how it is laid out. */
export interface Plot {
  mask: Mask;
  strokeWidth: number;
  frame: Box;
  columns: readonly ColumnGeometry[];
}

/** A part that runs down this share of the frame is a curve or a line, though it touches no baseline. */
const TALLEST_PART = 0.5;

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
    const short = (label: number): boolean =>
      box(label).bottom - box(label).top < TALLEST_PART * (frame.bottom - frame.top);
    chosen = unionRuns(
      chosen,
      runsOfComponents(parts, (label) => short(label) && keep(label)),
    );
  }
  return chosen;
}

/** Parts at least `minDistance` from the baseline, with at least `minGap` of paper before them in each of their rows. */
export function findLooseParts(
  plot: Plot,
  { minGap, minDistance }: { minGap: number; minDistance: number },
): Job<Runs> {
  return findInColumns(plot, ({ parts: { runs, labels }, column: { direction }, fromOrigin }) => {
    const close = new Set<number>();
    labels.forEach((label, run) => {
      const before = run - direction;
      if (runs[3 * before] !== runs[3 * run] || labels[before] === label) return;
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
