import { describe, expect, it } from 'vitest';
import { makePdf, type TestPage } from '../../fixtures/makePdf';
import { decodeImage } from '../decodeImage';

const TINT = { width: 1, height: 1, grey: Uint8Array.of(200) };
const text = (shown: string, matrix = '1 0 0 1 50 100') => `BT /Font 10 Tf ${matrix} Tm ${shown} ET`;

async function characters(content: string, page: Partial<TestPage> = {}) {
  return (await decodeImage(makePdf([{ size: [200, 200], content, ...page }]), { dpi: 72 })).vectors().characters;
}

/** Spaces are no characters: they show as gaps between places. */
async function read(content: string, page: Partial<TestPage> = {}) {
  return (await characters(content, page)).map((character) => character.text || '?').join('');
}

describe('the text of a PDF', () => {
  it.each([
    ['Poaannua', '(Poa annua) Tj'],
    ['Poaannua', '[(P) 40 (oa) -280 (annua)] TJ'],
    ['P.uniflora', '(P. uni\\257ora) Tj'],
    ['Poa?nnua', '(Poa ) Tj /Blot 10 Tf (\\001) Tj /Font 10 Tf (nnua) Tj'],
  ])('spells %s', async (expected, shown) => {
    expect(await read(text(shown))).toBe(expected);
  });

  it('keeps an accent that is set on its own, and the size and place of an exponent', async () => {
    expect(await read(text('[(Iso) -110 (\\310) 445 (etes)] TJ'))).toMatch(/^Iso(¨e|e¨)tes$/);
    const [, zero, three] = await characters(text('(10) Tj /Font 7 Tf 4 Ts (3) Tj'));
    expect([zero.size, three.size]).toEqual([10, 7]);
    expect(three.centre.y).toBeLessThan(zero.centre.y - 2);
  });

  it.each([
    ['level', '1 0 0 1 50 100', 0, { x: 52.78, y: 96.5 }, 0],
    ['slanted', '.7071 .7071 -.7071 .7071 50 100', 0, { x: 49.49, y: 95.56 }, 45],
    ['on a turned page', '0 1 -1 0 50 100', 90, { x: 102.78, y: 46.5 }, 0],
  ])('has its place and direction when it is %s', async (_, matrix, rotate, { x, y }, angle) => {
    const near = (value: number) => expect.closeTo(value, 1);
    expect(await characters(text('(5) Tj', matrix), { rotate })).toEqual([
      { text: '5', centre: { x: near(x), y: near(y) }, angle: near(angle), advance: near(5.56), size: near(10) },
    ]);
  });

  it('is found, as paths are, inside a moved and clipped group', async () => {
    const form = `q 0 0 30 200 re W n 10 10 m 90 20 l S Q ${text('(Poa annua) Tj', '1 0 0 1 10 70')}`;
    const content = '1 0 0 1 40 30 cm /Form Do';
    expect(await read(content, { form })).toBe('Poaannua');
    const { paths } = (await decodeImage(makePdf([{ size: [200, 200], content, form }]), { dpi: 144 })).vectors();
    expect(paths).toMatchObject([
      {
        points: [
          { x: 100, y: 320 },
          { x: 260, y: 300 },
        ],
        strokeWidth: 2,
        clip: { left: 80, right: 140 },
      },
    ]);
  });

  const OLD = text('(Salix nana) Tj');
  it.each([
    ['covered', `${OLD} 1 g 48 96 60 14 re f 0 g`],
    ['covered, and shares its first letters', `${text('(Poa alba) Tj')} 1 g 48 96 60 14 re f 0 g`],
    ['covered, and the same', `${text('(Poa annua) Tj')} 1 g 48 96 60 14 re f 0 g`],
    ['covered but for its tails', `${text('(gypgyp) Tj')} 1 g 48 99.3 60 14 re f 0 g`],
    ['clipped away', `q 0 0 10 10 re W n ${OLD} Q`],
    ['clipped away by a shape whose bounds hold it', `q 0 0 200 200 re 45 90 70 25 re W* n ${OLD} Q`],
    ['in a hidden layer', `/OC /Hidden BDC ${OLD} EMC`],
    ['white on white', `1 g ${OLD} 0 g`],
  ])('passes over a name that is %s', async (_, old) => {
    expect(await read(`${old} ${text('(Poa annua) Tj')}`)).toBe('Poaannua');
  });

  it.each([
    ['Poaannua', `0 0 200 200 re f 1 g ${text('(Poa annua) Tj')}`],
    ['Poaannua', `${text('(Poa annua) Tj')} ${text('(Poa annua) Tj', '1 0 0 1 50.2 100')}`],
    ['Poaannua', `${text('(Poa annua L.) Tj')} 1 g 98 96 20 14 re f`],
    ['Poaannua', `200 0 0 200 0 0 cm /Scan Do .005 0 0 .005 0 0 cm ${text('(Poa annua) Tj')}`],
    ['-1,250.75', `.85 g ${text('(-1,250.75) Tj')}`],
  ])('keeps what shows of %s in %s', async (expected, content) => {
    expect(await read(content, { scan: TINT })).toBe(expected);
  });

  it.each([
    ['the invisible text of a scan', text('3 Tr (Poa annua) Tj')],
    ['text under a picture', `${text('(Poa annua) Tj')} 200 0 0 200 0 0 cm /Scan Do`],
  ])('leaves out %s', async (_, content) => {
    expect(await read(content, { scan: TINT })).toBe('');
  });
});
