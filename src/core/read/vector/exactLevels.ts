import { median } from '../../statistics';
import { hasNear } from '../samples/rows';
import type { ExactSeries, Vertex } from './exactSeries';
import { indexBelow, SAME_PX } from './pieces';

/** Rounding, or a slight lean, moves the vertex of one sample this far from one column to the next. */
const SAME_SAMPLE_PX = 0.5;
/** A scan that was turned into paths has its vertices wherever they fall. Data have them at samples. */
const MIN_SHARE_AT_SAMPLES = 0.5;
const FOUND_ERROR_PX = 1.5;
/** The pixels miss some bends, but a curve with more vertices than this to each found sample has been smoothed. */
const MAX_VERTICES_PER_SAMPLE = 2;

/** The vertices of a series that may be samples, gathered by level from top to bottom. */
function verticesOf({ parts }: ExactSeries): { y: number; members: Vertex[] }[] {
  const levels: { y: number; members: Vertex[] }[] = [];
  for (const vertex of parts.flatMap(({ points }) => points).filter(({ cut }) => !cut)) {
    const last = levels.at(-1);
    if (last && vertex.y - last.y < SAME_PX) last.members.push(vertex);
    else levels.push({ y: vertex.y, members: [vertex] });
  }
  return levels;
}

/** Whether a series has its vertices where the others have theirs, or else where the pixels show samples. */
export function standsOnSamples(series: ExactSeries, others: readonly number[], found: readonly number[]): boolean {
  const own = levelsOf(series);
  const share = (levels: readonly number[], reach: number): number =>
    own.filter((y) => hasNear(levels, y, reach)).length / own.length;
  if (share(others, SAME_PX) >= MIN_SHARE_AT_SAMPLES) return true;
  return share(found, FOUND_ERROR_PX) >= MIN_SHARE_AT_SAMPLES && own.length <= MAX_VERTICES_PER_SAMPLE * found.length;
}

export function levelsOf(series: ExactSeries): number[] {
  return verticesOf(series).map(({ y }) => y);
}

/** The index of the nearest of some things that are sorted by y. */
export function nearestIndex(sorted: readonly { y: number }[], y: number): number {
  const below = Math.min(indexBelow(sorted, y), sorted.length - 1);
  return below > 0 && y - sorted[below - 1].y < sorted[below].y - y ? below - 1 : below;
}

/**
 * The levels at which any series has a vertex, since a program may drop those that lie on a straight line. Moves each
 * vertex to its level. Two vertices of one series are two samples, however close.
 */
export function shareLevels(all: readonly ExactSeries[]): number[] {
  const levels: ReturnType<typeof verticesOf> = [];
  for (const own of all.map(verticesOf)) {
    const matches = own.map(({ y }, i) => {
      const level = levels.at(nearestIndex(levels, y));
      return level && Math.abs(level.y - y) <= SAME_SAMPLE_PX && nearestIndex(own, level.y) === i ? level : null;
    });
    for (const [i, level] of matches.entries()) {
      if (level) Object.assign(level, { y: own[i].y, members: [...level.members, ...own[i].members] });
      else levels.push(own[i]);
    }
    levels.sort((a, b) => a.y - b.y);
  }
  const shared = levels.map(({ members }) => {
    const y = median(members.map((vertex) => vertex.y));
    for (const vertex of members) vertex.y = y;
    return y;
  });
  return shared.sort((a, b) => a - b);
}
