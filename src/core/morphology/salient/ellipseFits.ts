import type { Runs } from '../../raster/runs';
import { mean } from '../../statistics';
import { convexHull, type Pixel } from './boundary';

/** Here a pixel's position is its centre: the first is at 0, 0. */
export interface Ellipse {
  x: number;
  y: number;
  /** Half-axes in pixels. */
  major: number;
  minor: number;
  /** Of the major axis, in radians from the x axis towards y, in [0, π). */
  angle: number;
}

/** From the half-axis along `angle` and the one across it, whichever is longer. */
function ellipseOf(x: number, y: number, along: number, across: number, angle: number): Ellipse {
  const turned = along >= across ? angle : angle + Math.PI / 2;
  return { x, y, major: Math.max(along, across), minor: Math.min(along, across), angle: (turned + Math.PI) % Math.PI };
}

/** The eigenvalues of a symmetric 2 × 2 matrix, and the direction of the larger. */
function principalAxes(xx: number, xy: number, yy: number): { larger: number; smaller: number; angle: number } {
  const spread = Math.hypot(xx - yy, 2 * xy);
  return { larger: (xx + yy + spread) / 2, smaller: (xx + yy - spread) / 2, angle: Math.atan2(2 * xy, xx - yy) / 2 };
}

/** The ellipse with the same second moments as the pixels, each taken as a unit square. */
export function fitByMoments(runs: Runs): Ellipse {
  let [area, sumX, sumY, sumXX, sumXY, sumYY] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < runs.length; i += 3) {
    // Measured from the first pixel, so that a small region far from the origin keeps its precision.
    const length = runs[i + 2] - runs[i + 1];
    const x = runs[i + 1] + (length - 1) / 2 - runs[1];
    const y = runs[i] - runs[0];
    area += length;
    sumX += length * x;
    sumY += length * y;
    sumXX += length * (x * x + length ** 2 / 12);
    sumXY += length * x * y;
    sumYY += length * (y * y + 1 / 12);
  }
  const [x, y] = [sumX / area, sumY / area];
  const { larger, smaller, angle } = principalAxes(sumXX / area - x * x, sumXY / area - x * y, sumYY / area - y * y);
  return ellipseOf(runs[1] + x, runs[0] + y, 2 * Math.sqrt(larger), 2 * Math.sqrt(smaller), angle);
}

/** The ellipse inside the smallest rectangle round the pixel centres. One side of that lies along the hull. */
export function fitByRectangle(runs: Runs): Ellipse {
  const hull = convexHull(runs);
  const candidates = hull.map(([fromX, fromY], i) => {
    const [toX, toY] = hull[(i + 1) % hull.length];
    const angle = Math.atan2(toY - fromY, toX - fromX);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const extent = (dx: number, dy: number): { middle: number; half: number } => {
      const offsets = hull.map(([x, y]) => (x - fromX) * dx + (y - fromY) * dy);
      const [low, high] = [Math.min(...offsets), Math.max(...offsets)];
      return { middle: (low + high) / 2, half: (high - low) / 2 };
    };
    const [along, across] = [extent(cos, sin), extent(-sin, cos)];
    const x = fromX + along.middle * cos - across.middle * sin;
    const y = fromY + along.middle * sin + across.middle * cos;
    return ellipseOf(x, y, along.half, across.half, angle);
  });
  return candidates.reduce((best, one) => (one.major * one.minor < best.major * best.minor ? one : best));
}

/** A pivot this far below its term's own size means that the terms depend on each other. */
const SINGULAR = 1e-10;

/** The weights that bring each row's weighted sum nearest to 1, or null if there is no single answer. */
function weightsForOne(rows: number[][]): number[] | null {
  const size = rows[0].length;
  const system = rows[0].map((_, i) =>
    Array.from({ length: size + 1 }, (_, j) => rows.reduce((total, row) => total + row[i] * (row[j] ?? 1), 0)),
  );
  const sizes = system.map((equation, i) => equation[i]);
  // Normal equations are positive semi-definite, so Gauss-Jordan elimination needs no row exchanges.
  for (const [i, pivot] of system.entries()) {
    if (!(pivot[i] > SINGULAR * sizes[i])) return null;
    for (const other of system) {
      if (other === pivot) continue;
      const factor = other[i] / pivot[i];
      for (let j = i; j <= size; j++) other[j] -= factor * pivot[j];
    }
  }
  return system.map((equation, i) => equation[size] / equation[i]);
}

/** A conic has five free numbers, so five points say nothing about how well it fits. */
const FEWEST_POINTS = 6;

/** Finds the centre from a general conic, then the shape about that centre. Null if the points suggest no ellipse. */
export function fitByLeastSquares(points: readonly Pixel[]): Ellipse | null {
  if (points.length < FEWEST_POINTS) return null;
  const about = (x0: number, y0: number): Pixel[] => points.map(([x, y]) => [x - x0, y - y0]);
  const [meanX, meanY] = [mean(points.map(([x]) => x)), mean(points.map(([, y]) => y))];
  const general = weightsForOne(about(meanX, meanY).map(([x, y]) => [x * x, y * y, x * y, x, y]));
  if (!general) return null;
  const [gxx, gyy, gxy, gx, gy] = general;
  const determinant = 4 * gxx * gyy - gxy * gxy;
  if (Math.abs(determinant) <= SINGULAR * (gxx ** 2 + gyy ** 2 + gxy ** 2)) return null;
  const x0 = meanX + (gxy * gy - 2 * gyy * gx) / determinant;
  const y0 = meanY + (gxy * gx - 2 * gxx * gy) / determinant;
  const centred = weightsForOne(about(x0, y0).map(([x, y]) => [x * x, 2 * x * y, y * y]));
  if (!centred) return null;
  const { larger, smaller, angle } = principalAxes(centred[0], centred[1], centred[2]);
  return smaller > SINGULAR * larger ? ellipseOf(x0, y0, larger ** -0.5, smaller ** -0.5, angle) : null;
}
