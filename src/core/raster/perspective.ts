import { mean } from '../statistics';
import { type PlaneMap, chain, IDENTITY, invert } from './planeMap';

type Corners = readonly { x: number; y: number }[];

/** Whether there are four, and the way through them turns clockwise at each, as it does round any rectangle on paper. */
export function areCorners(corners: Corners): boolean {
  const turnsClockwise = (_: unknown, index: number): boolean => {
    const [a, b, c] = [0, 1, 2].map((step) => corners[(index + step) % 4]);
    return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x) > 0;
  };
  return corners.length === 4 && corners.every(turnsClockwise);
}

function middleOf(corners: Corners): { x: number; y: number } {
  return { x: mean(corners.map(({ x }) => x)), y: mean(corners.map(({ y }) => y)) };
}

/** Clockwise from the top left, in whatever order they were given. */
export function inClockwiseOrder<Corner extends Corners[number]>(corners: readonly Corner[]): Corner[] {
  const middle = middleOf(corners);
  const bearing = ({ x, y }: Corner): number => Math.atan2(y - middle.y, x - middle.x);
  const round = corners.toSorted((a, b) => bearing(a) - bearing(b));
  const sums = round.map(({ x, y }) => x + y);
  const first = sums.indexOf(Math.min(...sums));
  return [...round.slice(first), ...round.slice(0, first)];
}

/** From the unit square to the corners (Heckbert 1989, Fundamentals of Texture Mapping and Image Warping, 2.2.3). */
function fromSquare([a, b, c, d]: Corners): PlaneMap {
  const [sumX, sumY] = [a.x - b.x + c.x - d.x, a.y - b.y + c.y - d.y];
  const area = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y);
  const x = (sumX * (d.y - c.y) - (d.x - c.x) * sumY) / area;
  const y = ((b.x - c.x) * sumY - sumX * (b.y - c.y)) / area;
  return {
    xx: b.x - a.x + x * b.x,
    xy: d.x - a.x + y * d.x,
    yx: b.y - a.y + x * b.y,
    yy: d.y - a.y + y * d.y,
    dx: a.x,
    dy: a.y,
    depth: { x, y, w: 1 },
  };
}

/** Takes the corners to an upright rectangle about their middle, whose sides are as long as theirs on average. */
export function flattening(corners: Corners): PlaneMap {
  const sides = corners.map(({ x, y }, index) => {
    const next = corners[(index + 1) % 4];
    return Math.hypot(next.x - x, next.y - y);
  });
  const [width, height] = [(sides[0] + sides[2]) / 2, (sides[1] + sides[3]) / 2];
  const { x, y } = middleOf(corners);
  return chain(invert(fromSquare(corners)), {
    ...IDENTITY,
    xx: width,
    yy: height,
    dx: x - width / 2,
    dy: y - height / 2,
  });
}
