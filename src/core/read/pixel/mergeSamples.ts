import type { Interval } from '../../space';
import { mean } from '../../statistics';
import { lengthOf } from './series';

export interface PixelSample {
  row: number;
  /** Lengths, by column. */
  values: number[];
  /** The rows in which each column suggested this sample; null where it did not. */
  rough: (Interval | null)[];
}

function mergeInner(chain: readonly PixelSample[]): PixelSample {
  const narrowestOf = ({ rough }: PixelSample): number =>
    Math.min(...rough.map((rows) => (rows ? lengthOf(rows) : Infinity)));
  const narrowest = Math.min(...chain.map(narrowestOf));
  const centre = mean(chain.filter((sample) => narrowestOf(sample) === narrowest).map(({ row }) => row));
  const nearest = chain.reduce((best, next) =>
    Math.abs(next.row - centre) <= Math.abs(best.row - centre) ? next : best,
  );
  const rough = chain[0].rough.map((own, column): Interval | null => {
    const ranges = chain.map((sample) => sample.rough[column]).filter((rows) => rows !== null);
    return ranges.length > 1 ? [Math.min(...ranges.flat()), Math.max(...ranges.flat())] : own;
  });
  return { row: Math.trunc(centre), values: nearest.values, rough };
}

/** Makes one sample of each chain whose gaps are at most `distance` rows. The samples run from top to bottom. */
export function mergeCloseSamples(samples: readonly PixelSample[], distance = 5): PixelSample[] {
  const chains: PixelSample[][] = [];
  samples.forEach((sample, index) => {
    if (index > 0 && sample.row - samples[index - 1].row <= distance) chains[chains.length - 1].push(sample);
    else chains.push([sample]);
  });
  return chains.map((chain, index) => {
    if (index === 0) return { ...chain[chain.length - 1], rough: chain[0].rough };
    return index === chains.length - 1 ? chain[0] : mergeInner(chain);
  });
}
