import type { InkMap } from '../raster/ink';
import { pileSharpness, type Sightings } from '../raster/lines/alignment';
import type { Point } from '../space';
import { bestOf } from '../statistics';
import { findBorders } from './skew';

/** Lines that meet in one point. The line through `across` has the slope `slope + spread · (across − middle) / size`. */
interface Pencil {
  slope: number;
  spread: number;
}

/** The search starts on a grid of so many steps each way, with piles of this share of the page. */
const GRID = { steps: 10, slope: 0.01, spread: 0.02, pile: 1 / 300 };
const MOST_SIGHTINGS = 4000;
/** Lines count as converging if that piles their borders up this much more sharply, and moves their ends by that share. */
const LEAST = { gain: 1.25, spread: 0.008 };

function sharpness({ along, across }: Sightings, { slope, spread }: Pencil, size: number, unit: number): number {
  const straight = across.slice();
  for (let i = 0; i < straight.length; i++)
    straight[i] = size / 2 + (across[i] - size / 2 - slope * along[i]) / (1 + (spread * along[i]) / size);
  return pileSharpness({ along, across: straight }, 0, { size, margin: size, unit });
}

function thinned({ along, across }: Sightings): Sightings {
  const stride = Math.ceil(along.length / MOST_SIGHTINGS);
  const [a, b] = [along, across].map((values) => values.filter((_, index) => index % stride === 0));
  return { along: a, across: b };
}

function bestPencil(sightings: Sightings, size: number, maySpread: boolean): Pencil & { score: number } {
  let best = { slope: 0, spread: 0, score: 0 };
  for (let unit = GRID.pile * size, fineness = 1; fineness > 1 / 64; fineness /= 2, unit = Math.max(1, unit / 2)) {
    const reach = fineness === 1 ? GRID.steps : 1;
    const steps = Array.from({ length: 2 * reach + 1 }, (_, index) => (index - reach) * fineness);
    const around = best;
    const tried = steps.flatMap((tilt) =>
      (maySpread ? steps : [0]).map((fan) => {
        const pencil = { slope: around.slope + tilt * GRID.slope, spread: around.spread + fan * GRID.spread };
        return { ...pencil, score: sharpness(sightings, pencil, size, unit) };
      }),
    );
    best = bestOf(tried, ({ score }) => score) ?? best;
  }
  return best;
}

/** Four corners of a rectangle on the paper, clockwise from the top left; null if the page's lines are parallel. */
export function findPerspective(ink: InkMap): Point<'source'>[] | null {
  const { width, height } = ink.mask;
  const [upright, level] = (['rows', 'columns'] as const).map((way) => {
    const [sightings, size] = [thinned(findBorders(ink)[way].rises), way === 'rows' ? width : height];
    const [parallel, fanned] = [false, true].map((maySpread) => bestPencil(sightings, size, maySpread));
    return {
      ...(fanned.score > parallel.score ? fanned : parallel),
      converges: fanned.score > LEAST.gain * parallel.score && Math.abs(fanned.spread) > LEAST.spread,
    };
  });
  if (!upright.converges && !level.converges) return null;
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([right, down]) => {
    const [u, v] = [(right * width) / 2, (down * height) / 2];
    const [a, b] = [upright.slope + (upright.spread * right) / 2, level.slope + (level.spread * down) / 2];
    const x = (u + a * v) / (1 - a * b);
    return { x: width / 2 + x, y: height / 2 + v + b * x };
  });
}
