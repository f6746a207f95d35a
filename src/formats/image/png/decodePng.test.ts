import fc from 'fast-check';
import { decode, encode } from 'fast-png';
import { zlibSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../core/inputError';
import { encodePng } from '../encodePng';
import { readChunks, writeChunks } from './chunks';
import { decodePng } from './decodePng';
import { writeHeader } from './header';

const ADAM7 = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];
const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const LAYOUTS = [
  ...[1, 2, 4, 8, 16].map((depth) => [0, depth]),
  ...[1, 2, 4, 8].map((depth) => [3, depth]),
  ...[2, 4, 6].flatMap((type) => [8, 16].map((depth) => [type, depth])),
] as [keyof typeof CHANNELS, number][];

function pack(samples: number[], depth: number) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
  return (bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function filterRow(filter: number, row: number[], above: number[], step: number) {
  return row.map((byte, i) => {
    const [a, b, c] = [row[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0];
    const [paeth] = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q));
    return (byte - [0, a, b, (a + b) >> 1, paeth][filter]) & 255;
  });
}

/** Rows of pixels as a PNG stream, with each filter in turn. */
function scanlines(pixels: number[][][], depth: number, interlaced: boolean, filter: number) {
  const step = Math.ceil((pixels[0][0].length * depth) / 8);
  return (interlaced ? '1234567' : '0').split('').flatMap((pass) => {
    const rows = pixels
      .map((row, y) => pack(row.filter((_, x) => !interlaced || ADAM7[y % 8][x % 8] === pass).flat(), depth))
      .filter((row) => row.length > 0);
    return rows.flatMap((row, i) => [(filter + i) % 5, ...filterRow((filter + i) % 5, row, rows[i - 1] ?? [], step)]);
  });
}

const idat = (bytes: number[]) => ({ type: 'IDAT', data: zlibSync(Uint8Array.from(bytes)) });
const greyHeader = (width: number, height: number, colourType = 0) =>
  writeHeader({ width, height, depth: 8, colourType, interlaced: false });
const onWhite = (rgb: number[], alpha: number) => [...rgb.map((v) => Math.round((v * alpha) / 255 + 255 - alpha)), 255];

describe('decodePng', () => {
  it.each(LAYOUTS)(
    'reads colour type %i at %i bits, with any filter, interlacing and transparency',
    (colourType, depth) => {
      const top = 2 ** depth - 1;
      const exactly = <T>(item: fc.Arbitrary<T>, n: number) => fc.array(item, { minLength: n, maxLength: n });
      const side = fc.integer({ min: 1, max: 11 });
      const pixel = exactly(fc.integer({ min: 0, max: top }), CHANNELS[colourType]);
      const picture = fc.tuple(side, side).chain(([width, height]) => exactly(exactly(pixel, width), height));
      const entry = (i: number) => [i, 255 - i, (i * 7) & 255];
      fc.assert(
        fc.property(picture, fc.boolean(), fc.boolean(), fc.nat(4), (pixels, interlaced, transparent, filter) => {
          const key = pixels[0][0];
          const chunks = [
            writeHeader({ width: pixels[0].length, height: pixels.length, depth, colourType, interlaced }),
          ];
          if (colourType === 3) {
            chunks.push({ type: 'PLTE', data: Uint8Array.from([...Array(top + 1).keys()].flatMap(entry)) });
          }
          if (transparent && colourType < 4) {
            chunks.push({ type: 'tRNS', data: Uint8Array.from(colourType === 3 ? [100] : pack(key, 16)) });
          }
          const expected = pixels.flat().flatMap((samples) => {
            if (colourType === 3) return onWhite(entry(samples[0]), transparent && samples[0] === 0 ? 100 : 255);
            const v = samples.map((sample) => (depth === 16 ? sample >> 8 : (sample * 255) / top));
            const rgb = v.length < 3 ? [v[0], v[0], v[0]] : v.slice(0, 3);
            if (colourType >= 4) return onWhite(rgb, v[v.length - 1]);
            return onWhite(rgb, transparent && samples.join() === key.join() ? 0 : 255);
          });
          const file = writeChunks([...chunks, idat(scanlines(pixels, depth, interlaced, filter))]);
          expect([...decodePng(file).data]).toEqual(expected);
        }),
        { seed: 1, numRuns: 25 },
      );
    },
  );

  const data = Uint8Array.from({ length: 4 * 9 * 5 }, (_, i) => (i % 4 === 3 ? 255 : i * 37));
  const image = { width: 9, height: 5, data };
  const file = encodePng(image);

  it('agrees with an independent library both ways', () => {
    expect(decodePng(encode(image))).toEqual(image);
    expect(decode(file, { checkCrc: true })).toMatchObject(image);
  });

  it('refuses a file that is cut at any byte', () => {
    for (let end = 0; end < file.length; end++) expect(() => decodePng(file.subarray(0, end))).toThrow('cut short');
  });

  it('refuses a file with any changed byte before the end mark', () => {
    for (let at = 0; at < file.length - 12; at++) {
      expect(() => decodePng(file.with(at, file[at] ^ 16))).toThrow(InputError);
    }
  });

  it('refuses a stream that stops early inside sound chunks', () => {
    const [header, pixels] = readChunks(file);
    const half = { type: 'IDAT', data: pixels.data.subarray(0, pixels.data.length >> 1) };
    expect(() => decodePng(writeChunks([header, half]))).toThrow('damaged');
  });

  it.each([
    ['above the limit', [greyHeader(100_000, 100_000), idat([0, 0])]],
    ['no pixels', [greyHeader(0, 1), idat([0])]],
    ['fewer pixels', [greyHeader(15_000, 15_000), idat([0, 0])]],
    ['fewer pixels', [greyHeader(1, 2), idat([0, 0])]],
    ['unknown filter', [greyHeader(1, 1), idat([5, 0])]],
    ['unknown encoding', [greyHeader(1, 1, 5), idat([0, 0])]],
    ['palette is missing', [greyHeader(1, 1, 3), idat([0, 0])]],
    ['not in the palette', [greyHeader(1, 1, 3), { type: 'PLTE', data: new Uint8Array(3) }, idat([0, 1])]],
  ])('says "%s"', (message, chunks) => {
    expect(() => decodePng(writeChunks(chunks))).toThrow(message);
  });
});
