import { appendRun, normaliseRuns } from '../raster/runAlgebra';
import type { Runs } from '../raster/runs';
import type { Box, Point, Span } from '../space';

/** What a user draws to select pixels. */
export type Shape =
  | { type: 'box'; box: Box }
  | { type: 'polygon'; points: Point[] }
  | { type: 'stroke'; points: Point[]; radius: number };

/** The first pixel whose centre lies at or past a coordinate. */
const pixelFrom = (at: number): number => Math.ceil(at - 0.5) + 0;

/** The pixels that a box touches. One with no area is a click on the pixel that holds it. */
export function runsOfBox({ left, top, right, bottom }: Box): Runs {
  const runs: number[] = [];
  const [x, y] = [Math.floor(left), Math.floor(top)];
  for (let row = y; row < Math.max(y + 1, bottom); row++) runs.push(row, x, Math.max(x + 1, Math.ceil(right)));
  return runs;
}

/** The pixels whose centres are inside, by the even-odd rule. */
function runsOfPolygon(points: readonly Point[]): Runs {
  const crossings = new Map<number, number[]>();
  points.forEach((from, i) => {
    const to = points[(i + 1) % points.length];
    for (let y = pixelFrom(Math.min(from.y, to.y)); y < pixelFrom(Math.max(from.y, to.y)); y++) {
      const xs = crossings.get(y) ?? [];
      xs.push(pixelFrom(from.x + ((to.x - from.x) * (y + 0.5 - from.y)) / (to.y - from.y)));
      crossings.set(y, xs);
    }
  });
  const triples = [...crossings].flatMap(([y, xs]) => xs.sort((a, b) => a - b).flatMap((x, i) => (i % 2 ? x : [y, x])));
  return normaliseRuns(triples);
}

/** A disc at each point and a band from each to the next, so that a quick hand leaves no gaps. */
function runsOfStroke(points: readonly Point[], radius: number): Runs {
  const pieces = points.map((at, i): Runs => {
    const disc = [...runsOfBox({ left: at.x, right: at.x, top: at.y, bottom: at.y })];
    for (let y = pixelFrom(at.y - radius); y < pixelFrom(at.y + radius); y++) {
      const half = Math.sqrt(Math.max(0, radius ** 2 - (y + 0.5 - at.y) ** 2));
      disc.push(y, pixelFrom(at.x - half), pixelFrom(at.x + half));
    }
    const to = points[i + 1] ?? at;
    const length = Math.hypot(to.x - at.x, to.y - at.y);
    if (length === 0) return disc;
    const beside = ({ x, y }: Point, side: number): Point => ({
      x: x + (side * radius * (to.y - at.y)) / length,
      y: y - (side * radius * (to.x - at.x)) / length,
    });
    return disc.concat(runsOfPolygon([beside(at, 1), beside(to, 1), beside(to, -1), beside(at, -1)]));
  });
  return normaliseRuns(pieces.flat());
}

export function runsOfShape(shape: Shape): Runs {
  if (shape.type === 'box') return runsOfBox(shape.box);
  return shape.type === 'polygon' ? runsOfPolygon(shape.points) : runsOfStroke(shape.points, shape.radius);
}

/** In each row of each column, everything from the first of the pixels to the column's end. */
export function extendRightwards(runs: Runs, columns: readonly Span[]): Runs {
  const extended: number[] = [];
  for (let i = 0; i < runs.length; i += 3) {
    const last = runs[i + 2] - 0.5;
    const column = columns.find(({ start, end }) => last >= start && last < end);
    appendRun(extended, runs[i], runs[i + 1], column ? pixelFrom(column.end) : runs[i + 2]);
  }
  return extended;
}

/** How many of the pixels lie between two upright lines. */
export function areaBetween(runs: Runs, { start, end }: Span): number {
  let area = 0;
  for (let i = 0; i < runs.length; i += 3)
    area += Math.max(0, Math.min(end, runs[i + 2]) - Math.max(start, runs[i + 1]));
  return area;
}
