import type { AgeModel } from './document';

/** Why the points, sorted by depth, give no ages, as a phrase that follows the table's name; null if they do. */
export function ageProblem(points: AgeModel['points']): string | null {
  if (points.length < 2) return 'needs at least two depths';
  // Calendar years fall with depth, and years before present rise.
  const direction = Math.sign(points[points.length - 1].age - points[0].age);
  for (let i = 1; i < points.length; i++) {
    const [above, below] = [points[i - 1], points[i]];
    if (below.depth <= above.depth) return `has two ages at depth ${below.depth}: ${above.age} and ${below.age}`;
    if (![0, direction].includes(Math.sign(below.age - above.age))) {
      return `turns back between depths ${above.depth} and ${below.depth}. Give the ages of a model, not single dates`;
    }
  }
  return null;
}

/**
 * Straight between neighbouring points, and null beyond the outer ones. A depth within `slack` of an end, which is
 * the error of reading it, has that end's age.
 */
export function ageAt({ points }: AgeModel, depth: number, slack: number): number | null {
  let [low, high] = [0, points.length - 1];
  if (depth < points[low].depth - slack || depth > points[high].depth + slack) return null;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (points[middle].depth <= depth) low = middle;
    else high = middle;
  }
  const [above, below] = [points[low], points[high]];
  if (depth <= above.depth) return above.age;
  if (depth >= below.depth) return below.age;
  return above.age + ((depth - above.depth) * (below.age - above.age)) / (below.depth - above.depth);
}
