import type { XY } from '../paint/sketch';
import type { Quirks } from './quirks';

const PIECES = 6;

/** The slope at a sample. It is 0 at a turn, so that a smooth curve never passes its samples (Fritsch and Butland 1984). */
function slopeAt(samples: readonly XY[], index: number): number {
  if (index === 0 || index === samples.length - 1) return 0;
  const [before, after] = [index - 1, index].map(
    (at) => (samples[at + 1][0] - samples[at][0]) / (samples[at + 1][1] - samples[at][1]),
  );
  return before * after > 0 ? (2 * before * after) / (before + after) : 0;
}

function smoothly(samples: readonly XY[], index: number): XY[] {
  const [[x, y], [nextX, nextY]] = samples.slice(index);
  const [from, to] = [index, index + 1].map((at) => slopeAt(samples, at) * (nextY - y));
  return Array.from({ length: PIECES }, (_, piece) => {
    const t = piece / PIECES;
    return [x + (nextX - x) * t * t * (3 - 2 * t) + t * (1 - t) * (from * (1 - t) - to * t), y + t * (nextY - y)];
  });
}

/** The corners of the line that is drawn through the samples. */
export function pathThrough(samples: readonly XY[], path: Quirks['path']): XY[] {
  return samples.flatMap(([x, y], index): XY[] => {
    const next = samples.at(index + 1);
    if (!next || path === 'straight') return [[x, y]];
    if (path === 'smooth') return smoothly(samples, index);
    const middle = (y + next[1]) / 2;
    return [
      [x, y],
      [x, middle],
      [next[0], middle],
    ];
  });
}

/** The stretches in which a curve leaves its foot, each with the samples on the foot at its ends. */
export function stretchesOff(samples: readonly XY[], foot: number): XY[][] {
  const stretches: XY[][] = [];
  const isOff = (index: number): boolean => (samples[index]?.[0] ?? foot) > foot;
  for (const [index, sample] of samples.entries()) {
    if (!isOff(index - 1) && !isOff(index) && !isOff(index + 1)) continue;
    if (index === 0 || (!isOff(index - 1) && !isOff(index))) stretches.push([]);
    stretches[stretches.length - 1].push(sample);
  }
  return stretches;
}
