import { encode } from 'jpeg-js';
import { describe, expect, it } from 'vitest';
import { makeTiff } from '../../fixtures/makeTiff';
import { decodeImage } from '../decodeImage';

const SIDE = 8;
const tiff = (data: Uint8Array, tags: Record<number, number>, width = SIDE, height = SIDE) =>
  makeTiff([{ width, height, data, tags }]);
const firstPixel = async (file: Uint8Array) => [...(await decodeImage(file)).data.subarray(0, 3)];
const near = (levels: number[]) => levels.map((level) => expect.closeTo(level, -0.7));

/** Its samples are Y, Cb and Cr, in components that are numbered 1 to 3, under a JFIF marker. */
function flatJpeg(colour: number[]) {
  const data = Buffer.alloc(4 * SIDE * SIDE, Buffer.from([...colour, 255]));
  return encode({ width: SIDE, height: SIDE, data }, 100).data;
}

/** One block at level 128 + 64, with codes of one bit for its mean and for its end. */
function greyJpeg() {
  const table = (kind: string, symbol: string) => `ffc40014${kind}01${'00'.repeat(15)}${symbol}`;
  const head = `ffd8ffdb004300${'08'.repeat(64)}ffc0000b080008000801011100${table('00', '07')}${table('10', '00')}`;
  return Buffer.from(`${head}ffda0008010100003f00407fffd9`, 'hex');
}

describe('JPEG in a TIFF', () => {
  it.each([
    ['YCbCr', 6, [200, 60, 40]],
    ['RGB', 2, [100, 94, 200]],
  ])('has the colours of its tag for %s', async (_, model, colour) => {
    expect(await firstPixel(tiff(flatJpeg([200, 60, 40]), { 259: 7, 262: model, 277: 3 }))).toEqual(near(colour));
  });

  it.each([
    [1, 192],
    [0, 63],
  ])('is light or dark as the tag %i says', async (model, level) => {
    expect(await firstPixel(tiff(greyJpeg(), { 259: 7, 262: model }))).toEqual([level, level, level]);
  });

  it('is read in the old style if it is one whole file', async () => {
    const tags = { 259: 6, 262: 6, 277: 3 };
    expect(await firstPixel(tiff(flatJpeg([200, 60, 40]), tags))).toEqual(near([200, 60, 40]));
    await expect(firstPixel(tiff(greyJpeg().subarray(0, 90), tags))).rejects.toThrow('uses old-style JPEG');
  });
});

it('reads old-style LZW, past the point at which its codes widen', async () => {
  const levels = Array.from({ length: 600 }, (_, i) => (7 * i) % 256);
  const widthAt = (i: number) => (i <= 255 ? 9 : 10);
  const lowFirst = [256, ...levels].flatMap((code, i) =>
    Array.from({ length: widthAt(i) }, (_, bit) => (code >> bit) & 1),
  );
  const packed = new Uint8Array(Math.ceil(lowFirst.length / 8));
  lowFirst.forEach((bit, i) => (packed[i >> 3] |= bit << (i & 7)));
  const { data } = await decodeImage(tiff(packed, { 259: 5 }, 30, 20));
  expect(data.filter((_, i) => i % 4 === 0)).toEqual(Uint8Array.from(levels));
});

it('reads YCbCr whose colour is kept for 2 × 2 pixels', async () => {
  const units = Uint8Array.of(10, 20, 30, 40, 128, 128, 100, 0, 100, 0, 94, 200);
  const { data } = await decodeImage(tiff(units, { 262: 6, 277: 3 }, 3, 2));
  expect([0, 1, 3, 4].map((pixel) => data[4 * pixel])).toEqual([10, 20, 30, 40]);
  expect([...data.subarray(20, 23)]).toEqual(near([200, 60, 40]));
});

it.each([
  ['arithmetic coding', 1, 0xc9],
  ['lossless coding', 1, 0xc3],
  ['12-bit samples', 4, 12],
])('calls a JPEG with %s unsupported, and not damaged', async (what, at, byte) => {
  const file = greyJpeg();
  file[file.indexOf(Buffer.of(0xff, 0xc0)) + at] = byte;
  await expect(firstPixel(file)).rejects.toThrow(`uses ${what}, which Stratitrace does not read. Save it as PNG`);
});
