import type { VectorCharacter, VectorContent } from '../../../core/read/vector/content';
import type { Pages } from '../common/pages';
import { charactersOf } from './characters';
import { pixelMatrix, textObjects } from './objects';
import { openPdfDocument } from './pdfium';
import { checkImages } from './pdfiumImages';
import { POINTS_PER_INCH, renderPage } from './render';
import { suitableDpi } from './resolution';
import { moveScansOntoPixels, movesScans } from './scanGrid';
import { vectorContent } from './vectorContent';

export async function openPdf(bytes: Uint8Array): Promise<Pages> {
  const document = await openPdfDocument(bytes);
  return {
    count: document.pageCount,
    decode: (choice) =>
      document.withPage(choice.page, (page) => {
        checkImages(page);
        const dpi = choice.dpi ?? suitableDpi(page, choice.mayReduce);
        if (movesScans(dpi)) moveScansOntoPixels(page, dpi);
        if (choice.withoutText) for (const text of textObjects(page)) page.api.FPDFPageObj_SetIsActive(text, false);
        let content: VectorContent | undefined;
        const vectors = (): VectorContent => {
          content ??= document.withPage(choice.page, (again) => vectorContent(again, dpi));
          return content;
        };
        const prose = (): VectorCharacter[] =>
          document.withPage(choice.page, (again) =>
            charactersOf(again, pixelMatrix(again, dpi), true).map(({ character }) => character),
          );
        return { ...renderPage(page, dpi), dpi, vectors, prose };
      }),
    impliedDpi: ({ page: number, dpi }) =>
      document.withPage(number, (page) => (dpi === null || dpi === suitableDpi(page, true) ? suitableDpi(page) : dpi)),
    preview: (number, longestSide) =>
      document.withPage(number, (page) =>
        renderPage(page, (POINTS_PER_INCH * longestSide) / Math.max(page.width, page.height)),
      ),
  };
}
