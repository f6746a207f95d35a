import { InputError } from '../../core/inputError';
import type { RgbaImage } from '../../core/raster/image';
import type { Size } from '../../core/space';
import { cutShort, damaged } from '../bytes/damage';
import { fieldReader } from './common/fields';
import { checkImageSize, notInPalette, tooFewPixels } from './common/limits';
import { onWhite } from './common/onWhite';

const FILE_HEADER_BYTES = 14;
/** The oldest header, with 16-bit sides, and the first that has a mask for alpha. */
const HEADER_BYTES = { core: 12, withAlpha: 56 };
const MASKS_AT = 54;
const PACKING = { none: 0, runs8: 1, runs4: 2, masks: 3, alphaMasks: 6 };
const DEPTHS: Partial<Record<number, number[]>> = {
  [PACKING.none]: [1, 2, 4, 8, 16, 24, 32],
  [PACKING.runs8]: [8],
  [PACKING.runs4]: [4],
  [PACKING.masks]: [16, 32],
  [PACKING.alphaMasks]: [16, 32],
};
/** What follows a run of length zero. Any higher number counts pixels that are stored as they are. */
const ESCAPE = { endOfRow: 0, end: 1, skip: 2 };
/** Two bytes hold a run of 255. Twice that leaves room for a file that skips blank parts. */
const MAX_RUN_PIXELS_PER_BYTE = 255;

interface Header extends Size {
  topDown: boolean;
  depth: number;
  packing: number;
  /** Where the pixels begin. */
  start: number;
  palette: number[];
  /** Red, green, blue and alpha. */
  masks: number[];
}

function readHeader(bytes: Uint8Array): Header {
  const uint = fieldReader(bytes, 'BMP');
  const [start, headerBytes] = [uint(10, 4), uint(14, 4)];
  const core = headerBytes === HEADER_BYTES.core;
  const [width, signedHeight] = core ? [uint(18, 2), uint(20, 2)] : [uint(18, 4) | 0, uint(22, 4) | 0];
  const [depth, packing] = core ? [uint(24, 2), PACKING.none] : [uint(28, 2), uint(30, 4)];
  const height = Math.abs(signedHeight);
  checkImageSize({ width, height });
  if (!DEPTHS[packing]?.includes(depth)) {
    throw new InputError('The BMP file uses an encoding that Stratitrace does not read. Save it as PNG.');
  }
  const paletteAt = FILE_HEADER_BYTES + headerBytes;
  if (start < paletteAt) throw damaged('BMP', 'it does not say where its pixels are');
  const entryBytes = core ? 3 : 4;
  const length = depth > 8 ? 0 : Math.min(2 ** depth, Math.floor((start - paletteAt) / entryBytes));
  const palette = Array.from({ length }, (_, i) => {
    const at = paletteAt + i * entryBytes;
    return onWhite(uint(at + 2, 1), uint(at + 1, 1), uint(at, 1), 255);
  });
  let masks = depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  if (packing >= PACKING.masks) {
    const count = packing === PACKING.alphaMasks || headerBytes >= HEADER_BYTES.withAlpha ? 4 : 3;
    masks = masks.map((_, i) => (i < count ? uint(MASKS_AT + 4 * i, 4) : 0));
  }
  return { width, height, topDown: signedHeight < 0, depth, packing, start, palette, masks };
}

/** The stored value of a pixel, by its place in the order of the file. */
type Values = (x: number, row: number) => number;

function packedIndex(bytes: Uint8Array, start: number, i: number, depth: number): number {
  const bit = i * depth;
  return (bytes[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

function plainValues(bytes: Uint8Array, { width, height, depth, start }: Header): Values {
  const rowBytes = 4 * Math.ceil((width * depth) / 32);
  if (start + rowBytes * height > bytes.length) throw cutShort('BMP');
  if (depth <= 8) return (x, row) => packedIndex(bytes, start + row * rowBytes, x, depth);
  const uint = fieldReader(bytes, 'BMP');
  return (x, row) => uint(start + row * rowBytes + x * (depth >> 3), depth >> 3);
}

function runValues(bytes: Uint8Array, { width, height, depth, start }: Header): Values {
  const uint = fieldReader(bytes, 'BMP');
  if (uint(2, 4) > bytes.length) throw cutShort('BMP');
  if (width * height > MAX_RUN_PIXELS_PER_BYTE * (bytes.length - start)) throw tooFewPixels('BMP');
  const indices = new Uint8Array(width * height);
  for (let at = start, x = 0, row = 0; row < height; ) {
    const [length, code] = [uint(at, 1), uint(at + 1, 1)];
    at += 2;
    if (length > 0 || code > ESCAPE.skip) {
      // Some programs also pack the padding at the end of a row.
      const kept = Math.min(length || code, width - x);
      for (let i = 0; i < kept; i++) {
        indices[row * width + x + i] = length
          ? packedIndex(bytes, at - 1, i % (8 / depth), depth)
          : packedIndex(bytes, at, i, depth);
      }
      x += length || code;
      if (!length) at += 2 * Math.ceil((code * depth) / 16);
    } else if (code === ESCAPE.endOfRow) [x, row] = [0, row + 1];
    else if (code === ESCAPE.skip) [x, row] = [x + uint(at++, 1), row + uint(at++, 1)];
    else if (row < height - 1) throw tooFewPixels('BMP');
    else break;
  }
  return (x, row) => indices[row * width + x];
}

function channelOf(mask: number): (value: number) => number {
  const shift = 31 - Math.clz32(mask & -mask);
  const scale = 255 / (mask >>> shift);
  return mask ? (value): number => Math.round(((value & mask) >>> shift) * scale) : (): number => 255;
}

function usesAlpha({ width, height, masks }: Header, values: Values): boolean {
  if (!masks[3]) return false;
  for (let row = 0; row < height; row++) for (let x = 0; x < width; x++) if (values(x, row) & masks[3]) return true;
  return false;
}

function colouringOf(header: Header, values: Values): (value: number) => number | undefined {
  if (header.depth <= 8) return (index) => header.palette[index];
  const [red, green, blue] = header.masks.map(channelOf);
  // Screenshots often declare alpha and leave it at zero throughout.
  const alpha = channelOf(usesAlpha(header, values) ? header.masks[3] : 0);
  return (value) => onWhite(red(value), green(value), blue(value), alpha(value));
}

export function decodeBmp(bytes: Uint8Array): RgbaImage {
  const header = readHeader(bytes);
  const { width, height, topDown, packing } = header;
  const values = (packing === PACKING.runs8 || packing === PACKING.runs4 ? runValues : plainValues)(bytes, header);
  const colourOf = colouringOf(header, values);
  const pixels = new Int32Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let x = 0, to = (topDown ? row : height - 1 - row) * width; x < width; x++) {
      const colour = colourOf(values(x, row));
      if (colour === undefined) throw notInPalette('BMP');
      pixels[to++] = colour;
    }
  }
  return { width, height, data: new Uint8Array(pixels.buffer) };
}
