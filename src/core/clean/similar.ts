import { areas } from '../morphology/trees/tree';
import type { Runs } from '../raster/runs';
import type { ShapeIndex } from './shapeFilter';

/** Thresholds lie this factor apart. */
const THRESHOLD_RATIO = Math.SQRT2;

/** Each with its least threshold and their number. Together they span all that a symbol or a word can have. */
const PROFILES = [
  { attribute: 'area', least: 1, count: 36 },
  { attribute: 'elongation', least: 1, count: 16 },
  { attribute: 'compactness', least: 1 / 256, count: 16 },
  { attribute: 'altitude', least: 1, count: 16 },
] as const;

/**
 * The attribute profile of each feature, summed over its pixels: the share of its darkness that is left when the shapes
 * below each threshold are taken out. A shape between two thresholds counts in part, so that no step parts two twins.
 */
function featureProfiles(index: ShapeIndex, { attribute, least, count }: (typeof PROFILES)[number]): Float32Array {
  const { tree, shapes, owner } = index;
  const { parent, altitude } = tree;
  const values = attribute === 'altitude' ? altitude : index.values(attribute);
  const area = areas(tree);
  const rank = new Int32Array(parent.length);
  shapes.forEach((node, i) => (rank[node] = i));
  const profiles = new Float32Array(count * shapes.length);
  const totals = new Float64Array(shapes.length);
  owner.forEach((feature, node) => {
    if (feature < 0) return;
    const darkness = area[node] * (altitude[node] - altitude[parent[node]]);
    const passed = Math.min(count, Math.log(values[node] / least) / Math.log(THRESHOLD_RATIO));
    totals[rank[feature]] += darkness;
    for (let i = 0; i < passed; i++) profiles[count * rank[feature] + i] += darkness * Math.min(1, passed - i);
  });
  return profiles.map((left, at) => left / totals[Math.floor(at / count)]);
}

const known = new WeakMap<ShapeIndex, Float32Array[]>();

/**
 * The features whose every profile is near that of one of the examples. The area between two profiles is the mean
 * logarithm of the factor by which the attribute differs, so `difference` reads as a share: 0.3 is 30 % more or less.
 */
export function similarFeatures(index: ShapeIndex, examples: readonly number[], difference: number): Runs {
  const all = known.get(index) ?? PROFILES.map((profile) => featureProfiles(index, profile));
  known.set(index, all);
  const greatest = Math.log1p(difference) / Math.log(THRESHOLD_RATIO);
  const isNear = (a: number, b: number): boolean =>
    PROFILES.every(({ count }, p) => {
      let between = 0;
      for (let i = 0; i < count; i++) between += Math.abs(all[p][count * a + i] - all[p][count * b + i]);
      return between <= greatest;
    });
  const ranks = examples.map((node) => index.shapes.indexOf(node)).filter((rank) => rank >= 0);
  const near = new Set(index.shapes.filter((_, rank) => ranks.some((example) => isNear(rank, example))));
  return index.select((node) => near.has(node));
}
