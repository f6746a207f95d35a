import type { RgbaImage } from '../../raster/image';
import { ColouredInk, colourAt, lightness, type Rgb } from '../../raster/inkColour';
import type { Box } from '../../space';
import { bestOf, median } from '../../statistics';

/** Colours are tried from this many rows, and judged on that many. */
const ROWS = { tried: 24, judged: 160 };
/** Ink that keeps its place in more than this share of the rows is a wall or a zero line. */
const UPRIGHT_SHARE = 0.8;
/** Shares of the inked rows: a curve shows in so many, and other colours must show in so many to be worth leaving out. */
const SHARE = { curve: 0.8, others: 0.03 };

function evenly<T>(items: readonly T[], count: number): T[] {
  return items.filter((_, index) => index % Math.ceil(items.length / count) === 0);
}

const range = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, i) => start + i);

/** The colour of the one curve that runs down a box. Null if none does, or if no other colour is there to mislead. */
export function curveColour(picture: RgbaImage, box: Box): Rgb | null {
  const inks = new ColouredInk(picture, box);
  const { left, top, right, bottom } = inks.box;
  const ys = evenly(range(top, bottom), ROWS.judged);
  const xs = range(left, right).filter((x) => ys.filter((y) => inks.isInk(x, y)).length < UPRIGHT_SHARE * ys.length);
  const lightnessAt = (x: number, y: number): number => lightness(colourAt(picture, x, y));
  // The middle of each stroke, since its fringes are mostly ground.
  const rows = ys
    .map((y) => ({
      y,
      cores: xs.filter(
        (x) => inks.isInk(x, y) && lightnessAt(x, y) <= Math.min(lightnessAt(x - 1, y), lightnessAt(x + 1, y)),
      ),
    }))
    .filter(({ cores }) => cores.length > 0);
  const rowsWith = (colour: Rgb, is = true): typeof rows =>
    rows.filter(({ y, cores }) => cores.some((x) => inks.has(colour, x, y) === is));
  const tried = evenly(rows, ROWS.tried).map(({ y, cores }) =>
    colourAt(picture, bestOf(cores, (x) => -lightnessAt(x, y)) ?? cores[0], y),
  );
  const rough = bestOf(tried, (colour) => rowsWith(colour).length);
  if (!rough) return null;
  const own = rows.flatMap(({ y, cores }) =>
    cores.flatMap((x) => (inks.has(rough, x, y) ? [colourAt(picture, x, y)] : [])),
  );
  const purest = own.sort((a, b) => lightness(a) - lightness(b)).slice(0, Math.ceil(own.length / 2));
  const channel = (index: number): number => median(purest.map((one) => one[index]));
  const colour: Rgb = [channel(0), channel(1), channel(2)];
  const isCurve = rowsWith(colour).length >= SHARE.curve * rows.length;
  return isCurve && rowsWith(colour, false).length >= SHARE.others * rows.length ? colour : null;
}
