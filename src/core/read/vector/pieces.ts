import type { Box, Point } from '../../space';
import { mean } from '../../statistics';
import { boundsOf, centreOf } from './content';
import type { Path } from './place';

/** Part of a column's data as the file draws it: a stretch of curve, or one bar. */
export interface Piece {
  /** Top to bottom. A bar has the two corners of its end. */
  points: Point[];
  path: Path;
}

/** Coordinates nearer than this are the same: programs write them to 0.01 pt or better. */
export const SAME_PX = 0.05;
/** A diagram that was straightened by eye may still lean this much. */
const MAX_LEAN = 0.001;
/** Four rounded corners of two arcs each, and the first point again. */
const MAX_BAR_POINTS = 13;

export function isLevel(a: Point, b: Point): boolean {
  return Math.abs(a.y - b.y) <= MAX_LEAN * Math.max(1, Math.abs(a.x - b.x));
}

/** Straight up and down, as a baseline or a grid line is. */
export function isPlumb({ points }: Piece): boolean {
  const [first, last] = [points[0], points[points.length - 1]];
  const lean = (last.x - first.x) / (last.y - first.y);
  return (
    Math.abs(lean) <= MAX_LEAN && points.every(({ x, y }) => Math.abs(x - first.x - lean * (y - first.y)) <= SAME_PX)
  );
}

export function isClosed({ points, filled }: Path): boolean {
  const [first, last] = [points[0], points[points.length - 1]];
  return filled || (first.x === last.x && first.y === last.y);
}

export function topOf({ points }: Piece): number {
  return points[0].y;
}

export function bottomOf({ points }: Piece): number {
  return points[points.length - 1].y;
}

/** The index of the first vertex at or below `y`. */
export function indexBelow(points: readonly { y: number }[], y: number): number {
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle].y < y) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Beyond its ends a piece keeps their x. */
export function xAt({ points }: Pick<Piece, 'points'>, y: number): number {
  const next = indexBelow(points, y);
  const [a, b] = [points[Math.max(0, next - 1)], points[Math.min(next, points.length - 1)]];
  return b.y === y || a === b ? b.x : a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
}

/** The stretches in which a path keeps going down or keeps going up, without the level strokes that close them. */
export function stretchesOf(path: Path): Piece[] {
  let { points } = path;
  if (isClosed(path)) {
    // An outline may begin anywhere, and a stretch must not be cut there.
    const top = points.reduce((best, { y }, i) => (y < points[best].y ? i : best), 0);
    points = [...points.slice(top), ...points.slice(0, top + 1)];
  }
  const stretches: Point[][] = [];
  let [way, end] = [0, 0];
  for (let i = 1; i < points.length; i++) {
    if (isLevel(points[i - 1], points[i])) continue;
    const next = Math.sign(points[i].y - points[i - 1].y);
    if (next === way) stretches[stretches.length - 1].push(...points.slice(end + 1, i + 1));
    else stretches.push([points[i - 1], points[i]]);
    [way, end] = [next, i];
  }
  return stretches.map((all) => {
    const distinct = all.filter((point, i) => i === 0 || point.x !== all[i - 1].x || point.y !== all[i - 1].y);
    return { points: all[0].y < all[all.length - 1].y ? distinct : distinct.reverse(), path };
  });
}

/** The centre of a dot, square or diamond; null for any other path. */
export function symbolCentre(path: Path): Point | null {
  if (!isClosed(path) || path.points.length < 5) return null;
  const box = boundsOf(path.points);
  const centre = centreOf(box);
  const corners = path.points.slice(1);
  const slack = (box.right - box.left) / 10;
  const lopsided = Math.hypot(mean(corners.map(({ x }) => x)) - centre.x, mean(corners.map(({ y }) => y)) - centre.y);
  return Math.abs(box.right - box.left - (box.bottom - box.top)) < slack && lopsided < slack ? centre : null;
}

/** The extent of a box, a box with a round end or a level stroke; null for any other path. */
export function barBox(path: Path): Box | null {
  const { points, strokeWidth } = path;
  const box = boundsOf(points);
  if (points.length === 2) {
    return isLevel(points[0], points[1])
      ? { ...box, top: box.top - strokeWidth / 2, bottom: box.bottom + strokeWidth / 2 }
      : null;
  }
  const middle = centreOf(box).y;
  const slack = SAME_PX + MAX_LEAN * (box.right - box.left);
  const hasTwin = ({ x, y }: Point): boolean =>
    points.some((other) => Math.abs(other.x - x) <= slack && Math.abs(other.y + y - 2 * middle) <= slack);
  return points.length <= MAX_BAR_POINTS && points.every(hasTwin) ? box : null;
}

export function styleOf({ filled, strokeWidth, colour }: Path): string {
  return `${filled} ${strokeWidth.toFixed(2)} ${colour}`;
}
