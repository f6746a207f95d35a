import type { Mask } from '../../raster/image';
import type { Runs } from '../../raster/runs';

export type Pixel = readonly [x: number, y: number];

/** The eight neighbours, clockwise from the east. */
const STEP_X = [1, 1, 0, -1, -1, -1, 0, 1];
const STEP_Y = [0, 1, 1, 1, 0, -1, -1, -1];

/** Where the outer boundary of a component turns, by Moore tracing from its first pixel in reading order. */
export function boundaryCorners({ width, height, bits }: Mask, first: Pixel): Pixel[] {
  const onwards = (x: number, y: number, from: number): number => {
    for (let turn = 0; turn < 8; turn++) {
      const direction = (from + turn) % 8;
      const [toX, toY] = [x + STEP_X[direction], y + STEP_Y[direction]];
      if (toX >= 0 && toX < width && toY >= 0 && toY < height && bits[toY * width + toX]) return direction;
    }
    return -1;
  };
  const corners = [first];
  let [x, y] = first;
  const outset = onwards(x, y, 0);
  for (let direction = outset; direction >= 0; ) {
    x += STEP_X[direction];
    y += STEP_Y[direction];
    // The search starts just past the pixel that we came from.
    const next = onwards(x, y, direction + 5);
    if (x === first[0] && y === first[1] && next === outset) break;
    if (next !== direction) corners.push([x, y]);
    direction = next;
  }
  return corners;
}

/** The corners of the convex hull of the pixel centres, by Andrew's monotone chain: runs are sorted already. */
export function convexHull(runs: Runs): Pixel[] {
  const ends: Pixel[] = [];
  for (let i = 0; i < runs.length; i += 3) {
    ends.push([runs[i + 1], runs[i]]);
    if (runs[i + 2] - runs[i + 1] > 1) ends.push([runs[i + 2] - 1, runs[i]]);
  }
  const side = (points: Pixel[]): Pixel[] => {
    const chain: Pixel[] = [];
    for (const [x, y] of points) {
      while (chain.length >= 2) {
        const [[ax, ay], [bx, by]] = chain.slice(-2);
        if ((bx - ax) * (y - ay) > (by - ay) * (x - ax)) break;
        chain.pop();
      }
      chain.push([x, y]);
    }
    return chain.slice(0, -1);
  };
  return ends.length === 1 ? ends : [...side(ends), ...side(ends.toReversed())];
}
