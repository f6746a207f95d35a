import type { Mask } from '../raster/image';
import { acrossAt } from '../raster/lines/alignment';
import { normaliseRuns } from '../raster/runAlgebra';
import type { Runs } from '../raster/runs';
import type { Span } from '../space';

/** A straight drawn line, level or upright but for a slight slope. `across` is its centre at `along = pivot`. */
export interface Rule {
  upright: boolean;
  across: number;
  slope: number;
  pivot: number;
  /** The whole pixels that it runs along. */
  extent: Span;
}

/** The unbroken ink across a rule, at one pixel along it. */
export interface Cut extends Span {
  along: number;
  /** Where the rule's centre is here. */
  centre: number;
}

export interface CutOptions {
  /** How far from the centre ink may begin and still be the rule's. */
  wander: number;
  /** Ink is followed this far to either side. */
  reach: number;
}

/** One cut for each pixel along the rule that has ink; none in the gaps between dashes. */
export function cutsAcross({ width, height, bits }: Mask, rule: Rule, { wander, reach }: CutOptions): Cut[] {
  const size = rule.upright ? width : height;
  const cuts: Cut[] = [];
  for (let along = rule.extent.start; along < rule.extent.end; along++) {
    const inked = (at: number): boolean =>
      at >= 0 && at < size && bits[rule.upright ? along * width + at : at * width + along] === 1;
    const centre = acrossAt(rule, along + 0.5);
    let offset = 0;
    while (Math.abs(offset) <= wander && !inked(Math.floor(centre + offset)))
      offset = offset > 0 ? -offset : 0.5 - offset;
    if (Math.abs(offset) > wander) continue;
    let start = Math.floor(centre + offset);
    let end = start + 1;
    while (centre - start <= reach && inked(start - 1)) start--;
    while (end - centre <= reach && inked(end)) end++;
    cuts.push({ along, centre, start, end });
  }
  return cuts;
}

export function runsOfCuts(cuts: readonly Cut[], upright: boolean): Runs {
  const triples: number[] = [];
  for (const { along, start, end } of cuts) {
    if (upright) triples.push(along, start, end);
    else for (let y = start; y < end; y++) triples.push(y, along, along + 1);
  }
  return normaliseRuns(triples);
}

export interface TickOptions {
  /** 1 for ticks towards greater coordinates, -1 for the other side. */
  side: 1 | -1;
  /** Thickness of the rule. */
  thickness: number;
  maxLength: number;
  maxWidth: number;
  /** Refuse a stub that tapers, as the end of a curve does where it meets the rule aslant. */
  squareEnded?: boolean;
}

/** The parts of the cuts that are ticks on one side: narrow, short and ending in paper. The rule itself is left out. */
export function tickCuts(cuts: readonly Cut[], options: TickOptions): Cut[] {
  const { side, thickness, maxLength, maxWidth, squareEnded = false } = options;
  const stubs: Cut[][] = [];
  for (const cut of cuts) {
    const edge = Math.round(cut.centre + (side * thickness) / 2);
    const part = side > 0 ? { ...cut, start: edge } : { ...cut, end: edge };
    // One pixel is the rule's own raggedness.
    if (part.end - part.start <= 1) continue;
    const stub = stubs.at(-1);
    if (stub?.at(-1)?.along === cut.along - 1) stub.push(part);
    else stubs.push([part]);
  }
  const isTick = (stub: Cut[]): boolean => {
    if (stub.length > maxWidth) return false;
    const lengths = stub.map(({ start, end }) => end - start);
    return Math.max(...lengths) <= maxLength && (!squareEnded || Math.max(...lengths) - Math.min(...lengths) <= 1);
  };
  return stubs.filter(isTick).flat();
}
