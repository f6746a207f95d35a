import { constants, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/inputError';
import { makePdf } from '../fixtures/makePdf';
import { makeTiff } from '../fixtures/makeTiff';
import { fixtureFiles } from '../fixtures/variants';
import { decodeImage } from './decodeImage';
import { readChunks, writeChunks } from './png/chunks';
import { writeHeader } from './png/header';

const variants = new Map(fixtureFiles('variants'));
const colours = new Map(fixtureFiles('colours'));
const tiffs = new Map(fixtureFiles('tiff'));

function changed(file: Buffer | undefined, change: (copy: Buffer) => unknown) {
  const copy = Buffer.from(file!);
  change(copy);
  return copy;
}

const jpegOfSide = (file: Buffer | undefined, side: number) =>
  changed(file, (copy) => {
    const frame = copy.indexOf(Buffer.of(0xff, 0xc0));
    for (const at of [5, 7]) copy.writeUInt16BE(side, frame + at);
  });

/** Small files whose headers declare a square of the given side. */
const DECLARING: Record<string, (side: number) => Uint8Array> = {
  PNG: (side) =>
    writeChunks([
      writeHeader({ width: side, height: side, depth: 8, colourType: 0, interlaced: false }),
      ...readChunks(variants.get('grey-8.png')!).slice(1),
    ]),
  JPEG: (side) => jpegOfSide(variants.get('baseline.jpg'), side),
  'CMYK JPEG': (side) => jpegOfSide(colours.get('near-cmyk.jpg'), side),
  TIFF: (side) => makeTiff([{ width: side, height: side, data: new Uint8Array(99) }]),
  WebP: (side) => changed(colours.get('lossless.webp'), (copy) => copy.writeUInt32LE((side - 1) * 0x4001, 21)),
  BMP: (side) => changed(colours.get('24-bit.bmp'), (copy) => [18, 22].map((at) => copy.writeInt32LE(side, at))),
  'packed BMP': (side) => changed(colours.get('runs.bmp'), (copy) => [18, 22].map((at) => copy.writeInt32LE(side, at))),
  GIF: (side) => changed(colours.get('plain.gif'), (copy) => [6, 8].map((at) => copy.writeUInt16LE(side, at))),
  PDF: (side) => {
    const scan = { width: side, height: side, grey: new Uint8Array(99) };
    return makePdf([{ size: [600, 600], content: '600 0 0 600 0 0 cm /Scan Do', scan }]);
  },
};

describe.each(Object.entries(DECLARING))('a small %s file', (_, declaring) => {
  it('is refused if it declares more than the limit', async () => {
    await expect(decodeImage(declaring(16_000))).rejects.toThrow('16000 × 16000 pixels, above the limit of 250');
  });

  it('is refused if it declares more than it holds', async () => {
    await expect(decodeImage(declaring(7000))).rejects.toThrow(/damaged|cut short/);
  });
});

it('refuses a picture that is one endless row', async () => {
  await expect(decodeImage(makeTiff([{ width: 2e8, height: 1, data: new Uint8Array(9) }]))).rejects.toThrow('a side');
});

it('stops unpacking a PDF page at the limit', async () => {
  const blanks = deflateRawSync(Buffer.alloc(2 ** 22, ' '), { finishFlush: constants.Z_FULL_FLUSH }).toString('latin1');
  const plain = makePdf([{ size: [9, 9], content: `\x78\x9c${blanks.repeat(200)}` }]).toString('latin1');
  const file = Buffer.from(plain.replace(/<< {2}(?=\/Length \d{4})/, '<< /Filter /FlateDecode '), 'latin1');
  // A picture in a failure's message would take gigabytes to print.
  await expect(decodeImage(file).then(({ width }) => width)).rejects.toThrow('more than the limit of 256 MB');
});

it('finds a changed byte in a TIFF by the checksum of its deflate stream', async () => {
  const stored = Buffer.from('7801010200fdff070900190011', 'hex');
  const tiff = (data: Buffer) => makeTiff([{ width: 2, height: 1, data, tags: { 259: 8 } }]);
  expect((await decodeImage(tiff(stored))).data[4]).toBe(9);
  await expect(decodeImage(tiff(changed(stored, (copy) => copy[8]++)))).rejects.toThrow('checksum');
});

it.each([...variants])('refuses %s when it is cut', async (_, file) => {
  for (const share of [0.1, 0.5, 0.9]) {
    await expect(decodeImage(file.subarray(0, Math.floor(share * file.length)))).rejects.toThrow('cut short');
  }
});

it.each([
  ['\0\0\0\x18ftypheic', /HEIC.*save it as PNG/],
  ['\0\0\0\x1cftypavif', /AVIF.*save it as PNG/],
  ['\0\0\0\x0cjP  \r\n', /JPEG 2000.*save it as PNG/],
  ['<svg width="1">', /SVG.*save it as PDF/],
  ['%!PS-Adobe-3.0 EPSF-3.0', /PostScript.*to PDF/],
  ['\xd0\xcf\x11\xe0', /Office.*as PDF/],
  ['PK\x03\x04', /Office.*as PDF/],
  ['AT&TFORM', /DjVu.*as TIFF/],
  ['BMI,age\n20,30\n', /text.*as PNG, JPEG, TIFF, WebP, BMP, GIF, or PDF/],
])('says what to do with %j', async (content, advice) => {
  await expect(decodeImage(Buffer.from(content, 'latin1'))).rejects.toThrow(advice);
});

describe('fuzzing', () => {
  /** Half of the changes fall in the header, where one byte decides most. */
  const changes = fc.array(fc.tuple(fc.oneof(fc.nat(63), fc.nat()), fc.nat(255)), { minLength: 1, maxLength: 4 });

  function withChanges(bytes: Uint8Array, list: [number, number][]) {
    return changed(Buffer.from(bytes), (copy) => list.map(([at, byte]) => (copy[at % copy.length] = byte)));
  }

  async function isReadOrRefused(file: Uint8Array) {
    const outcome = await decodeImage(file).catch((error: unknown) => error as Error);
    if (outcome instanceof InputError) expect(outcome.message).toMatch(/^.+\.$/);
    else if (outcome instanceof Error) throw outcome;
    else expect(outcome.data.length).toBe(4 * outcome.width * outcome.height);
  }

  it.each([...colours, ...tiffs])('reads %s with changed bytes, or refuses it in one line', async (name, file) => {
    const property = fc.asyncProperty(changes, (list) => isReadOrRefused(withChanges(file, list)));
    await fc.assert(property, { seed: 7, numRuns: /webp|jpg/.test(name) ? 25 : 100 });
  });

  it.each(['palette.png', 'interlaced.png'])('does so for %s when its checksums hide the change', async (name) => {
    const chunks = readChunks(variants.get(name)!);
    const property = fc.asyncProperty(fc.nat(chunks.length - 1), changes, (i, list) =>
      isReadOrRefused(writeChunks(chunks.with(i, { ...chunks[i], data: withChanges(chunks[i].data, list) }))),
    );
    await fc.assert(property, { seed: 7, numRuns: 100 });
  });
});
