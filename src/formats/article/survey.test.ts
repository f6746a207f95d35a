import { expect, test } from 'vitest';
import { NO_TRANSFORM } from '../../core/document/document';
import { ARTICLE, exampleArticle } from '../../testing/exampleArticle';
import { makePdf } from '../fixtures/makePdf';
import { openPages } from '../image/decodeImage';
import { articleReference, captionNear, prospectOf } from './survey';

test('an article gives its title and DOI, and says which pages are worth a look', async () => {
  const pages = await openPages(exampleArticle());
  expect(await articleReference(pages)).toEqual({ title: ARTICLE.title, doi: ARTICLE.doi });
  expect(await Promise.all([1, 2, 3].map((page) => prospectOf(pages, page)))).toEqual([0, 3, 2]);
  const captionOf = async (page) =>
    captionNear(
      await pages.decode({ page, dpi: 72 }),
      { transform: NO_TRANSFORM },
      { left: 0, top: 0, right: 9, bottom: 9 },
    );
  expect(await Promise.all([1, 2, 3].map(captionOf))).toEqual([null, ...ARTICLE.captions]);
});

test('of two captions that stand sideways, each diagram gets the nearer', async () => {
  const caption = (words, x) => `BT /Font 9 Tf 0 1 -1 0 ${x} 20 Tm (${words}) Tj ET `;
  const pdf = makePdf([
    { size: [400, 200], content: caption('Figure 1: Diatoms', 190) + caption('Figure 2: Pollen', 390) },
  ]);
  const page = await (await openPages(pdf)).decode({ page: 1, dpi: 72 });
  const turned = { transform: { ...NO_TRANSFORM, quarterTurns: 3 } };
  const captions = [20, 240].map((top) => captionNear(page, turned, { left: 10, right: 190, top, bottom: top + 140 }));
  expect(captions).toEqual(['Figure 1: Diatoms', 'Figure 2: Pollen']);
});

test('a scan’s hidden text gives its caption', async () => {
  const pdf = makePdf([{ size: [200, 100], content: 'BT 3 Tr /Font 9 Tf 20 20 Td (Fig. 4. Diatoms) Tj ET' }]);
  const page = await (await openPages(pdf)).decode({ page: 1, dpi: 72 });
  expect(captionNear(page, { transform: NO_TRANSFORM }, { left: 0, top: 0, right: 9, bottom: 9 })).toBe(
    'Fig. 4. Diatoms',
  );
});
