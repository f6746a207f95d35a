import { describe, expect, it, vi } from 'vitest';
import { NO_TRANSFORM } from '../../../core/document/document';
import { vectorTextReader } from '../../../core/page/vectorTextReader';
import { makePdf, type TestPage } from '../../fixtures/makePdf';
import { decodeImage } from '../decodeImage';

const BOX = { centre: { x: 75, y: 96 }, length: 56, height: 14, angle: 0 };
const text = (shown: string, matrix = '1 0 0 1 50 100') => `BT /Font 10 Tf ${matrix} Tm ${shown} ET`;

async function read(content: string, box = {}, page: Partial<TestPage> = {}, transform = NO_TRANSFORM) {
  const image = await decodeImage(makePdf([{ size: [200, 200], content, ...page }]), { dpi: 72 });
  const load = vi.fn(
    async () => async (requests) => requests.map(() => ({ text: 'recognised', confidence: 0.5, positions: [] })),
  );
  const reader = vectorTextReader(image.vectors(), transform, image, load);
  const [result] = await reader([{ box: { ...BOX, ...box }, alphabet: 'text', crop: image }]);
  expect(load).toHaveBeenCalledTimes(result.confidence === 1 ? 0 : 1);
  expect(result.positions).toHaveLength(result.confidence === 1 ? result.text.length : 0);
  return result.text;
}

describe('reading the text of a PDF', () => {
  it.each([
    ['Poa annua', '(Poa annua) Tj'],
    ['Poa annua', '[(P) 40 (oa) -280 (annua)] TJ'],
    ['P. uniflora', '(P. uni\\257ora) Tj'],
    ['Isoëtes sp.', '[(Iso) -110 (\\310) 445 (etes sp.)] TJ'],
    ['-1 250.75', '(\\2611 250.75) Tj'],
    ['2.5 x 10³', '(2.5 x 10) Tj /Font 7 Tf 4 Ts (3) Tj'],
  ])('spells %s', async (expected, shown) => {
    expect(await read(text(shown))).toBe(expected);
  });

  it('picks the line in the middle of a slanted box that also covers its neighbours', async () => {
    const content = ['Alnus alba', 'Poa annua', 'Salix nana'].map((name, i) =>
      text(`(${name}) Tj`, `.7071 .7071 -.7071 .7071 ${36 + 14 * i} 100`),
    );
    expect(await read(content.join(' '), { centre: { x: 65, y: 80 }, angle: 45, height: 26 })).toBe('Poa annua');
  });

  it('follows a turned page that is turned back', async () => {
    expect(await read(text('(Poa annua) Tj'), {}, { rotate: 90 }, { ...NO_TRANSFORM, quarterTurns: 1 })).toBe(
      'Poa annua',
    );
  });

  it('finds text and paths inside a moved and clipped group', async () => {
    const form = `0 0 30 200 re W n 10 10 m 90 20 l S ${text('(Poa annua) Tj', '1 0 0 1 10 70')}`;
    const content = '1 0 0 1 40 30 cm /Form Do';
    expect(await read(content, {}, { form })).toBe('Poa annua');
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

  it.each([
    ['no text', ''],
    ['the invisible text of a scan', text('3 Tr (Poa annua) Tj')],
    ['text under a picture', `${text('(Poa annua) Tj')} 200 0 0 200 0 0 cm /Scan Do`],
    ['a character without a meaning', text('(Poa \\001nnua) Tj')],
    ['a minus sign drawn as a shape', `50 103 6 0.8 re f ${text('(1250.75) Tj', '1 0 0 1 58 100')}`],
  ])('leaves %s to recognition', async (_, content) => {
    expect(await read(content, {}, { scan: { width: 1, height: 1, grey: Uint8Array.of(200) } })).toBe('recognised');
  });
});
