import type { VectorContent, VectorPath } from '../../../core/read/vector/content';
import { OBJECT_TYPE, pageObjects, pixelMatrix } from './objects';
import { pathsOf } from './paths';
import type { PdfPage } from './pdfium';
import { visibleCharacters } from './visibleText';

/** Several times what 200 columns of 500 samples need. A page with more is a map or a traced scan, and gives no paths. */
const MAX_POINTS = 1_000_000;

/** Leaves the page unfit to be drawn, since its text is switched off and on to learn what shows. */
export function vectorContent(page: PdfPage, dpi: number): VectorContent {
  const { api } = page;
  const toPixels = pixelMatrix(page, dpi);
  const paths: VectorPath[][] = [];
  let points = 0;
  for (const object of pageObjects(page)) {
    if (object.type !== OBJECT_TYPE.path) continue;
    points += api.FPDFPath_CountSegments(object.handle);
    if (points <= MAX_POINTS) paths.push(pathsOf(api, object, toPixels));
  }
  return {
    paths: points <= MAX_POINTS ? paths.flat() : [],
    characters: visibleCharacters(page, dpi),
  };
}
