import type { Pages } from '../image/pages';
import { openPdfDocument } from './pdfium';
import { POINTS_PER_INCH, renderPage } from './render';
import { suitableDpi } from './resolution';

export async function openPdf(bytes: Uint8Array): Promise<Pages> {
  const document = await openPdfDocument(bytes);
  return {
    count: document.pageCount,
    decode: (choice) =>
      document.withPage(choice.page, (page) => {
        const dpi = choice.dpi ?? suitableDpi(page);
        return { ...renderPage(page, dpi), dpi };
      }),
    preview: (number, longestSide) =>
      document.withPage(number, (page) =>
        renderPage(page, (POINTS_PER_INCH * longestSide) / Math.max(page.width, page.height)),
      ),
  };
}
