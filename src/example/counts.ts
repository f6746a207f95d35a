/** Simulated pollen counts for a lake in north-west Europe, from the end of the last glacial to the farmed present. */

import { sum } from '../core/statistics';

const SEED = 11;
/** Depths in cm at which each taxon's expected share is given. */
const STAGE_DEPTHS = [0, 60, 105, 140, 215, 270, 310, 350, 380, 420];

/** Tundra herbs give way to juniper, birch and pine, then to broadleaved forest, which is cleared for pasture and heath. */
const SUCCESSION: Record<string, number[]> = {
  Betula: [9, 10, 9, 7, 7, 11, 27, 46, 24, 9],
  Pinus: [11, 4, 4, 5, 9, 20, 38, 18, 8, 7],
  Corylus: [5, 9, 15, 20, 25, 44, 16, 1, 0, 0],
  Ulmus: [0.5, 1, 2, 10, 13, 8, 2, 0, 0, 0],
  Quercus: [8, 14, 23, 28, 24, 10, 2, 0, 0, 0],
  Alnus: [7, 14, 23, 25, 16, 1, 0, 0, 0, 0],
  Juniperus: [0, 0, 0, 0, 0, 0.5, 3, 12, 23, 5],
  Calluna: [19, 16, 7, 1, 0.5, 0.5, 1, 2, 4, 4],
  Poaceae: [39, 30, 16, 4, 4, 5, 9, 16, 29, 47],
  Artemisia: [2, 2, 1, 0, 0, 0, 1, 4, 12, 26],
};

export const DEPTH_RANGE = { top: 0, bottom: 420 };
/** Gaps between samples, in cm. */
const SPACINGS = [10, 12, 14, 16, 20];
const GRAINS = { least: 400, most: 600 };
/** A share varies by up to this factor from sample to sample, before the chance of counting. */
const SCATTER = 1.3;

export const TAXA = Object.keys(SUCCESSION);

export interface CountedSample {
  depth: number;
  /** Grains of each taxon, in the order of `TAXA`. */
  counts: number[];
  percentages: number[];
}

/** The Park-Miller generator. */
function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48271) % modulus;
    return state / modulus;
  };
}

function expectedShare(shares: readonly number[], depth: number): number {
  const next = STAGE_DEPTHS.findIndex((stage, i) => i > 0 && stage >= depth);
  const along = (depth - STAGE_DEPTHS[next - 1]) / (STAGE_DEPTHS[next] - STAGE_DEPTHS[next - 1]);
  return shares[next - 1] + along * (shares[next] - shares[next - 1]);
}

function countSample(depth: number, random: () => number): CountedSample {
  const weights = TAXA.map((taxon) => expectedShare(SUCCESSION[taxon], depth) * SCATTER ** (2 * random() - 1));
  const limits = weights.map((_, taxon) => sum(weights.slice(0, taxon + 1)));
  const grains = GRAINS.least + Math.floor(random() * (GRAINS.most - GRAINS.least));
  const counts = TAXA.map(() => 0);
  for (let grain = 0; grain < grains; grain++) {
    const draw = random() * sum(weights);
    counts[limits.findIndex((limit) => draw < limit)]++;
  }
  return { depth, counts, percentages: counts.map((count) => (100 * count) / grains) };
}

function simulateCore(): CountedSample[] {
  const random = seededRandom(SEED);
  const samples: CountedSample[] = [];
  for (let depth = DEPTH_RANGE.top; depth <= DEPTH_RANGE.bottom - SPACINGS[0]; ) {
    samples.push(countSample(depth, random));
    depth += SPACINGS[Math.floor(random() * SPACINGS.length)];
  }
  return [...samples, countSample(DEPTH_RANGE.bottom, random)];
}

/** Top to bottom. */
export const SAMPLES = simulateCore();

export function countsCsv(): string {
  const rows = [['Depth (cm)', ...TAXA], ...SAMPLES.map(({ depth, counts }) => [depth, ...counts])];
  return rows.map((row) => `${row.join(',')}\n`).join('');
}
