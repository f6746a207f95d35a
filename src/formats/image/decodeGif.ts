import { type RgbaImage, WHITE } from '../../core/raster/image';
import { cutShort, damaged } from '../bytes/damage';
import { fieldReader } from './common/fields';
import { checkImageSize, notInPalette, tooFewPixels, unreadablePixels } from './common/limits';
import { onWhite } from './common/onWhite';

const BLOCK = { extension: 0x21, picture: 0x2c };
const GRAPHIC_CONTROL = 0xf9;
const FLAG = { palette: 0x80, interlaced: 0x40, transparent: 0x01 };
const HEADER_BYTES = 13;
const DESCRIPTOR_BYTES = 10;
const WIDEST_CODE = 12;
/** A code of 12 bits stands for 4096 pixels at most. */
const MAX_PIXELS_PER_BYTE = 2731;
/** The first row of each pass, and the step to its next. */
const INTERLACED_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

/** Data comes in pieces, each led by its length, up to an empty one. */
function readPieces(bytes: Uint8Array, start: number): { data: Uint8Array; end: number } {
  let [at, length] = [start, 0];
  for (; bytes[at] !== 0; at += 1 + bytes[at]) {
    if (at >= bytes.length) throw cutShort('GIF');
    length += bytes[at];
  }
  const data = new Uint8Array(length);
  for (let from = start, to = 0; from < at; to += bytes[from], from += 1 + bytes[from]) {
    data.set(bytes.subarray(from + 1, from + 1 + bytes[from]), to);
  }
  return { data, end: at + 1 };
}

/** Unlike that of TIFF, this LZW has roots of any width, reads the low bit first, and widens its codes one later. */
function unpackIndices(packed: Uint8Array, rootBits: number, count: number): Uint8Array {
  if (rootBits < 1 || rootBits > 8) throw unreadablePixels('GIF');
  const clear = 1 << rootBits;
  const out = new Uint8Array(count);
  const starts = new Uint32Array(1 << WIDEST_CODE);
  const lengths = new Uint16Array(1 << WIDEST_CODE);
  for (let at = 0, bit = 0, next = clear + 2; at < count; ) {
    const width = 32 - Math.clz32(next - 1);
    const i = Math.floor(bit / 8);
    const code = ((packed[i] | (packed[i + 1] << 8) | (packed[i + 2] << 16)) >> (bit & 7)) & ((1 << width) - 1);
    bit += width;
    if (bit > 8 * packed.length || code === clear + 1) throw tooFewPixels('GIF');
    if (code >= next) throw unreadablePixels('GIF');
    if (code === clear) {
      next = clear + 2;
      continue;
    }
    const start = at;
    if (code < clear) out[at++] = code;
    else for (let from = starts[code], end = from + lengths[code]; from < end; ) out[at++] = out[from++];
    if (next === starts.length) continue;
    starts[next] = start;
    lengths[next++] = at - start + 1;
  }
  return out;
}

/** The first frame, on white. */
export function decodeGif(bytes: Uint8Array): RgbaImage {
  const uint = fieldReader(bytes, 'GIF');
  let at = HEADER_BYTES;
  function readPalette(flags: number): number[] | null {
    if (!(flags & FLAG.palette)) return null;
    return Array.from({ length: 2 << (flags & 7) }, () => onWhite(uint(at++, 1), uint(at++, 1), uint(at++, 1), 255));
  }

  const sharedPalette = readPalette(uint(10, 1));
  let transparent: number | null = null;
  while (uint(at, 1) === BLOCK.extension) {
    const { data, end } = readPieces(bytes, at + 2);
    if (bytes[at + 1] === GRAPHIC_CONTROL) transparent = data[0] & FLAG.transparent ? data[3] : null;
    at = end;
  }
  if (bytes[at] !== BLOCK.picture) throw damaged('GIF', 'it holds no picture');
  const [left, top, columns, rows] = [1, 3, 5, 7].map((offset) => uint(at + offset, 2));
  const flags = uint(at + 9, 1);
  at += DESCRIPTOR_BYTES;
  const [width, height] = [Math.max(uint(6, 2), left + columns), Math.max(uint(8, 2), top + rows)];
  checkImageSize({ width, height });
  checkImageSize({ width: columns, height: rows });
  const palette = readPalette(flags) ?? sharedPalette;
  if (!palette) throw damaged('GIF', 'its palette is missing');
  if (transparent !== null) palette[transparent] = WHITE;
  const { data } = readPieces(bytes, at + 1);
  if (width * height > MAX_PIXELS_PER_BYTE * data.length) throw tooFewPixels('GIF');
  const indices = unpackIndices(data, bytes[at], columns * rows);

  const pixels = new Int32Array(width * height).fill(WHITE);
  let from = 0;
  for (const [first, step] of flags & FLAG.interlaced ? INTERLACED_PASSES : [[0, 1]]) {
    for (let y = first; y < rows; y += step) {
      for (let x = 0, to = (top + y) * width + left; x < columns; x++) {
        const colour: number | undefined = palette[indices[from++]];
        if (colour === undefined) throw notInPalette('GIF');
        pixels[to++] = colour;
      }
    }
  }
  return { width, height, data: new Uint8Array(pixels.buffer) };
}
