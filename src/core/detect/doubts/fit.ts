import { standsFree } from '../../document/columnKinds';
import type { ColumnGeometry } from '../../document/drawing';
import type { Reading } from '../../document/reading';
import { cellsIn, DATA_LABELS, labelAt } from '../../page/labelMap';
import { rowReaches } from '../../page/profile';
import type { PageView } from '../../page/view';
import { type Box, clamp, type Point } from '../../space';
import { bestOf, finite, mean } from '../../statistics';

/** How far a column's reading is from what the labeller takes for its data. Each is 1 at the most that may be allowed. */
export interface Misfit {
  /** Of its greatest value. */
  peak: number;
  /** Of all its values, and all its ink. */
  whole: number;
}

/** A value may differ from the ink by this many cells and this share of the peak. Markers reach beyond their values. */
const SLACK = { cells: 1.8, share: 0.04, markerHeights: 0.4 };
/** The share of values over bare paper, and that of the ink which no value reaches, may add up to this. */
const MOST_ASTRAY = 0.25;
/** The outline of an exaggeration passes for a line, and close to the curve for a part of its fill, up to so many cells. */
const FILLS = ['area', 'bars'] as const;
const MERGED_CELLS = 3;
const DRAWN = DATA_LABELS.filter((label) => label !== 'presence');

/** At each sample that the column has, its farthest value. */
function pointsOf({ series, samples }: Reading, { id }: ColumnGeometry, right: number): Point[] {
  const own = [...series.keys()].filter((index) => series[index].columnId === id);
  return samples.flatMap(({ y, cells }) => {
    const xs = finite(own.map((index) => (cells[index].empty ? NaN : Math.min(cells[index].x, right))));
    return xs.length > 0 ? { x: Math.max(...xs), y } : [];
  });
}

/** The tip of a spike is too thin for the labeller to be sure of, but it suspects data there. */
function isSuspected({ labels }: PageView, { x, y }: Point): boolean {
  const behind = { x: x - 2 * labels.cell, y };
  const other = labelAt(labels, ['axis', 'rule', 'other', 'text', 'exaggeration'], behind);
  return labelAt(labels, DRAWN, behind) > Math.max(0.1, other);
}

/** The label of the next column's fill may spread this many cells over its baseline. */
const SPILL_CELLS = 1.5;
const ON_AXIS = 0.2;

/** Row by row, how far the column's own data reach. */
function reachesIn({ labels }: PageView, box: Box, { kind, exaggeration }: ColumnGeometry): number[] {
  const which = exaggeration ? FILLS : DRAWN;
  const right = Math.max(box.left + labels.cell, box.right - SPILL_CELLS * labels.cell);
  const clear = rowReaches(labels, which, { ...box, right });
  const reaches = Array.from(rowReaches(labels, which, box), (reach, row) =>
    clear[row] > right - labels.cell || (standsFree(kind) && Number.isNaN(clear[row])) ? reach : clear[row],
  );
  // The axis line that a fill ends on may pass for more of it.
  for (const [row, next, y] of [
    [0, 1, box.top],
    [reaches.length - 1, reaches.length - 2, box.bottom],
  ])
    if (reaches[row] > reaches[next] && labelAt(labels, ['axis'], { x: reaches[row] - labels.cell, y }) > ON_AXIS)
      reaches[row] = reaches[next];
  // An exaggeration is closed by a level line at either end.
  const ends = [reaches.findIndex(Number.isFinite), reaches.findLastIndex(Number.isFinite)];
  return reaches.map((reach, row) =>
    exaggeration && row >= ends[0] && row <= ends[1] ? (reaches[clamp(row, ends[0] + 2, ends[1] - 2)] ?? reach) : reach,
  );
}

export function misfitOf(view: PageView, frame: Box, column: ColumnGeometry, reading: Reading): Misfit {
  if (column.direction < 0) return { peak: 0, whole: 0 };
  const { labels, textHeight } = view;
  const box = { ...frame, left: column.start, right: column.end - labels.cell };
  const [reaches, points] = [reachesIn(view, box, column), pointsOf(reading, column, box.right)];
  const foot = standsFree(column.kind) ? column.start : column.origin;
  const inked = Math.max(foot, ...finite(reaches));
  const slack = SLACK.cells * labels.cell + SLACK.share * (inked - foot);
  const spread = standsFree(column.kind)
    ? SLACK.markerHeights * textHeight
    : column.exaggeration
      ? MERGED_CELLS * labels.cell
      : 0;
  const top = labels.origin.y + cellsIn(labels, box).top * labels.cell;

  const overshoots = points.map((point) => {
    const row = Math.floor((point.y - top) / labels.cell);
    const near = Math.max(foot, ...finite(reaches.slice(Math.max(0, row - 1), row + 2)));
    return point.x > near + slack && !isSuspected(view, point) ? clamp((point.x - near) / slack - 1, 0, 1) : 0;
  });
  let next = 0;
  const shortfalls = reaches.flatMap((reach, row) => {
    const y = top + (row + 0.5) * labels.cell;
    while (points[next]?.y < y - labels.cell) next++;
    let last = next;
    while (points[last]?.y < y + labels.cell) last++;
    const drawn = Math.max(foot, ...points.slice(Math.max(0, next - 1), last + 1).map(({ x }) => x));
    return Number.isNaN(reach) ? [] : clamp((reach - drawn - spread) / slack - 1, 0, 1);
  });

  const peak = bestOf(points, ({ x }) => x) ?? { x: foot, y: top };
  const off = Math.max(peak.x, foot) - inked;
  return {
    peak: off > 0 ? (isSuspected(view, peak) ? 0 : off / slack) : -off / (slack + spread),
    whole: ((mean(overshoots) || 0) + (mean(shortfalls) || 0)) / MOST_ASTRAY,
  };
}

/** Whether its data leave the column, so that its greatest value is not known. An exaggeration is cut off by design. */
export function overruns({ series, samples }: Reading, { id, exaggeration }: ColumnGeometry): boolean {
  const index = series.findIndex(({ columnId }) => columnId === id);
  return !exaggeration && samples.some(({ cells }) => cells[index]?.flags.includes('clipped'));
}
