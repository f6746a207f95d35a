import { type Box, pixelBox } from '../space';
import { quantile } from '../statistics';
import type { RgbaImage } from './image';

// A thin line is its colour mixed with the ground in any proportion. So inks are compared by the direction in which they
// depart from the ground of their row, which may be a coloured band, and not by how far.

export type Rgb = readonly [number, number, number];

/** Of 255: what departs less from its ground is grain. */
const FAINTEST = 30;
/** Even a crowded panel leaves this share of a row bare. */
const BARE_SHARE = 0.25;
/** The sine of the angle by which ink may stray from a colour. Compression smears strong colours more than greys. */
const STRAY = { grey: 0.13, vivid: 0.5 };

export function hexOf(colour: Rgb): string {
  return `#${colour.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

export function rgbOf(hex: string): Rgb {
  const channel = (at: number): number => Number.parseInt(hex.slice(at, at + 2), 16);
  return [channel(1), channel(3), channel(5)];
}

export function colourAt({ width, data }: RgbaImage, x: number, y: number): Rgb {
  const at = 4 * (y * width + x);
  return [data[at], data[at + 1], data[at + 2]];
}

export const lightness = ([red, green, blue]: Rgb): number => red + green + blue;
const less = (a: Rgb, b: Rgb): Rgb => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a: Rgb, b: Rgb): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** A box of a picture, with how each pixel departs from the ground of its row. */
export class ColouredInk {
  readonly box: Box;
  private readonly grounds: Rgb[];

  constructor(
    private readonly picture: RgbaImage,
    box: Box,
  ) {
    this.box = pixelBox(box, picture);
    const { left, top, right, bottom } = this.box;
    this.grounds = Array.from({ length: bottom - top }, (_, row) => {
      const colours = Array.from({ length: right - left }, (_, x) => colourAt(picture, left + x, top + row));
      const bare = quantile(colours.map(lightness), 1 - BARE_SHARE);
      return colours.find((colour) => lightness(colour) >= bare) ?? [255, 255, 255];
    });
  }

  private lossAt(x: number, y: number): Rgb {
    return less(this.grounds[y - this.box.top], colourAt(this.picture, x, y));
  }

  isInk(x: number, y: number): boolean {
    return Math.max(...this.lossAt(x, y)) >= FAINTEST;
  }

  /** With its neighbours in the row, since compression leaves a thin line's hue beside it. */
  private smoothLossAt(x: number, y: number): Rgb {
    const [a, b, c] = [Math.max(this.box.left, x - 1), x, Math.min(this.box.right - 1, x + 1)].map((at) =>
      this.lossAt(at, y),
    );
    return [a[0] + b[0] + c[0], a[1] + b[1] + c[1], a[2] + b[2] + c[2]];
  }

  has(colour: Rgb, x: number, y: number): boolean {
    const [loss, own] = [this.smoothLossAt(x, y), less(this.grounds[y - this.box.top], colour)];
    const vividness = (Math.max(...colour) - Math.min(...colour)) / 255;
    const stray = STRAY.grey + vividness * (STRAY.vivid - STRAY.grey);
    const along = dot(loss, own);
    return along > 0 && along ** 2 >= (1 - stray ** 2) * dot(loss, loss) * dot(own, own);
  }
}
