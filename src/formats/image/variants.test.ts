import { describe, expect, it } from 'vitest';
import { compare, readDiagram } from '../../testing/drawDiagram';
import { makePdf } from '../fixtures/makePdf';
import { fixtureFiles, variantDiagram } from '../fixtures/variants';
import { decodeImage } from './decodeImage';

const diagram = variantDiagram();
const { width, height, data } = diagram.picture;
const table = readDiagram(diagram);
const isLossy = ([name]: [string, unknown]) => /\.jpg$|^lossy/.test(name);

const grey = data.filter((_, i) => i % 4 === 0);
const scan = { width, height, grey };
/** Each run of ink as a filled rectangle, a point to a pixel. */
const rectangles = Array.from({ length: height }, (_, y) =>
  [
    ...Buffer.from(grey.subarray(y * width, (y + 1) * width))
      .toString('latin1')
      .matchAll(/[^\xff]+/g),
  ].map((run) => `${run.index} ${height - 1 - y} ${run[0].length} 1 re`),
).flat();
const PDFS: [string, Buffer][] = [
  ['a scanned PDF', makePdf([{ size: [width, height], content: `${width} 0 0 ${height} 0 0 cm /Scan Do`, scan }])],
  [
    'a turned PDF page',
    makePdf([{ size: [height, width], rotate: 90, content: `0 ${width} -${height} 0 ${height} 0 cm /Scan Do`, scan }]),
  ],
];

const furthest = (a: Uint8Array, b: Uint8Array) =>
  a.reduce((most, level, i) => Math.max(most, Math.abs(level - b[i])), 0);

describe('one diagram', () => {
  it('is read as it was drawn', () => {
    expect(compare(diagram, table)).toMatchObject({ missed: 0, invented: 0 });
  });

  // The table follows from the pixels alone.
  it.each([...fixtureFiles('variants').filter((file) => !isLossy(file)), ...PDFS])(
    'has the same pixels as %s',
    async (_, file) => {
      const image = await decodeImage(file);
      expect([image.width, image.height, Buffer.compare(image.data, data)]).toEqual([width, height, 0]);
    },
  );

  const vector = makePdf([{ size: [width, height], content: `${rectangles.join(' ')} f` }]);
  it.each([...fixtureFiles('variants').filter(isLossy), ['a drawn PDF', vector] as const])(
    'has the same table, to half a pixel, as %s',
    async (_, file) => {
      const { rows } = readDiagram({ ...diagram, picture: await decodeImage(file, { dpi: 72 }) });
      const numbers = (of: typeof rows) => of.map(({ y, cells }) => [y, ...cells.map(({ value }) => value!)]);
      expect(numbers(rows)).toEqual(numbers(table.rows).map((row) => row.map((value) => expect.closeTo(value, 0))));
    },
  );

  it('is upside down on the second page of a TIFF', async () => {
    const image = await decodeImage(new Map(fixtureFiles('variants')).get('pages.tif')!, { page: 2 });
    const row = (of: Uint8Array, y: number) => of.subarray(4 * width * y, 4 * width * (y + 1));
    expect(furthest(row(image.data, height - 101), row(data, 100))).toBe(0);
  });
});

describe('colours', () => {
  const files = new Map(fixtureFiles('colours'));
  const original = decodeImage(new Map(fixtureFiles('tiff')).get('colour.png')!);

  it.each([...files])('are kept by %s', async (name, file) => {
    const fiveBitStep = 9;
    expect(furthest((await original).data, (await decodeImage(file)).data)).toBeLessThanOrEqual(
      name.startsWith('near') ? fiveBitStep : 0,
    );
  });

  it('of a CMYK JPEG are turned by its EXIF orientation', async () => {
    const file = files.get('near-cmyk.jpg')!;
    const halfTurn = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010003000000000000', 'hex');
    const words = async (bytes: Uint8Array) => new Int32Array((await decodeImage(bytes)).data.buffer);
    const turned = await words(Buffer.concat([file.subarray(0, 2), halfTurn, file.subarray(2)]));
    expect(turned.reverse()).toEqual(await words(file));
  });

  it('of a BMP may run from the top, in runs of 4 bits', async () => {
    const file = Buffer.alloc(62);
    file.write('BM');
    for (const [at, value] of Object.entries({ 10: 62, 14: 40, 18: 5, 22: -2, 28: 4, 30: 2, 58: 0x090909 })) {
      file.writeInt32LE(value, Number(at));
    }
    const image = await decodeImage(Buffer.concat([file, Buffer.from('0510000000020100000311000001', 'hex')]));
    expect(image.data.filter((_, i) => i % 4 === 0)).toEqual(Uint8Array.of(9, 0, 9, 0, 9, 0, 9, 9, 0, 0));
  });
});
