import { describe, expect, it } from 'vitest';
import { fineScanPage } from '../../fixtures/fineScan';
import { makePdf, type TestPage } from '../../fixtures/makePdf';
import { decodeImage, openPages } from '../decodeImage';
import { RUN_CODES } from '../tiff/faxCodes';

const [WIDTH, HEIGHT] = [480, 320];
/** Black corners, and detail that any resampling would turn to grey. */
const isInk = (x: number, y: number) =>
  x % (WIDTH - 1) === 0 || y % (HEIGHT - 1) === 0 || (x * x + 3 * y * y + x * y) % 7 < 3;
const grey = Uint8Array.from({ length: WIDTH * HEIGHT }, (_, i) => (isInk(i % WIDTH, Math.floor(i / WIDTH)) ? 0 : 255));
const scan = { width: WIDTH, height: HEIGHT, grey };
const pack = (bits: string) =>
  Uint8Array.from(bits.match(/.{1,8}/g), (byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
const bits = pack(Array.from(grey, (level) => level & 1).join(''));
const stencil = { ...scan, grey: bits, fields: '/ImageMask true' };
const flat = (level: number) => ({ width: 60, height: 40, grey: new Uint8Array(60 * 40).fill(level) });
/** At 600 dpi, between pixels. */
const PLACE = '57.6 0 0 38.4 20.05 30.05 cm';

/** One generic region in the fax code of ITU-T T.88, with every pair of runs written out. */
function jbig2() {
  const codes = RUN_CODES.map((table) => new Map([...table].map(([code, run]) => [run, code.toString(2).slice(1)])));
  const code = (colour: number, run: number) =>
    (codes[colour].get(run - (run % 64) || -1) ?? '') + codes[colour].get(run % 64);
  let coded = '';
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; ) {
      coded += '001';
      for (const colour of [0, 1]) {
        const start = x;
        while (x < WIDTH && Number(isInk(x, y)) === colour) x++;
        coded += code(colour, x - start);
      }
    }
  }
  const long = (...values: number[]) =>
    values.flatMap((value) => [24, 16, 8, 0].map((shift) => (value >> shift) & 255));
  const segment = (number: number, type: number, data: number[]) => [
    ...long(number),
    type,
    0,
    1,
    ...long(data.length),
    ...data,
  ];
  const size = long(WIDTH, HEIGHT, 0, 0);
  return Uint8Array.from([...segment(0, 48, [...size, 0, 0, 0]), ...segment(1, 38, [...size, 0, 1, ...pack(coded)])]);
}

async function draw(page: Partial<TestPage>, dpi: number | null = null) {
  const image = await decodeImage(makePdf([{ size: [100, 120], content: '', scan, ...page }]), { dpi });
  let first = 0;
  while (image.data[4 * first] === 255) first++;
  const [left, top] = [first % image.width, Math.floor(first / image.width)];
  const wrong = grey.filter(
    (level, i) => image.data[4 * (first + Math.floor(i / WIDTH) * image.width + (i % WIDTH))] !== level,
  );
  return { dpi: image.dpi, left, top, wrong: wrong.length };
}

const strips = Object.fromEntries(
  Array.from({ length: 10 }, (_, i) => [
    `S${i}`,
    { width: WIDTH, height: 32, grey: grey.subarray(32 * WIDTH * i, 32 * WIDTH * (i + 1)) },
  ]),
);

describe('a scan in a PDF', () => {
  it.each<[string, Partial<TestPage>]>([
    ['between pixels', { content: `${PLACE} /Scan Do` }],
    ['small on its page', { size: [200, 280], content: `${PLACE} /Scan Do` }],
    ['in a scaled group', { content: '.8 0 0 .8 3 4 cm /Form Do', form: '72 0 0 48 9.1 7.3 cm /Scan Do' }],
    ['on a turned page', { rotate: 90, content: '0 57.6 -38.4 0 70.05 30.05 cm /Scan Do' }],
    ['with a rounded height', { content: '57.6 0 0 38.7 20.05 30.05 cm /Scan Do' }],
    ['as a stencil', { content: `${PLACE} /Scan Do`, scan: stencil }],
    [
      'in JBIG2',
      {
        content: `${PLACE} /Scan Do`,
        scan: { ...scan, grey: jbig2(), fields: '/ColorSpace /DeviceGray /BitsPerComponent 1 /Filter /JBIG2Decode' },
      },
    ],
    [
      'in strips that lie half a pixel off',
      {
        pictures: strips,
        content: Object.keys(strips)
          .map((name, i) => `q 57.6 0 0 3.84 20.1 ${(70.02 - 3.84 * i).toFixed(2)} cm /${name} Do Q`)
          .join(' '),
      },
    ],
    [
      'in layers, with its detail in a mask',
      { content: `${PLACE} /Paper Do /Scan Do`, pictures: { Paper: flat(255) }, scan: { ...flat(0), mask: stencil } },
    ],
    [
      'with its detail in a soft mask',
      { content: `${PLACE} /Scan Do`, scan: { ...flat(0), mask: { ...scan, grey: grey.map((level) => 255 - level) } } },
    ],
  ])('keeps its own pixels when it is %s', async (_, page) => {
    const drawn = await draw(page);
    expect(drawn).toMatchObject({ dpi: expect.closeTo(600, 2), wrong: 0 });
    expect(await draw(page, drawn.dpi)).toEqual(drawn);
  });

  it('is moved to the nearest pixel, and not at all at a resolution that was stored for it as it lies', async () => {
    const page = { content: '57.6 0 0 38.4 20.01 30.03 cm /Scan Do' };
    expect(await draw(page)).toMatchObject({ left: 167, top: 430 });
    expect(await draw(page, 600)).toMatchObject({ left: 166, top: 429 });
  });

  it('keeps its drawn size where an axis is drawn beside it', async () => {
    const { wrong } = await draw({ content: '78 30 m 78 69 l S 57.6 0 0 38.7 20.05 30.05 cm /Scan Do' });
    expect(wrong).toBeGreaterThan(0);
  });

  it.each([
    ['a logo', '20 0 0 13.3 5 5 cm /Scan Do'],
    ['a coarse picture beside a drawing', `${'5 5 m 9 9 l S '.repeat(60)} 240 0 0 160 20 20 cm /Scan Do`],
  ])('does not set the resolution if it is %s', async (_, content) => {
    expect((await draw({ size: [720, 200], content })).dpi).toBe(300);
  });
});

describe('a very fine scan on a large page', () => {
  it('may be drawn at half its resolution, which is never that of coordinates that name none', async () => {
    const pages = await openPages(makePdf([fineScanPage()]));
    const { dpi, width } = await pages.decode({ page: 1, dpi: null, mayReduce: true });
    expect([dpi, width]).toEqual([400, 3200]);
    const implied = [null, 400, 300].map((shown) => pages.impliedDpi({ page: 1, dpi: shown }));
    expect(implied).toEqual([800.00001, 800.00001, 300]);
  });

  it.each([
    ['it would keep few pixels', fineScanPage(2400, 2400), 400],
    ['it would become coarse', { ...fineScanPage(3600, 3600, 720), size: [720, 720] }, 360],
    ['the page is small after all', { ...fineScanPage(), size: [400, 400] }, 400],
  ])('is not reduced if %s', async (_, page, half) => {
    const pages = await openPages(makePdf([page]));
    // Only the reduced resolution implies another.
    expect(pages.impliedDpi({ page: 1, dpi: half })).toBe(half);
  });
});
