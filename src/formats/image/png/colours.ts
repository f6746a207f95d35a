import { WHITE } from '../../../core/raster/image';
import { damaged } from '../../bytes/damage';
import { notInPalette } from '../common/limits';
import { onWhite } from '../common/onWhite';
import type { Chunk } from './chunks';
import { COLOUR_TYPE, type Header } from './header';

/** Writes `count` pixels of an unfiltered row to `pixels`, from index `first` on and `step` apart. */
export type RowPainter = (row: Uint8Array, count: number, pixels: Int32Array, first: number, step: number) => void;

function paletteColours(palette?: Uint8Array, alphas?: Uint8Array): Int32Array {
  if (!palette || palette.length % 3 !== 0) throw damaged('PNG', 'its palette is missing or incomplete');
  return Int32Array.from({ length: palette.length / 3 }, (_, i) =>
    onWhite(palette[3 * i], palette[3 * i + 1], palette[3 * i + 2], alphas?.[i] ?? 255),
  );
}

function greyColours(depth: number, transparent?: Uint8Array): Int32Array {
  const top = 2 ** depth - 1;
  return Int32Array.from({ length: top + 1 }, (_, level) => {
    const grey = (level * 255) / top;
    return onWhite(grey, grey, grey, level === transparent?.[1] ? 0 : 255);
  });
}

function indexedPainter(colours: Int32Array, depth: number): RowPainter {
  const mask = 2 ** depth - 1;
  return (row, count, pixels, first, step) => {
    for (let i = 0, bit = 0, to = first; i < count; i++, bit += depth, to += step) {
      const index = (row[bit >>> 3] >> (8 - depth - (bit & 7))) & mask;
      if (index >= colours.length) throw notInPalette('PNG');
      pixels[to] = colours[index];
    }
  };
}

/** With 8 bits to each of four samples, an opaque pixel lies in the file as it does in memory. */
const paintWords: RowPainter = (row, count, pixels, first, step) => {
  const words = new DataView(row.buffer, row.byteOffset, row.length);
  for (let at = 0, to = first; at < 4 * count; at += 4, to += step) {
    const word = words.getInt32(at, true);
    pixels[to] = word >>> 24 === 255 ? word : onWhite(word & 255, (word >> 8) & 255, (word >> 16) & 255, word >>> 24);
  }
};

/** Of a 16-bit sample the high byte is kept. */
function directPainter({ depth, channels }: Header, transparent?: Uint8Array): RowPainter {
  const sampleBytes = depth / 8;
  const pixelBytes = channels * sampleBytes;
  const green = channels >= 3 ? sampleBytes : 0;
  const blue = 2 * green;
  const alpha = pixelBytes - sampleBytes;
  const hasAlpha = channels % 2 === 0;
  // The file gives the transparent colour in 16 bits whatever the depth.
  const key = transparent?.filter((_, i) => depth === 16 || i % 2 === 1);
  const keyed = key?.length === pixelBytes ? key : null;
  return (row, count, pixels, first, step) => {
    for (let i = 0, at = 0, to = first; i < count; i++, at += pixelBytes, to += step) {
      if (keyed && matchesAt(row, at, keyed)) pixels[to] = WHITE;
      else pixels[to] = onWhite(row[at], row[at + green], row[at + blue], hasAlpha ? row[at + alpha] : 255);
    }
  };
}

function matchesAt(row: Uint8Array, at: number, key: Uint8Array): boolean {
  for (let i = 0; i < key.length; i++) if (row[at + i] !== key[i]) return false;
  return true;
}

export function rowPainter(header: Header, chunks: readonly Chunk[]): RowPainter {
  const { colourType, depth } = header;
  const [palette, transparent] = ['PLTE', 'tRNS'].map((type) => chunks.find((chunk) => chunk.type === type)?.data);
  if (colourType === COLOUR_TYPE.palette) return indexedPainter(paletteColours(palette, transparent), depth);
  if (colourType === COLOUR_TYPE.grey && depth <= 8) return indexedPainter(greyColours(depth, transparent), depth);
  if (colourType === COLOUR_TYPE.rgba && depth === 8) return paintWords;
  return directPainter(header, transparent);
}
