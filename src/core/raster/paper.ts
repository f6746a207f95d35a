import { clamp, type Size } from '../space';
import { median, quantile } from '../statistics';
import { OPAQUE, pixelWords, type RgbaImage, WHITE } from './image';

/** Shading and stains change over centimetres, so this many tiles along the longer side follow them. */
const TILES_ALONG = 24;
const SAMPLES_ALONG_TILE = 16;
/** The brightest fifth of a tile is taken to be paper, unless the tile is too dark to hold any. */
const PAPER_QUANTILE = 0.8;
/** A tile that differs by more than this from its neighbour lies inside a fill or a band, not on shaded paper. */
const MAX_SHADING = 0.04;
/** Tiles this bright are paper. A white margin round a yellowed page is brighter still, and fills are darker. */
const SURE_QUANTILE = 0.65;

/** The colour of the bare paper, on a coarse grid. */
export interface Paper {
  tileSize: number;
  columns: number;
  rows: number;
  /** Red, green and blue of each tile's centre. */
  colours: Float32Array;
}

type Colour = [number, number, number];

const brightness = ([red, green, blue]: Colour): number => red + green + blue;

/** Copies a grid of a tile's pixels to `samples`, and returns the part of it that they fill. */
function sampleTile(pixels: Int32Array, image: Size, tile: number, size: number, samples: Int32Array): Int32Array {
  const { width, height } = image;
  const columns = Math.ceil(width / size);
  const left = (tile % columns) * size;
  const top = Math.floor(tile / columns) * size;
  const step = Math.max(1, Math.floor(size / SAMPLES_ALONG_TILE));
  let count = 0;
  for (let y = top; y < height && y < top + size; y += step)
    for (let x = left; x < width && x < left + size; x += step) samples[count++] = pixels[y * width + x] | OPAQUE;
  return samples.subarray(0, count);
}

function isMostlyWhite(samples: Int32Array): boolean {
  let count = 0;
  for (let i = 0; i < samples.length; i++) if (samples[i] === WHITE) count++;
  return count > samples.length / 2;
}

const brightnessOf = (pixel: number): number => (pixel & 255) + ((pixel >> 8) & 255) + ((pixel >> 16) & 255);

function tileColour(samples: Int32Array): Colour {
  if (isMostlyWhite(samples)) return [255, 255, 255];
  const pixels = Array.from(samples);
  // The median of all that is near the bright end, since a high quantile alone would sit on the crests of the noise.
  const floor = quantile(pixels.map(brightnessOf), PAPER_QUANTILE) * (1 - 2 * MAX_SHADING);
  const bright = pixels.filter((pixel) => brightnessOf(pixel) >= floor);
  const channel = (shift: number): number => median(bright.map((pixel) => (pixel >> shift) & 255));
  return [channel(0), channel(8), channel(16)];
}

/** Follows the paper from the brightest tiles through its gradual shading, then carries it on under the fills. */
function spreadPaper(tiles: readonly Colour[], columns: number): Colour[] {
  const sure = quantile(tiles.map(brightness), SURE_QUANTILE);
  const paper = new Map([...tiles.entries()].filter(([, colour]) => brightness(colour) >= sure));
  const neighbours = (i: number): number[] =>
    [
      i - columns,
      i + columns,
      ...[i - 1, i + 1].filter((j) => Math.floor(j / columns) === Math.floor(i / columns)),
    ].filter((j) => j in tiles && !paper.has(j));
  // A map's iterator also visits what is added on the way, so each loop is a flood.
  for (const [i, colour] of paper) {
    for (const j of neighbours(i)) {
      if (tiles[j].every((value, channel) => Math.abs(value - colour[channel]) <= MAX_SHADING * colour[channel]))
        paper.set(j, tiles[j]);
    }
  }
  for (const [i, colour] of paper) for (const j of neighbours(i)) paper.set(j, colour);
  return tiles.map((own, i) => paper.get(i) ?? own);
}

export function estimatePaper(image: RgbaImage): Paper {
  const tileSize = Math.max(8, Math.ceil(Math.max(image.width, image.height) / TILES_ALONG));
  const columns = Math.ceil(image.width / tileSize);
  const rows = Math.ceil(image.height / tileSize);
  // A step is rounded down, which can nearly double the samples along a side.
  const [pixels, samples] = [pixelWords(image), new Int32Array((2 * SAMPLES_ALONG_TILE) ** 2)];
  const tiles = Array.from({ length: columns * rows }, (_, tile) =>
    tileColour(sampleTile(pixels, image, tile, tileSize, samples)),
  );
  const colours = Float32Array.from(spreadPaper(tiles, columns).flat());
  return { tileSize, columns, rows, colours };
}

/** Writes the paper's colour at a pixel into `colour`. */
export function paperAt({ tileSize, columns, rows, colours }: Paper, x: number, y: number, colour: Float32Array): void {
  const u = clamp(x / tileSize - 0.5, 0, columns - 1);
  const v = clamp(y / tileSize - 0.5, 0, rows - 1);
  const across = u - Math.floor(u);
  const down = v - Math.floor(v);
  const a = 3 * (Math.floor(v) * columns + Math.floor(u));
  const b = across > 0 ? a + 3 : a;
  const below = down > 0 ? 3 * columns : 0;
  for (let channel = 0; channel < 3; channel++) {
    const upper = colours[a + channel] + across * (colours[b + channel] - colours[a + channel]);
    const lower = colours[a + below + channel] + across * (colours[b + below + channel] - colours[a + below + channel]);
    colour[channel] = Math.max(1, upper + down * (lower - upper));
  }
}
