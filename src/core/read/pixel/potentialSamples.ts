import type { Interval } from '../../space';
import { isObstacle } from './obstacle';
import { lengthOf } from './series';

export interface LengthLimits {
  /** An interval must be longer than this. */
  minLength?: number | null;
  maxLength?: number | null;
}

export interface PotentialSamples {
  included: Interval[];
  /** Notches that were flattened out. */
  excluded: Interval[];
}

/** A curve that would have reached zero within this many rows of rising again only grazed it. */
const GRAZE_ROWS = 4;

/** Whether the slope by which the curve fell to zero at `fall` explains its staying there until `rise`. */
function grazesZero(values: readonly number[], fall: number, rise: number): boolean {
  let step = fall - 1;
  while (step > 0 && values[step] === values[fall - 1]) step--;
  if (step <= 0) return false;
  const slope = (values[fall - 1] - values[step - 1]) / (fall - step);
  return fall - 1 - values[fall - 1] / slope >= rise - GRAZE_ROWS;
}

function findTurns(values: readonly number[], { minLength, maxLength }: LengthLimits): Interval[] {
  const turns: Interval[] = [];
  const emit = (turn: Interval): void => {
    if (lengthOf(turn) > (minLength ?? -1) && lengthOf(turn) <= (maxLength ?? Infinity)) turns.push(turn);
  };
  let direction = 0;
  let change = 0;
  let justFell = false;
  for (let y = 1; y < values.length; y++) {
    if (values[y] === values[y - 1]) continue;
    const falls = values[y - 1] > 0 && values[y] <= 0;
    const last = turns.at(-1);
    if (falls) emit([y, y + 1]);
    else if (values[y - 1] <= 0 && values[y] > 0) {
      direction = 1;
      if (justFell && last && grazesZero(values, last[0], y)) {
        turns.pop();
        emit([last[0], y + 1]);
      } else if (!last || y - 1 < last[0] || y - 1 >= last[1]) emit([y - 1, y]);
    } else {
      const next = Math.sign(values[y] - values[y - 1]);
      if (next === -direction) emit([change, y]);
      direction = next;
      change = y;
    }
    justFell = falls;
  }
  return turns;
}

function flatten(old: readonly number[], obstacles: readonly Interval[]): number[] {
  const values = [...old];
  obstacles.forEach(([start, end], index) => {
    let level = Math.min(old[start - 1], old[end]);
    const earlier = obstacles[index - 1]?.[0];
    if (index > 0 && old.slice(earlier + 1, end).every((value) => Math.abs(value - values[start]) <= 1)) {
      level = Math.min(level, old[earlier]);
      values.fill(level, earlier, start);
    }
    values.fill(level, start, end);
  });
  return values;
}

function sift(values: readonly number[], limits: LengthLimits): PotentialSamples {
  const turns = findTurns(values, limits);
  return {
    included: turns.filter((turn) => !isObstacle(values, turn)),
    excluded: turns.filter((turn) => isObstacle(values, turn)),
  };
}

/** The rows in which a curve peaks, dips, reaches zero or leaves it. */
export function findPotentialSamples(values: readonly number[], limits: LengthLimits = {}): PotentialSamples {
  const first = sift(values, limits);
  const second = sift(flatten(values, first.excluded), limits);
  const byRows = (a: Interval, b: Interval): number => a[0] - b[0] || a[1] - b[1];
  return { included: second.included, excluded: [...first.excluded, ...second.excluded].sort(byRows) };
}
