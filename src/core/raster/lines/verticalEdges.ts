import type { Job } from '../../job';
import { type Box, pixelBox, type Span } from '../../space';
import { sum } from '../../statistics';
import type { InkMap } from '../ink';
import { type Alignment, findAlignments, type Sightings } from './alignment';

/** The straight left side of a line, of a fill or of a stack of bars. */
export interface VerticalEdge extends Omit<Alignment, 'members'> {
  /** The pixel rows in which it shows, top to bottom. */
  rows: number[];
}

const ROWS_PER_STEP = 256;
/** A scanned edge wanders by about a third of a stroke; a drawn one only by rounding. */
const WANDER_IN_STROKES = 1 / 3;
const MIN_WANDER_PX = 0.5;

/** Every place where a row turns darker, at the centre of gravity of the rise. This sees a line on a fill too. */
function* findRises({ darkness, threshold }: InkMap, box: Box): Job<Sightings> {
  const { width, data } = darkness;
  const rises: Sightings = { along: [], across: [] };
  for (let y = box.top; y < box.bottom; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Finding upright lines', done: (y - box.top) / (box.bottom - box.top) };
    let previous = box.left > 0 ? data[y * width + box.left - 1] : 0;
    let rise = 0;
    let moment = 0;
    for (let x = box.left; x <= box.right; x++) {
      const value = x < box.right ? data[y * width + x] : 0;
      if (value > previous) {
        rise += value - previous;
        moment += (value - previous) * x;
      } else if (rise > 0) {
        if (rise >= threshold) {
          rises.along.push(y + 0.5);
          rises.across.push(moment / rise);
        }
        rise = 0;
        moment = 0;
      }
      previous = value;
    }
  }
  return rises;
}

/** Edges that show in at least `minRows` rows of the box, left to right. They may all lean a little. */
export function* findVerticalEdges(ink: InkMap, box: Box, minRows: number): Job<VerticalEdge[]> {
  const pixels = pixelBox(box, ink.mask);
  const rises = yield* findRises(ink, pixels);
  const extent = { start: pixels.top, end: pixels.bottom };
  const tolerance = Math.max(MIN_WANDER_PX, WANDER_IN_STROKES * ink.strokeWidth);
  return findAlignments(rises, { extent, tolerance, minMembers: minRows }).map(({ members, ...line }) => ({
    ...line,
    rows: members.map((i) => Math.floor(rises.along[i])),
  }));
}

/** The stretches of ascending rows that have no break longer than `maxGap`. */
export function stretchesOf(rows: readonly number[], maxGap: number): Span[] {
  const stretches: Span[] = [];
  for (const row of rows) {
    const last = stretches.at(-1);
    if (last && row - last.end <= maxGap) last.end = row + 1;
    else stretches.push({ start: row, end: row + 1 });
  }
  return stretches;
}

/** How many rows those stretches cover, breaks included. */
export function lengthCovered(rows: readonly number[], maxGap: number): number {
  return sum(stretchesOf(rows, maxGap).map(({ start, end }) => end - start));
}
