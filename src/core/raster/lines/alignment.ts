import type { Span } from '../../space';
import { mean } from '../../statistics';

/** Points that may lie on parallel lines, in a frame of the lines' own: `along` them and `across` them. */
export interface Sightings {
  along: number[];
  across: number[];
}

/** Sightings that lie on one straight line. */
export interface Alignment {
  /** Where the line is at `along = pivot`. */
  across: number;
  slope: number;
  pivot: number;
  /** Indices of its sightings, in their original order. */
  members: number[];
}

export interface AlignmentOptions {
  /** The stretch of `along` that was searched. */
  extent: Span;
  /** How far a sighting may lie from its line, in pixels. */
  tolerance: number;
  minMembers: number;
}

/** About 1.7 degrees. A picture more crooked than this needs turning before anything can be read from it. */
const MAX_SLOPE = 0.03;
const SLOPE_SAMPLE_SIZE = 20000;
const MAX_SLOPE_STEPS = 100;
const BINS_PER_PIXEL = 4;

export function acrossAt({ across, slope, pivot }: Omit<Alignment, 'members'>, along: number): number {
  return across + slope * (along - pivot);
}

/** Piles `unit` wide that cover `across` from 0 to `size`, and a `margin` more on each side. */
interface Piling {
  size: number;
  margin: number;
  unit: number;
}

/** How sharply the sightings pile up along lines of a slope, which turn about `along = 0`. */
export function pileSharpness({ along, across }: Sightings, slope: number, { size, margin, unit }: Piling): number {
  const piles = new Float32Array(Math.ceil((size + 2 * margin) / unit) + 2);
  for (let i = 0; i < along.length; i++) {
    const at = (across[i] - slope * along[i] + margin) / unit;
    const bin = Math.floor(at);
    piles[bin] += bin + 1 - at;
    piles[bin + 1] += at - bin;
  }
  // Neighbouring piles count together, or a line would score by where it falls between two of them.
  let total = 0;
  for (let bin = 1; bin < piles.length; bin++) total += (piles[bin - 1] + piles[bin]) ** 2;
  return total;
}

/** The shear under which the sightings pile up most sharply. Level wins a tie. */
function commonSlope({ along, across }: Sightings, pivot: number, length: number, size: number): number {
  const stride = Math.ceil(along.length / SLOPE_SAMPLE_SIZE);
  const margin = MAX_SLOPE * length + 1;
  const sample: Sightings = { along: [], across: [] };
  for (let i = 0; i < along.length; i += stride) {
    sample.along.push(along[i] - pivot);
    sample.across.push(across[i]);
  }
  const sharpness = (slope: number): number => pileSharpness(sample, slope, { size, margin, unit: 1 });
  const step = Math.max(0.5 / length, MAX_SLOPE / MAX_SLOPE_STEPS);
  let best = { slope: 0, score: sharpness(0) };
  for (let tilt = step; tilt <= MAX_SLOPE; tilt += step) {
    for (const slope of [tilt, -tilt]) {
      const score = sharpness(slope);
      if (score > best.score) best = { slope, score };
    }
  }
  return best.slope;
}

/** Least squares with one slope for all, since the search's steps are too coarse for a fraction of a pixel. */
function fitLines({ along, across }: Sightings, groups: readonly number[][], pivot: number): Alignment[] {
  let covariance = 0;
  let variance = 0;
  const centred = groups.map((members) => {
    const centre = { along: mean(members.map((i) => along[i])), across: mean(members.map((i) => across[i])) };
    for (const i of members) {
      covariance += (along[i] - centre.along) * (across[i] - centre.across);
      variance += (along[i] - centre.along) ** 2;
    }
    return { centre, members };
  });
  const slope = variance > 0 ? covariance / variance : 0;
  return centred.map(({ centre, members }) => ({
    across: centre.across + slope * (pivot - centre.along),
    slope,
    pivot,
    members,
  }));
}

/** A Hough transform with one slope for all lines, as on a page that lay crooked in the scanner. Sorted by `across`. */
export function findAlignments(sightings: Sightings, { extent, tolerance, minMembers }: AlignmentOptions): Alignment[] {
  const { along, across } = sightings;
  if (along.length === 0) return [];
  const pivot = (extent.start + extent.end) / 2;
  const size = across.reduce((largest, value) => Math.max(largest, value), 0);
  const slope = commonSlope(sightings, pivot, extent.end - extent.start, size);
  const bins = new Map<number, number[]>();
  across.forEach((value, i) => {
    const bin = Math.round((value - slope * (along[i] - pivot)) * BINS_PER_PIXEL);
    const members = bins.get(bin);
    if (members) members.push(i);
    else bins.set(bin, [i]);
  });
  const reach = Math.round(tolerance * BINS_PER_PIXEL);
  const around = (bin: number): number[][] =>
    Array.from({ length: 2 * reach + 1 }, (_, i) => bins.get(bin - reach + i) ?? []);
  const support = (bin: number): number => {
    let total = 0;
    for (let near = bin - reach; near <= bin + reach; near++) total += bins.get(near)?.length ?? 0;
    return total;
  };
  const peaks = Array.from(bins, ([bin, own]) => ({ bin, votes: support(bin), own: own.length })).filter(
    ({ votes }) => votes >= minMembers,
  );
  const groups: number[][] = [];
  for (const { bin } of peaks.sort((a, b) => b.votes - a.votes || b.own - a.own)) {
    if (support(bin) < minMembers) continue;
    const members = around(bin)
      .flat()
      .sort((a, b) => a - b);
    groups.push(members);
    // The flanks go too: they are the same line's ragged edge.
    for (let taken = bin - 2 * reach; taken <= bin + 2 * reach; taken++) bins.delete(taken);
  }
  return fitLines(sightings, groups, pivot).sort((a, b) => a.across - b.across);
}
