import type { RgbaImage } from '../../../core/raster/image';
import { sum } from '../../../core/statistics';
import { inflateZlib, MAX_DEFLATE_RATIO } from '../../bytes/inflate';
import { tooFewPixels, unreadablePixels } from '../common/limits';
import type { DeepPlane } from '../common/pages';
import { type Chunk, readChunks } from './chunks';
import { type RowPainter, rowPainter } from './colours';
import { type Header, readHeader } from './header';
import { unfilterRow } from './unfilter';

/** The pixels of each pass: first x, first y, step in x, step in y. */
const ADAM7_GRIDS = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const PLAIN_GRIDS = [[0, 0, 1, 1]];

interface Pass {
  grid: number[];
  columns: number;
  rows: number;
  rowBytes: number;
}

function passesOf({ width, height, depth, channels, interlaced }: Header): Pass[] {
  return (interlaced ? ADAM7_GRIDS : PLAIN_GRIDS).flatMap((grid) => {
    const [left, top, stepX, stepY] = grid;
    const columns = Math.ceil((width - left) / stepX);
    const rows = Math.ceil((height - top) / stepY);
    return columns > 0 && rows > 0
      ? [{ grid, columns, rows, rowBytes: Math.ceil((columns * channels * depth) / 8) }]
      : [];
  });
}

function inflateRows(chunks: readonly Chunk[], size: number): Uint8Array {
  const parts = chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data);
  const packed = new Uint8Array(sum(parts.map((part) => part.length)));
  let at = 0;
  for (const part of parts) {
    packed.set(part, at);
    at += part.length;
  }
  if (size > packed.length * MAX_DEFLATE_RATIO) throw tooFewPixels('PNG');
  const rows = inflateZlib(packed, size);
  if (!rows) throw unreadablePixels('PNG');
  if (rows.length < size) throw tooFewPixels('PNG');
  return rows;
}

function readPixels(header: Header, chunks: readonly Chunk[], paint: RowPainter): Int32Array {
  const { width, height } = header;
  const passes = passesOf(header);
  const filtered = inflateRows(chunks, sum(passes.map(({ rows, rowBytes }) => rows * (1 + rowBytes))));
  const pixelBytes = Math.ceil((header.channels * header.depth) / 8);
  const pixels = new Int32Array(width * height);
  let at = 0;
  for (const { grid, columns, rows, rowBytes } of passes) {
    const [left, top, stepX, stepY] = grid;
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let i = 0; i < rows; i++, at += 1 + rowBytes) {
      const row = filtered.subarray(at + 1, at + 1 + rowBytes);
      unfilterRow(filtered[at], row, above, pixelBytes);
      paint(row, columns, pixels, (top + i * stepY) * width + left, stepX);
      above = row;
    }
  }
  return pixels;
}

/** Reads every depth, colour type and interlacing, and puts transparent pixels on white. */
export function decodePng(bytes: Uint8Array): RgbaImage {
  const chunks = readChunks(bytes);
  const header = readHeader(chunks[0]);
  const pixels = readPixels(header, chunks, rowPainter(header, chunks));
  return { width: header.width, height: header.height, data: new Uint8Array(pixels.buffer) };
}

/** A 16-bit grey picture with all its bits. */
export function decodeDeepPng(bytes: Uint8Array): DeepPlane {
  const chunks = readChunks(bytes);
  const header = readHeader(chunks[0]);
  if (header.depth <= 8) return 'shallow';
  if (header.channels > 1) return 'several channels';
  const levels = readPixels(header, chunks, (row, count, pixels, first, step) => {
    for (let i = 0; i < count; i++) pixels[first + i * step] = (row[2 * i] << 8) | row[2 * i + 1];
  });
  return { width: header.width, height: header.height, data: new Uint16Array(levels) };
}
